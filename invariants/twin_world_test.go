package invariants_test

import (
	"iter"
	"math"
	"math/big"
	"math/bits"

	"github.com/planarcut/planarcut/spec"
)

// Each checker has a twin in these tests that follows the definition, pair by pair
// or path by path, and uses no search or bound of package spec or invariants.

// set has a bit for each of up to 64 nodes.
type set uint64

func just(v spec.Node) set {
	if v < 0 || v > 63 {
		return 0
	}
	return 1 << v
}

func (s set) has(v spec.Node) bool { return s&just(v) != 0 }
func (s set) size() int            { return bits.OnesCount64(uint64(s)) }
func (s set) least() spec.Node     { return spec.Node(bits.TrailingZeros64(uint64(s))) }

func (s set) all() iter.Seq[spec.Node] {
	return func(yield func(spec.Node) bool) {
		for ; s != 0 && yield(s.least()); s &= s - 1 { //nolint:revive // the loop's header does the work
		}
	}
}

// world is a network less some of its nodes.
type world struct {
	nodes  set
	next   *[2][64]set
	cost   []*spec.Weight
	length []spec.Ticks
	log    int64
	sigma  spec.Ticks
	delta  spec.Ticks
}

func worldOf(net spec.Network, scale spec.Scale) world {
	w := world{1<<net.Graph.Order() - 1, new([2][64]set), net.Cost, net.Length, int64(scale.Log), scale.Step, 6 * spec.Ticks(scale.Log) * scale.Step}
	for _, arc := range net.Graph.Arcs() {
		w.next[spec.Out][arc.From] |= just(arc.To)
		w.next[spec.In][arc.To] |= just(arc.From)
	}
	return w
}

func (w world) on(nodes set) world { w.nodes &= nodes; return w }

func (w world) less(nodes set) world { return w.on(^nodes) }

// list reads a witness's list, which must be of distinct nodes of w.
func (w world) list(names nodes) (s set, valid bool) {
	for _, v := range names {
		s |= just(v) & w.nodes
	}
	return s, s.size() == len(names)
}

func (w world) is(names nodes, want set) bool {
	s, valid := w.list(names)
	return valid && s == want
}

func (w world) where(test func(spec.Node) bool) (s set) {
	for v := range w.nodes.all() {
		if test(v) {
			s |= just(v)
		}
	}
	return s
}

// step returns the nodes of w next to from, which need not be in w.
func (w world) step(from set, dirs ...spec.Direction) (s set) {
	for v := range from.all() {
		for _, dir := range dirs {
			s |= w.next[dir][v] & w.nodes
		}
	}
	return s
}

func (w world) reach(from set, dirs ...spec.Direction) (s set) {
	for fresh := from & w.nodes; fresh != 0; fresh = w.step(fresh, dirs...) &^ s {
		s |= fresh
	}
	return s
}

func (w world) components() (all []set) {
	for left := w.nodes; left != 0; left &^= all[len(all)-1] {
		all = append(all, w.reach(just(left.least()), spec.Out, spec.In))
	}
	return all
}

const apart spec.Ticks = math.MaxInt64

// distances relaxes arcs until nothing changes.
func (w world) distances(from set, dir spec.Direction) (d [64]spec.Ticks) {
	for v := range d {
		d[v] = apart
	}
	for v := range (from & w.nodes).all() {
		d[v] = w.length[v]
	}
	for changed := from & w.nodes; changed != 0; {
		u := changed.least()
		changed &^= just(u)
		for v := range (w.next[dir][u] & w.nodes).all() {
			if d[u]+w.length[v] < d[v] {
				d[v], changed = d[u]+w.length[v], changed|just(v)
			}
		}
	}
	return d
}

func (w world) ball(from set, dir spec.Direction, radius spec.Ticks) set {
	d := w.distances(from, dir)
	return w.where(func(v spec.Node) bool { return d[v] <= radius && d[v] != apart })
}

func (w world) farthest(from set, dir spec.Direction, among set) (most spec.Ticks) {
	d := w.distances(from, dir)
	for v := range among.all() {
		most = max(most, d[v])
	}
	return most
}

// stretch is the greatest distance from u to the end of a walk that avoids the
// cut and meets via.
func (w world) stretch(u spec.Node, cut, via set) spec.Ticks {
	left := w.less(cut)
	return w.farthest(just(u), spec.Out, left.reach(left.reach(just(u), spec.Out)&via, spec.Out))
}

// walk returns the length of a list of nodes, and whether it follows arcs.
func (w world) walk(path nodes, dir spec.Direction) (length spec.Ticks, follows bool) {
	for i, v := range path {
		if length += w.length[v]; i > 0 && !w.next[dir][path[i-1]].has(v) {
			return 0, false
		}
	}
	return length, true
}

func (w world) volume() (sum int64) {
	for v := range w.nodes.all() {
		if w.cost[v] != nil {
			sum += w.cost[v].Int64() * int64(w.length[v])
		}
	}
	return sum
}

// ruling is a twin's verdict, with the measure and its bound if there is one.
type ruling struct {
	holds          bool
	measure, bound int64
}

func rule(holds bool) ruling { return ruling{holds: holds} }

func atMost[N ~int | ~int64](measure, bound N) ruling {
	return ruling{measure <= bound, int64(measure), int64(bound)}
}

func (r ruling) share() *big.Rat { return big.NewRat(r.measure, max(r.bound, 1)) }

// costs judges c(names) ≤ volume/(σ·parts).
func (w world) costs(names nodes, volume, parts int64) ruling {
	cut, valid := w.list(names)
	var sum int64
	for v := range cut.all() {
		if w.cost[v] == nil {
			return rule(false)
		}
		sum += w.cost[v].Int64()
	}
	if !valid {
		return rule(false)
	}
	return atMost(sum*int64(w.sigma)*parts, volume)
}

func (w world) near(names nodes, via set, limit spec.Ticks) ruling {
	cut, valid := w.list(names)
	if !valid {
		return rule(false)
	}
	var worst spec.Ticks
	for u := range w.less(cut).nodes.all() {
		worst = max(worst, w.stretch(u, cut, via))
	}
	return atMost(worst, limit)
}

// lawful tells whether the paper's hypotheses hold, with no node over longest.
func (w world) lawful(longest spec.Ticks) bool {
	return w.sigma >= 1 && w.log >= 1 && w.nodes == w.where(func(v spec.Node) bool {
		if w.cost[v] == nil {
			return w.length[v] == 0
		}
		return w.cost[v].Sign() >= 0 && 0 <= w.length[v] && w.length[v] <= longest
	})
}
