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
	r.reached, r.entry[pair.Source] = append(r.reached[:0], pair.Source), -1
	for i := 0; i < len(r.reached) && r.entry[pair.Sink] == 0; i++ {
		for _, step := range sub.Graph.Steps(r.reached[i], spec.Out) {
			if r.allowed[step.Node] && r.entry[step.Node] == 0 {
				r.entry[step.Node], r.reached = step.Arc+1, append(r.reached, step.Node)
			}
		}
	}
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

func (r *router) allow(path *Row, allowed bool) {
	for _, v := range path.Nodes {
		r.allowed[r.root.SubdivisionNode(v)] = allowed
	}
}
