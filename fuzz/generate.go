package fuzz

import (
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// Family names a kind of planar digraph.
type Family string

// Families returns every family, sorted.
func Families() []Family {
	var families []Family
	for _, family := range generate.Families() {
		families = append(families, Family(family))
	}
	return families
}

// Costs tells what can be cut.
type Costs string

const (
	// NodeCosts gives every node a cost.
	NodeCosts Costs = "node"
	// ArcCosts gives every arc a cost.
	ArcCosts Costs = "arc"
	// MixedCosts gives every node a cost, and about half the arcs.
	MixedCosts Costs = "mixed"
	// UnitCosts gives every node the cost 1.
	UnitCosts Costs = "unit"
)

// Recipe describes an instance.
type Recipe struct {
	Family Family
	// Nodes is from 2 to 10,000,000, and Pairs from 1 to 1,000,000.
	Nodes, Pairs int
	// Costs is [NodeCosts] if empty.
	Costs Costs
	// Spread is from 0 to 15. A cost is a whole number from 1 to 100, times a
	// power of ten up to 10^Spread.
	Spread int
	// Far puts each sink about as far from its source as the graph allows, and
	// makes lattices oblong where a square is too small for thin lengths.
	Far  bool
	Seed uint64
}

// Generate returns the planar instance that r describes, the same on every run.
// Every pair is connected, and the instance has a cut: it sets CutTerminals if
// terminals are so crowded that there is no other. Pairs repeat only where
// others are hard to find. The time is linear in nodes and pairs, unless nearly
// every node is a terminal.
func Generate(r Recipe) (*spec.Instance, error) {
	return generate.Instance(generate.Recipe{
		Family: generate.Family(r.Family), Nodes: r.Nodes, Pairs: r.Pairs,
		Costs: generate.Costs(r.Costs), Spread: r.Spread, Far: r.Far, Seed: r.Seed,
	})
}

// ThinLengths returns feasible lengths, one for each [spec.Element], whose
// greatest is as small as it can be. All that can be cut gets 1/D, where D is
// the fewest such elements on a path of any pair. All lengths are 0 if no pair
// is connected. The error is [spec.ErrNoCut] if D is 0.
//
// It takes one search, of depth D or more, for each distinct source. A [Recipe]
// with Far has at most 12 sources.
func ThinLengths(in *spec.Instance) ([]spec.Length, error) { return generate.ThinLengths(in) }
