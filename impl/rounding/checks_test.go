package rounding

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func inside(net spec.Network, nodes []spec.Node) []bool {
	has := make([]bool, net.Graph.Order())
	for _, v := range nodes {
		has[v] = true
	}
	return has
}

// bestRadius is the rule of chooseRadius, with each ball found afresh. n and vol(V)
// are those of nodes.
func bestRadius(net spec.Network, scale spec.Scale, nodes, entries []spec.Node, dir spec.Direction, within spec.Within) (best spec.Ticks) {
	distance, total := net.Distances(entries, dir, scale.Delta()-1, within), net.Volume(nodes)
	radii := []spec.Ticks{scale.Step}
	for _, d := range distance {
		radii = append(radii, max(d, scale.Step))
	}
	slices.Sort(radii)
	var least *big.Rat
	var budget int
	for _, radius := range slices.Compact(radii) {
		ball, work := slices.DeleteFunc(slices.Collect(maps.Keys(distance)), func(v spec.Node) bool { return distance[v] > radius }), 0
		for _, v := range ball {
			work += 1 + len(net.Graph.Steps(v, dir))
		}
		if least != nil && work > budget {
			break
		}
		share := new(big.Rat).SetInt(&net.Weight(net.Graph.Boundary(ball, dir, within)).Int)
		if share.Sign() == 0 {
			return radius
		}
		share.Quo(share, scale.RegionBound(net.Volume(ball), total, len(nodes)))
		if least == nil && share.Cmp(big.NewRat(1, 1)) <= 0 || least != nil && share.Cmp(least) < 0 {
			best, least, budget = radius, share, 4*work+256
		}
	}
	return best
}

// checkRadii holds a pass of balls, or a layering, in the subgraph on nodes to that rule.
func checkRadii(t *testing.T, net spec.Network, nodes []spec.Node, regions []spec.Region, dir spec.Direction) {
	t.Helper()
	left := inside(net, nodes)
	var earlier []spec.Node
	for i, region := range regions {
		entries := []spec.Node{region.Centre}
		if region.Centre == spec.ContractedRoot {
			dir = dir.Opposite()
			entries = net.Graph.Boundary(earlier, dir, nil)
		}
		if want := bestRadius(net, scaleOf(net), nodes, entries, dir, func(v spec.Node) bool { return left[v] }); region.Radius != want {
			t.Fatalf("ball %d has radius %d, not %d", i, region.Radius, want)
		}
		for _, v := range region.Ball {
			left[v], earlier = false, append(earlier, v)
		}
	}
}
