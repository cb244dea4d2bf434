package generate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/planarcut/planarcut/spec"
)

// Costs tells what can be cut.
type Costs string

// The kinds of costs. Mixed ones are on every node and about half the arcs. Unit
// ones are 1 on every node.
const (
	NodeCosts  Costs = "node"
	ArcCosts   Costs = "arc"
	MixedCosts Costs = "mixed"
	UnitCosts  Costs = "unit"
)

// Limits on a recipe.
const (
	mostNodes  = 10_000_000
	mostPairs  = 1_000_000
	mostSpread = 15
)

// Recipe describes an instance. fuzz.Recipe documents the fields.
type Recipe struct {
	Family       Family
	Nodes, Pairs int
	Costs        Costs
	Spread       int
	Far          bool
	Seed         uint64
}

func (r Recipe) check() error {
	switch {
	case builders[r.Family] == nil:
		return fmt.Errorf("there is no family %q: choose from %v", r.Family, Families())
	case r.Nodes < 2 || r.Nodes > mostNodes:
		return fmt.Errorf("nodes must be from 2 to %d, not %d", mostNodes, r.Nodes)
	case r.Pairs < 1 || r.Pairs > mostPairs:
		return fmt.Errorf("pairs must be from 1 to %d, not %d", mostPairs, r.Pairs)
	case !slices.Contains([]Costs{"", NodeCosts, ArcCosts, MixedCosts, UnitCosts}, r.Costs):
		return fmt.Errorf("costs must be %s, %s, %s or %s, not %q", NodeCosts, ArcCosts, MixedCosts, UnitCosts, r.Costs)
	case r.Spread < 0 || r.Spread > mostSpread:
		return fmt.Errorf("spread must be from 0 to %d, not %d", mostSpread, r.Spread)
	case r.Spread > 0 && r.Costs == UnitCosts:
		return errors.New("unit costs have no spread")
	}
	return nil
}

// Instance returns the planar instance that r describes, as fuzz.Generate promises.
func Instance(r Recipe) (*spec.Instance, error) {
	if err := r.check(); err != nil {
		return nil, err
	}
	c := Seeded(r.Seed)
	s := build(c, r.Family, r.Nodes, r.Far)
	in := s.instance(c, choosePairs(c, s.graph(), r.Pairs, r.Far))
	r.price(c, in)
	in.CutTerminals = !hasCut(in)
	return in, nil
}

// instance shuffles the shape, and returns it with the pairs and no costs.
func (s *shape) instance(c Choices, pairs []spec.Pair) *spec.Instance {
	label := s.shuffle(c)
	in := &spec.Instance{Nodes: make([]spec.InstanceNode, s.nodes), Arcs: make([]spec.InstanceArc, len(s.arcs)), Pairs: pairs}
	for v := range in.Nodes {
		in.Nodes[v].Name = spec.Name("v" + strconv.Itoa(v))
		if s.positions != nil {
			in.Nodes[v].Position = &s.positions[v]
		}
	}
	for i, a := range s.arcs {
		in.Arcs[i] = spec.InstanceArc{From: a.From, To: a.To}
	}
	for i, pair := range pairs {
		pairs[i].Source, pairs[i].Sink = label[pair.Source], label[pair.Sink]
	}
	return in
}

func (r Recipe) price(c Choices, in *spec.Instance) {
	// Costs are immutable, so millions of them can share a few numbers.
	var values []spec.Cost
	for power, scale := 0, int64(1); power <= r.Spread; power, scale = power+1, 10*scale {
		for digits := range int64(100) {
			values = append(values, spec.NewCost((digits+1)*scale, 1))
		}
	}
	costs := cmp.Or(r.Costs, NodeCosts)
	if costs == UnitCosts {
		values = values[:1]
	}
	for v := range in.Nodes {
		if costs != ArcCosts {
			in.Nodes[v].Cost = new(pick(c, values...))
		}
	}
	for a := range in.Arcs {
		if costs == ArcCosts || costs == MixedCosts && oneIn(c, 2) {
			in.Arcs[a].Cost = new(pick(c, values...))
		}
	}
}

func hasCut(in *spec.Instance) bool {
	costs := in.Costs()
	everything := make([]bool, len(costs))
	for e, cost := range costs {
		everything[e] = cost != nil
	}
	_, surviving := in.Connected(everything)
	return surviving == nil
}
