package reduced

import (
	"math/bits"

	"github.com/planarcut/planarcut/spec"
)

// reach knows, for a graph with some nodes removed, which groups' sources reach
// each node and which groups' sinks it reaches. A removed node is reached but
// passes nothing on.
type reach struct {
	problem *Problem
	removed []bool
	words   int
	labels  [2][]uint64 // a bit per group and node, spread along and against the arcs
	pending []Node
}

// maxLabelWords caps the labels' memory. Beyond it, groups are taken 64 at a time.
const maxLabelWords = 1 << 21

// FewGroups reports whether every node can hold a bit for every group.
func (p *Problem) FewGroups() bool {
	words := (len(p.Groups) + 63) / 64
	return words <= 4 || words <= 64 && words*p.Order() <= maxLabelWords
}

// newReach labels the graph without the given nodes.
func (p *Problem) newReach(removed []Node) *reach {
	r := &reach{problem: p, removed: p.Marked(removed), words: (len(p.Groups) + 63) / 64}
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

func (r *reach) label(v Node, dir spec.Direction) []uint64 {
	return r.labels[dir][int(v)*r.words : (int(v)+1)*r.words]
}

// spreadFrom gives a strong component one label and passes it one arc on.
func (r *reach) spreadFrom(component []Node, dir spec.Direction) {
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

// joins reports whether some pair has a path through v, were v not removed.
func (r *reach) joins(v Node) bool { return meet(r.label(v, spec.Out), r.label(v, spec.In)) }

// connects reports whether the group's source reaches the sink.
func (r *reach) connects(group int, sink Node) bool {
	return !r.removed[sink] && r.label(sink, spec.Out)[group/64]&(1<<(group%64)) != 0
}

// separated reports whether the removed nodes are a multicut.
func (r *reach) separated() bool {
	for i, group := range r.problem.Groups {
		for _, sink := range group.Sinks {
			if r.connects(i, sink.Node) {
				return false
			}
		}
	}
	return true
}

// SoleGroups returns, for each node of a multicut, the one group that it keeps apart, or
// −1 if there are several or none. The problem must have [Problem.FewGroups].
func (p *Problem) SoleGroups(cut []Node) []int {
	r, groups := p.newReach(cut), make([]int, len(cut))
	for i, v := range cut {
		count := 0
		for j, word := range r.label(v, spec.Out) {
			if word &= r.label(v, spec.In)[j]; word != 0 {
				groups[i], count = 64*j+bits.TrailingZeros64(word), count+bits.OnesCount64(word)
			}
		}
		if count != 1 {
			groups[i] = -1
		}
	}
	return groups
}

// restore puts a removed node back, and returns how many nodes that relabelled.
func (r *reach) restore(v Node) (relabelled int) {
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
