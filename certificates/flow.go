package certificates

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// packer checks that weighted rows fit within the costs.
type packer struct {
	sum
	steps
	in                          *spec.Instance
	paths, inequalities, chosen []row
	capacity                    []*spec.Cost // nil is unlimited
	rightSide                   spec.Element
	costBits, coefficients      int
}

// removed is the capacity of what a branch has cut.
var removed = new(spec.Cost)

// newPacker checks that each path is a walk of its pair.
func newPacker(in *spec.Instance, field string, paths []spec.Path) (*packer, error) {
	p := &packer{in: in, capacity: in.Costs(), rightSide: spec.Element(len(in.Nodes) + len(in.Arcs))}
	p.steps, p.sum = -entrySteps*steps(p.rightSide), sum{narrow: make([]uint128, p.rightSide+1), wide: make([]*big.Int, p.rightSide+1)}
	for _, cost := range p.capacity {
		if cost != nil {
			p.costBits = max(p.costBits, spec.BitLen(*cost))
		}
	}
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
		r, _ := p.roundUp(1) // no walk has 2³² visits
		p.paths, p.steps = append(p.paths, r), p.steps-entrySteps*steps(len(path.Arcs))
	}
	return p, nil
}

// rows returns the paths and then the inequalities, and false if one does not exist.
func (p *packer) rows(paths []PathID, inequalities []InequalityID) ([]row, bool) {
	p.chosen = appendAt(appendAt(p.chosen[:0], p.paths, paths), p.inequalities, inequalities)
	return p.chosen, len(p.chosen) == len(paths)+len(inequalities)
}

func appendAt[ID PathID | InequalityID](chosen, rows []row, ids []ID) []row {
	chosen = slices.Grow(chosen, len(ids))
	for _, id := range ids {
		if id >= 0 && int(id) < len(rows) {
			chosen = append(chosen, rows[id])
		}
	}
	return chosen
}

// value returns what a leaf proves that the undecided elements of a multicut
// cost, if it loads none beyond its capacity.
func (p *packer) value(field string, leaf Step) (spec.Cost, error) {
	rows, known := p.rows(leaf.Paths, leaf.Inequalities)
	if !known || len(leaf.Paths) != len(leaf.Values) || len(leaf.Inequalities) != len(leaf.Weights) {
		return spec.Cost{}, fmt.Errorf("%s: a leaf needs positions of paths and inequalities, and a value or weight for each", field)
	}
	// Counting in whole units spares a greatest common divisor at every addition.
	amounts := slices.Concat(leaf.Values, leaf.Weights)
	unit, err := spec.BoundedDivisor(amounts)
	if err := cmp.Or(err, p.spend(products(len(rows)+len(p.capacity)+256, spec.BitLen(unit)+spec.BitLen(amounts...)+p.costBits), 0)); err != nil {
		return spec.Cost{}, fmt.Errorf("%s: %w", field, err)
	}
	onPaths, load := 0, new(big.Int) // the first onPaths touched are on a path
	for i, r := range rows {
		if err := p.weigh(r, amounts[i], unit, load); err != nil {
			return spec.Cost{}, fmt.Errorf("%s[%d]: %w", field, i, err)
		} else if i < len(leaf.Paths) {
			onPaths = len(p.touched)
		}
	}
	total := p.take(p.rightSide, new(big.Int))
	for i, e := range p.touched {
		switch p.take(e, load); {
		case e == p.rightSide || p.capacity[e] == nil:
		case p.capacity[e] == removed && i >= onPaths:
			total.Sub(total, load)
		case load.Cmp(p.capacity[e].FloorInto(&p.scratch, unit)) > 0:
			return spec.Cost{}, fmt.Errorf("%s: %s carries %v, more than its cost of %v",
				field, p.in.Describe(e), unit.Times(new(big.Rat).SetInt(load)), p.capacity[e])
		}
	}
	p.touched = p.touched[:0]
	return unit.Times(new(big.Rat).SetInt(total)), nil
}

// weigh adds amount times r to the sum, in units.
func (p *packer) weigh(r row, amount, unit spec.Cost, scratch *big.Int) error {
	units, work, before := amount.FloorInto(scratch, unit), steps(len(r)), len(p.touched)
	switch {
	case amount.Sign() < 0:
		return fmt.Errorf("the value %v is negative", amount)
	case units.IsUint64():
		p.add(r, units.Uint64())
	default:
		p.addWide(r, units)
		work *= 8 + steps(units.BitLen()/64)
	}
	// Each element newly touched will be compared with its capacity.
	return p.spend(work+32*steps(len(p.touched)-before), 2)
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
