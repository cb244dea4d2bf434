package invariants_test

import (
	"math/rand/v2"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// maker draws small networks, and runs the paper's algorithms on them with random
// choices. With L = 1 whatever the order, a few dozen nodes give every lemma work.
type maker struct {
	*rand.Rand
	// slip names a mistake to make once. All that follows it is done properly, so
	// only one clause of a checker can notice.
	slip string
}

func (m *maker) slips(mistake string) bool {
	if m.slip != mistake || m.oneIn(2) {
		return false
	}
	m.slip = ""
	return true
}

func (m *maker) oneIn(n int) bool { return m.IntN(n) == 0 }

func choose[T any](m *maker, options ...T) T { return options[m.IntN(len(options))] }

func (m *maker) direction() spec.Direction { return choose(m, spec.Out, spec.In) }

func (m *maker) member(s set) spec.Node { return choose(m, slices.Collect(s.all())...) }

func (m *maker) listOf(s set) nodes {
	list := slices.Collect(s.all())
	m.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

// network returns a weakly connected network with no node over σ. Its first few
// nodes are a short path, the spine, and the others a long one, the rim.
func (m *maker) network(most int) (net spec.Network, scale spec.Scale, spine nodes) {
	n, scale := choose(m, 1+m.IntN(min(most, 8)), 1+m.IntN(most), most), spec.Scale{Log: choose(m, 1, 1, 1, 2), Step: choose[spec.Ticks](m, 1, 2, 3, 9)}
	name, hubs := m.listOf(1<<n-1), min(n, 1+m.IntN(6))
	var arcs []spec.Arc
	link := func(from, to int, back bool) {
		if back {
			from, to = to, from
		}
		arcs = append(arcs, spec.Arc{From: name[from], To: name[to]})
	}
	against, turns, spokes, inwards := m.oneIn(2), choose(m, 2, 12, 999, 999), choose(m, 1, 1, 4, 999), choose(m, 1, 2, 999, 999)
	for v := 1; v < n; v++ {
		link(v-1, v, v >= hubs && against != m.oneIn(turns))
		if v >= hubs && m.oneIn(spokes) {
			link((v-hubs)*hubs/(n-hubs), v, m.oneIn(inwards))
		}
	}
	for range choose(m, 0, 0, 1, 3, n/2) {
		link(m.IntN(n), m.IntN(n), false)
	}
	net = spec.Network{Graph: spec.NewDigraph(n, arcs), Cost: make([]*spec.Weight, n), Length: make([]spec.Ticks, n)}
	odd, dearest := choose(m, 3, 10, 999), choose[int64](m, 1, 3, 100)
	for v := range n {
		net.Cost[v], net.Length[v] = spec.NewWeight(1+m.Int64N(dearest)), scale.Step
		switch {
		case !m.oneIn(odd):
		case m.oneIn(3):
			net.Cost[v], net.Length[v] = nil, 0
		default:
			net.Cost[v], net.Length[v] = spec.NewWeight(m.Int64N(3)), spec.Ticks(m.Int64N(int64(scale.Step)))
		}
	}
	return net, scale, name[:hubs]
}

// bounded shrinks lengths, and adds arcs at the root, until the root is near every node.
func (m *maker) bounded(most int) (spec.Bounded, spec.Scale) {
	net, scale, spine := m.network(most)
	b := spec.Bounded{Network: net, Root: spine[0], Direction: m.direction(), Contracted: m.oneIn(2)}
	for {
		w, r, _ := rooted(b, scale)
		far := w.nodes &^ w.ball(r.entries, r.dir, w.delta)
		if far == 0 || far.size() < 3 && m.slips("far root") {
			return b, scale
		}
		from, to := spec.Arc{From: b.Root, To: m.member(far)}.Ends(b.Direction)
		b.Graph = spec.NewDigraph(b.Graph.Order(), append(slices.Clone(b.Graph.Arcs()), spec.Arc{From: from, To: to}))
	}
}

// region tries a few radii for one that meets Lemma 2.1.
func (m *maker) region(w world, centre spec.Node, entries set, dir spec.Direction, gone set) (r spec.Region, ball set) {
	for range 6 {
		radius := w.sigma + spec.Ticks(m.Int64N(int64(w.delta-w.sigma)))
		if m.slips("radius") {
			radius = choose(m, w.sigma-1, w.delta, w.delta+1, 3*w.delta)
		}
		ball = w.less(gone).ball(entries, dir, radius)
		r = spec.Region{Centre: centre, Radius: radius, Ball: m.listOf(ball), Boundary: m.listOf(w.less(gone|ball).step(ball, dir))}
		if radius < w.sigma || radius >= w.delta || w.lemma21(r, entries, dir, gone).holds || m.slips("dear ball") {
			break
		}
	}
	return r, ball
}

func (m *maker) union(w world, members nodes) nodes {
	all, _ := w.list(members)
	switch {
	case m.slips("no cut"):
		return nil
	case all != 0 && m.slips("short cut"):
		all &^= just(m.member(all))
	case w.nodes != 0 && m.slips("long cut"):
		all |= just(m.member(w.nodes))
	}
	return m.listOf(all)
}

func (m *maker) layering(w world) (l spec.Layering) {
	centre := m.member(w.nodes)
	first, gone := m.region(w, centre, just(centre), spec.Out, 0)
	l.Layers = []spec.Region{first}
	for gone != 0 && (gone != w.nodes && !m.slips("early end") || m.slips("late end")) {
		dir := turn(len(l.Layers))
		if m.slips("direction") {
			dir = dir.Opposite()
		}
		r, ball := m.region(w, spec.ContractedRoot, w.step(gone, dir), dir, gone)
		l.Layers, gone = append(l.Layers, r), gone|ball
	}
	l.Cut = m.union(w, rims(l.Layers...))
	return l
}

func (m *maker) pathCut(w world, path nodes) spec.PathCut {
	if len(path) > 1 && m.slips("leap") {
		path = choose(m, backwards(path), slices.Delete(slices.Clone(path), 1, 2), append(slices.Clone(path), m.member(w.nodes)))
	}
	p := spec.PathCut{Path: path, Out: m.pass(w, backwards(path), spec.Out), In: m.pass(w, path, spec.In)}
	p.Cut = m.union(w, rims(slices.Concat(p.Out, p.In)...))
	return p
}

func (m *maker) pass(w world, due nodes, dir spec.Direction) (regions []spec.Region) {
	if m.slips("wrong end") {
		due = backwards(due)
	}
	if m.slips("late end") {
		due = append(slices.Clone(due), m.member(w.nodes))
	}
	var gone set
	for _, v := range due {
		if !gone.has(v) && !m.slips("early end") {
			r, ball := m.region(w, v, just(v), dir, gone)
			regions, gone = append(regions, r), gone|ball
		}
	}
	return regions
}

// ramble extends a path at random, up to a length.
func (m *maker) ramble(w world, path nodes, dir spec.Direction, limit spec.Ticks) nodes {
	for {
		passed, _ := w.list(path)
		length, _ := w.walk(path, dir)
		next := w.on(w.step(just(path[len(path)-1]), dir) &^ passed).where(func(v spec.Node) bool { return length+w.length[v] <= limit })
		if next == 0 || m.oneIn(12) {
			return path
		}
		path = append(slices.Clone(path), m.member(next))
	}
}

// shortest returns a shortest path from the root to a random node.
func (m *maker) shortest(w world, r root) nodes {
	if r.entries == 0 || r.contracted && m.oneIn(8) {
		return nil
	}
	if m.slips("detour") {
		return m.ramble(w, nodes{m.member(choose(m, r.entries, w.nodes))}, r.dir, w.delta)
	}
	distance, found := w.distances(r.entries, r.dir), r.entries
	var paths []nodes
	for v := range r.entries.all() {
		paths = append(paths, nodes{v})
	}
	for i := 0; i < len(paths); i++ {
		u := paths[i][len(paths[i])-1]
		for v := range w.less(found).step(just(u), r.dir).all() {
			if distance[u]+w.length[v] == distance[v] {
				paths, found = append(paths, append(slices.Clone(paths[i]), v)), found|just(v)
			}
		}
	}
	return choose(m, paths...)
}

// separator tries a few triples of paths for one that halves the graph.
func (m *maker) separator(w world, r root) (s spec.Separator) {
	for range 20 {
		careful := m.slip
		s = spec.Separator{m.shortest(w, r), m.shortest(w, r), m.shortest(w, r)}
		if m.slip != careful || w.corollary38(r, s[:]).holds || m.slips("large part") {
			break
		}
	}
	return s
}

func (m *maker) recursion(w world, top root) spec.Recursion {
	var cuts nodes
	var divide func(own set, r root) spec.Piece
	divide = func(own set, r root) spec.Piece {
		p, left := spec.Piece{Nodes: m.listOf(own)}, w.on(own)
		if own == 0 || own.size() < 2 != m.slips("small piece") {
			return p
		}
		separator := m.separator(left, r)
		paths := separator[:]
		if m.slips("path count") {
			paths = choose(m, paths[:2], append(paths, paths[0]))
		}
		for _, path := range paths {
			pathCut := m.pathCut(w.on(own), []nodes{spec.Out: path, spec.In: backwards(path)}[r.dir])
			onPath, _ := w.list(pathCut.Path)
			p.Paths, cuts, left = append(p.Paths, pathCut), append(cuts, pathCut.Cut...), left.less(onPath)
		}
		for _, part := range left.components() {
			if part != own && !m.slips("lost part") {
				p.Parts = append(p.Parts, divide(part, w.under(top, part)))
			}
		}
		return p
	}
	piece := divide(w.nodes, top)
	return spec.Recursion{Top: piece, Cut: m.union(w, cuts)}
}

// thinOut leaves only a few nodes long.
func (m *maker) thinOut(net spec.Network, scale *spec.Scale, long ...spec.Ticks) {
	scale.Step++
	odds := choose(m, 4, 20, 999)
	for v, cost := range net.Cost {
		if cost != nil && m.oneIn(odds) {
			net.Length[v] = choose(m, append(long, scale.Step, scale.Step+1)...)
		}
	}
}

func (m *maker) rounding(w world) spec.Rounding {
	r := spec.Rounding{Long: m.union(w, m.listOf(w.long()))}
	cuts := slices.Clone(r.Long)
	for _, own := range w.less(w.long()).components() {
		if m.slips("lost part") {
			continue
		}
		c := spec.Component{Nodes: m.listOf(own), Layering: m.layering(w.on(own))}
		cuts = append(cuts, c.Layering.Cut...)
		var earlier set
		for i, region := range c.Layering.Layers {
			layer, _ := w.list(region.Ball)
			recursion := m.recursion(w.on(layer), w.layerRoot(i, region.Centre, earlier, layer))
			c.Recursions, cuts, earlier = append(c.Recursions, recursion), append(cuts, recursion.Cut...), earlier|layer
		}
		r.Components = append(r.Components, c)
	}
	r.Cut = m.union(w, cuts)
	return r
}
