package reduced

import "github.com/planarcut/planarcut/spec"

// betweenClasses searches from all terminals at once. Along the shortest path of
// all, the nearest terminal behind and the nearest ahead differ in class at some
// hop, so the paths across such hops include one as short.
func (s *search) betweenClasses(f *Finder, limit Distance) []Found {
	classes, forward, backward := f.shape.Classes, &s.fronts[spec.Out], &s.fronts[spec.Out]
	behind := s.nearestTerminals(f, spec.Out, limit)
	ahead := behind
	if !f.shape.Symmetric {
		backward, ahead = &s.fronts[spec.In], s.nearestTerminals(f, spec.In, limit)
	}
	var meetings []meeting
	// In a symmetric graph such hops are few. Otherwise each pair gets its best.
	position := map[[2]Node]int{}
	for v := range Node(f.problem.Order()) {
		if behind[v] == dropped {
			continue
		}
		for _, hop := range forward.graph.of(v) {
			m := meeting{node: v, hop: hop, distance: forward.distance(v) + f.Length[hop.Via] + backward.distance(hop.To)}
			if m.distance >= limit || classes.Of[behind[v]] == classes.Of[ahead[hop.To]] || f.shape.Symmetric && hop.To < v {
				continue
			}
			ends := [2]Node{behind[v], ahead[hop.To]}
			if f.shape.Symmetric {
				meetings = append(meetings, m)
			} else if i, known := position[ends]; !known {
				position[ends], meetings = len(meetings), append(meetings, m)
			} else if m.distance < meetings[i].distance {
				meetings[i] = m
			}
		}
	}
	found := make([]Found, len(meetings))
	for i, m := range meetings {
		pair := classes.Pair(s.join(forward, backward, m.node, m.hop))
		found[i] = Found{s.path(f, pair), m.distance}
	}
	return found
}

// nearestTerminals returns each node's nearest terminal, if that is within the limit.
func (s *search) nearestTerminals(f *Finder, dir spec.Direction, limit Distance) []Node {
	nearest, front := make([]Node, f.problem.Order()), &s.fronts[dir]
	for v := range nearest {
		nearest[v] = dropped
	}
	front.start(f, dir, f.shape.Classes.Terminals...)
	for best := (meeting{distance: limit}); front.here < limit; front.scan(nil, &best) {
		v := front.level[front.next]
		if nearest[v] = v; front.parents[v].To != dropped {
			nearest[v] = nearest[front.parents[v].To]
		}
	}
	s.work += 2*front.scanned + 5*Work(len(nearest))
	return nearest
}
