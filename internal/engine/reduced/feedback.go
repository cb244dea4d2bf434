package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// feedback finds the pairs that others make needless. A feedback set problem becomes
// Multicut by a pair for each node, from it to a copy of it. Such a pair is cyclic:
// its paths are the cycles through its source. Every cycle is then a path of many
// pairs, and one of them is enough.
type feedback struct {
	*Problem
	all    []Group
	cyclic []bool // by source
}

func (p *Problem) newFeedback() feedback {
	f := feedback{p, p.Groups, make([]bool, p.Order())}
	for _, group := range p.Groups {
		f.cyclic[group.Source] = len(group.Sinks) == 1 && p.closesCycles(group.Source, group.Sinks[0].Node)
	}
	return f
}

// closesCycles reports whether a sink is the only way into a source, or is an
// uncuttable copy of it.
func (p *Problem) closesCycles(source, sink Node) bool {
	into, copied := p.Next(source, spec.In), p.Next(sink, spec.In)
	if len(into) == 1 && into[0] == sink {
		return true
	}
	if p.Cuttable(sink) || source == sink || len(copied) > len(into)+1 {
		return false
	}
	// An arc from the source to its copy is a loop.
	copied = slices.DeleteFunc(slices.Sorted(slices.Values(copied)), func(v Node) bool { return v == source })
	return len(into) == len(copied) && slices.Equal(slices.Sorted(slices.Values(into)), copied)
}

// narrow takes nodes that meet every cycle through a cyclic pair's source. If they are
// all such sources, it keeps no other cyclic pair but those one arc apart, and reports true.
func (f feedback) narrow(meeting []Node) bool {
	if len(meeting) == 0 || slices.ContainsFunc(meeting, func(v Node) bool { return !f.cyclic[v] }) {
		return false
	}
	kept := f.Marked(meeting)
	f.Groups = slices.DeleteFunc(slices.Clone(f.all), func(group Group) bool {
		return f.cyclic[group.Source] && !kept[group.Source] && !slices.Contains(f.Next(group.Source, spec.Out), group.Sinks[0].Node)
	})
	return true
}

// backEnds returns an end of each back arc of a depth-first search, a cyclic pair's
// source if possible. They meet every cycle. It returns nil if no pair is cyclic.
func (f feedback) backEnds() []Node {
	p, cyclic := f.Problem, f.cyclic
	if !slices.Contains(cyclic, true) {
		return nil
	}
	const unseen, open, closed = 0, 1, 2
	var ends []Node
	out, state := p.graph[spec.Out], make([]uint8, p.Order())
	for first := range Node(p.Order()) {
		var calls []frame
		if state[first] == unseen {
			calls, state[first] = []frame{{node: first, next: out.start[first]}}, open
		}
		for len(calls) > 0 {
			top := &calls[len(calls)-1]
			if top.next == out.start[top.node+1] {
				calls, state[top.node] = calls[:len(calls)-1], closed
				continue
			}
			w := out.nodes[top.next]
			switch top.next++; {
			case state[w] == unseen:
				calls, state[w] = append(calls, frame{node: w, next: out.start[w]}), open
			case state[w] == open && cyclic[w]:
				ends = append(ends, w)
			case state[w] == open:
				ends = append(ends, top.node)
			}
		}
	}
	return ends
}
