package spec_test

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/spec"
)

func TestDistancesAgreeWithRelaxation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := spec.Network{Graph: drawInstance(t).Graph()}
		for range n.Graph.Order() {
			n.Length = append(n.Length, spec.Ticks(rapid.IntRange(0, 4).Draw(t, "length")))
		}
		dir, limit := spec.Direction(rapid.IntRange(0, 1).Draw(t, "dir")), spec.Ticks(rapid.IntRange(0, 12).Draw(t, "limit"))
		gone, centres := spec.Node(rapid.IntRange(0, 9).Draw(t, "gone")), []spec.Node{0, spec.Node(n.Graph.Order() / 4)}
		want := map[spec.Node]spec.Ticks{}
		relax := func(v spec.Node, before spec.Ticks) {
			d := before + n.Length[v]
			if old, known := want[v]; v != gone && d <= limit && (!known || d < old) {
				want[v] = d
			}
		}
		relax(centres[0], 0)
		relax(centres[1], 0)
		for range n.Length {
			for _, arc := range n.Graph.Arcs() {
				near, far := arc.Ends(dir)
				if d, known := want[near]; known {
					relax(far, d)
				}
			}
		}
		if got := n.Distances(centres, dir, limit, func(v spec.Node) bool { return v != gone }); !maps.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// The ball is large, so that a map's order is never sorted by chance.
func TestBallsAreSorted(t *testing.T) {
	var arcs []spec.Arc
	for v := range spec.Node(40) {
		arcs = append(arcs, spec.Arc{From: v, To: v + 1})
	}
	n := spec.Network{Graph: spec.NewDigraph(41, arcs), Length: make([]spec.Ticks, 41)}
	if ball := n.Ball(40, spec.In, 0, nil); len(ball) != 41 || !slices.IsSorted(ball) {
		t.Errorf("got %v", ball)
	}
}

func TestDefinitionsAndBoundsOnAnExample(t *testing.T) {
	g, _ := sketch("ab bc bd ea bb")
	twice, _ := sketch("ad ac bd")
	n := spec.Network{Graph: g, Cost: []*spec.Weight{nil, spec.NewWeight(3), spec.NewWeight(5)}, Length: []spec.Ticks{0, 2, 1, 1, 1}}
	ball, total, scale := n.Ball(0, spec.Out, 2, nil), n.Volume([]spec.Node{0, 1, 2}), spec.NewScale(5, 7)
	for name, c := range map[string][2]any{
		"out-ball":                {[]spec.Node{0, 1}, ball},
		"in-ball":                 {[]spec.Node{0, 4}, n.Ball(0, spec.In, 2, nil)},
		"out-boundary":            {[]spec.Node{2}, g.Boundary(ball, spec.Out, func(v spec.Node) bool { return v != 3 })},
		"boundary once, in order": {[]spec.Node{2, 3}, twice.Boundary([]spec.Node{0, 1}, spec.Out, nil)},
		"sparsest":                {int64(10 * 216 * 77), scale.SparsestGuarantee()},
		"in-boundary":             {[]spec.Node{4}, g.Boundary(ball, spec.In, nil)},
		"volume":                  {"11", total.String()},
		"weight":                  {"8", n.Weight([]spec.Node{1, 2}).String()},
		"no weight":               {true, n.Weight(ball) == nil},
		"darts":                   {[]spec.Node{4, 0}, []spec.Node{g.At(spec.ArcID(3).Dart(spec.Out)), g.At(spec.ArcID(3).Dart(spec.Out).Twin())}},
		"logs":                    {[]int{1, 1, 2, 3}, []int{spec.NewScale(0, 1).Log, spec.NewScale(2, 1).Log, spec.NewScale(4, 1).Log, scale.Log}},
		"delta":                   {spec.Ticks(126), scale.Delta()},
		"guarantee":               {int64(216 * 77), scale.Guarantee()},
		"region":                  {"71/35", scale.RegionBound(n.Volume(ball), total, 5).RatString()},
		"layering":                {"44/7", scale.LayeringBound(total).RatString()},
		"path":                    {"66/7", scale.PathBound(total).RatString()},
		"recursion":               {"792/7", scale.RecursionBound(total).RatString()},
		"theorem":                 {0, scale.TheoremBound(total).Cmp(big.NewRat(121, 1))},
	} {
		if diff := cmp.Diff(c[0], c[1]); diff != "" {
			t.Error(name, diff)
		}
	}
}
