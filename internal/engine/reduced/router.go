package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/spec"
)

// Routes returns the arcs of the instance behind each row, which must be a path.
func (r *Root) Routes(paths []*Row) []spec.Path {
	routes, routers := make([]spec.Path, len(paths)), make([]*router, parallel.Cores())
	parallel.For(len(paths), len(routers), func(worker, i int) {
		if routers[worker] == nil {
			routers[worker] = r.newRouter()
		}
		routes[i] = routers[worker].route(paths[i])
	})
	return routes
}

// router is the scratch space of one worker.
type router struct {
	root    *Root
	allowed []bool
	entry   []spec.ArcID // one more than the arc by which a node was reached
	reached []spec.Node
}

func (r *Root) newRouter() *router {
	fresh := &router{root: r, allowed: make([]bool, len(r.sub.Cost)), entry: make([]spec.ArcID, len(r.sub.Cost))}
	for v, weight := range r.sub.Cost {
		fresh.allowed[v] = weight == nil
	}
	return fresh
}

// route returns a path of the same pair that has no cuttable element other than
// those of path.
func (r *router) route(path *Row) spec.Path {
	sub, pair := r.root.sub, r.root.pairs[path.Pair]
	r.allow(path, true)
	r.search(path, pair)
	arcs := []spec.ArcID{}
	for v := pair.Sink; r.entry[v] > 0; v = sub.Graph.Arcs()[r.entry[v]-1].From {
		arcs = append(arcs, sub.Arc[r.entry[v]-1])
	}
	slices.Reverse(arcs)
	for _, v := range r.reached {
		r.entry[v] = 0
	}
	r.allow(path, false)
	// Both halves of a subdivided arc name that arc.
	return spec.Path{Pair: path.Pair, Arcs: slices.Compact(arcs)}
}

// hubDegree is the degree from which a node's arcs are too many to try for every path.
const hubDegree = 64

// search goes breadth first. From a hub it first tries the arcs found by looking back
// from the path's nodes, and the others only if nothing else is left.
func (r *router) search(path *Row, pair spec.Pair) {
	graph := r.root.sub.Graph
	r.reached, r.entry[pair.Source] = append(r.reached[:0], pair.Source), -1
	var hubs []spec.Node
	var likely map[spec.Node][]spec.Step
	for next := 0; r.entry[pair.Sink] == 0 && (next < len(r.reached) || len(hubs) > 0); {
		var steps []spec.Step
		if next == len(r.reached) {
			steps, hubs = graph.Steps(hubs[0], spec.Out), hubs[1:]
		} else if steps, next = graph.Steps(r.reached[next], spec.Out), next+1; len(steps) >= hubDegree {
			if likely == nil {
				likely = r.lookBack(path)
			}
			steps, hubs = likely[r.reached[next-1]], append(hubs, r.reached[next-1])
		}
		for _, step := range steps {
			if r.allowed[step.Node] && r.entry[step.Node] == 0 {
				r.entry[step.Node], r.reached = step.Arc+1, append(r.reached, step.Node)
			}
		}
	}
}

// lookBack returns, by their tails, the arcs within a few steps before the path's nodes.
func (r *router) lookBack(path *Row) map[spec.Node][]spec.Step {
	graph, likely := r.root.sub.Graph, map[spec.Node][]spec.Step{}
	queue := []spec.Node{r.root.pairs[path.Pair].Sink}
	for _, v := range path.Nodes {
		queue = append(queue, r.root.SubdivisionNode(v))
	}
	for i, most := 0, 8*len(queue); i < min(len(queue), most); i++ {
		if steps := graph.Steps(queue[i], spec.In); len(steps) < hubDegree {
			for _, step := range steps {
				if r.allowed[step.Node] && likely[step.Node] == nil && r.root.sub.Cost[step.Node] == nil {
					queue = append(queue, step.Node)
				}
				likely[step.Node] = append(likely[step.Node], spec.Step{Arc: step.Arc, Node: queue[i]})
			}
		}
	}
	return likely
}

func (r *router) allow(path *Row, allowed bool) {
	for _, v := range path.Nodes {
		r.allowed[r.root.SubdivisionNode(v)] = allowed
	}
}
