package reduced

import "github.com/planarcut/planarcut/spec"

// tarjan finds strong components from chosen nodes on, in time that follows what
// those reach. Skipped nodes are not entered.
type tarjan struct {
	graph adjacency
	skip  []bool
	low   []int32 // 0 until a node is entered
	calls []frame
	open  []Node
}

type frame struct {
	node        Node
	next, index int32
}

func (a adjacency) newTarjan(skip []bool) *tarjan {
	return &tarjan{graph: a, skip: skip, low: make([]int32, len(skip))}
}

func (t *tarjan) enter(v Node) {
	t.open = append(t.open, v)
	t.low[v] = int32(len(t.open))
	t.calls = append(t.calls, frame{v, t.graph.start[v], t.low[v]})
}

// from calls visit with each new component that root reaches, every component
// after all those that it reaches. The slice is valid during the call only.
func (t *tarjan) from(root Node, visit func([]Node)) {
	const finished = int32(1<<31 - 1)
	if t.skip[root] || t.low[root] != 0 {
		return
	}
	low := t.low
	for t.enter(root); len(t.calls) > 0; {
		top := &t.calls[len(t.calls)-1]
		v, next, end := top.node, top.next, t.graph.start[top.node+1]
		for ; next < end; next++ {
			if w := t.graph.nodes[next]; low[w] != 0 {
				low[v] = min(low[v], low[w])
			} else if !t.skip[w] {
				break
			}
		}
		if top.next = next; next < end {
			t.enter(t.graph.nodes[next])
			continue
		}
		if low[v] == top.index {
			component := t.open[top.index-1:]
			visit(component)
			for _, w := range component {
				low[w] = finished
			}
			t.open = t.open[:top.index-1]
		}
		t.calls = t.calls[:len(t.calls)-1]
	}
}

// strongComponents visits all the components of the graph without the skipped nodes.
func (a adjacency) strongComponents(skip []bool, visit func([]Node)) {
	t := a.newTarjan(skip)
	for root := range Node(len(skip)) {
		t.from(root, visit)
	}
}

// condensation is the graph of strong components once some nodes are removed.
type condensation struct {
	// component is dropped for a removed node.
	component []Node
	// members has the nodes of each component.
	members adjacency
	graph   [2]adjacency
}

func (p *Problem) condense(removed []bool) *condensation {
	c := &condensation{component: make([]Node, p.Order()), members: adjacency{start: []int32{0}, nodes: make([]Node, 0, p.Order())}}
	for v := range c.component {
		c.component[v] = dropped
	}
	var arcs []spec.Arc
	p.graph[spec.Out].strongComponents(removed, func(members []Node) {
		here := Node(len(c.members.start) - 1)
		for _, v := range members {
			c.component[v] = here
		}
		for _, v := range members {
			for _, w := range p.Next(v, spec.Out) {
				if there := c.component[w]; there != dropped && there != here {
					arcs = append(arcs, spec.Arc{From: here, To: there})
				}
			}
		}
		c.members.nodes = append(c.members.nodes, members...)
		c.members.start = append(c.members.start, int32(len(c.members.nodes)))
	})
	c.graph = bothWays(c.order(), arcs)
	return c
}

func (c *condensation) order() int { return len(c.members.start) - 1 }
