package reduced

import "github.com/planarcut/planarcut/spec"

// adjacency lists each node's neighbours, without loops or repeats.
type adjacency struct {
	start []int32
	nodes []Node
}

func (a adjacency) of(v Node) []Node { return a.nodes[a.start[v]:a.start[v+1]] }

func bothWays(order int, arcs []spec.Arc) [2]adjacency {
	return [2]adjacency{newAdjacency(order, arcs, spec.Out), newAdjacency(order, arcs, spec.In)}
}

func newAdjacency(order int, arcs []spec.Arc, dir spec.Direction) adjacency {
	// Chain each node's arcs, then copy the chains out less their repeats.
	head, link := make([]int32, order), make([]int32, len(arcs)+1)
	for i, arc := range arcs {
		near, _ := arc.Ends(dir)
		link[i+1], head[near] = head[near], int32(i+1)
	}
	a := adjacency{start: make([]int32, order+1), nodes: make([]Node, 0, len(arcs))}
	listedBy := make([]Node, order)
	for v := range Node(order) {
		listedBy[v] = v + 1
		for i := head[v]; i != 0; i = link[i] {
			if _, far := arcs[i-1].Ends(dir); listedBy[far] != v+1 {
				listedBy[far] = v + 1
				a.nodes = append(a.nodes, far)
			}
		}
		a.start[v+1] = int32(len(a.nodes))
	}
	return a
}

// strongComponents calls visit with each strong component of the graph without
// the nodes marked in skip, every component after all those that it reaches.
// The slice is valid during the call only. This is Tarjan's algorithm.
func (a adjacency) strongComponents(skip []bool, visit func([]Node)) {
	type frame struct {
		node        Node
		next, index int32
	}
	const finished = int32(1<<31 - 1)
	low := make([]int32, len(skip))
	var calls []frame
	var open []Node
	enter := func(v Node) {
		open = append(open, v)
		low[v] = int32(len(open))
		calls = append(calls, frame{v, a.start[v], low[v]})
	}
	for root := range Node(len(skip)) {
		if !skip[root] && low[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			top := &calls[len(calls)-1]
			v := top.node
			if top.next < a.start[v+1] {
				if w := a.nodes[top.next]; skip[w] {
					top.next++
				} else if low[w] == 0 {
					enter(w)
				} else {
					low[v] = min(low[v], low[w])
					top.next++
				}
				continue
			}
			if low[v] == top.index {
				component := open[top.index-1:]
				visit(component)
				for _, w := range component {
					low[w] = finished
				}
				open = open[:top.index-1]
			}
			calls = calls[:len(calls)-1]
		}
	}
}
