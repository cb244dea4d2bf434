package fuzz_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// agreesWithBruteForce fails unless all that an accepted certificate claims is true.
func agreesWithBruteForce(t interface{ Fatalf(string, ...any) }, in *spec.Instance, c *certificates.Certificate) {
	if _, planar := planarity.Embed(in.Graph()); planar && c.Kuratowski != nil {
		t.Fatalf("accepted a Kuratowski subgraph of a planar graph")
	}
	optimum, err := in.BruteForceMulticut()
	switch {
	case err != nil && !errors.Is(err, spec.ErrNoCut): // too large to tell
	case (err != nil) != (c.Status == certificates.Infeasible):
		t.Fatalf("accepted the status %q, but brute force says %v, %v", c.Status, optimum, err)
	case err != nil:
	case c.LowerBound.Cmp(optimum) > 0 || c.Cost.Cmp(optimum) < 0 || c.Status == certificates.Optimal && !c.Cost.Equal(optimum):
		t.Fatalf("accepted %q from %v to %v, but the optimum is %v", c.Status, c.LowerBound, c.Cost, optimum)
	}
}

// tamper changes the instance or its certificate a little.
func tamper(t *rapid.T, in *spec.Instance, c *certificates.Certificate) {
	index := func(n int) int { return rapid.IntRange(0, n-1).Draw(t, "index") }
	node := func() spec.Node { return spec.Node(index(len(in.Nodes))) }
	switch kind := rapid.IntRange(0, 9).Draw(t, "kind"); {
	case kind == 0:
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: node(), To: node()})
	case kind == 1:
		in.Nodes[node()].Cost = rapid.Ptr(testcases.Plain(), true).Draw(t, "cost")
	case kind == 2:
		in.Arcs[index(len(in.Arcs))].Cost = rapid.Ptr(testcases.Plain(), true).Draw(t, "cost")
	case kind == 3:
		in.Arcs[index(len(in.Arcs))].To = node()
	case kind == 4:
		in.CutTerminals = !in.CutTerminals
	case kind == 5 && c.Cut != nil:
		c.Cut.Nodes = append(c.Cut.Nodes, in.Nodes[node()].Name)
	case kind == 6 && c.Cut != nil && len(c.Cut.Nodes) > 0:
		c.Cut.Nodes = c.Cut.Nodes[1:]
	case kind == 7 && len(c.Flow) > 0:
		path := c.Flow[index(len(c.Flow))]
		path.Value = path.Value.Times(big.NewRat(rapid.Int64Range(-3, 3).Draw(t, "factor"), 2))
		c.Flow = append(c.Flow, path)
	case kind == 8 && len(c.Flow) > 0:
		path := &c.Flow[index(len(c.Flow))]
		path.Arcs, path.Value = slices.Clone(path.Arcs[:len(path.Arcs)/2]), path.Value.Add(path.Value)
	case kind == 9 && len(in.Pairs) > 0:
		in.Pairs[index(len(in.Pairs))].Sink = node()
	}
}

// restate makes the totals fit the tampered parts, as a careful forger would.
func restate(t *rapid.T, in *spec.Instance, c *certificates.Certificate) {
	elements, err := c.Cut.Elements(in)
	if c.Cut == nil || err != nil {
		return
	}
	c.Cost, c.Lengths = new(spec.Cost), nil
	for _, e := range elements {
		*c.Cost = c.Cost.Add(*in.Costs()[e])
	}
	c.Status = certificates.Feasible
	if rapid.Bool().Draw(t, "claim the optimum") {
		c.Status, c.LowerBound = certificates.Optimal, c.Cost
	}
}

func checkerIsSound(t *rapid.T) (accepted bool) {
	in := testcases.Instance(testcases.Plain(), 9).Draw(t, "instance")
	result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
	if result == nil {
		t.Fatal(err)
		return false
	}
	c := result.Certificate
	for range rapid.IntRange(1, 3).Draw(t, "changes") {
		tamper(t, in, c)
	}
	restate(t, in, c)
	if accepted = certificates.Check(in, c) == nil; accepted {
		agreesWithBruteForce(t, in, c)
	}
	return accepted
}

func TestCheckerAcceptsOnlyTheTruth(t *testing.T) {
	verdicts := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) { verdicts[checkerIsSound(t)]++ })
	if 5*min(verdicts[true], verdicts[false]) < max(verdicts[true], verdicts[false]) {
		t.Errorf("%d were accepted and %d refused: too few of one kind", verdicts[true], verdicts[false])
	}
}

func FuzzTamperedCertificate(f *testing.F) {
	addNoise(f)
	f.Fuzz(rapid.MakeFuzz(func(t *rapid.T) { checkerIsSound(t) }))
}
