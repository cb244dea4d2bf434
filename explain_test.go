package planarcut_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/spec"
)

// tangle is a random digraph in which everything can be cut, and a random cut.
func tangle(random *rand.Rand, nodes, pairs int) (*spec.Instance, []spec.Element) {
	in, one := &spec.Instance{CutTerminals: true}, spec.NewCost(1, 1)
	pick := func() spec.Node { return spec.Node(random.IntN(nodes)) }
	for v := range nodes {
		in.Nodes = append(in.Nodes, spec.InstanceNode{Name: spec.Name(fmt.Sprint(v)), Cost: &one})
	}
	for range 2*nodes + random.IntN(nodes) {
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: pick(), To: pick(), Cost: &one})
	}
	for range pairs {
		in.Pairs = append(in.Pairs, spec.Pair{Source: pick(), Sink: pick()})
	}
	var cut []spec.Element
	for e := range spec.Element(nodes + len(in.Arcs)) {
		if random.IntN(4) == 0 {
			cut = append(cut, e)
		}
	}
	return in, cut
}

// fewestArcs is the length of a pair's shortest path, by Bellman and Ford.
func fewestArcs(in *spec.Instance, removed []bool, pair spec.Pair) int {
	hops := slices.Repeat([]int{len(in.Nodes)}, len(in.Nodes))
	hops[pair.Source] = 0
	for range in.Nodes {
		for a, arc := range in.Arcs {
			if !removed[in.ArcElement(spec.ArcID(a))] && !removed[arc.To] {
				hops[arc.To] = min(hops[arc.To], hops[arc.From]+1)
			}
		}
	}
	return hops[pair.Sink]
}

// wantReason puts the member back, and sees which pairs that joins.
func wantReason(t *testing.T, in *spec.Instance, cut []spec.Element, got planarcut.Reason, most int) {
	t.Helper()
	removed := in.Marked(cut)
	before, _ := in.Connected(removed)
	removed[got.Member] = false
	after, _ := in.Connected(removed)
	var want []spec.PairID
	for id := range after {
		if after[id] && !before[id] {
			want = append(want, spec.PairID(id))
		}
	}
	if got.Count != len(want) || !slices.Equal(got.Pairs, want[:min(most, len(want))]) || (got.Path == nil) != (want == nil) {
		t.Fatalf("got %+v, want the pairs %v", got, want)
	}
	if path := got.Path; path != nil && (path.Pair != want[0] || in.CheckPath(*path) != nil ||
		slices.ContainsFunc(in.Elements(*path), func(e spec.Element) bool { return removed[e] }) ||
		len(path.Arcs) != fewestArcs(in, removed, in.Pairs[path.Pair])) {
		t.Fatalf("member %d has the path %+v", got.Member, path)
	}
}

func TestReasonsMatchPuttingEachMemberBack(t *testing.T) {
	random, needed, several := rand.New(rand.NewPCG(1, 2)), 0, 0
	// The last sizes have over 64 members and over 64 pairs, with more of each in turn.
	for _, size := range append(slices.Repeat([][2]int{{2, 2}, {6, 3}, {9, 30}}, 150), [2]int{100, 300}, [2]int{160, 90}) {
		in, cut := tangle(random, size[0], size[1])
		most := random.IntN(4)
		reasons, err := planarcut.Explain(in, formats.NewCut(in, cut), most)
		if err != nil || len(reasons) != len(cut) {
			t.Fatal(len(reasons), err)
		}
		for _, reason := range reasons {
			wantReason(t, in, cut, reason, most)
			needed, several = needed+min(1, reason.Count), several+min(1, reason.Count/4)
		}
	}
	if needed < 500 || several < 100 {
		t.Errorf("only %d members were needed, and %d by several pairs", needed, several)
	}
}
