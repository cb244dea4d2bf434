package invariants_test

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// lemma21 is for a ball grown from entries, once the nodes of gone are removed.
func (w world) lemma21(r spec.Region, entries set, dir spec.Direction, gone set) ruling {
	left, n := w.less(gone), int64(w.nodes.size())
	ball := left.ball(entries, dir, r.Radius)
	if r.Radius < w.sigma || r.Radius >= w.delta || !w.is(r.Ball, ball) || !w.is(r.Boundary, left.step(ball, dir)&^ball) {
		return rule(false)
	}
	return w.costs(r.Boundary, 2*w.on(ball).volume()*n+w.volume(), n)
}

func (w world) lemma21AtCentre(r spec.Region, dir spec.Direction, gone set) ruling {
	if !w.less(gone).nodes.has(r.Centre) {
		return rule(false)
	}
	return w.lemma21(r, just(r.Centre), dir, gone)
}

func turn(i int) spec.Direction { return spec.Direction(i % 2) }

// layers reads the balls, which must be disjoint, and their union.
func (w world) layers(l spec.Layering) (layers []set, placed set, valid bool) {
	for _, r := range l.Layers {
		layer, valid := w.less(placed).list(r.Ball)
		if !valid {
			return nil, 0, false
		}
		layers, placed = append(layers, layer), placed|layer
	}
	return layers, placed, true
}

func (w world) partitions(l spec.Layering) bool {
	_, placed, valid := w.layers(l)
	return valid && placed == w.nodes
}

func (w world) lemma31(l spec.Layering) ruling {
	layers, _, _ := w.layers(l)
	if !w.partitions(l) || len(layers) > 0 && !layers[0].has(l.Layers[0].Centre) {
		return rule(false)
	}
	var earlier set
	var worst spec.Ticks
	for i, layer := range layers {
		radius := func(dir spec.Direction) spec.Ticks {
			if i == 0 {
				return w.on(layer).farthest(just(l.Layers[0].Centre), dir, layer)
			}
			return w.on(layer).farthest(w.step(earlier, dir), dir, layer)
		}
		r := radius(turn(i))
		if r > w.delta {
			r = radius(turn(i + 1))
		}
		worst, earlier = max(worst, r), earlier|layer
	}
	return atMost(worst, w.delta)
}

func (w world) claim32(l spec.Layering) ruling {
	if !w.partitions(l) {
		return rule(false)
	}
	return atMost(len(l.Layers), 2*w.nodes.size())
}

func (w world) lemma33(l spec.Layering) ruling { return w.costs(l.Cut, 4*w.volume(), 1) }

func (w world) claim34(l spec.Layering) ruling {
	layers, _, valid := w.layers(l)
	cut, validCut := w.list(l.Cut)
	for i, layer := range layers {
		valid = valid && w.less(cut).reach(layer, turn(i))&^layer == 0
	}
	return rule(valid && validCut)
}

// lemma35 looks at the ends of every path. Its stretches are paths too.
func (w world) lemma35(l spec.Layering) ruling {
	layers, _, valid := w.layers(l)
	cut, validCut := w.list(l.Cut)
	layerOf := func(v spec.Node) int { return slices.IndexFunc(layers, func(s set) bool { return s.has(v) }) }
	for u := range w.less(cut).nodes.all() {
		for v := range w.less(cut).reach(just(u), spec.Out).all() {
			i, j := layerOf(u), layerOf(v)
			valid = valid && i >= 0 && (i == j || i%2 == 1 && (j == i-1 || j == i+1))
		}
	}
	return rule(valid && validCut)
}

func (w world) lemma310(p spec.PathCut) ruling { return w.costs(p.Cut, 6*w.volume(), 1) }

func (w world) claim311(p spec.PathCut) ruling {
	cut, holds := w.list(p.Cut)
	for dir, regions := range [][]spec.Region{spec.Out: p.Out, spec.In: p.In} {
		var balls set
		for _, r := range regions {
			ball, valid := w.list(r.Ball)
			balls |= ball
			holds = holds && valid && w.less(cut).reach(ball, spec.Direction(dir))&^balls == 0
		}
	}
	return rule(holds)
}

func (w world) lemma312(p spec.PathCut) ruling {
	path, valid := w.list(p.Path)
	if !valid {
		return rule(false)
	}
	return w.near(p.Cut, path, 3*w.delta)
}

func (w world) lemma36(r spec.Recursion) (cost, distance ruling) {
	return w.costs(r.Cut, 18*(w.log+1)*w.volume(), 1), w.near(r.Cut, w.nodes, 3*w.delta)
}

func (w world) theorem13(r spec.Rounding) (cost, distance ruling) {
	return w.costs(r.Cut, (18*w.log+23)*w.volume(), 1), w.near(r.Cut, w.nodes, 6*w.delta)
}

func both(a, b ruling) bool { return a.holds && b.holds }

// root is a node, or a contracted root that is given by its neighbours.
type root struct {
	entries    set
	dir        spec.Direction
	contracted bool
}

// rooted takes a contracted root out of the graph.
func rooted(b spec.Bounded, scale spec.Scale) (w world, r root, valid bool) {
	w = worldOf(b.Network, scale)
	if !w.lawful(w.sigma) || !w.nodes.has(b.Root) || b.Direction > spec.In {
		return w, r, false
	}
	if b.Contracted {
		w = w.less(just(b.Root))
		return w, root{w.step(just(b.Root), b.Direction), b.Direction, true}, true
	}
	return w, root{just(b.Root), b.Direction, false}, true
}

func (w world) halves(removed set, total int) ruling {
	largest := 0
	for _, component := range w.less(removed).components() {
		largest = max(largest, component.size())
	}
	return atMost(2*largest, total)
}

func (w world) corollary38(r root, paths []nodes) ruling {
	var removed set
	for _, path := range paths {
		if len(path) == 0 && r.contracted {
			continue
		}
		onPath, valid := w.list(path)
		if !valid || len(path) == 0 || !r.entries.has(path[0]) {
			return rule(false)
		}
		if length, follows := w.walk(path, r.dir); !follows || length != w.distances(r.entries, r.dir)[path[len(path)-1]] {
			return rule(false)
		}
		removed |= onPath
	}
	if r.contracted {
		return w.halves(removed, w.nodes.size()+1)
	}
	return w.halves(removed, w.nodes.size())
}

// climb returns the tree's path from the root to v, or nil if the parents give none.
func climb(g *spec.Digraph, root spec.Node, parent []spec.ArcID, v spec.Node) nodes {
	path := nodes{v}
	for v != root {
		if len(path) > g.Order() || parent[v] < 0 || int(parent[v]) >= len(g.Arcs()) {
			return nil
		}
		arc := g.Arcs()[parent[v]]
		if arc.From != v && arc.To != v {
			return nil
		}
		v = arc.From + arc.To - v
		path = append(path, v)
	}
	slices.Reverse(path)
	return path
}

func lemma37(g *spec.Digraph, root spec.Node, parent []spec.ArcID, separator spec.Separator) bool {
	w := worldOf(spec.Network{Graph: g}, unit)
	if len(parent) != g.Order() || !w.nodes.has(root) || w.where(func(v spec.Node) bool { return climb(g, root, parent, v) == nil }) != 0 {
		return false
	}
	var removed set
	for _, path := range separator {
		onPath, valid := w.list(path)
		if !valid || len(path) == 0 || !slices.Equal(path, climb(g, root, parent, path[len(path)-1])) {
			return false
		}
		removed |= onPath
	}
	return w.halves(removed, g.Order()).holds
}
