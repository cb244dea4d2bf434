// Package locality renumbers a network so that neighbours lie near each other in
// memory. Files list nodes in any order, and in a large graph a search would
// otherwise miss the cache at most steps.
package locality

import (
	"math/big"

	"github.com/planarcut/planarcut/spec"
)

// Numbering has the old position of each node.
type Numbering []spec.Node

// patchSize is the most nodes in a patch. Patches suit balls better than the long
// thin rings of a single breadth-first search.
const patchSize = 512

// numberingOf lists the nodes patch by patch. Each is grown breadth first, from
// a node on the rim of the earlier ones. Node 0 stays first.
func numberingOf(g *spec.Digraph) (old Numbering, renamed []spec.Node) {
	old, renamed = make(Numbering, 0, g.Order()), make([]spec.Node, g.Order())
	taken := make([]bool, g.Order())
	take := func(v spec.Node) { taken[v], renamed[v], old = true, spec.Node(len(old)), append(old, v) }
	for root := range spec.Node(g.Order()) {
		for rim := []spec.Node{root}; len(rim) > 0; rim = rim[1:] {
			if taken[rim[0]] {
				continue
			}
			first := len(old)
			take(rim[0])
			for next := first; next < len(old); next++ {
				rim = neighbours(g, old[next], rim, func(v spec.Node) bool {
					if !taken[v] && len(old)-first < patchSize {
						take(v)
					}
					return !taken[v]
				})
			}
		}
	}
	return old, renamed
}

// neighbours appends those of v that keep accepts, directions ignored.
func neighbours(g *spec.Digraph, v spec.Node, list []spec.Node, keep func(spec.Node) bool) []spec.Node {
	for _, dir := range [...]spec.Direction{spec.Out, spec.In} {
		for _, step := range g.Steps(v, dir) {
			if keep(step.Node) {
				list = append(list, step.Node)
			}
		}
	}
	return list
}

// Renumber returns a copy of an embedded network with its nodes and arcs in a
// new order, in linear time.
func Renumber(net spec.Network, embedding spec.Embedding) (spec.Network, spec.Embedding, Numbering) {
	old, renamed := numberingOf(net.Graph)
	local := spec.Network{Cost: make([]*spec.Weight, len(old)), Length: make([]spec.Ticks, len(old))}
	weights, digits := make([]spec.Weight, len(old)), make([]big.Word, 0, len(old))
	arcs, moved := make([]spec.Arc, 0, len(net.Graph.Arcs())), make([]spec.ArcID, len(net.Graph.Arcs()))
	for v, was := range old {
		if local.Length[v] = net.Length[was]; net.Cost[was] != nil {
			start := len(digits)
			digits, local.Cost[v] = append(digits, net.Cost[was].Bits()...), &weights[v]
			weights[v].SetBits(digits[start:len(digits):len(digits)])
		}
		for _, step := range net.Graph.Steps(was, spec.Out) {
			moved[step.Arc], arcs = spec.ArcID(len(arcs)), append(arcs, spec.Arc{From: spec.Node(v), To: renamed[step.Node]})
		}
	}
	local.Graph = spec.NewDigraph(len(old), arcs)
	move := func(d spec.Dart) spec.Dart { return moved[d.Arc()].Dart(spec.Direction(d & 1)) }
	rotation := make(spec.Embedding, len(embedding))
	for d, next := range embedding {
		rotation[move(spec.Dart(d))] = move(next)
	}
	return local, rotation, old
}
