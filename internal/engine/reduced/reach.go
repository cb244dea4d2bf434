package reduced

import (
	"cmp"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Reach knows, for a graph with some nodes removed, which groups' sources reach
// each node and which groups' sinks it reaches. A removed node is reached but
// passes nothing on.
type Reach struct {
	problem *Problem
	removed []bool
	words   int
	labels  [2][]uint64 // a bit per group and node, spread along and against the arcs
	pending []Node
}

// NewReach labels the graph without the given nodes.
func (p *Problem) NewReach(removed []Node) *Reach {
	r := &Reach{problem: p, removed: make([]bool, p.Order()), words: (len(p.Groups) + 63) / 64}
	for _, v := range removed {
		r.removed[v] = true
	}
	r.labels = [2][]uint64{make([]uint64, p.Order()*r.words), make([]uint64, p.Order()*r.words)}
	for i, group := range p.Groups {
		r.label(group.Source, spec.Out)[i/64] |= 1 << (i % 64)
		for _, sink := range group.Sinks {
			r.label(sink.Node, spec.In)[i/64] |= 1 << (i % 64)
		}
	}
	members, ends := make([]Node, 0, p.Order()), []int{0}
	p.graph[spec.Out].strongComponents(r.removed, func(component []Node) {
		members = append(members, component...)
		ends = append(ends, len(members))
	})
	for i, last := 0, len(ends)-1; i < last; i++ {
		r.spreadFrom(members[ends[i]:ends[i+1]], spec.In)
		r.spreadFrom(members[ends[last-i-1]:ends[last-i]], spec.Out)
	}
	return r
}

func (r *Reach) label(v Node, dir spec.Direction) []uint64 {
	return r.labels[dir][int(v)*r.words : (int(v)+1)*r.words]
}

// spreadFrom gives a strong component one label and passes it one arc on.
func (r *Reach) spreadFrom(component []Node, dir spec.Direction) {
	shared := r.label(component[0], dir)
	for _, v := range component[1:] {
		absorb(shared, r.label(v, dir))
	}
	if !meet(shared, shared) {
		return
	}
	for _, v := range component {
		for _, w := range r.problem.Next(v, dir) {
			absorb(r.label(w, dir), shared)
		}
	}
}

func absorb(into, from []uint64) (grew bool) {
	var added uint64
	for i, word := range from {
		added |= word &^ into[i]
		into[i] |= word
	}
	return added != 0
}

func meet(a, b []uint64) bool {
	for i, word := range a {
		if word&b[i] != 0 {
			return true
		}
	}
	return false
}

// Joins reports whether some pair has a path through v, were v not removed.
func (r *Reach) Joins(v Node) bool { return meet(r.label(v, spec.Out), r.label(v, spec.In)) }

// Connects reports whether the group's source reaches the sink.
func (r *Reach) Connects(group int, sink Node) bool {
	return !r.removed[sink] && r.label(sink, spec.Out)[group/64]&(1<<(group%64)) != 0
}

// Separated reports whether the removed nodes are a multicut.
func (r *Reach) Separated() bool {
	for i, group := range r.problem.Groups {
		for _, sink := range group.Sinks {
			if r.Connects(i, sink.Node) {
				return false
			}
		}
	}
	return true
}

// restore puts a removed node back, and returns how many nodes that relabelled.
func (r *Reach) restore(v Node) (relabelled int) {
	r.removed[v] = false
	for _, dir := range [...]spec.Direction{spec.Out, spec.In} {
		r.pending = append(r.pending[:0], v)
		for i := 0; i < len(r.pending); i++ {
			from := r.label(r.pending[i], dir)
			for _, w := range r.problem.Next(r.pending[i], dir) {
				if absorb(r.label(w, dir), from) && !r.removed[w] {
					r.pending = append(r.pending, w)
				}
			}
		}
		relabelled += len(r.pending)
	}
	return relabelled
}

// PutBack restores, in the order given, each of the removed nodes that joins no
// pair, and returns the others.
func (r *Reach) PutBack(nodes []Node) []Node {
	needed := []Node{}
	for _, v := range nodes {
		if r.Joins(v) {
			needed = append(needed, v)
		} else {
			r.restore(v)
		}
	}
	return needed
}

// Minimal returns a multicut less all that is not needed, trying the dearest
// nodes first. It reports false if the nodes are not a multicut.
func (p *Problem) Minimal(cut []Node) ([]Node, bool) {
	reach := p.NewReach(cut)
	if !reach.Separated() {
		return nil, false
	}
	cut = slices.Clone(cut)
	slices.SortFunc(cut, func(u, v Node) int { return cmp.Or(cmp.Compare(p.Cost[v], p.Cost[u]), cmp.Compare(u, v)) })
	return reach.PutBack(cut), true
}
