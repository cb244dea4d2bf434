package summary_test

import (
	"context"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/report/summary"
	"github.com/planarcut/planarcut/spec"
)

func solveGate() (*planarcut.Instance, *planarcut.Result) {
	var b planarcut.Builder
	b.Arc("s", "t", "4")
	b.Pair("s", "t")
	in, err := b.Instance()
	if err != nil {
		log.Fatal(err)
	}
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return in, result
}

func ExampleSummary_Claims() {
	in, result := solveGate()
	var s summary.Summary
	s.Claims(in, result.Certificate)
	if err := s.Print(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Problem      multicut; sources and sinks cannot be cut
	// Cost         4
	// Lower bound  4
	// Proved       optimal: the cut separates every pair, and the gap is 0
}

func wantLines(t *testing.T, in *planarcut.Instance, result *planarcut.Result, want bool, parts ...string) {
	t.Helper()
	var (
		s   summary.Summary
		out strings.Builder
	)
	s.Result(in, result)
	for err := s.Print(&out); len(parts) > 0; parts = parts[1:] {
		if err != nil || strings.Contains(out.String(), parts[0]) != want {
			t.Errorf("%q in the summary: want %v. %v\n%s", parts[0], want, err, &out)
		}
	}
}

func TestOnlyOptimalLengthsAreTheLPs(t *testing.T) {
	in, result := solveGate()
	result.Rounding = &planarcut.Rounding{Cost: spec.NewCost(4, 1), Volume: spec.NewCost(4, 1), Guarantee: 1}
	for _, result.LP = range []planarcut.LPState{planarcut.LPOptimal, planarcut.LPNear, planarcut.LPUnfinished, ""} {
		wantLines(t, in, result, result.LP == planarcut.LPOptimal, "the LP's lengths", "solved to its optimum")
		wantLines(t, in, result, result.LP == planarcut.LPUnfinished, "LP           unfinished")
	}
}

func TestEveryStopIsExplained(t *testing.T) {
	in, result := solveGate()
	for _, result.Stop = range []planarcut.Stop{planarcut.Proved, planarcut.GapReached, planarcut.WorkDone, planarcut.TimeLimit, planarcut.Interrupted} {
		wantLines(t, in, result, true, "Stopped      "+string(result.Stop)+": ")
	}
}

func TestDerivedInequalitiesAreMentioned(t *testing.T) {
	in, result := solveGate()
	wantLines(t, in, result, false, "derived")
	result.Certificate.Proof = &certificates.Proof{Inequalities: make([]certificates.Inequality, 2)}
	wantLines(t, in, result, true, "2 derived inequalities")
}
