package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

const dropped Node = -1

// Reduce returns the problem that is left once the Cut nodes are removed and the
// Kept nodes made uncuttable. It drops the pairs that are apart and every node
// and arc on no path of a pair, and contracts cycles of uncuttable nodes. None
// of this changes which sets of Free nodes are paths, so the two problems have
// the same cuts and the same LP.
func (p *Problem) Reduce(states []State) *Problem {
	removed := make([]bool, p.Order())
	for v, state := range states {
		removed[v] = state == Cut
	}
	used, small := p.survey(removed), &Problem{}
	image, settled := make([]Node, p.Order()), make([]bool, p.Order())
	for v := range Node(p.Order()) {
		switch {
		case removed[v] || !used.components[used.component[v]]:
			image[v], settled[v] = dropped, true
		case p.Cuttable(v) && states[v] == Free:
			image[v], settled[v] = Node(len(small.Cost)), true
			small.Cost, small.Origin = append(small.Cost, p.Cost[v]), append(small.Origin, v)
		}
	}
	order := len(small.Cost)
	p.graph[spec.Out].strongComponents(settled, func(component []Node) {
		for _, v := range component {
			image[v] = Node(order)
		}
		order++
	})
	for _, group := range used.connected {
		for i, sink := range group.Sinks {
			group.Sinks[i].Node = image[sink.Node]
		}
	}
	for i, group := range used.connected {
		used.connected[i].Source = image[group.Source]
	}
	return small.finish(order, used.arcsBetween(p, image), merged(used.connected, order))
}

// usage tells which strong components, and which arcs between them, lie on a path
// of some pair.
type usage struct {
	*condensation
	components []bool
	arcs       []bool // by position in the condensation's arcs
	connected  []Group
}

func (p *Problem) survey(removed []bool) *usage {
	c := p.condense(removed)
	u, none := &usage{condensation: c, components: make([]bool, c.order()), arcs: make([]bool, len(c.graph[spec.Out].nodes))}, make([]bool, c.order())
	forward, backward := c.graph[spec.Out].newSpreader(none), c.graph[spec.In].newSpreader(none)
	for groups := range slices.Chunk(p.Groups, batch) {
		c.spreadSources(forward, groups)
		backward.clear()
		for i, group := range groups {
			var sinks []Sink
			for _, sink := range group.Sinks {
				if at := c.component[sink.Node]; at != dropped && forward.label[at]&(1<<i) != 0 {
					sinks = append(sinks, sink)
					backward.mark(at, 1<<i)
				}
			}
			if sinks != nil {
				u.connected = append(u.connected, Group{group.Source, sinks})
			}
		}
		backward.spread()
		u.markBetween(forward, backward)
	}
	return u
}

func (c *condensation) spreadSources(forward *spreader, groups []Group) {
	forward.clear()
	for i, group := range groups {
		if at := c.component[group.Source]; at != dropped {
			forward.mark(at, 1<<i)
		}
	}
	forward.spread()
}

func (u *usage) markBetween(forward, backward *spreader) {
	out := u.graph[spec.Out]
	for _, at := range backward.touched {
		if forward.label[at]&backward.label[at] == 0 {
			continue
		}
		u.components[at] = true
		for i := out.start[at]; i < out.start[at+1]; i++ {
			u.arcs[i] = u.arcs[i] || forward.label[at]&backward.label[out.nodes[i]] != 0
		}
	}
}

// arcsBetween returns the useful arcs, between the images of their ends.
func (u *usage) arcsBetween(p *Problem, image []Node) []spec.Arc {
	var arcs []spec.Arc
	out, ledToBy := u.graph[spec.Out], make([]Node, u.order())
	for at := range Node(u.order()) {
		if !u.components[at] {
			continue
		}
		ledToBy[at] = at + 1
		for i := out.start[at]; i < out.start[at+1]; i++ {
			if u.arcs[i] {
				ledToBy[out.nodes[i]] = at + 1
			}
		}
		for _, v := range u.members.of(at) {
			for _, w := range p.Next(v, spec.Out) {
				if image[w] != dropped && image[w] != image[v] && ledToBy[u.component[w]] == at+1 {
					arcs = append(arcs, spec.Arc{From: image[v], To: image[w]})
				}
			}
		}
	}
	return arcs
}

// merged joins the groups that share a source, and leaves out repeated sinks.
func merged(groups []Group, order int) []Group {
	var joined []Group
	seen := make([]int32, order)
	for _, group := range groups {
		if seen[group.Source] == 0 {
			joined = append(joined, Group{Source: group.Source})
			seen[group.Source] = int32(len(joined))
		}
		into := &joined[seen[group.Source]-1]
		into.Sinks = append(into.Sinks, group.Sinks...)
	}
	clear(seen)
	for i := range joined {
		joined[i].Sinks = slices.DeleteFunc(joined[i].Sinks, func(sink Sink) bool {
			repeated := seen[sink.Node] == int32(i+1)
			seen[sink.Node] = int32(i + 1)
			return repeated
		})
	}
	return joined
}

// Connected returns a pair that the removed nodes do not separate, if there is any.
func (p *Problem) Connected(removed []Node) (Sink, bool) {
	c := p.condense(p.Marked(removed))
	forward := c.graph[spec.Out].newSpreader(make([]bool, c.order()))
	for groups := range slices.Chunk(p.Groups, batch) {
		c.spreadSources(forward, groups)
		for i, group := range groups {
			for _, sink := range group.Sinks {
				if at := c.component[sink.Node]; at != dropped && forward.label[at]&(1<<i) != 0 {
					return sink, true
				}
			}
		}
	}
	return Sink{}, false
}
