package fuzz

import (
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/fuzz/internal/drawn"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// Instances draws planar instances of 2 to maxNodes nodes, from every family.
// They have all that the format allows: loops, parallel arcs, costs that are
// zero, fractions, huge or absent, cuttable terminals, and pairs that repeat or
// are already apart. A few have no cut.
//
// With maxNodes up to 12, at most 12 elements have a cost, which suits
// [spec.Instance.BruteForceMulticut]. A maxNodes under 2 counts as 2.
func Instances(maxNodes int) *rapid.Generator[*spec.Instance] {
	return rapid.Custom(func(t *rapid.T) *spec.Instance { return generate.OddInstance(drawn.By(t), maxNodes) })
}

// NetworkCase is a planar network with a scale. δ is free: it owes nothing to
// any pairs, so graphs of a few hundred nodes have paths many times as long.
type NetworkCase struct {
	Network spec.Network
	Scale   spec.Scale
}

// BoundedCase is the input of Lemma 3.6, and of Corollary 3.8.
type BoundedCase struct {
	Graph spec.Bounded
	Scale spec.Scale
}

// PathCase is the input of Lemma 3.9. Path is a shortest path, of length at most δ.
type PathCase struct {
	NetworkCase
	Path []spec.Node
}

// TreeCase is the input of Lemma 3.7. Parent[v] is the arc, of either direction,
// from v towards Root in a spanning tree. Parent[Root] is −1.
type TreeCase struct {
	Graph  *spec.Digraph
	Root   spec.Node
	Parent []spec.ArcID
}

// ThinNetworks draws the input of Lemmas 2.1 and 3.1: a weakly connected
// network in which no node is longer than σ.
func ThinNetworks() *rapid.Generator[NetworkCase] {
	return rapid.Custom(func(t *rapid.T) NetworkCase { return NetworkCase(generate.ThinNetwork(drawn.By(t))) })
}

// Networks draws the input of Theorem 1.3: a network that may have several
// components, and a few nodes of length σ or more.
func Networks() *rapid.Generator[NetworkCase] {
	return rapid.Custom(func(t *rapid.T) NetworkCase { return NetworkCase(generate.Network(drawn.By(t))) })
}

// BoundedGraphs draws δ-bounded graphs in which no node is longer than σ, in
// both directions, with real and with contracted roots.
func BoundedGraphs() *rapid.Generator[BoundedCase] {
	return rapid.Custom(func(t *rapid.T) BoundedCase { return BoundedCase(generate.BoundedGraph(drawn.By(t))) })
}

// Paths draws networks in which no node is longer than σ, each with a path.
func Paths() *rapid.Generator[PathCase] {
	return rapid.Custom(func(t *rapid.T) PathCase {
		c := generate.Path(drawn.By(t))
		return PathCase{NetworkCase(c.NetworkCase), c.Path}
	})
}

// SpanningTrees draws weakly connected planar graphs, each with a spanning tree
// that may be shallow, deep or neither.
func SpanningTrees() *rapid.Generator[TreeCase] {
	return rapid.Custom(func(t *rapid.T) TreeCase { return TreeCase(generate.SpanningTree(drawn.By(t))) })
}
