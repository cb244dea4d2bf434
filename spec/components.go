package spec

// component is a strong component's number. An arc between two components leads
// from the higher number to the lower.
type component = Node

// subgraph returns the arcs out of each node, among those that keep accepts,
// with each end v renamed as(v). Loops are left out.
func (in *Instance) subgraph(nodes int, as func(Node) Node, keep func(ArcID) bool) fan {
	arcs, ids := make([]Arc, 0, len(in.Arcs)), make([]ArcID, 0, len(in.Arcs))
	for id, arc := range in.Arcs {
		if from, to := as(arc.From), as(arc.To); from != to && keep(ArcID(id)) {
			arcs, ids = append(arcs, Arc{from, to}), append(ids, ArcID(id))
		}
	}
	f := newFan(nodes, arcs, Out)
	for i, step := range f.steps {
		f.steps[i].Arc = ids[step.Arc]
	}
	return f
}

func itself(v Node) Node { return v }

// avoiding accepts the arcs that are not marked and have no marked end.
func (in *Instance) avoiding(marked []bool) func(ArcID) bool {
	return func(a ArcID) bool {
		return !marked[in.ArcElement(a)] && !marked[in.Arcs[a].From] && !marked[in.Arcs[a].To]
	}
}

// breadthFirst lists all nodes so that neighbours are close. Components numbered
// in that order spare a large search most of its cache misses.
func (f fan) breadthFirst() []Node {
	order, seen := make([]Node, 0, f.order()), make([]bool, f.order())
	visit := func(v Node) {
		if !seen[v] {
			seen[v], order = true, append(order, v)
		}
	}
	for root := range Node(f.order()) {
		next := len(order)
		for visit(root); next < len(order); next++ {
			for _, step := range f.from(order[next]) {
				visit(step.Node)
			}
		}
	}
	return order
}

// components returns each node's strong component and their count, by Gabow's
// path-based search. gonum's search recurses, and keeps its nodes in maps.
// Roots lists all nodes, in the order to start from.
func (f fan) components(roots []Node) (of []component, count int) {
	type frame struct {
		node Node
		next int32 // its next step
	}
	var (
		path   []frame
		open   []Node // seen, but in no component yet
		starts []Node // the heights in open at which the components under way begin
	)
	// Until a node has its component, of holds unseen, or −1 − its height in open.
	const unseen = -1
	of = make([]component, f.order())
	for v := range of {
		of[v] = unseen
	}
	enter := func(v Node) {
		path, open = append(path, frame{v, f.start[v]}), append(open, v)
		of[v], starts = unseen-Node(len(open)), append(starts, Node(len(open)))
	}
	for _, root := range roots {
		if of[root] == unseen {
			enter(root)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			if top.next < f.start[top.node+1] {
				v := f.steps[top.next].Node
				if top.next++; of[v] == unseen {
					enter(v)
				}
				// An arc back to an open node closes a cycle through all that began since.
				for of[v] < unseen && starts[len(starts)-1] > unseen-of[v] {
					starts = starts[:len(starts)-1]
				}
				continue
			}
			if height := unseen - of[top.node]; starts[len(starts)-1] == height {
				for _, v := range open[height-1:] {
					of[v] = component(count)
				}
				open, starts, count = open[:height-1], starts[:len(starts)-1], count+1
			}
			path = path[:len(path)-1]
		}
	}
	return of, count
}
