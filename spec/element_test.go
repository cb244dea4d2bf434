package spec_test

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// priced is 0 → 1 → 2. Node 1 costs 1/2 and arc 0 costs 3.
func priced() *spec.Instance {
	in := chain(3)
	in.Arcs[0].Cost = new(spec.NewCost(3, 1))
	return in
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if got := fmt.Sprint(err); (err == nil) != (want == "") || !strings.HasPrefix(got, want) {
		t.Errorf("got %.200s, want %q", got, want)
	}
}

func TestElementsOfAnExample(t *testing.T) {
	in, terminals := priced(), priced()
	terminals.CutTerminals = true
	elements, err := in.Resolve([]spec.Name{"2", "0", "2"}, []spec.ArcID{1, 0})
	sub, g := in.Subdivide(), in.Graph()
	for name, c := range map[string][2]any{
		"resolved":   {"[2 0 2 4 3] <nil>", fmt.Sprint(elements, err)},
		"index":      {map[spec.Name]spec.Node{"0": 0, "1": 1, "2": 2}, in.Index()},
		"described":  {`node "1", arc 1 ("1" → "2")`, in.Describe(1) + ", " + in.Describe(4)},
		"costs":      {"[<nil> 1/2 <nil> 3 <nil>]", fmt.Sprint(in.Costs())},
		"terminals":  {"[1/2 1/2 1/2 3 <nil>]", fmt.Sprint(terminals.Costs())},
		"total":      {"7/2", in.CostOf([]spec.Element{1, 3}).String()},
		"marked":     {[]bool{false, true, false, false, true}, in.Marked([]spec.Element{4, 1})},
		"graph":      {"3 [{0 1} {1 2}] [{0 0}]", fmt.Sprint(g.Order(), g.Arcs(), g.Steps(1, spec.In))},
		"subdivided": {"[0 1 2 3] [0 0 1] [{0 3} {3 1} {1 2}]", fmt.Sprint(sub.Element, sub.Arc, sub.Graph.Arcs())},
		"directions": {"in out", fmt.Sprint(spec.Out.Opposite(), spec.In.Opposite())},
		"dart":       {spec.Dart(7), spec.ArcID(3).Dart(spec.In)},
	} {
		if diff := cmp.Diff(c[0], c[1]); diff != "" {
			t.Error(name, diff)
		}
	}
}

func TestUntrustedElementsAreChecked(t *testing.T) {
	in := priced()
	resolve := func(nodes []spec.Name, arcs ...spec.ArcID) error {
		_, err := in.Resolve(nodes, arcs)
		return err
	}
	path := func(pair spec.PairID, arcs ...spec.ArcID) error {
		return in.CheckPath(spec.Path{Pair: pair, Arcs: arcs})
	}
	length := func(e spec.Element, x spec.Length) error {
		lengths := make([]spec.Length, 5)
		lengths[e] = x
		return in.CheckLengths(lengths)
	}
	for _, c := range []struct {
		err  error
		want string
	}{
		{resolve([]spec.Name{"0", "3"}), `there is no node "3"`},
		{resolve(nil, -1), "there is no arc -1"},
		{resolve(nil, 2), "there is no arc 2"},
		{in.CheckCut([]spec.Element{1, 3}), ""},
		{in.CheckCut([]spec.Element{1, 0}), `node "0" cannot be cut`},
		{in.CheckCut([]spec.Element{1, 3, 1}), `node "1" is listed twice`},
		{path(0, 0, 1), ""},
		{path(-1), "there is no pair -1"},
		{path(1), "there is no pair 1"},
		{path(0, -1), "there is no arc -1"},
		{path(0, 0, 2), "there is no arc 2"},
		{path(0, 1), `the path of pair 0 is at "0"`},
		{path(0, 0), `the path ends at "1"`},
		{length(1, spec.NewLength(1, 2)), ""},
		{length(1, spec.NewLength(-1, 2)), `node "1" has the negative length`},
		{length(2, spec.NewLength(1, 2)), `node "2" cannot be cut`},
		{length(1, spec.LengthOf(over(spec.MaxDenominatorBits))), "the values' common denominator"},
	} {
		wantError(t, c.err, c.want)
	}
}

// over is 1/2^bits, whose denominator has one bit more.
func over(bits uint) *big.Rat { return new(big.Rat).SetFrac(big.NewInt(1), power(bits)) }

