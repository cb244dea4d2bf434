package remains

import (
	"maps"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Paths returns, for each reason, a path of its first pair that meets the cut in
// its member alone and has the fewest arcs, or nil if it has no pair. One search
// serves all the reasons of a source or a sink, and ends when they are served.
func (g *Graph) Paths(reasons []Reason) []*spec.Path {
	paths := make([]*spec.Path, len(reasons))
	for i, r := range reasons {
		if r.Count > 0 {
			paths[i] = &spec.Path{Pair: r.Pairs[0], Arcs: []spec.ArcID{}}
		}
	}
	s := search{Graph: g, by: slices.Repeat([]spec.ArcID{unseen}, len(g.removed))}
	for _, dir := range []spec.Direction{spec.Out, spec.In} {
		served := map[spec.Node][]int{}
		for i, path := range paths {
			if path != nil {
				pair := g.in.Pairs[path.Pair]
				start, _ := spec.Arc{From: pair.Source, To: pair.Sink}.Ends(dir)
				served[start] = append(served[start], i)
			}
		}
		for _, start := range slices.Sorted(maps.Keys(served)) {
			wanted := map[spec.Element]bool{}
			for _, i := range served[start] {
				wanted[reasons[i].Member] = true
			}
			s.run(start, dir, wanted)
			for _, i := range served[start] {
				paths[i].Arcs = append(paths[i].Arcs, s.half(reasons[i].Member, dir)...)
			}
		}
	}
	return paths
}

// search is a breadth-first search that touches members but does not pass them.
type search struct {
	*Graph
	// by is the arc by which each element was met.
	by  []spec.ArcID
	met []spec.Element
}

const unseen, atStart spec.ArcID = -2, -1

func (s *search) run(start spec.Node, dir spec.Direction, wanted map[spec.Element]bool) {
	for _, e := range s.met {
		s.by[e] = unseen
	}
	s.met = s.met[:0]
	meet := func(e spec.Element, by spec.ArcID) {
		if s.by[e] == unseen {
			if s.by[e], s.met = by, append(s.met, e); s.removed[e] {
				delete(wanted, e)
			}
		}
	}
	meet(s.in.NodeElement(start), atStart)
	for i := 0; i < len(s.met) && len(wanted) > 0; i++ {
		if s.removed[s.met[i]] {
			continue
		}
		for _, step := range s.graph.Steps(spec.Node(s.met[i]), dir) {
			if arc := s.in.ArcElement(step.Arc); s.removed[arc] {
				meet(arc, step.Arc)
			} else {
				meet(s.in.NodeElement(step.Node), step.Arc)
			}
		}
	}
}

// half returns the arcs between the start and a member, in the path's order. A
// member that is an arc goes with the source's half.
func (s *search) half(member spec.Element, dir spec.Direction) []spec.ArcID {
	var arcs []spec.ArcID
	for a := s.by[member]; a != atStart; {
		if dir == spec.Out || s.in.ArcElement(a) != member {
			arcs = append(arcs, a)
		}
		near, _ := s.graph.Arcs()[a].Ends(dir)
		a = s.by[near]
	}
	if dir == spec.Out {
		slices.Reverse(arcs)
	}
	return arcs
}
