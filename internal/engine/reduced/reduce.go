package reduced

import "github.com/planarcut/planarcut/spec"

const dropped Node = -1

// Reduce returns the problem that is left once the Cut nodes are removed and the
// Kept nodes made uncuttable. It drops the pairs that are apart and every node
// and arc on no path of a pair, and contracts cycles of uncuttable nodes. None
// of this changes which sets of Free nodes are paths, so the two problems have
// the same cuts and the same LP.
func (p *Problem) Reduce(states []State) *Problem {
	var removed []Node
	for v, state := range states {
		if state == Cut {
			removed = append(removed, Node(v))
		}
	}
	reach, small := p.NewReach(removed), &Problem{}
	image, settled := make([]Node, p.Order()), make([]bool, p.Order())
	for v := range Node(p.Order()) {
		switch {
		case reach.removed[v] || !reach.Joins(v):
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
	small.graph = bothWays(order, p.usefulArcs(reach, image))
	var groups grouper
	for i, group := range p.Groups {
		for _, sink := range group.Sinks {
			if reach.Connects(i, sink.Node) {
				groups.add(image[group.Source], Sink{image[sink.Node], sink.Pair})
			}
		}
	}
	small.Groups = groups.groups
	return small
}

func (p *Problem) usefulArcs(reach *Reach, image []Node) []spec.Arc {
	var arcs []spec.Arc
	for v := range Node(p.Order()) {
		if image[v] == dropped {
			continue
		}
		for _, w := range p.Next(v, spec.Out) {
			if image[w] != dropped && image[w] != image[v] && meet(reach.label(v, spec.Out), reach.label(w, spec.In)) {
				arcs = append(arcs, spec.Arc{From: image[v], To: image[w]})
			}
		}
	}
	return arcs
}

// grouper collects pairs by source, leaving out repeats.
type grouper struct {
	groups  []Group
	groupOf map[Node]int
	known   map[[2]Node]bool
}

func (g *grouper) add(source Node, sink Sink) {
	if g.known == nil {
		g.groupOf, g.known = map[Node]int{}, map[[2]Node]bool{}
	}
	if g.known[[2]Node{source, sink.Node}] {
		return
	}
	g.known[[2]Node{source, sink.Node}] = true
	i, found := g.groupOf[source]
	if !found {
		i, g.groupOf[source] = len(g.groups), len(g.groups)
		g.groups = append(g.groups, Group{Source: source})
	}
	g.groups[i].Sinks = append(g.groups[i].Sinks, sink)
}
