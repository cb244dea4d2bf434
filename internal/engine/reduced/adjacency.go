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
