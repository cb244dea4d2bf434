package spec_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/internal/testseed"
	"github.com/planarcut/planarcut/spec"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func chain(nodes int) *spec.Instance {
	in := &spec.Instance{Pairs: []spec.Pair{{Sink: spec.Node(nodes - 1)}}}
	for v := range spec.Node(nodes) {
		in.Nodes = append(in.Nodes, spec.InstanceNode{Name: spec.Name(fmt.Sprint(v)), Cost: new(spec.NewCost(1, 2))})
		if v > 0 {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: v - 1, To: v})
		}
	}
	return in
}

func ExampleInstance_BruteForceMulticut() {
	in := &spec.Instance{
		Nodes: []spec.InstanceNode{{Name: "s"}, {Name: "a", Cost: new(spec.NewCost(5, 2))}, {Name: "t"}},
		Arcs:  []spec.InstanceArc{{From: 0, To: 1}, {From: 1, To: 2, Cost: new(spec.NewCost(4, 1))}},
		Pairs: []spec.Pair{{Source: 0, Sink: 2}},
	}
	fmt.Println(in.BruteForceMulticut())
	// Output: 5/2 <nil>
}

func drawInstance(t *rapid.T) *spec.Instance {
	in := chain(rapid.IntRange(1, 5).Draw(t, "nodes"))
	in.Arcs, in.Pairs, in.CutTerminals = nil, nil, rapid.Bool().Draw(t, "terminals")
	node := rapid.Map(rapid.IntRange(0, len(in.Nodes)-1), func(v int) spec.Node { return spec.Node(v) })
	cost := rapid.SampledFrom([]*spec.Cost{new(spec.NewCost(3, 2)), new(spec.NewCost(2, 3)), new(spec.NewCost(2, 1)), {}, nil})
	for v := range in.Nodes {
		in.Nodes[v].Cost = cost.Draw(t, "cost")
	}
	for range 7 {
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: node.Draw(t, "from"), To: node.Draw(t, "to"), Cost: cost.Draw(t, "cost")})
	}
	for range rapid.IntRange(0, 3).Draw(t, "pairs") {
		in.Pairs = append(in.Pairs, spec.Pair{Source: node.Draw(t, "source"), Sink: node.Draw(t, "sink")})
	}
	return in
}

func TestConnectedAgreesWithAllPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := drawInstance(t)
		size := len(in.Costs())
		removed := rapid.SliceOfN(rapid.SampledFrom([]bool{false, false, false, true}), size, size).Draw(t, "removed")
		survives := func(path spec.Path) bool {
			return !slices.ContainsFunc(in.Elements(path), func(e spec.Element) bool { return removed[e] })
		}
		want := make([]bool, len(in.Pairs))
		for _, path := range testcases.SimplePaths(in) {
			want[path.Pair] = want[path.Pair] || survives(path)
		}
		got, path := in.Connected(removed)
		if !slices.Equal(got, want) || (path != nil) != slices.Contains(want, true) ||
			path != nil && (in.CheckPath(*path) != nil || !survives(*path)) {
			t.Fatalf("got %v and %v, want %v", got, path, want)
		}
	})
}

func TestShortPathAgreesWithAllPaths(t *testing.T) {
	one, third, hair := spec.NewLength(1, 1), spec.NewLength(1, 3), spec.NewLength(1, math.MaxInt64)
	choices := []spec.Length{{}, third, spec.NewLength(1, 2), one, spec.NewLength(math.MaxInt64, 1), third.Sub(hair)}
	rapid.Check(t, func(t *rapid.T) {
		in := drawInstance(t)
		size, kinds := len(in.Costs()), rapid.IntRange(2, len(choices)).Draw(t, "kinds")
		lengths := rapid.SliceOfN(rapid.SampledFrom(choices[:kinds]), size, size).Draw(t, "lengths")
		short := func(path spec.Path) bool {
			var total spec.Length
			for _, e := range in.Elements(path) {
				total = total.Add(lengths[e])
			}
			return total.Cmp(one) < 0
		}
		path := in.ShortPath(lengths)
		if (path != nil) != slices.ContainsFunc(testcases.SimplePaths(in), short) || path != nil && (in.CheckPath(*path) != nil || !short(*path)) {
			t.Fatalf("got %v", path)
		}
	})
}

