package rounding

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// CutBounded is Lemma 3.6. Its cut costs at most 18·(L+1)·vol(V)/σ. If u reaches
// v without passing the cut or a contracted root, then d(u, v) ≤ 3δ, where d
// does not pass that root either.
//
// The graph must be δ-bounded with no node longer than σ, and the embedding
// planar. The time is O(m log² m), and calls nest at most L+1 deep.
func CutBounded(g spec.Bounded, embedding spec.Embedding, scale spec.Scale) (spec.Recursion, error) {
	if err := checkBounded(g, embedding, scale); err != nil {
		return spec.Recursion{}, refusal("cutting a bounded graph", err)
	}
	top := piece{plane{g.Network, embedding, ownNames(g.Graph)}, g.Root, g.Direction, g.Contracted}
	return cutBounded(top, scale, Options{}), nil
}

func checkBounded(g spec.Bounded, embedding spec.Embedding, scale spec.Scale) error {
	contracted := 0
	if g.Contracted {
		contracted = 1
	}
	if err := checkThin(g.Network, scale, contracted); err != nil {
		return err
	}
	if err := checkRooted(g.Network, embedding, g.Root, g.Direction, scale.Delta()); err != nil {
		return err
	}
	if g.Contracted && g.Length[g.Root] != 0 {
		return fmt.Errorf("contracted root %d has length %d", g.Root, g.Length[g.Root])
	}
	return nil
}

// piece is a [spec.Bounded] that is drawn in the plane.
type piece struct {
	plane
	root       spec.Node
	direction  spec.Direction
	contracted bool
}

// piece returns the given nodes under a contracted root.
func (m *minors) piece(nodes []spec.Node, root contraction) piece {
	return piece{m.minor(nodes, &root), spec.Node(len(nodes)), root.direction, true}
}

// absent lists the root if it is contracted.
func (p piece) absent() []spec.Node {
	if p.contracted {
		return []spec.Node{p.root}
	}
	return nil
}

// recursion is what the calls for one δ-bounded graph share.
type recursion struct {
	scale   spec.Scale
	options Options
	cut     []spec.Node
}

func cutBounded(top piece, scale spec.Scale, options Options) spec.Recursion {
	r := recursion{scale: scale, options: options}
	witness := r.divide(top)
	return spec.Recursion{Top: witness, Cut: union(r.cut)}
}

// divide cuts around the separator of p, and then divides each part.
func (r *recursion) divide(p piece) spec.Piece {
	witness := spec.Piece{Nodes: make([]spec.Node, 0, len(p.names))}
	for v, name := range p.names {
		if !p.contracted || spec.Node(v) != p.root {
			witness.Nodes = append(witness.Nodes, name)
		}
	}
	if len(witness.Nodes) < 2 {
		return witness
	}
	separator := separate(p.Network, p.embedding, p.root, p.direction)
	witness.Paths = r.cutPaths(p, separator)

	// All that a part touches outside itself is on the paths, which meet at the root.
	root := contraction{merged: func(spec.Node) bool { return true }, direction: p.direction}
	parts := minorsOf(p.plane)
	for _, nodes := range weakComponents(p.Graph, slices.Concat(separator[:]...)) {
		var part spec.Piece
		if len(nodes) > 1 {
			part = r.divide(parts.piece(nodes, root))
		} else {
			part.Nodes = p.names.of(nodes)
		}
		if !r.options.CutOnly {
			witness.Parts = append(witness.Parts, part)
		}
	}
	return witness
}

// cutPaths runs PathCutting on each path of the separator.
//
// Departure: Remark 3 takes a contracted root off the paths, but leaves it in
// the graph. Balls would then grow through it, along shortcuts that G does not
// have, and the 3δ bound would fail. Here it leaves the graph as well.
func (r *recursion) cutPaths(p piece, separator spec.Separator) []spec.PathCut {
	var witnesses []spec.PathCut
	g := newGrower(p.Network, r.scale, p.absent()...)
	g.random = r.options.memoryless()
	for _, path := range separator {
		if p.contracted {
			path = path[1:]
		}
		if p.direction == spec.In {
			slices.Reverse(path)
		}
		local := cutPath(g, path)
		cut := p.names.of(local.Cut)
		r.cut = append(r.cut, cut...)
		if !r.options.CutOnly {
			witnesses = append(witnesses, spec.PathCut{
				Path: p.names.of(path), Out: p.names.ofRegions(local.Out), In: p.names.ofRegions(local.In), Cut: cut,
			})
		}
	}
	return witnesses
}
