package planarcut_test

import (
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/spec"
)

func TestAmountsAreExact(t *testing.T) {
	for _, c := range []struct {
		amount planarcut.Amount
		want   string
	}{
		{planarcut.AmountOf(7), "7"},
		{planarcut.AmountOf(uint64(math.MaxUint64)), "18446744073709551615"},
		{planarcut.AmountOf(0.1), "1/10"},
		{planarcut.AmountOf(float32(0.1)), "1/10"},
		{planarcut.AmountOf(1e21), "1000000000000000000000"},
		{planarcut.AmountOf(big.NewRat(2, 6)), "1/3"},
		{planarcut.AmountOf(spec.NewCost(5, 2)), "5/2"},
		{planarcut.AmountOf(math.Inf(1)), "uncuttable"},
		{planarcut.AmountOf(math.Inf(-1)), "refused"},
		{planarcut.AmountOf(math.NaN()), "refused"},
		{planarcut.AmountOf((*big.Rat)(nil)), "refused"},
	} {
		var b planarcut.Builder
		b.Node("a", c.amount)
		got := "uncuttable"
		if in, err := b.Instance(); err != nil {
			got = "refused"
		} else if cost := in.Nodes[0].Cost; cost != nil {
			got = cost.String()
		}
		if got != c.want {
			t.Errorf("%q is %s, want %s", c.amount, got, c.want)
		}
	}
}

func TestBuiltEdgesAreThoseOfAFile(t *testing.T) {
	var b planarcut.Builder
	for _, name := range []string{"a", "b", "c"} {
		b.Node(name, planarcut.Uncuttable)
	}
	names := []spec.Name{b.Edge("a", "b", "2"), b.Edge("a", "b", "3"), b.Edge("b", "c", planarcut.Uncuttable)}
	b.Pair("a", "c")
	b.Pair("c", "a")
	built, err := b.Instance()
	if err != nil || !slices.Equal(names, []spec.Name{"a -- b", "a -- b (2)", ""}) {
		t.Fatal(names, err)
	}
	if optimum, err := built.BruteForceMulticut(); err != nil || optimum.String() != "5" {
		t.Errorf("the optimum is %v, %v: each edge is paid for once", optimum, err)
	}
	read, _, err := formats.Load(formats.File{Content: strings.NewReader("from,to,cost\na,b,2\na,b,3\nb,c,\n")},
		formats.Options{Undirected: true, LiteralPairs: []string{"a,c", "c,a"}})
	if diff := cmp.Diff(read, built); err != nil || diff != "" {
		t.Error(err, diff)
	}
	b.Arc("a -- b", "c", "1")
	if _, err := b.Instance(); err == nil || !strings.Contains(err.Error(), "name of an edge") {
		t.Errorf("an arc from an edge: %v", err)
	}
}

func TestStrictBuilderRefusesAnUndeclaredName(t *testing.T) {
	b := planarcut.Builder{Strict: true}
	b.Node("Depot", planarcut.Uncuttable)
	b.Edge("Depot", "Harbour", "1")
	if _, err := b.Instance(); err == nil || !strings.Contains(err.Error(), `"Harbour"`) {
		t.Errorf("got %v", err)
	}
	b.Node("Harbour", planarcut.Uncuttable)
	if _, err := b.Instance(); err != nil {
		t.Errorf("once it is declared: %v", err)
	}
}

func TestUndirectedGonumGraph(t *testing.T) {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for _, e := range [][3]int{{2, 1, 4}, {2, 3, 3}, {3, 1, 1}} {
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(e[0]), simple.Node(e[1]), float64(e[2])))
	}
	in, err := planarcut.FromGonumUndirected(g, planarcut.GonumCosts{}, [2]int64{1, 3}, [2]int64{3, 1})
	if err != nil {
		t.Fatal(err)
	}
	result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
	if err != nil || !slices.Equal(result.Certificate.Cut.Nodes, []spec.Name{"1 -- 3", "2 -- 3"}) || result.Certificate.Cost.String() != "4" {
		t.Errorf("%+v, %v", result, err)
	}
}