// cheapestHit is the least cost of meeting every path, or nil.
func cheapestHit(in *spec.Instance, paths []spec.Path, chosen []spec.Element) (best *spec.Cost) {
	if len(paths) == 0 {
		return &spec.Cost{}
	}
	elements, costs := in.Elements(paths[0]), in.Costs()
	if slices.ContainsFunc(elements, func(e spec.Element) bool { return slices.Contains(chosen, e) }) {
		return cheapestHit(in, paths[1:], chosen)
	}
	for _, e := range elements {
		if costs[e] == nil {
			continue
		}
		if rest := cheapestHit(in, paths[1:], append(chosen, e)); rest != nil && (best == nil || rest.Add(*costs[e]).Cmp(*best) < 0) {
			best = new(rest.Add(*costs[e]))
		}
	}
	return best
}

func TestBruteForceAndSubdivisionKeepTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := drawInstance(t)
		sub := in.Subdivide()
		split := &spec.Instance{Nodes: make([]spec.InstanceNode, sub.Graph.Order()), Pairs: in.Pairs, CutTerminals: true}
		for v, weight := range sub.Cost {
			if weight != nil {
				split.Nodes[v].Cost = new(sub.Unit.Times(new(big.Rat).SetInt(&weight.Int)))
			}
		}
		for _, arc := range sub.Graph.Arcs() {
			split.Arcs = append(split.Arcs, spec.InstanceArc{From: arc.From, To: arc.To})
		}
		want := cheapestHit(in, testcases.SimplePaths(in), nil)
		for _, version := range []*spec.Instance{in, split} {
			got, err := version.BruteForceMulticut()
			if errors.Is(err, spec.ErrNoCut) != (want == nil) || want != nil && !got.Equal(*want) {
				t.Fatalf("got %v, %v; want %v", got, err, want)
			}
		}
	})
}

func TestValidate(t *testing.T) {
	const sizeOf = "its %[1]s, or the %[1]ss' common denominator, is over the limit of 8192 bits"
	large, small := new(big.Rat).SetInt(power(spec.MaxCostBits)), over(spec.MaxCostBits)
	at := func(x, y float64) func(*spec.Instance) {
		return func(in *spec.Instance) { in.Nodes[1].Position = &spec.Point{X: x, Y: y} }
	}
	for _, c := range []struct {
		change func(*spec.Instance)
		want   string
	}{
		{func(in *spec.Instance) { in.Nodes[2].Name = "0" }, `node 2: id "0" is already that of node 0`},
		{func(in *spec.Instance) { in.Nodes[1].Cost = new(spec.NewCost(-1, 1)) }, `node "1": cost -1`},
		{func(in *spec.Instance) {
			in.Nodes[0].Cost, in.Nodes[1].Cost, in.Arcs[0].Cost = nil, &spec.Cost{}, &spec.Cost{}
		}, ""},
		{at(1, 2), ""},
		{at(0, math.NaN()), `node "1": position`},
		{at(math.Inf(1), 0), `node "1": position`},
		{at(0, math.Inf(-1)), `node "1": position`},
		{func(in *spec.Instance) { in.Nodes[1].Cost = new(spec.CostOf(over(spec.MaxCostBits - 1))) }, ""},
		{func(in *spec.Instance) { in.Nodes[1].Cost = new(spec.CostOf(small)) }, `node "1": ` + fmt.Sprintf(sizeOf, "cost")},
		{func(in *spec.Instance) { in.Arcs[1].Cost = new(spec.CostOf(large)) }, `arc 1 ("1" → "2"): its cost`},
		{func(in *spec.Instance) { in.Pairs[0].Demand = spec.DemandOf(large) }, "pair 0: " + fmt.Sprintf(sizeOf, "demand")},
		{func(in *spec.Instance) { in.Arcs[1].From = 3 }, "arc 1: its ends"},
		{func(in *spec.Instance) { in.Arcs[1].To = 3 }, "arc 1: its ends"},
		{func(in *spec.Instance) { in.Arcs[1].Cost = new(spec.NewCost(-1, 1)) }, "arc 1: cost -1"},
		{func(in *spec.Instance) { in.Pairs[0].Source = -1 }, "pair 0: its ends"},
		{func(in *spec.Instance) { in.Pairs[0].Sink = -1 }, "pair 0: its ends"},
		{func(in *spec.Instance) { in.Pairs[0].Demand = spec.NewDemand(-1, 1) }, "pair 0: demand -1"},
	} {
		in := chain(3)
		c.change(in)
		wantError(t, in.Validate(), c.want)
	}
	wantError(t, (*spec.Instance)(nil).Validate(), "no instance")
	// A repeat is found wherever its hash sorts.
	in := chain(200)
	in.Nodes[150].Name = "50"
	wantError(t, in.Validate(), "node 150")
}
