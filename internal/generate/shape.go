package generate

import (
	"math"

	"github.com/planarcut/planarcut/spec"
)

// shape is a planar digraph with no costs, in the order it was built.
type shape struct {
	nodes int
	arcs  []spec.Arc
	// positions is nil unless the family has a natural drawing.
	positions []spec.Point
	// hubs are the nodes where spokes meet.
	hubs []spec.Node
	// stretched asks a lattice to be long enough for far pairs.
	stretched bool
}

func (s *shape) graph() *spec.Digraph { return spec.NewDigraph(s.nodes, s.arcs) }

func (s *shape) arc(from, to int) {
	s.arcs = append(s.arcs, spec.Arc{From: spec.Node(from), To: spec.Node(to)})
}

// link joins u to v, and v to u as well if twoWay.
func (s *shape) link(u, v int, twoWay bool) {
	s.arc(u, v)
	if twoWay {
		s.arc(v, u)
	}
}

// street joins u and v both ways half the time, and otherwise one way or the other.
func (s *shape) street(c Choices, u, v int) {
	kind := c.Below(4)
	if kind == 1 {
		u, v = v, u
	}
	s.link(u, v, kind > 1)
}

// place rounds to thousandths, which hides the last bits of a platform's sines.
func (s *shape) place(v int, x, y float64) {
	if s.positions == nil {
		s.positions = make([]spec.Point, s.nodes)
	}
	thousandths := func(f float64) float64 { return float64(int64(math.Round(f*1000))) / 1000 }
	s.positions[v] = spec.Point{X: thousandths(x), Y: thousandths(y)}
}

// placeRound puts v the given number of turns round the origin.
func (s *shape) placeRound(v int, radius, turns float64) {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	s.place(v, radius*cos, radius*sin)
}

// clutter adds loops and parallel arcs, which keep a graph planar.
func (s *shape) clutter(c Choices) {
	for range c.Below(3) {
		v := c.Below(s.nodes)
		s.arc(v, v)
		s.arcs = append(s.arcs, pick(c, s.arcs...))
	}
}

// reverse turns every arc round.
func (s *shape) reverse() {
	for i, a := range s.arcs {
		s.arcs[i] = spec.Arc{From: a.To, To: a.From}
	}
}

// relabelling gives each node's new position.
type relabelling []spec.Node

// shuffle renumbers the nodes and reorders the arcs, so that no algorithm can
// lean on the order in which a family was built.
func (s *shape) shuffle(c Choices) relabelling {
	label := Permutation[spec.Node](c, s.nodes)
	for i, a := range s.arcs {
		s.arcs[i] = spec.Arc{From: label[a.From], To: label[a.To]}
	}
	shuffle(c, s.arcs)
	for i, v := range s.hubs {
		s.hubs[i] = label[v]
	}
	if old := s.positions; old != nil {
		s.positions = make([]spec.Point, s.nodes)
		for v, p := range old {
			s.positions[label[v]] = p
		}
	}
	return label
}

// visit is a node found by a breadth-first search.
type visit struct {
	node spec.Node
	hops int32
	// parent is the place in the search's result of the node it was found from.
	parent int32
}

// search lists what start reaches, nearest first, by the arcs that allowed
// accepts. Nil accepts all.
func search(g *spec.Digraph, start spec.Node, dir spec.Direction, allowed func(near, far spec.Node) bool) []visit {
	seen, found := make([]bool, g.Order()), append(make([]visit, 0, g.Order()), visit{node: start})
	seen[start] = true
	for i := 0; i < len(found); i++ {
		for _, step := range g.Steps(found[i].node, dir) {
			if !seen[step.Node] && (allowed == nil || allowed(found[i].node, step.Node)) {
				seen[step.Node] = true
				found = append(found, visit{step.Node, found[i].hops + 1, int32(i)})
			}
		}
	}
	return found
}
