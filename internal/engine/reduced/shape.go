package reduced

import (
	"slices"
	"sync"

	"github.com/planarcut/planarcut/spec"
)

// Hop leads to a node, through a node that stands for an arc or an edge.
type Hop struct {
	To Node
	// Via is the problem's Order if the hop is a plain arc. Lengths have a 0 there.
	Via Node
}

// Shape is a problem's graph with the nodes that are only a way from one
// neighbour to another folded into hops. With costs on arcs, most nodes are.
type Shape struct {
	hops [2]hopList // by spec.Direction
	// Symmetric tells that every arc has its reverse.
	Symmetric bool
	// Classes is nil unless the pairs are those of a multiway cut.
	Classes *Classes
	ends    func() map[spec.PairID]ends
}

type hopList struct {
	start []int32
	hops  []Hop
}

func (l hopList) of(v Node) []Hop { return l.hops[l.start[v]:l.start[v+1]] }

// Hops returns the hops from v. Callers must not change them.
func (s *Shape) Hops(v Node, dir spec.Direction) []Hop { return s.hops[dir].of(v) }

func (p *Problem) newShape() *Shape {
	s, folded := &Shape{Symmetric: p.symmetric(), ends: sync.OnceValue(p.endsByPair)}, p.foldable()
	for dir, graph := range p.graph {
		list := hopList{start: make([]int32, p.Order()+1), hops: make([]Hop, 0, len(graph.nodes))}
		for v := range Node(p.Order()) {
			if !folded[v] {
				list.hops = appendHops(list.hops, graph, folded, v)
			}
			list.start[v+1] = int32(len(list.hops))
		}
		s.hops[dir] = list
	}
	s.Classes = p.findClasses(s.Symmetric)
	return s
}

func appendHops(hops []Hop, graph adjacency, folded []bool, v Node) []Hop {
	for _, w := range graph.of(v) {
		if !folded[w] {
			hops = append(hops, Hop{w, Node(len(folded))})
			continue
		}
		for _, beyond := range graph.of(w) {
			if beyond != v {
				hops = append(hops, Hop{beyond, w})
			}
		}
	}
	return hops
}

// foldable marks nodes with one way in and one out, or with two neighbours both
// ways. No two are adjacent, and none is a terminal.
func (p *Problem) foldable() []bool {
	folded, fixed := make([]bool, p.Order()), p.Terminals()
	for v := range Node(p.Order()) {
		in, out := p.Next(v, spec.In), p.Next(v, spec.Out)
		isArc := len(in) == 1 && len(out) == 1
		isEdge := len(in) == 2 && len(out) == 2 && slices.Contains(out, in[0]) && slices.Contains(out, in[1])
		if folded[v] = !fixed[v] && (isArc || isEdge); folded[v] {
			for i := range in {
				fixed[in[i]], fixed[out[i]] = true, true
			}
		}
	}
	return folded
}

func (p *Problem) symmetric() bool {
	ledToBy := make([]Node, p.Order())
	for v := range Node(p.Order()) {
		for _, w := range p.Next(v, spec.Out) {
			ledToBy[w] = v + 1
		}
		// If every arc into a node has its reverse, all arcs have.
		if slices.ContainsFunc(p.Next(v, spec.In), func(u Node) bool { return ledToBy[u] != v+1 }) {
			return false
		}
	}
	return true
}
