package invariants_test

import (
	"math/big"
	"slices"
	"strconv"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// instance is a small ring or line with chords, and costs on most nodes and arcs.
func (m *maker) instance() *spec.Instance {
	in, n := &spec.Instance{CutTerminals: m.oneIn(3)}, 2+m.IntN(4)
	cost := func() *spec.Cost {
		if m.oneIn(5) {
			return nil
		}
		return new(spec.NewCost(choose[int64](m, 0, 1, 1, 2, 2, 3, 5), choose[int64](m, 1, 1, 2)))
	}
	some := func() spec.Node { return spec.Node(m.IntN(n)) }
	for v := range spec.Node(n) {
		in.Nodes = append(in.Nodes, spec.InstanceNode{Name: spec.Name(strconv.Itoa(int(v))), Cost: cost()})
		if !m.oneIn(8) {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: v, To: (v + 1) % spec.Node(n), Cost: cost()})
		}
	}
	for range m.IntN(3) {
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: some(), To: some(), Cost: cost()})
	}
	for range 1 + m.IntN(3) {
		source := some()
		sink := choose(m, some(), (source+1)%spec.Node(n), (source+spec.Node(n-1))%spec.Node(n))
		in.Pairs = append(in.Pairs, spec.Pair{Source: source, Sink: sink, Demand: spec.NewDemand(m.Int64N(4), 1)})
	}
	return in
}

// cut takes an element from each path that has one to take.
func (m *maker) cut(p problem) (cut elements) {
	for _, path := range slices.Concat(p.paths...) {
		cuttable := slices.DeleteFunc(slices.Clone(path), func(e spec.Element) bool { return p.price[e] == nil })
		if len(cuttable) > 0 && !blocks(cut, path) {
			cut = append(cut, choose(m, cuttable...))
		}
	}
	return cut
}

// lengths puts value on the cut, but for a slip.
func (m *maker) lengths(p problem, cut elements, value *big.Rat) []spec.Length {
	x := make([]spec.Length, len(p.price))
	for _, e := range cut {
		x[e] = spec.LengthOf(value)
	}
	if m.slips("length") {
		x[m.IntN(len(x))] = spec.NewLength(choose[int64](m, -1, 0, 1, 999), 1000)
	}
	return x
}

// around returns value, or a number just beside it.
func (m *maker) around(value *big.Rat) *big.Rat {
	return times(value, big.NewRat(choose[int64](m, 999_999, 1_000_000, 1_000_000, 1_000_001), 1_000_000))
}

func TestTheorem11AgreesWithItsTwin(t *testing.T) {
	compare(t, 600, []string{"length"}, func(c trial) {
		in := c.instance()
		p := problemOf(in)
		cut := c.cut(p)
		x := c.lengths(p, cut, c.around(new(big.Rat).Inv(p.guarantee())))
		c.damage(len(x), &x, &cut)
		c.agree(invariants.StatementTheorem11, invariants.Theorem11(in, x, cut), p.theorem11(x, cut))
	})
}

func TestDistributionAgreesWithItsTwin(t *testing.T) {
	compare(t, 600, []string{"length", "chance"}, func(c trial) {
		in := c.instance()
		p := problemOf(in)
		cuts, first := []elements{c.cut(p), c.cut(p)}, choose[int64](c.maker, -1, 0, 1, 2, 2, 3)
		chances := []spec.Ratio{spec.RatioOf(big.NewRat(first, 3)), spec.RatioOf(big.NewRat(3-first, 3))}
		if c.slips("chance") {
			chances[1] = spec.RatioOf(c.around(chances[1].Rat()))
		}
		x := c.lengths(p, slices.Concat(cuts...), new(big.Rat).Quo(c.around(big.NewRat(choose[int64](c.maker, 2, 3, 3), 3)), p.guarantee()))
		c.damage(len(x), &x, &cuts, &chances)
		c.agree(invariants.StatementDistribution, invariants.Distribution(in, x, cuts, chances), p.distribution(x, cuts, chances))
	})
}

func TestCorollary14AgreesWithItsTwin(t *testing.T) {
	compare(t, 1500, []string{"length", "dense cut", "short lengths", "repeated pairs"}, func(c trial) {
		in := c.instance()
		p := problemOf(in)
		x := c.lengths(p, c.cut(p), one)
		var witness spec.Reduction
		for range 1 + c.IntN(2) {
			var round spec.ReductionRound
			for id := range spec.PairID(len(in.Pairs)) {
				if !c.oneIn(4) {
					round.Pairs = append(round.Pairs, id)
				}
			}
			if c.slips("repeated pairs") {
				round.Pairs = slices.Repeat(round.Pairs, 50)
			}
			part, _ := p.only(round.Pairs)
			length := choose(c.maker, one, c.around(big.NewRat(2*p.log+4, 1)), big.NewRat(50, 1))
			if c.slips("short lengths") {
				length = c.around(one)
			}
			round.Cut = c.cut(part)
			round.Lengths = c.lengths(p, round.Cut, length)
			if own, best := p.sparsity(round.Cut), p.sparsity(witness.Cut); best == nil || own != nil && own.Cmp(best) < 0 != c.slips("dense cut") {
				witness.Cut = round.Cut
			}
			witness.Rounds = append(witness.Rounds, round)
		}
		before := slices.Clone(in.Nodes)
		c.damage(choose(c.maker, len(x), len(in.Pairs)), &x, &witness)
		c.agree(invariants.StatementCorollary14, invariants.Corollary14(in, x, witness), p.corollary14(x, witness))
		if !slices.Equal(before, in.Nodes) {
			t.Fatalf("seed %d: the checker changed the instance", c.seed)
		}
	})
}

func TestWeakDualityAgreesWithItsTwin(t *testing.T) {
	compare(t, 900, []string{"length"}, func(c trial) {
		in := c.instance()
		p := problemOf(in)
		x := c.lengths(p, c.cut(p), c.around(one))
		var paths []spec.Path
		var values []spec.Cost
		for pair, options := range p.paths {
			for _, passed := range options {
				path := spec.Path{Pair: spec.PairID(pair)}
				for i := 1; i < len(passed); i += 2 {
					path.Arcs = append(path.Arcs, spec.ArcID(int(passed[i])-len(in.Nodes)))
				}
				paths, values = append(paths, path), append(values, spec.NewCost(choose[int64](c.maker, -1, 0, 0, 1, 1, 1, 1, 2), 2))
			}
		}
		c.damage(len(in.Arcs), &x, &paths, &values)
		c.agree(invariants.StatementWeakDuality, invariants.WeakDuality(in, x, paths, values), weakDuality(in, x, paths, values))
	})
}
