package reduced

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// PutBack restores, in the order given, each node of a multicut that joins no
// pair, and returns the others. It reports false if the nodes are not a multicut.
func (p *Problem) PutBack(cut []Node) ([]Node, bool) {
	if !p.FewGroups() {
		if _, connected := p.Connected(cut); connected {
			return nil, false
		}
		return p.putBackInBatches(cut), true
	}
	r, needed := p.newReach(cut), []Node{}
	if !r.separated() {
		return nil, false
	}
	for _, v := range cut {
		if r.joins(v) {
			needed = append(needed, v)
		} else {
			r.restore(v)
		}
	}
	return needed, true
}

// Minimal is PutBack with the dearest nodes first.
func (p *Problem) Minimal(cut []Node) ([]Node, bool) { return p.PutBack(p.dearestFirst(cut)) }

// Complete returns a multicut with no needless node, which takes others than the given
// nodes only where those leave a pair connected.
func (p *Problem) Complete(nodes []Node) []Node {
	given, order := p.Marked(nodes), make([]Node, 0, len(p.Cost))
	for v := range Node(len(p.Cost)) {
		if !given[v] {
			order = append(order, v)
		}
	}
	cut, _ := p.PutBack(append(p.dearestFirst(order), p.dearestFirst(nodes)...))
	return cut
}

func (p *Problem) dearestFirst(nodes []Node) []Node {
	nodes = slices.Clone(nodes)
	slices.SortFunc(nodes, func(u, v Node) int { return cmp.Or(cmp.Compare(p.Cost[v], p.Cost[u]), cmp.Compare(u, v)) })
	return slices.Compact(nodes)
}

// putBackInBatches gives the bits to 64 nodes of the cut, not to the groups. Once
// that has cost more than a reduction, it goes on in what is left.
func (p *Problem) putBackInBatches(cut []Node) []Node {
	t, needed := p.newTrial(cut), []Node{}
	for len(cut) > 0 {
		if t.sides[spec.Out].work+t.sides[spec.In].work > 400*Work(p.Size()) && len(cut) > 8*batch {
			return append(needed, p.putBackRest(needed, cut)...)
		}
		size := min(batch, len(cut))
		needed, cut = append(needed, t.putBack(cut[:size])...), cut[size:]
	}
	return needed
}

func (p *Problem) putBackRest(needed, rest []Node) []Node {
	states := slices.Repeat([]State{Kept}, len(p.Cost))
	Mark(states, needed, Cut)
	Mark(states, rest, Free)
	small := p.Reduce(states)
	more, _ := small.PutBack(small.Lower(rest))
	return small.Lift(more)
}

// Mark gives a state to some nodes.
func Mark(states []State, nodes []Node, state State) {
	for _, v := range nodes {
		states[v] = state
	}
}

// trial tests the nodes of a cut a batch at a time.
type trial struct {
	problem *Problem
	removed []bool
	sides   [2]*spreader // what the batch reaches, and what reaches it
	own     []uint64     // the bit of each node of the batch
	groupAt []int32      // one more than the group whose source a node is
}

func (p *Problem) newTrial(cut []Node) *trial {
	t := &trial{problem: p, removed: p.Marked(cut), own: make([]uint64, p.Order()), groupAt: make([]int32, p.Order())}
	for dir := range t.sides {
		t.sides[dir] = p.graph[dir].newSpreader(t.removed)
	}
	for i, group := range p.Groups {
		t.groupAt[group.Source] = int32(i + 1)
	}
	return t
}

// relation has a set of the batch for each node of the batch.
type relation [batch]uint64

func (r *relation) image(set uint64) (image uint64) {
	for ; set != 0; set &= set - 1 {
		image |= r[bits.TrailingZeros64(set)]
	}
	return image
}

// closure returns all that a set leads to through the allowed.
func (r *relation) closure(set, allowed uint64) uint64 {
	for fresh := set; fresh != 0; set |= fresh {
		fresh = r.image(fresh) & allowed &^ set
	}
	return set
}

func (t *trial) putBack(nodes []Node) (needed []Node) {
	var from [2]relation // the nodes of the batch that lead to each, in each direction
	for dir, side := range t.sides {
		side.clear()
		for i, v := range nodes {
			t.own[v] = 1 << i
			for _, w := range side.graph.of(v) {
				side.mark(w, 1<<i)
			}
		}
		side.spread()
		for i, v := range nodes {
			from[dir][i] = side.label[v]
		}
	}
	var joins relation // a pair's source leads to the one, and the other to its sink
	for _, sources := range [][]Node{nodes, t.sides[spec.In].touched} {
		for _, v := range sources {
			t.relate(&joins, v)
		}
	}
	var restored uint64
	for i, v := range nodes {
		if joins.image(from[spec.Out].closure(1<<i, restored))&from[spec.In].closure(1<<i, restored) != 0 {
			needed = append(needed, v)
		} else {
			restored, t.removed[v] = restored|1<<i, false
		}
		t.own[v] = 0
	}
	return needed
}

func (t *trial) relate(joins *relation, source Node) {
	if t.groupAt[source] == 0 {
		return
	}
	var last uint64
	for _, sink := range t.problem.Groups[t.groupAt[source]-1].Sinks {
		last |= t.nearest(sink.Node, spec.Out)
	}
	for first := t.nearest(source, spec.In); first != 0 && last != 0; first &= first - 1 {
		joins[bits.TrailingZeros64(first)] |= last
	}
}

// nearest returns the nodes of the batch that can be the nearest to a terminal on
// a path of its pair.
func (t *trial) nearest(terminal Node, dir spec.Direction) uint64 {
	if t.removed[terminal] {
		return t.own[terminal]
	}
	return t.sides[dir].label[terminal]
}
