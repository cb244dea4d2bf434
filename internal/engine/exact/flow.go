// Package exact turns what the floating-point engines find into flows and
// lengths that are feasible in exact arithmetic, and finishes their work where
// floats cannot. Amounts are in the units of [reduced.Root.Weight].
package exact

import (
	"math/big"

	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// Vector is a list of fractions with one positive denominator.
type Vector struct {
	Numerators  []big.Int
	Denominator *big.Int
}

// Flow sends an amount along each path, within the weight of every Free node.
type Flow struct {
	Paths   []*reduced.Path
	Amounts Vector
}

// NoFlow returns the flow on no paths.
func NoFlow() Flow { return Flow{Amounts: Vector{Denominator: big.NewInt(1)}} }

// At returns fraction i.
func (v Vector) At(i int) *big.Rat { return new(big.Rat).SetFrac(&v.Numerators[i], v.Denominator) }

// Value returns the total amount.
func (f Flow) Value() *big.Rat {
	total := new(big.Int)
	for i := range f.Paths {
		total.Add(total, &f.Amounts.Numerators[i])
	}
	return new(big.Rat).SetFrac(total, f.Amounts.Denominator)
}

// Bound returns the value rounded up: no set of Free nodes that meets every
// path weighs less.
func (f Flow) Bound() *big.Int {
	value := f.Value()
	bound := new(big.Int).Add(value.Num(), value.Denom())
	return bound.Quo(bound.Sub(bound, big.NewInt(1)), value.Denom())
}

// Snap rounds a flow in the units of Cost to a feasible one in decimals, fine
// enough that rounding loses at most the given cost in all. Kept nodes carry any
// amount, and states may be nil if there are none.
func Snap(root *reduced.Root, flow []reduced.Flow, states []reduced.State, loss float64) Flow {
	denominator, ten := big.NewInt(1), big.NewInt(10)
	perCost := new(big.Int).Set(root.Scale)
	needed, _ := big.NewFloat(float64(len(flow)) / loss).Int(nil)
	for perCost.Cmp(needed) <= 0 {
		perCost.Mul(perCost, ten)
		denominator.Mul(denominator, ten)
	}
	p := packing{root: root, states: states, denominator: denominator, room: make([]*big.Int, len(root.Cost))}
	amounts, factor := make([]big.Int, len(flow)), new(big.Float).SetInt(perCost)
	for i, f := range flow {
		new(big.Float).SetPrec(64).Mul(big.NewFloat(f.Value), factor).Int(&amounts[i])
		if spare := p.spare(f.Path); amounts[i].Cmp(spare) > 0 {
			amounts[i].Set(spare)
		}
		p.send(f.Path, &amounts[i])
	}
	snapped, extra := Flow{Amounts: Vector{Denominator: denominator}}, new(big.Int)
	for i, f := range flow {
		if extra.Set(p.spare(f.Path)).Sign() > 0 {
			p.send(f.Path, extra)
			amounts[i].Add(&amounts[i], extra)
		}
		if amounts[i].Sign() > 0 {
			snapped.Paths, snapped.Amounts.Numerators = append(snapped.Paths, f.Path), append(snapped.Amounts.Numerators, amounts[i])
		}
	}
	return snapped
}

// packing tracks the room left on each node, in units of 1/denominator.
type packing struct {
	root        *reduced.Root
	states      []reduced.State
	denominator *big.Int
	room        []*big.Int // nil until first used, and for Kept nodes
}

// spare returns the least room on a path, or 0 if all of it is Kept.
func (p *packing) spare(path *reduced.Path) *big.Int {
	var least *big.Int
	for _, v := range path.Nodes {
		if p.states != nil && p.states[v] == reduced.Kept {
			continue
		}
		if p.room[v] == nil {
			p.room[v] = new(big.Int).Mul(p.root.Weight[v], p.denominator)
		}
		if least == nil || p.room[v].Cmp(least) < 0 {
			least = p.room[v]
		}
	}
	if least == nil {
		return new(big.Int)
	}
	return least
}

func (p *packing) send(path *reduced.Path, amount *big.Int) {
	for _, v := range path.Nodes {
		if room := p.room[v]; room != nil {
			room.Sub(room, amount)
		}
	}
}
