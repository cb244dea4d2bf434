package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Class is a set of terminals that may stay together. Other nodes have NoClass.
type Class int32

// NoClass is the class of a node that is in no pair.
const NoClass Class = 0

// Classes describes pairs that separate classes of terminals: two terminals in one
// piece of the graph are a pair, in both orders, just if their classes differ. In a
// symmetric graph one order will do.
type Classes struct {
	Of        []Class
	Terminals []Node
	pairs     map[[2]Node]spec.PairID
}

// Pair returns the pair of two terminals of different classes.
func (c *Classes) Pair(source, sink Node) spec.PairID {
	if pair, found := c.pairs[[2]Node{source, sink}]; found {
		return pair
	}
	return c.pairs[[2]Node{sink, source}]
}

// findClasses gives each terminal that has no class yet a new one, along with all
// that are not its partners, and then checks the guess by counting.
func (p *Problem) findClasses(symmetric bool) *Classes {
	if len(p.Groups) < 2 {
		return nil
	}
	c, partners := &Classes{Of: make([]Class, p.Order())}, make([][]Node, p.Order())
	for _, group := range p.Groups {
		for _, sink := range group.Sinks {
			partners[group.Source] = append(partners[group.Source], sink.Node)
			partners[sink.Node] = append(partners[sink.Node], group.Source)
		}
	}
	expected, class, partnerOf := 0, NoClass, make([]Node, p.Order())
	for _, waiting := range p.terminalsByPiece(partners) {
		c.Terminals = append(c.Terminals, waiting...)
		for len(waiting) > 0 {
			first, before := waiting[0], len(waiting)
			for _, v := range partners[first] {
				partnerOf[v] = first + 1
			}
			class++
			waiting = slices.DeleteFunc(waiting, func(v Node) bool {
				c.Of[v] = class
				return v == first || partnerOf[v] != first+1
			})
			expected += (before - len(waiting)) * len(waiting)
		}
	}
	if !symmetric {
		expected *= 2
	}
	if !c.index(p.Groups, symmetric, expected) {
		return nil
	}
	return c
}

// index lists the pairs, and reports whether they are just those expected.
func (c *Classes) index(groups []Group, symmetric bool, expected int) bool {
	count := 0
	for _, group := range groups {
		count += len(group.Sinks)
	}
	if count < expected {
		return false
	}
	c.pairs = make(map[[2]Node]spec.PairID, expected)
	for _, group := range groups {
		for _, sink := range group.Sinks {
			if c.Of[group.Source] == c.Of[sink.Node] {
				return false
			}
			if _, reversed := c.pairs[[2]Node{sink.Node, group.Source}]; !reversed || !symmetric {
				c.pairs[[2]Node{group.Source, sink.Node}] = sink.Pair
			}
		}
	}
	return len(c.pairs) == expected
}

// terminalsByPiece lists the terminals of each weakly connected piece.
func (p *Problem) terminalsByPiece(partners [][]Node) [][]Node {
	var pieces [][]Node
	p.pieces(func(piece []Node) {
		pieces = append(pieces, slices.DeleteFunc(slices.Clone(piece), func(v Node) bool { return partners[v] == nil }))
	})
	return pieces
}

func (p *Problem) pieces(visit func([]Node)) {
	breadthFirst(p.Order(), func(v Node, reach func(Node)) {
		for _, graph := range p.graph {
			for _, w := range graph.of(v) {
				reach(w)
			}
		}
	}, visit)
}

// breadthFirst visits each piece of a graph, its nodes in breadth-first order. The
// slice is valid during the call only.
func breadthFirst(order int, neighbours func(v Node, reach func(Node)), visit func([]Node)) {
	var queue []Node
	seen := make([]bool, order)
	reach := func(v Node) {
		if !seen[v] {
			seen[v], queue = true, append(queue, v)
		}
	}
	for first := range Node(order) {
		if seen[first] {
			continue
		}
		queue = queue[:0]
		reach(first)
		for i := 0; i < len(queue); i++ {
			neighbours(queue[i], reach)
		}
		visit(queue)
	}
}
