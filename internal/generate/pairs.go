package generate

import (
	"cmp"
	"slices"
	"sort"

	"github.com/planarcut/planarcut/spec"
)

// mostCorridors bounds the searches, so that the time is linear however many
// pairs are wanted.
const mostCorridors = 12

// corridor is a set of sources that all reach all of a set of sinks.
type corridor struct {
	sources, sinks []visit
	// worth ranks corridors of one kind.
	worth int64
}

// crossing has what reaches a node and what that node reaches. The node must
// have an arc to another.
func crossing(g *spec.Digraph, through spec.Node) corridor {
	sources, sinks := search(g, through, spec.In, nil), search(g, through, spec.Out, nil)[1:]
	return corridor{sources, sinks, int64(len(sources)) * int64(len(sinks))}
}

// span has a source far behind a node, and the sinks farthest from that source.
func span(c Choices, g *spec.Digraph, through spec.Node) corridor {
	source := pick(c, fringe(search(g, through, spec.In, nil))...)
	sinks := fringe(search(g, source.node, spec.Out, nil))
	return corridor{[]visit{source}, sinks, int64(sinks[0].hops)}
}

// fringe returns the nodes within 2% of the greatest distance.
func fringe(found []visit) []visit {
	most := found[len(found)-1].hops
	return slices.Clone(found[sort.Search(len(found), func(i int) bool { return found[i].hops >= most-most/50 }):])
}

// corridors returns the best few that it finds, from tails of arcs that are not loops.
func corridors(c Choices, g *spec.Digraph, pairs int, far bool) []corridor {
	found := make([]corridor, min(mostCorridors, 2+pairs))
	for i := range found {
		if through := pick(c, g.Arcs()...).From; far {
			found[i] = span(c, g, through)
		} else {
			found[i] = crossing(g, through)
		}
	}
	slices.SortStableFunc(found, func(a, b corridor) int { return cmp.Compare(b.worth, a.worth) })
	least := found[0].worth / 4
	if far {
		least = found[0].worth - found[0].worth/20
	}
	return slices.DeleteFunc(found, func(k corridor) bool { return k.worth < least })
}

// choosePairs returns connected pairs in a graph with no loop. Pairs of one
// corridor can all pass one node, so they compete for the same cuts.
func choosePairs(c Choices, g *spec.Digraph, count int, far bool) []spec.Pair {
	const tries = 6
	options, pairs := corridors(c, g, count, far), make([]spec.Pair, count)
	terminal, taken := make([]bool, g.Order()), map[spec.Arc]bool{}
	for i := range pairs {
		var ends spec.Arc
		for range tries {
			k := pick(c, options...)
			ends = spec.Arc{From: pick(c, k.sources...).node, To: pick(c, k.sinks...).node}
			if ends.From == ends.To {
				ends.From = k.sources[0].node
			}
			if !taken[ends] && !crowded(g, ends, terminal) {
				break
			}
		}
		taken[ends], terminal[ends.From], terminal[ends.To] = true, true, true
		pairs[i] = spec.Pair{Source: ends.From, Sink: ends.To, Demand: spec.NewDemand(int64(1+c.Below(100)), 1)}
	}
	return pairs
}

// crowded tells whether a terminal stands just before the sink, which may leave
// no node to cut. It looks at a few arcs only: a drain has very many.
func crowded(g *spec.Digraph, ends spec.Arc, terminal []bool) bool {
	const mostArcs = 32
	before := g.Steps(ends.To, spec.In)
	return len(before) > mostArcs ||
		slices.ContainsFunc(before, func(s spec.Step) bool { return s.Node == ends.From || terminal[s.Node] })
}