func TestUndirectedEdges(t *testing.T) {
	edge := map[spec.Node]spec.Arc{4: {From: 1, To: 0}}
	costly := func(a int) func(*spec.Instance) { return func(in *spec.Instance) { in.Arcs[a].Cost = &spec.Cost{} } }
	for _, c := range []struct {
		arcs   string // node e is marked
		change func(*spec.Instance)
		want   map[spec.Node]spec.Arc
	}{
		{"be ae ea eb", nil, edge},
		{"be ae eb ea ac ca bc cb", nil, edge},
		{"be ae ea ec", nil, nil},
		{"be ae ea eb ce", nil, nil},
		{"be ae ea eb ec", nil, nil},
		{"be ae ea eb", costly(0), nil},
		{"be ae ea eb", costly(1), nil},
		{"be ae ea eb", costly(2), nil},
		{"be ae ea eb", costly(3), nil},
		{"be ae ea eb", func(in *spec.Instance) { in.Nodes[0].Edge = true }, nil},
		{"be ae ea eb", func(in *spec.Instance) { in.Nodes[4].Edge = false }, nil},
		{"be ae ea eb", func(in *spec.Instance) { in.Pairs[0].Source = 4 }, nil},
		{"be ae ea eb", func(in *spec.Instance) { in.Pairs[0].Sink = 4 }, nil},
	} {
		in := &spec.Instance{Nodes: []spec.InstanceNode{4: {Edge: true}}, Pairs: []spec.Pair{{}}}
		g, _ := sketch(c.arcs)
		for _, arc := range g.Arcs() {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: arc.From, To: arc.To})
		}
		if c.change != nil {
			c.change(in)
		}
		if got := in.UndirectedEdges(); !maps.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.arcs, got, c.want)
		}
	}
}

func TestLongPathsAreAbbreviated(t *testing.T) {
	for nodes, want := range map[int]string{24: `"9" → "10"`, 25: `"9" → (5 more) → "15"`} {
		in := chain(nodes)
		_, path := in.Connected(in.Marked(nil))
		if got := in.DescribePath(*path); !strings.Contains(got, want) || !strings.HasSuffix(got, fmt.Sprintf(`"%d"`, nodes-1)) {
			t.Error(got)
		}
	}
}

func TestSparsestAgreesWithAllPathsAndSets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := drawInstance(t)
		in.Arcs = in.Arcs[:4]
		for id := range in.Pairs {
			in.Pairs[id].Demand = spec.NewDemand(rapid.Int64Range(0, 3).Draw(t, "demand"), 2)
		}
		var all []spec.Ratio
		paths := testcases.SimplePaths(in)
		for _, cut := range subsets(in) {
			demand := new(big.Rat)
			for id, pair := range in.Pairs {
				if !slices.ContainsFunc(paths, func(path spec.Path) bool {
					return int(path.Pair) == id && !slices.ContainsFunc(in.Elements(path), func(e spec.Element) bool { return slices.Contains(cut, e) })
				}) {
					demand.Add(demand, pair.Demand.Rat())
				}
			}
			got, defined := in.Sparsity(in.Marked(cut))
			if defined != (demand.Sign() > 0) || defined && got.Times(demand).Rat().Cmp(in.CostOf(cut).Rat()) != 0 {
				t.Fatalf("%v has the sparsity %v, %v for a demand of %v", cut, got, defined, demand)
			} else if defined {
				all = append(all, got)
			}
		}
		if got, err := in.BruteForceSparsest(); errors.Is(err, spec.ErrNoCut) != (all == nil) || all != nil && !got.Equal(slices.MinFunc(all, spec.Ratio.Cmp)) {
			t.Fatalf("got %v, %v from %v", got, err, all)
		}
	})
}

func subsets(in *spec.Instance) [][]spec.Element {
	sets := [][]spec.Element{nil}
	for e, cost := range in.Costs() {
		for _, set := range sets {
			if cost != nil {
				sets = append(sets, append(slices.Clip(set), spec.Element(e)))
			}
		}
	}
	return sets
}

func TestBruteForceAtItsLimit(t *testing.T) {
	in := chain(spec.MaxBruteForce + 2)
	if got, err := in.BruteForceMulticut(); err != nil || got.String() != "1/2" {
		t.Errorf("got %v, %v", got, err)
	}
	const want = "23 cuttable elements are too many for brute force, which takes 22"
	in = chain(spec.MaxBruteForce + 3)
	_, err := in.BruteForceMulticut()
	wantError(t, err, want)
	_, err = in.BruteForceSparsest()
	wantError(t, err, want)
}
