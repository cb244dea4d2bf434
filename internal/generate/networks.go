package generate

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// drawShape draws a small graph of any family or, more often, one of at least
// large nodes, most likely from the families that make a lemma work.
func drawShape(outer Choices, large int, favoured ...Family) (*shape, Choices) {
	nodes, families := between(outer, 2, mostDrawnNodes), Families()
	size := outer.Below(8)
	if size > 0 {
		nodes += between(outer, large, 2*large)
	}
	if size > 1 {
		families = favoured
	}
	family, c := pick(outer, families...), details(outer, nodes)
	s := build(c, family, nodes, false)
	s.clutter(c)
	return s, c
}

// drawStep draws σ. Small ones make ties, and the largest tests for overflow.
func drawStep(c Choices) spec.Ticks { return pick(c, 8, 1, 1000, spec.MaxStep) }

// connect joins the weak components in a row. One arc between two components
// always keeps a graph planar.
func (s *shape) connect() {
	g, seen := s.graph(), make([]bool, s.nodes)
	for start := range s.nodes {
		if seen[start] {
			continue
		}
		if start > 0 {
			s.arc(start-1, start)
		}
		seen[start] = true
		for waiting := []spec.Node{spec.Node(start)}; len(waiting) > 0; waiting = waiting[1:] {
			for _, step := range slices.Concat(g.Steps(waiting[0], spec.Out), g.Steps(waiting[0], spec.In)) {
				if !seen[step.Node] {
					seen[step.Node], waiting = true, append(waiting, step.Node)
				}
			}
		}
	}
}

// reachFromFirst adds opposite arcs to a weakly connected shape, only where
// needed, until node 0 reaches every node.
func (s *shape) reachFromFirst() {
	g, seen := s.graph(), make([]bool, s.nodes)
	var reached []spec.Node
	spread := func(start spec.Node) {
		for _, v := range search(g, start, spec.Out, func(_, far spec.Node) bool { return !seen[far] }) {
			seen[v.node], reached = true, append(reached, v.node)
		}
	}
	spread(0)
	for i := 0; i < len(reached); i++ {
		for _, step := range g.Steps(reached[i], spec.In) {
			if !seen[step.Node] {
				s.arc(int(reached[i]), int(step.Node))
				spread(step.Node)
			}
		}
	}
}

// weigh gives the shape costs, and lengths up to step − margin.
func (s *shape) weigh(c Choices, step, margin spec.Ticks) NetworkCase {
	net := spec.Network{Graph: s.graph(), Cost: make([]*spec.Weight, s.nodes), Length: make([]spec.Ticks, s.nodes)}
	longest := step - margin
	// slack is how many eighths a length may fall short by.
	costBits, slack, zeroOdds := pick(c, 0, 10, 90), pick(c, 0, 2, 7), pick(c, 1000, 20, 4)
	// Free nodes make every ball stop at one, so most networks have none.
	leastCost, costs := pick(c, 1, 1, 1, 0), pick(c, 1, 9)
	for v := range s.nodes {
		net.Cost[v] = spec.NewWeight(int64(leastCost + c.Below(costs+1-leastCost)))
		net.Cost[v].Lsh(&net.Cost[v].Int, uint(c.Below(costBits+1)))
		if !oneIn(c, zeroOdds) {
			net.Length[v] = longest - longest*spec.Ticks(c.Below(100*slack+1))/800
		} else if oneIn(c, 2) {
			net.Cost[v] = nil
		}
	}
	if oneIn(c, 4) {
		// The LP gives dear nodes little length. Cutting one breaks any cost bound.
		for v, length := range net.Length {
			if length > 0 && oneIn(c, 4) {
				net.Cost[v].Lsh(&net.Cost[v].Int, 100)
				net.Length[v] = 1
			}
		}
	}
	if c.Below(4) > 0 {
		// Spokes of length 0 put the whole rim at the hub's door, and cannot be cut.
		for _, hub := range s.hubs {
			net.Length[hub] = 0
		}
	}
	return NetworkCase{net, spec.NewScale(s.nodes, step)}
}
