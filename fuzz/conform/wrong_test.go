package conform

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-json-experiment/json"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/spec"
)

// wrongSolvers solve exactly, after one mistake in reading the instance or before
// one in reporting. Each is run on the part of the suite that is there to catch it.
var wrongSolvers = map[string]struct {
	cases   string
	kind    Kind
	misread func(*spec.Instance)
}{
	"ignores-direction": {"direction/ignored/[fg]", TooCostly, func(in *spec.Instance) {
		for _, arc := range in.Arcs {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: arc.To, To: arc.From, Cost: arc.Cost})
		}
	}},
	"cuts-terminals": {"terminals/protected/[gm]", BadMember, func(in *spec.Instance) { in.CutTerminals = true }},
	"drops-zero-cost-nodes": {"zero/dropped/[gm]", NotSeparated, func(in *spec.Instance) {
		costs := in.Costs()
		free := func(v spec.Node) bool { return costs[v] != nil && costs[v].Sign() == 0 }
		for a, arc := range in.Arcs {
			if free(arc.From) || free(arc.To) {
				in.Arcs[a].To = arc.From
			}
		}
	}},
	"rounds-to-floats": {"numbers/close/", TooCostly, func(in *spec.Instance) {
		reprice(func(c spec.Cost) *spec.Cost {
			return new(spec.CostOf(new(big.Rat).SetFloat64(c.Float64())))
		})(in, 0, elementCount(in))
	}},
	"merges-parallel-arcs": {"arcs/parallel/[gm]", NotSeparated, func(in *spec.Instance) {
		for a, arc := range in.Arcs {
			if slices.ContainsFunc(in.Arcs[:a], func(b spec.InstanceArc) bool { return b.From == arc.From && b.To == arc.To }) {
				in.Arcs[a].To = arc.From
			}
		}
	}},
	"misreports-cost": {"costs/mixed/[fg]", WrongCost, func(*spec.Instance) {}},
}

func TestMain(m *testing.M) {
	if len(os.Args) != 3 || os.Args[1] != "solver" {
		// Or else each run under the race detector would sleep for a second.
		_ = os.Setenv("GORACE", os.Getenv("GORACE")+" atexit_sleep_ms=0")
		os.Exit(m.Run())
	}
	if err := solveWrongly(os.Args[2]); errors.Is(err, spec.ErrNoCut) {
		os.Exit(exitNoCut)
	} else if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func solveWrongly(name string) error {
	in, err := formats.ReadInstance(os.Stdin)
	if err != nil {
		return err
	}
	arcs := spec.ArcID(len(in.Arcs))
	wrongSolvers[name].misread(in)
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{Method: planarcut.Exact})
	if err != nil {
		return err
	}
	cut := result.Certificate.Cut
	for i := range cut.Arcs {
		cut.Arcs[i] %= arcs
	}
	answer := map[string]any{"cut": cut}
	if name == "misreports-cost" {
		nodes, _ := (&planarcut.Cut{Nodes: cut.Nodes}).Elements(in)
		answer["cost"] = in.CostOf(nodes)
	}
	return json.MarshalWrite(os.Stdout, answer)
}

func casesMatching(pattern string) []suite.Case {
	match := regexp.MustCompile(pattern).MatchString
	return slices.DeleteFunc(suite.Cases(), func(c suite.Case) bool { return !match(c.Name) })
}

func TestWrongSolversAreCaughtAndShrunk(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for name, solver := range wrongSolvers {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			plan := Plan{Program: Program{[]string{self, "solver", name}, time.Minute, big.NewRat(1, 1)}, Jobs: 2, Shrink: 1}
			cases := casesMatching(solver.cases)
			report, err := plan.Run(t.Context(), cases)
			if err != nil {
				t.Fatal(err)
			}
			i := slices.IndexFunc(report, func(r Result) bool { return r.Shrunk != nil })
			if i < 0 {
				t.Fatalf("not caught: %v", report)
			}
			shrunk, before := report[i].Shrunk, len(cases[i].Instance.Nodes)
			t.Logf("%s: from %d nodes to %d: %v", report[i].Name, before, shrunk.Nodes, shrunk.Failure)
			if before <= 8 || shrunk.Nodes > 8 || shrunk.Failure.Kind != solver.kind {
				t.Errorf("want %s, from more than 8 nodes to at most 8", solver.kind)
			}
			in, err := formats.ReadInstance(strings.NewReader(shrunk.text))
			if err != nil {
				t.Fatal(err)
			}
			saved, err := suite.Prove(t.Context(), "saved", in)
			if err != nil {
				t.Fatal(err)
			}
			if again, err := plan.Try(t.Context(), saved); err != nil || again == nil || again.String() != shrunk.Failure.String() {
				t.Errorf("the replay gives %v, %v", again, err)
			}
		})
	}
}

func TestShrinkingIsBounded(t *testing.T) {
	large := casesMatching("large/families/tree")[0]
	for kind, limit := range map[Kind]int{Timeout: shrinkTimeouts, Crash: shrinkRuns} {
		runs := 0
		got, failure := Shrink(t.Context(), large, &Failure{Kind: WrongCost}, func(suite.Case) *Failure {
			runs++
			return &Failure{Kind: kind}
		})
		if runs != limit || got.Instance != large.Instance || failure.Kind != WrongCost {
			t.Errorf("%s: %d runs, want %d and no change; got %v", kind, runs, limit, failure)
		}
	}
}
