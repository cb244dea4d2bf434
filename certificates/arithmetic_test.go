package certificates

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

func TestSumAgreesWithBigNumbers(t *testing.T) {
	s, want := sum{narrow: make([]uint128, 2), wide: make([]*big.Int, 2)}, new(big.Int)
	if s.add(row{{0, 1}}, 0); len(s.touched) > 0 {
		t.Error("adding nothing touched an element")
	}
	for _, times := range []uint64{1 << 63, math.MaxUint64, math.MaxUint64, 3} {
		for _, coefficient := range []uint32{2, math.MaxUint32} {
			s.add(row{{1, coefficient}}, times)
			want.Add(want, new(big.Int).Mul(new(big.Int).SetUint64(times), big.NewInt(int64(coefficient))))
		}
	}
	if !slices.Equal(s.touched, []spec.Element{1}) {
		t.Errorf("touched %v", s.touched)
	}
	if s.addWide(row{{1, 1}, {1, 1}}, want); len(s.touched) != 2 {
		t.Errorf("touched %v", s.touched)
	}
	if got := s.take(1, new(big.Int)); got.Cmp(want.Mul(want, big.NewInt(3))) != 0 || s.take(1, got).Sign() != 0 {
		t.Errorf("got %v, want %v and then 0", got, want)
	}
}

func twoTo(bits uint) spec.Cost {
	return spec.CostOf(new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), bits)))
}

// line is a packer for the path s → a → b → t, whose row has three terms.
func line(t *testing.T, cost spec.Cost) *packer {
	in := &spec.Instance{
		Nodes: []spec.InstanceNode{{Name: "s"}, {Name: "a", Cost: &cost}, {Name: "b", Cost: new(twoTo(0))}, {Name: "t"}},
		Arcs:  []spec.InstanceArc{{From: 0, To: 1}, {From: 1, To: 2}, {From: 2, To: 3}},
		Pairs: []spec.Pair{{Source: 0, Sink: 3}},
	}
	p, err := newPacker(in, "paths", []spec.Path{{Arcs: []spec.ArcID{0, 1, 2}}})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// What a limit refuses is part of the format, so the counts are pinned exactly.
func TestStepsAreCounted(t *testing.T) {
	const allowed = 256 * (4 + 3 + 3) // for the nodes, the arcs and the path's arcs
	leaf := func(values ...spec.Cost) func(*packer) {
		return func(p *packer) { _, _ = p.value("leaf", Step{Paths: make([]PathID, len(values)), Values: values}) }
	}
	one, tiny := twoTo(0), spec.CostOf(new(big.Rat).Inv(twoTo(1022).Rat()))
	for name, c := range map[string]struct {
		cost spec.Cost
		work func(*packer)
		want steps
	}{
		"inequality":   {one, func(p *packer) { _ = p.derive(Inequality{Paths: []PathID{0, 0}, Divisor: 1}) }, 2 * (3 - 256)},
		"leaf":         {one, leaf(one, one), 2*(3-512) + 32*3},
		"128 bits":     {one, leaf(twoTo(127), one), 3*(8+2) + 3 - 2*512 + 32*6},
		"127 bits":     {one, leaf(twoTo(126), one), 3*(8+1) + 3 - 2*512 + 32*6},
		"wide values":  {one, leaf(tiny), 8*(1+7+256)*4*4 + 3 - 512 + 32*3},
		"wide costs":   {twoTo(1018), leaf(one), 8*(1+7+256)*2*2 + 3 - 512 + 32*3},
		"one bit less": {twoTo(1017), leaf(one), 8*(1+7+256) + 3 - 512 + 32*3},
	} {
		p := line(t, c.cost)
		if c.work(p); p.steps+allowed != c.want {
			t.Errorf("%s: %d steps, want %d", name, p.steps+allowed, c.want)
		}
	}
}

func TestProofLimitsAtTheirEdges(t *testing.T) {
	copied := Inequality{Paths: []PathID{0}, Divisor: 1}
	for over := range 2 {
		for want, try := range map[string]func(*packer) error{
			"the inequalities are over the limit of 16777216 coefficients": func(p *packer) error {
				p.coefficients = 1<<24 - 3 + over
				return p.derive(copied)
			},
			"checking it is over the limit on work": func(p *packer) error {
				p.steps = 1<<29 + 256 - 3 + steps(over)
				return p.derive(copied)
			},
			"leaf: checking it is over": func(p *packer) error {
				p.steps = 1<<29 + steps(over)
				_, err := p.value("leaf", Step{})
				return err
			},
		} {
			if err := try(line(t, twoTo(0))); (err != nil) != (over > 0) || err != nil && !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%d over: got %v, want %q", over, err, want)
			}
		}
	}
}
