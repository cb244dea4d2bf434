package testkit_test

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz/testkit"
	"github.com/planarcut/planarcut/spec"
)

func exact(in *spec.Instance) (testkit.Answer, error) {
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{Method: planarcut.Exact})
	if result == nil {
		return testkit.Answer{}, err
	}
	return testkit.Answer{Certificate: result.Certificate}, err
}

// misreading solves a changed copy exactly, and claims only the cut.
func misreading(alter func(*spec.Instance)) testkit.Solver {
	return func(given *spec.Instance) (testkit.Answer, error) {
		in := *given
		in.Nodes, in.Arcs = slices.Clone(in.Nodes), slices.Clone(in.Arcs)
		alter(&in)
		answer, err := exact(&in)
		if err != nil {
			return testkit.Answer{}, err
		}
		cut := answer.Certificate.Cut
		cut.Arcs = slices.DeleteFunc(cut.Arcs, func(a spec.ArcID) bool { return int(a) >= len(given.Arcs) })
		return testkit.Answer{Cut: cut}, nil
	}
}

var inDoubles = misreading(func(in *spec.Instance) {
	for v, node := range in.Nodes {
		if node.Cost != nil {
			in.Nodes[v].Cost = new(spec.CostOf(new(big.Rat).SetFloat64(min(node.Cost.Float64(), math.MaxFloat64))))
		}
	}
})

func TestRightSolversPass(t *testing.T) {
	t.Parallel()
	testkit.Multicut(t, exact, testkit.Options{})
	testkit.Multicut(t, inDoubles, testkit.Options{Skip: []string{"numbers/"}})
	testkit.Multicut(t, cutEverything, testkit.Options{MaxRatio: math.Inf(1)})
	testkit.Multicut(t, cutEverything, testkit.Options{MaxRatio: 4, Only: []string{"basic/series"}})
}

func TestWrongSolversFail(t *testing.T) {
	t.Parallel()
	for _, wrong := range []struct {
		name, only, want string
		solver           testkit.Solver
	}{
		{"ignores direction", "direction/collider", "false-infeasible", misreading(func(in *spec.Instance) {
			for _, arc := range in.Arcs {
				in.Arcs = append(in.Arcs, spec.InstanceArc{From: arc.To, To: arc.From, Cost: arc.Cost})
			}
		})},
		{"cuts terminals", "terminals/", "bad-member", misreading(func(in *spec.Instance) { in.CutTerminals = true })},
		{"drops zero-cost nodes", "zero/", "not-separated", misreading(func(in *spec.Instance) {
			for a, arc := range in.Arcs {
				if cost := in.Nodes[arc.To].Cost; cost != nil && cost.Sign() == 0 {
					in.Arcs[a].To = arc.From
				}
			}
		})},
		{"rounds costs to floats", "numbers/past-2-to-53", "too-costly", inDoubles},
		{"merges parallel arcs", "arcs/", "not-separated", misreading(func(in *spec.Instance) {
			for a, arc := range in.Arcs {
				if slices.ContainsFunc(in.Arcs[:a], func(b spec.InstanceArc) bool { return b.From == arc.From && b.To == arc.To }) {
					in.Arcs[a].To = arc.From
				}
			}
		})},
		{"misreports cost", "basic/", "wrong-cost", func(in *spec.Instance) (testkit.Answer, error) {
			answer, err := exact(in)
			cut := answer.Certificate.Cut
			return testkit.Answer{Cut: cut, Cost: new(spec.NewCost(int64(len(cut.Nodes)+len(cut.Arcs)), 1))}, err
		}},
		{"panics", "basic/", "panic: runtime error", func(in *spec.Instance) (testkit.Answer, error) {
			return testkit.Answer{Cost: in.Nodes[100].Cost}, nil
		}},
		{"gives up", "basic/", "too hard", func(*spec.Instance) (testkit.Answer, error) { return testkit.Answer{}, errors.New("too hard") }},
		{"changes its input", "basic/", "changed its arguments", func(in *spec.Instance) (testkit.Answer, error) {
			in.Pairs = nil
			return testkit.Answer{}, nil
		}},
		{"is poor on drawn instances", "drawn", "-rapid.seed=", cutEverything},
	} {
		got := failures(t, func(t testing.TB) { testkit.Multicut(t, wrong.solver, testkit.Options{Only: []string{wrong.only}}) })
		if !strings.Contains(got, wrong.want) {
			t.Errorf("a solver that %s: want %q, got:\n%s", wrong.name, wrong.want, got)
		}
		if wrong.only != "drawn" {
			expectSmallInstance(t, got)
		}
	}
}

func TestLargeTier(t *testing.T) {
	t.Parallel()
	testkit.Multicut(t, exact, testkit.Options{Large: true, Only: []string{"size/degree/25", "size/sum/"}})
	fewPairs := misreading(func(in *spec.Instance) { in.Pairs = in.Pairs[:min(2, len(in.Pairs))] })
	got := failures(t, func(t testing.TB) {
		testkit.Multicut(t, fewPairs, testkit.Options{Large: true, Only: []string{"size/pairs/257"}})
	})
	expectSmallInstance(t, got)
}

func expectSmallInstance(t *testing.T, report string) {
	t.Helper()
	_, file, _ := strings.Cut(report, "Shrunk to:\n")
	in, err := formats.ReadInstance(strings.NewReader(file[:strings.Index(file, "\n}")+2]))
	if err != nil || len(in.Nodes) > 8 || !strings.Contains(report, "To replay") {
		t.Errorf("no small instance to replay (%v) in:\n%s", err, report)
	}
}

func TestOptionsAreHeld(t *testing.T) {
	t.Parallel()
	for want, options := range map[string]testkit.Options{
		"too-costly":        {MaxRatio: 3.99, Only: []string{"basic/series"}},
		"must be 1 or more": {MaxRatio: 0.5},
		"MaxRatio is NaN":   {MaxRatio: math.NaN()},
		`with "floats/"`:    {Skip: []string{"floats/"}},
		`with "drawn"`:      {Large: true, Only: []string{"drawn"}},
		"no case to run":    {Skip: []string{""}},
	} {
		if got := failures(t, func(t testing.TB) { testkit.Multicut(t, cutEverything, options) }); !strings.Contains(got, want) {
			t.Errorf("want %q, got:\n%s", want, got)
		}
	}
}
