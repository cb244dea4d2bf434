package generate

import (
	"math/big"

	"github.com/planarcut/planarcut/spec"
)

// Brute force stays quick on instances of up to bruteForceNodes nodes, because
// at most bruteForceCosts of their elements have a cost.
const (
	bruteForceNodes = 12
	bruteForceCosts = 12
)

// OddInstance draws a planar instance of 2 to maxNodes nodes, with all that the
// format allows. See fuzz.Instances.
func OddInstance(outer Choices, maxNodes int) *spec.Instance {
	// The greater of two draws, because rapid favours small numbers.
	nodes := max(between(outer, 2, max(2, maxNodes)), between(outer, 2, max(2, maxNodes)))
	family, c := pick(outer, Families()...), details(outer, nodes)
	s := build(c, family, nodes, false)
	pairs := choosePairs(c, s.graph(), 1+c.Below(5), false)
	if oneIn(c, 5) {
		pairs = append(pairs, spec.Pair{Source: spec.Node(c.Below(nodes)), Sink: spec.Node(c.Below(nodes))})
	}
	s.clutter(c)
	in := s.instance(c, pairs)
	budget := len(in.Nodes) + len(in.Arcs)
	if maxNodes <= bruteForceNodes {
		budget = bruteForceCosts
	}
	priceOddly(c, in, budget)
	return in
}

// priceOddly gives costs to at most budget elements.
func priceOddly(c Choices, in *spec.Instance, budget int) {
	var slots []**spec.Cost
	costs := pick(c, NodeCosts, MixedCosts, ArcCosts)
	for v := range in.Nodes {
		if costs != ArcCosts {
			slots = append(slots, &in.Nodes[v].Cost)
		}
	}
	for a := range in.Arcs {
		if costs != NodeCosts {
			slots = append(slots, &in.Arcs[a].Cost)
		}
	}
	shuffle(c, slots)
	for _, slot := range slots[:min(budget, len(slots))] {
		if !oneIn(c, 10) {
			*slot = new(oddCost(c))
		}
	}
	in.CutTerminals = oneIn(c, 4)
	if oneIn(c, 8) || hasCut(in) {
		return
	}
	// Sources that can be cut always make a cut. They take over others' costs.
	in.CutTerminals = true
	for i, slot := range slots {
		if i >= budget-len(in.Pairs) {
			*slot = nil
		}
	}
	for _, pair := range in.Pairs {
		in.Nodes[pair.Source].Cost = new(oddCost(c))
	}
}

func oddCost(c Choices) spec.Cost {
	cost := big.NewRat(int64(1+c.Below(9)), 1)
	switch c.Below(12) {
	case 8:
		cost.SetInt64(0)
	case 9, 10:
		cost.Quo(cost, big.NewRat(int64(2+c.Below(9)), 1))
	case 11:
		cost.Mul(cost, new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(c.Below(70)))))
	}
	return spec.CostOf(cost)
}
