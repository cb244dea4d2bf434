// Package inequality finds rows that every multicut satisfies and given lengths do not.
// Each is half a sum of other rows, rounded up, so that a checker can derive it again.
package inequality

import (
	"slices"

	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// Point is a solution of the LP so far, exact or not.
type Point struct {
	Lengths []float64
	// Room is each node's cost less its load.
	Room func(reduced.Node) float64
}

// adder sums rows.
type adder struct {
	times   []int32
	touched []reduced.Node
}

// halve returns half the sum of rows whose needs add up to an odd number.
func (a *adder) halve(terms []*reduced.Row) *reduced.Row {
	row := &reduced.Row{Terms: terms, Need: 1}
	for _, term := range terms {
		row.Need += term.Need
		row.Rank = max(row.Rank, term.Rank+1)
		for i, v := range term.Nodes {
			if a.times[v] == 0 {
				a.touched = append(a.touched, v)
			}
			a.times[v] += term.TimesAt(i)
		}
	}
	slices.Sort(a.touched)
	row.Need, row.Nodes, row.Times = row.Need/2, slices.Clone(a.touched), make([]int32, len(a.touched))
	for i, v := range row.Nodes {
		if a.times[v]%2 == 1 {
			row.Odd = append(row.Odd, v)
		}
		row.Times[i], a.times[v] = (a.times[v]+1)/2, 0
	}
	if !slices.ContainsFunc(row.Times, func(times int32) bool { return times > 1 }) {
		row.Times = nil
	}
	a.touched = a.touched[:0]
	return row
}
