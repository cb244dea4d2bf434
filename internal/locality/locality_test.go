package locality_test

import (
	"slices"
	"testing"

	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/impl/rounding"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/internal/locality"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// shuffled is a network of several patches, with lengths thin enough to give every lemma work.
func shuffled(t *testing.T, family generate.Family) (spec.Network, spec.Embedding, spec.Scale) {
	in, err := generate.Instance(generate.Recipe{Family: family, Nodes: 2000, Pairs: 1, Costs: "node", Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	sub := in.Subdivide()
	net := spec.Network{Graph: sub.Graph, Cost: sub.Cost, Length: make([]spec.Ticks, len(sub.Cost))}
	for v, cost := range net.Cost {
		if cost != nil {
			net.Length[v] = spec.Ticks(50 + v%51)
		}
	}
	embedding, _ := planarity.Embed(net.Graph)
	return net, embedding, spec.NewScale(len(net.Cost), 100)
}

func TestRestoredWitnessPassesTheAudit(t *testing.T) {
	for _, family := range []generate.Family{"grid", "strip"} {
		net, embedding, scale := shuffled(t, family)
		local, rotation, numbering := locality.Renumber(net, embedding)
		witness, err := rounding.Round(local, rotation, scale, rounding.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := invariants.AuditRounding(net, scale, witness); err == nil {
			t.Error("the new numbers passed for the old")
		}
		witness = numbering.Restore(witness)
		if _, err := invariants.AuditRounding(net, scale, witness); err != nil {
			t.Error(err)
		}
		if len(witness.Long) == 0 || len(witness.Cut) == len(witness.Long) || !slices.IsSorted(witness.Cut) {
			t.Errorf("%d long nodes and the cut %v", len(witness.Long), witness.Cut)
		}
	}
}

func TestNeighboursComeCloser(t *testing.T) {
	span := func(g *spec.Digraph) (total int) {
		for _, arc := range g.Arcs() {
			total += int(max(arc.From-arc.To, arc.To-arc.From))
		}
		return total
	}
	net, embedding, _ := shuffled(t, "grid")
	if local, _, _ := locality.Renumber(net, embedding); 5*span(local.Graph) > span(net.Graph) {
		t.Errorf("arcs span %d positions, from %d", span(local.Graph), span(net.Graph))
	}
}
