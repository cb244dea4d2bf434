package spec

import (
	"math/big"
	"slices"
)

// Within tells which nodes a subgraph has. Nil stands for all of them.
type Within func(Node) bool

func (within Within) has(v Node) bool { return within == nil || within(v) }

// Distances returns d(v, u) from the nearest v in centres (Out), or d(u, v) to
// it (In), for each u at distance at most limit in the subgraph. A path's
// length counts both its ends, so d(v, v) is the length of v. The time taken
// depends on the answer's size, not the graph's.
func (n Network) Distances(centres []Node, dir Direction, limit Ticks, within Within) map[Node]Ticks {
	distance, waiting := map[Node]Ticks{}, queue[Ticks]{}
	// All ways into u add the same length, so the first offer is the best.
	offer := func(u Node, before Ticks) {
		if _, known := distance[u]; !known && within.has(u) && before+n.Length[u] <= limit {
			distance[u] = before + n.Length[u]
			waiting.push(u, distance[u])
		}
	}
	for _, v := range centres {
		offer(v, 0)
	}
	for len(waiting) > 0 {
		v, d := waiting.pop()
		for _, step := range n.Graph.Steps(v, dir) {
			offer(step.Node, d)
		}
	}
	return distance
}

// Ball returns B⁺(centre, radius) or B⁻(centre, radius) in the subgraph, sorted.
func (n Network) Ball(centre Node, dir Direction, radius Ticks, within Within) []Node {
	var ball []Node
	for v := range n.Distances([]Node{centre}, dir, radius, within) {
		ball = append(ball, v)
	}
	slices.Sort(ball)
	return ball
}

// Boundary returns Γ⁺(set) or Γ⁻(set) in the subgraph, sorted: the nodes outside
// set that an arc from set leads to, or that have an arc into it.
func (g *Digraph) Boundary(set []Node, dir Direction, within Within) []Node {
	seen := make(map[Node]bool, len(set))
	for _, v := range set {
		seen[v] = true
	}
	var boundary []Node
	for _, v := range set {
		for _, step := range g.Steps(v, dir) {
			if !seen[step.Node] && within.has(step.Node) {
				seen[step.Node] = true
				boundary = append(boundary, step.Node)
			}
		}
	}
	slices.Sort(boundary)
	return boundary
}

// Volume returns vol(set) = Σ c(v)·x(v).
func (n Network) Volume(set []Node) *Volume {
	total, term := new(Volume), new(big.Int)
	for _, v := range set {
		if n.Cost[v] != nil {
			total.Add(&total.Int, term.Mul(&n.Cost[v].Int, big.NewInt(int64(n.Length[v]))))
		}
	}
	return total
}

// Weight returns c(set), or nil if a node of set cannot be cut.
func (n Network) Weight(set []Node) *Weight {
	total := new(Weight)
	for _, v := range set {
		if n.Cost[v] == nil {
			return nil
		}
		total.Add(&total.Int, &n.Cost[v].Int)
	}
	return total
}
