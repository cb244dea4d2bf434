package planarcut_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// vertexCover draws Vertex Cover as Multicut, where the LP is far from the optimum.
func vertexCover(t *rapid.T, costs *rapid.Generator[spec.Cost]) *planarcut.Instance {
	var words []string
	base := costs.Draw(t, "base cost").Add(spec.NewCost(20, 1))
	for v := range 9 - rapid.IntRange(0, 6).Draw(t, "nodes") {
		words = append(words, fmt.Sprintf("%d=%v", v, base.Add(costs.Draw(t, "cost"))))
		for u := range v {
			if rapid.IntRange(0, 2).Draw(t, "edge") < 2 {
				words = append(words, fmt.Sprintf("s%[1]d>%[1]d %[1]d>%[2]d %[2]d>t%[2]d s%[1]d:t%[2]d", u, v))
			}
		}
	}
	return build(t, strings.Join(words, " "))
}

func TestExactProvesTheOptimum(t *testing.T) {
	for name, costs := range map[string]*rapid.Generator[spec.Cost]{"plain": testcases.Plain(), "awkward": testcases.Awkward()} {
		t.Run(name, func(t *testing.T) {
			cases, trees := 0, 0
			rapid.Check(t, func(t *rapid.T) {
				in := vertexCover(t, costs)
				optimum, _ := in.BruteForceMulticut()
				result, err := planarcut.Solve(t.Context(), in, planarcut.Options{Method: planarcut.Exact})
				if err != nil {
					t.Fatal(err)
				}
				if c := result.Certificate; c.Status != certificates.Optimal || !c.Cost.Equal(optimum) {
					t.Fatalf("got %s from %v to %v for the optimum %v", c.Status, c.LowerBound, c.Cost, optimum)
				}
				if cases++; result.Certificate.Proof != nil {
					trees++
				}
			})
			if 3*trees < cases {
				t.Errorf("only %d of %d cases needed a proof tree", trees, cases)
			}
		})
	}
}

func TestExactStoppedEarlyKeepsItsBound(t *testing.T) {
	in := grid(t, 26, 50, 4)
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	defer stop()
	var relaxed float64
	result, err := planarcut.Solve(ctx, in, planarcut.Options{Method: planarcut.Exact, Progress: func(p planarcut.Progress) {
		if relaxed > 0 && p.LowerBound > relaxed*1.005 {
			stop()
		} else if relaxed == 0 && p.Cost < 1.2*p.LowerBound {
			relaxed = p.LowerBound
		}
	}})
	if err != nil {
		t.Fatal(err)
	}
	if c := result.Certificate; c.Status != certificates.Feasible || c.LowerBound.Cmp(flowValue(c).Add(spec.NewCost(1, 1))) <= 0 {
		t.Errorf("got %s from %v to %v, with a flow of %v", c.Status, c.LowerBound, c.Cost, flowValue(c))
	}
}

func TestASharedEndIsSolvedByOneFlow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := fuzz.Instances(200).Draw(t, "instance")
		bySource := rapid.Bool().Draw(t, "share the source")
		for i := range in.Pairs {
			if bySource {
				in.Pairs[i].Source = in.Pairs[0].Source
			} else {
				in.Pairs[i].Sink = in.Pairs[0].Sink
			}
		}
		result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
		if result == nil {
			t.Fatal(err)
		} else if c := result.Certificate; err == nil && !flowValue(c).Equal(*c.Cost) {
			t.Fatalf("the flow is worth %v and the cut %v", flowValue(c), c.Cost)
		}
	})
}

func TestProofsUseInequalitiesUnlessPlain(t *testing.T) {
	// Smaller instances are proved by a little plain branching first.
	in := grid(t, 26, 50, 4)
	for _, plain := range []bool{false, true} {
		result, err := planarcut.Solve(t.Context(), in, planarcut.Options{PlainProof: plain, Gap: 0.04})
		if err != nil {
			t.Fatal(err)
		}
		if c := result.Certificate; result.Gap() > 0.04 || c.Proof == nil || (len(c.Proof.Inequalities) == 0) != plain {
			t.Errorf("plain %v: %s with the gap %v, and a proof: %v", plain, result.Stop, result.Gap(), c.Proof != nil)
		}
	}
}
