package certificates

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// packer checks that weighted rows fit within the costs.
type packer struct {
	sum
	in                  *spec.Instance
	paths, inequalities []row
	capacity            []*spec.Cost // nil is unlimited
	rightSide           spec.Element
}

// removed is the capacity of what a branch has cut.
var removed = new(spec.Cost)

// newPacker checks that each path is a walk of its pair.
func newPacker(in *spec.Instance, field string, paths []spec.Path) (*packer, error) {
	p := &packer{in: in, capacity: append(in.Costs(), nil), rightSide: spec.Element(len(in.Nodes) + len(in.Arcs))}
	p.sum = sum{narrow: make([]uint128, len(p.capacity)), wide: map[spec.Element]*big.Int{}}
	for i, path := range paths {
		if err := in.CheckPath(path); err != nil {
			return nil, fmt.Errorf("%s[%d]: %w", field, i, err)
		}
		p.add(row{{p.rightSide, 1}}, 1)
		for _, e := range in.Elements(path) {
			if p.capacity[e] != nil {
				p.add(row{{e, 1}}, 1)
			}
		}
		r, _ := p.roundUp(1)
		p.paths = append(p.paths, r)
	}
	return p, nil
}

// value returns what a leaf proves that the undecided elements of a multicut
// cost, if it loads none beyond its capacity.
func (p *packer) value(field string, leaf Step) (spec.Cost, error) {
	// Counting in whole units spares a greatest common divisor at every addition.
	unit, err := spec.BoundedDivisor(slices.Concat(leaf.Values, leaf.Weights))
	if err != nil {
		return spec.Cost{}, fmt.Errorf("%s: %w", field, err)
	}
	overload := func(e spec.Element, load *big.Int) error {
		return fmt.Errorf("%s: %s carries %v, more than its cost of %v", field, p.in.Describe(e), unit.Times(new(big.Rat).SetInt(load)), p.capacity[e])
	}
	for i, value := range leaf.Values {
		if value.Sign() < 0 {
			return spec.Cost{}, fmt.Errorf("%s[%d]: the value %v is negative", field, i, value)
		}
		p.addBig(p.paths[leaf.Paths[i]], value.Floor(unit))
	}
	load := new(big.Int)
	for _, e := range p.touched {
		if p.capacity[e] == removed {
			return spec.Cost{}, overload(e, p.take(e, load))
		}
	}
	for i, weight := range leaf.Weights {
		if weight.Sign() < 0 {
			return spec.Cost{}, fmt.Errorf("%s.weights[%d]: the weight %v is negative", field, i, weight)
		}
		p.addBig(p.inequalities[leaf.Inequalities[i]], weight.Floor(unit))
	}
	total := p.take(p.rightSide, new(big.Int))
	for _, e := range p.touched {
		if p.take(e, load); p.capacity[e] == removed {
			total.Sub(total, load)
		} else if p.capacity[e] != nil && load.Cmp(p.capacity[e].Floor(unit)) > 0 {
			return spec.Cost{}, overload(e, load)
		}
	}
	p.touched = p.touched[:0]
	return unit.Times(new(big.Rat).SetInt(total)), nil
}

func flowValue(in *spec.Instance, flow []FlowPath) (spec.Cost, error) {
	paths, leaf := make([]spec.Path, len(flow)), Step{Paths: make([]PathID, len(flow)), Values: make([]spec.Cost, len(flow))}
	for i, sent := range flow {
		paths[i], leaf.Paths[i], leaf.Values[i] = spec.Path{Pair: sent.Pair, Arcs: sent.Arcs}, PathID(i), sent.Value
	}
	p, err := newPacker(in, "flow", paths)
	if err != nil {
		return spec.Cost{}, err
	}
	return p.value("flow", leaf)
}

// row is an inequality Σ coefficient·x ≥ right side that every multicut meets,
// where x is 1 on what it cuts and 0 elsewhere. Coefficients are positive. The
// right side is kept as the coefficient of one more element, after the arcs.
type row []term

type term struct {
	element     spec.Element
	coefficient uint32
}

// sum adds up multiples of rows.
type sum struct {
	touched []spec.Element
	// An element's total is its narrow part plus its wide one. Fewer than 2³² products
	// of 64 by 32 bits cannot overflow the first.
	narrow []uint128
	wide   map[spec.Element]*big.Int
}

type uint128 struct{ high, low uint64 }

func (s *sum) add(r row, times uint64) {
	if times == 0 {
		return
	}
	for _, t := range r {
		total := &s.narrow[t.element]
		if *total == (uint128{}) {
			s.touched = append(s.touched, t.element)
		}
		high, low := bits.Mul64(times, uint64(t.coefficient))
		low, carry := bits.Add64(total.low, low, 0)
		*total = uint128{total.high + high + carry, low}
	}
}

// addBig takes a multiple that is not negative.
func (s *sum) addBig(r row, times *big.Int) {
	if times.IsUint64() {
		s.add(r, times.Uint64())
		return
	}
	for _, t := range r {
		if s.wide[t.element] == nil {
			s.wide[t.element], s.touched = new(big.Int), append(s.touched, t.element)
		}
		s.wide[t.element].Add(s.wide[t.element], new(big.Int).Mul(times, big.NewInt(int64(t.coefficient))))
	}
}

// take moves an element's total into z, and leaves 0.
func (s *sum) take(e spec.Element, z *big.Int) *big.Int {
	z.SetUint64(s.narrow[e].low)
	if high := s.narrow[e].high; high > 0 {
		z.Add(z, new(big.Int).Lsh(new(big.Int).SetUint64(high), 64))
	}
	if wide := s.wide[e]; wide != nil {
		z.Add(z, wide)
		delete(s.wide, e)
	}
	s.narrow[e] = uint128{}
	return z
}

// roundUp empties a narrow sum into a row, over a positive divisor. Raising a
// coefficient keeps it true, as x ≥ 0. Then the left side is whole, so it reaches
// the next whole number.
func (s *sum) roundUp(divisor uint64) (row, error) {
	r := make(row, len(s.touched))
	for i, e := range s.touched {
		total := s.narrow[e]
		quotient, rest := bits.Div64(total.high%divisor, total.low, divisor)
		if total.high >= divisor || quotient > math.MaxUint32-min(rest, 1) {
			return nil, errors.New("a coefficient or the right side is over the limit of 32 bits")
		}
		r[i], s.narrow[e] = term{e, uint32(quotient + min(rest, 1))}, uint128{}
	}
	s.touched = s.touched[:0]
	return r, nil
}
