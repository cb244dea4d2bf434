// Package reduced is Multicut as the engines see it: costs on nodes only, in
// floating point, on a graph stripped of what cannot matter.
package reduced

import (
	"slices"
	"sync"

	"github.com/planarcut/planarcut/spec"
)

// Node is a node of a [Problem].
type Node = spec.Node

// Work counts steps, weighted to take roughly a nanosecond each. Budgets are in
// Work rather than time so that results are repeatable.
type Work int64

// Rough equivalents of Work on one core.
const (
	Millisecond Work = 1_000_000
	Second           = 1000 * Millisecond
)

// Problem is a node-weighted Multicut instance in which every pair is connected.
type Problem struct {
	graph [2]adjacency // by spec.Direction
	// Cost has the positive costs of the cuttable nodes, which are numbered first.
	Cost []float64
	// Origin has each cuttable node's number in the problem this was reduced
	// from. It is sorted.
	Origin []Node
	Groups []Group
	// shape is worked out when first needed: many problems are never searched.
	shape func() *Shape
}

// finish completes a problem that has its costs.
func (p *Problem) finish(order int, arcs []spec.Arc, groups []Group) *Problem {
	p.graph, p.Groups = bothWays(order, arcs), groups
	p.shape = sync.OnceValue(p.newShape)
	return p
}

// Shape returns the graph as the searches for paths see it.
func (p *Problem) Shape() *Shape { return p.shape() }

// Terminals marks the sources and the sinks.
func (p *Problem) Terminals() []bool {
	terminal := make([]bool, p.Order())
	for _, group := range p.Groups {
		terminal[group.Source] = true
		for _, sink := range group.Sinks {
			terminal[sink.Node] = true
		}
	}
	return terminal
}

// Marked returns, for every node, whether it is one of those given.
func (p *Problem) Marked(nodes []Node) []bool {
	marked := make([]bool, p.Order())
	for _, v := range nodes {
		marked[v] = true
	}
	return marked
}

// Group is the pairs that share a source. One search serves them all.
type Group struct {
	Source Node
	Sinks  []Sink
}

// Sink is the far end of a pair.
type Sink struct {
	Node Node
	Pair spec.PairID
}

// State is what has been decided about a cuttable node.
type State uint8

// The states.
const (
	Free State = iota
	Cut
	Kept
)

// Order returns the number of nodes, cuttable or not.
func (p *Problem) Order() int { return len(p.graph[spec.Out].start) - 1 }

// Size returns the number of nodes and arcs.
func (p *Problem) Size() int { return p.Order() + len(p.graph[spec.Out].nodes) }

// PassWork is about the work of a reduction, or of putting back the nodes of a cut.
func (p *Problem) PassWork() Work { return Work(p.Size()) * Work(60+min(len(p.Groups)/16, 200)) }

// Cuttable reports whether v has a cost.
func (p *Problem) Cuttable(v Node) bool { return int(v) < len(p.Cost) }

// Next returns the nodes one arc from v. Callers must not change them.
func (p *Problem) Next(v Node, dir spec.Direction) []Node { return p.graph[dir].of(v) }

// Total returns the cost of a set of cuttable nodes.
func (p *Problem) Total(nodes []Node) float64 {
	total := 0.0
	for _, v := range nodes {
		total += p.Cost[v]
	}
	return total
}

// Repriced returns the same graph and pairs with other positive costs.
func (p *Problem) Repriced(costs []float64) *Problem {
	repriced := *p
	repriced.Cost = costs
	return &repriced
}

// Lift returns the cuttable nodes as they were numbered before the reduction.
func (p *Problem) Lift(nodes []Node) []Node {
	lifted := make([]Node, len(nodes))
	for i, v := range nodes {
		lifted[i] = p.Origin[v]
	}
	return lifted
}

// Lower undoes Lift, and leaves out the nodes that are not cuttable here.
func (p *Problem) Lower(nodes []Node) []Node {
	var lowered []Node
	for _, v := range nodes {
		if here, found := slices.BinarySearch(p.Origin, v); found {
			lowered = append(lowered, Node(here))
		}
	}
	return lowered
}
