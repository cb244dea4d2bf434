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
	"github.com/planarcut/planarcut/fuzz/internal/judge"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/spec"
)

// wrongSolvers solve exactly, after one mistake in reading the instance or before
// one in reporting. Each is run on the part of the suite that is there to catch it.
var wrongSolvers = map[string]struct {
	cases   string
	kind    judge.Kind
	misread func(*spec.Instance)
}{
	"ignores-direction": {"direction/ignored/[fg]", judge.TooCostly, func(in *spec.Instance) {
		for _, arc := range in.Arcs {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: arc.To, To: arc.From, Cost: arc.Cost})
		}
	}},
	"cuts-terminals": {"terminals/protected/[gm]", judge.BadMember, func(in *spec.Instance) { in.CutTerminals = true }},
	"drops-zero-cost-nodes": {"zero/dropped/[gm]", judge.NotSeparated, func(in *spec.Instance) {
		costs := in.Costs()
		free := func(v spec.Node) bool { return costs[v] != nil && costs[v].Sign() == 0 }
		for a, arc := range in.Arcs {
			if free(arc.From) || free(arc.To) {
				in.Arcs[a].To = arc.From
			}
		}
	}},
	"rounds-to-floats": {"numbers/close/", judge.TooCostly, func(in *spec.Instance) {
		round := func(cost *spec.Cost) *spec.Cost {
			if cost == nil {
				return nil
			}
			return new(spec.CostOf(new(big.Rat).SetFloat64(cost.Float64())))
		}
		for v, node := range in.Nodes {
			in.Nodes[v].Cost = round(node.Cost)
		}
		for a, arc := range in.Arcs {
			in.Arcs[a].Cost = round(arc.Cost)
		}
	}},
	"merges-parallel-arcs": {"arcs/parallel/[gm]", judge.NotSeparated, func(in *spec.Instance) {
		for a, arc := range in.Arcs {
			if slices.ContainsFunc(in.Arcs[:a], func(b spec.InstanceArc) bool { return b.From == arc.From && b.To == arc.To }) {
				in.Arcs[a].To = arc.From
			}
		}
	}},
	"misreports-cost": {"costs/mixed/[fg]", judge.WrongCost, func(*spec.Instance) {}},
}

// bugsOfSize pass the default tier. Each passes the first case named, and fails the second.
var bugsOfSize = map[string]struct {
	passes, fails string
	misread       func(*spec.Instance)
}{
	"32-pairs": {"pairs/32", "pairs/33", func(in *spec.Instance) { in.Pairs = in.Pairs[:min(32, len(in.Pairs))] }},
	"64-pairs": {"pairs/64", "pairs/65", func(in *spec.Instance) { in.Pairs = in.Pairs[:min(64, len(in.Pairs))] }},
	"degree-255": {"degree/255", "degree/256", func(in *spec.Instance) {
		degree := make([]int, len(in.Nodes))
		for a, arc := range in.Arcs {
			if degree[arc.From]++; degree[arc.From] > 255 {
				in.Arcs[a].To = arc.From
			}
		}
	}},
	"4096-arcs": {"arcs/4096", "arcs/4097", func(in *spec.Instance) { in.Arcs = in.Arcs[:min(4096, len(in.Arcs))] }},
	// It is left only the cheapest element of each path that survives in turn.
	"greedy-over-256-nodes": {"nodes/256", "nodes/257", func(in *spec.Instance) {
		if len(in.Nodes) <= 256 {
			return
		}
		costs := in.Costs()
		cut := make([]bool, len(costs))
		for _, path := in.Connected(cut); path != nil; _, path = in.Connected(cut) {
			cuttable := slices.DeleteFunc(in.Elements(*path), func(e spec.Element) bool { return costs[e] == nil })
			cut[slices.MinFunc(cuttable, func(a, b spec.Element) int { return costs[a].Cmp(*costs[b]) })] = true
		}
		for e, chosen := range cut {
			if a, isArc := in.ArcOf(spec.Element(e)); !chosen && isArc {
				in.Arcs[a].Cost = nil
			} else if !chosen {
				in.Nodes[e].Cost = nil
			}
		}
	}},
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
	if bug, isOfSize := bugsOfSize[name]; isOfSize {
		bug.misread(in)
	} else {
		wrongSolvers[name].misread(in)
	}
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

func casesMatching(pattern string) (cases []Case) {
	for _, c := range suite.Cases() {
		if matches, _ := regexp.MatchString(pattern, c.Name); matches {
			cases = append(cases, Multicut(c))
		}
	}
	return cases
}

func wrongPlan(t *testing.T, name string) Plan {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return Plan{Command: []string{self, "solver", name}, Timeout: time.Minute, MaxRatio: big.NewRat(1, 1), Jobs: 2}
}

func TestBugsOfSizeFailTheLargeTier(t *testing.T) {
	for name, bug := range bugsOfSize {
		cases := slices.DeleteFunc(Large(), func(c Case) bool { return c.Name != "size/"+bug.passes && c.Name != "size/"+bug.fails })
		report, err := wrongPlan(t, name).Run(t.Context(), cases)
		if err != nil {
			t.Fatal(err)
		}
		below, above := report.results[0], report.results[1]
		if below.Outcome != passed || above.Outcome != failed || above.Failure.Kind != judge.NotSeparated && above.Failure.Kind != judge.TooCostly {
			t.Errorf("%s: %v below the limit, and %v above", name, below.Failure, above.Failure)
		}
	}
}

func TestWrongSolversAreCaughtAndShrunk(t *testing.T) {
	for name, solver := range wrongSolvers {
		t.Run(name, func(t *testing.T) {
			// The kit's tests catch and shrink all six without starting processes.
			if solver.kind != judge.NotSeparated && os.Getenv("PLANARCUT_TEST_LARGE") == "" {
				t.Skip("set PLANARCUT_TEST_LARGE")
			}
			t.Parallel()
			plan, cases := wrongPlan(t, name), casesMatching(solver.cases)
			plan.Shrink = 1
			report, err := plan.Run(t.Context(), cases)
			if err != nil {
				t.Fatal(err)
			}
			i := slices.IndexFunc(report.results, func(r result) bool { return r.Shrunk != nil })
			if i < 0 {
				t.Fatalf("not caught: %v", report)
			}
			shrunk, before := report.results[i].Shrunk, cases[i].pose().size().Nodes
			t.Logf("%s: from %d nodes to %d: %v", report.results[i].Name, before, shrunk.Nodes, shrunk.Failure)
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
			if again, _, err := plan.ask(t.Context(), multicut{Case: saved}); err != nil || again.Failure == nil || again.Failure.String() != shrunk.Failure.String() {
				t.Errorf("the replay gives %v, %v", again, err)
			}
		})
	}
}
