package spec

import (
	"cmp"
	"slices"
)

// Connected returns, for each pair, whether its source still reaches its sink
// once the elements marked in removed are gone, and a path of the first that
// does. The path is nil exactly when removed is a multicut. It takes a few passes
// over the graph, and at most one over its strong components for every 64 sources.
func (in *Instance) Connected(removed []bool) ([]bool, *Path) {
	left := in.subgraph(len(in.Nodes), itself, in.avoiding(removed))
	connected := in.connected(left, removed)
	first := slices.Index(connected, true)
	if first < 0 {
		return connected, nil
	}
	entry, reached := make([]ArcID, len(in.Nodes)), []Node{in.Pairs[first].Source}
	seen := make([]bool, len(in.Nodes))
	seen[reached[0]] = true
	for i := 0; !seen[in.Pairs[first].Sink]; i++ {
		for _, step := range left.from(reached[i]) {
			if !seen[step.Node] {
				seen[step.Node], entry[step.Node], reached = true, step.Arc, append(reached, step.Node)
			}
		}
	}
	return connected, in.pathTo(PairID(first), entry)
}

// pathTo reads a pair's path from the arcs by which a search entered each node.
func (in *Instance) pathTo(id PairID, entry []ArcID) *Path {
	path := &Path{Pair: id, Arcs: []ArcID{}}
	for v := in.Pairs[id].Sink; v != in.Pairs[id].Source; v = in.Arcs[entry[v]].From {
		path.Arcs = append(path.Arcs, entry[v])
	}
	slices.Reverse(path.Arcs)
	return path
}

// question is a pair whose ends are renamed.
type question struct {
	pair         PairID
	source, sink Node
}

// bySource groups questions by source, in rising order, so that one search serves a group.
func bySource(questions []question) (groups [][]question) {
	slices.SortFunc(questions, func(a, b question) int { return cmp.Compare(a.source, b.source) })
	start := 0
	for i, q := range questions {
		if i+1 == len(questions) || questions[i+1].source != q.source {
			groups, start = append(groups, questions[start:i+1]), i+1
		}
	}
	return groups
}

// connected takes the graph that is left without what is removed.
func (in *Instance) connected(left fan, removed []bool) []bool {
	of, count := left.components(left.breadthFirst())
	connected, open := make([]bool, len(in.Pairs)), []question(nil)
	for id, pair := range in.Pairs {
		source, sink := of[pair.Source], of[pair.Sink]
		if connected[id] = source == sink && !removed[pair.Source]; source > sink {
			open = append(open, question{PairID(id), source, sink})
		}
	}
	if open == nil {
		return connected
	}
	dag := in.subgraph(count, func(v Node) Node { return of[v] }, in.avoiding(removed))
	// Bit i tells that the i-th source of a batch reaches a component.
	reached := make([]uint64, count)
	for batch := range slices.Chunk(bySource(open), 64) {
		highest := batch[len(batch)-1][0].source
		lowest := highest
		for _, q := range slices.Concat(batch...) {
			lowest = min(lowest, q.sink)
		}
		clear(reached[lowest:highest])
		for i, group := range batch {
			reached[group[0].source] = 1 << i
		}
		for c := highest; c > lowest; c-- {
			if sources := reached[c]; sources != 0 {
				for _, step := range dag.from(c) {
					reached[step.Node] |= sources
				}
			}
		}
		for i, group := range batch {
			for _, q := range group {
				connected[q.pair] = reached[q.sink]&(1<<i) != 0
			}
		}
	}
	return connected
}
