package properties

import (
	"errors"
	"slices"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/fuzz/internal/drawn"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// embed returns nil for a graph wrongly called not planar. Whatever takes the
// embedding refuses that.
func embed(g *spec.Digraph) spec.Embedding {
	drawing, _ := planarity.Embed(g)
	return drawing
}

func (s Subject) embedding(t *rapid.T, tally Tally) error {
	g := fuzz.Instances(80).Draw(t, "instance").Graph()
	tally.count(dense, len(g.Arcs()) > 2*g.Order())
	if len(s.Obstruction(g)) > 0 {
		return errors.New("a planar graph has an obstruction")
	}
	drawing, planar := s.Embed(g)
	if !planar {
		return errors.New("a planar graph has no embedding")
	}
	return invariants.Embedding(g, drawing)
}

func (s Subject) kuratowski(t *rapid.T, tally Tally) error {
	g, hostArcs := generate.Crossed(drawn.By(t))
	if _, planar := s.Embed(g); planar {
		return errors.New("a graph with a Kuratowski subgraph has an embedding")
	}
	found := s.Obstruction(g)
	tally.count(needsSearch, slices.ContainsFunc(found, func(a spec.ArcID) bool { return int(a) < hostArcs }))
	return invariants.Kuratowski(g, found)
}
