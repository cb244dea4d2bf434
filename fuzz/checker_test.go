package fuzz_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

type fataler interface{ Fatalf(string, ...any) }

// agreesWithBruteForce fails unless all that an accepted certificate claims is true.
func agreesWithBruteForce(t fataler, in *spec.Instance, c *certificates.Certificate) {
	if _, planar := planarity.Embed(in.Graph()); planar && c.Kuratowski != nil {
		t.Fatalf("accepted a Kuratowski subgraph of a planar graph")
	}
	optimum, err := bruteForce(in, c.Problem)
	switch {
	case err != nil && !errors.Is(err, spec.ErrNoCut): // too large to tell
		return
	case (err != nil) != (c.Status == certificates.Infeasible):
		t.Fatalf("accepted the status %q, but brute force says %v, %v", c.Status, optimum, err)
	case err != nil:
		return
	case c.Problem == certificates.Distribution:
		distributionIsTrue(t, in, c)
		return
	}
	value := *c.Cost
	if c.Problem == certificates.Sparsest {
		value = spec.CostOf(c.Sparsity.Rat())
	}
	if c.LowerBound.Cmp(optimum) > 0 || value.Cmp(optimum) < 0 || c.Status == certificates.Optimal && !value.Equal(optimum) {
		t.Fatalf("accepted %q from %v to %v, but the optimum is %v", c.Status, c.LowerBound, value, optimum)
	}
}

func bruteForce(in *spec.Instance, problem certificates.Problem) (spec.Cost, error) {
	if problem != certificates.Sparsest {
		return in.BruteForceMulticut()
	}
	sparsity, err := in.BruteForceSparsest()
	return spec.CostOf(sparsity.Rat()), err
}

// distributionIsTrue holds a distribution to what follows from it: no cut is
// cheaper than the optimum, and the mean cut costs at most α times the volume.
func distributionIsTrue(t fataler, in *spec.Instance, c *certificates.Certificate) {
	optimum, _ := in.BruteForceMulticut()
	var mean, volume spec.Cost
	total := new(big.Rat)
	for _, outcome := range c.Distribution {
		members, _ := outcome.Cut.Elements(in)
		if in.CostOf(members).Cmp(optimum) < 0 || outcome.Probability.Sign() <= 0 {
			t.Fatalf("accepted the outcome %v, but the optimum is %v", outcome, optimum)
		}
		mean, total = mean.Add(in.CostOf(members).Times(outcome.Probability.Rat())), total.Add(total, outcome.Probability.Rat())
	}
	lengths, _ := c.Lengths.ByElement(in)
	for e, cost := range in.Costs() {
		if cost != nil {
			volume = volume.Add(cost.Times(lengths[e].Rat()))
		}
	}
	if total.Cmp(big.NewRat(1, 1)) != 0 || mean.Cmp(volume.Times(c.Alpha.Rat())) > 0 {
		t.Fatalf("accepted probabilities of %v in all, and a mean cost of %v for α = %v and a volume of %v", total, mean, c.Alpha, volume)
	}
}

// checkerIsSound tampers with a true certificate, and goes on from each change that is accepted.
func checkerIsSound(t *rapid.T, c testcases.Case, verdicts testcases.Verdicts) {
	agreesWithBruteForce(t, c.In, c.Certificate)
	for range 12 {
		next, part := c.Tampered()
		accepted := certificates.Check(next.In, next.Certificate) == nil
		if verdicts.Add(part, accepted); accepted {
			c = next
			agreesWithBruteForce(t, c.In, c.Certificate)
		}
		// Whatever was changed, no proof may pass the optimum.
		if optimum, err := next.In.BruteForceMulticut(); err == nil && next.Certificate.Proof != nil {
			greedy := *next.Certificate
			greedy.Status, greedy.LowerBound = certificates.Feasible, new(optimum.Add(next.In.CostDivisor()))
			if certificates.Check(next.In, &greedy) == nil {
				t.Fatalf("with the %s changed, a bound of %v is accepted over the optimum of %v", part, greedy.LowerBound, optimum)
			}
		}
	}
}

func TestCheckerAcceptsOnlyTheTruth(t *testing.T) {
	verdicts, shapes := testcases.Verdicts{}, map[string]int{}
	for _, problem := range testcases.Problems {
		rapid.Check(t, func(t *rapid.T) {
			c := testcases.Certified(t, problem)
			if c.Certificate.Status != certificates.Infeasible {
				shapes[string(problem)]++
			}
			if proof := c.Certificate.Proof; proof != nil {
				shapes["splits"] += min(1, len(proof.Tree)-1)
				if slices.ContainsFunc(proof.Tree, func(step certificates.Step) bool { return len(step.Weights) > 0 }) {
					shapes["inequalities"]++
				}
			}
			checkerIsSound(t, c, verdicts)
		})
	}
	for _, shape := range []string{"multicut", "sparsest", "distribution", "splits", "inequalities"} {
		if shapes[shape] < 15 {
			t.Errorf("too few certificates with %s: %v", shape, shapes)
		}
	}
	if lacking := verdicts.Lacking(10); len(lacking) > 0 {
		t.Errorf("too few verdicts on %v: %v", lacking, verdicts)
	}
	t.Log(shapes, verdicts)
}

func FuzzTamperedCertificate(f *testing.F) {
	addNoise(f)
	f.Fuzz(rapid.MakeFuzz(func(t *rapid.T) {
		c := testcases.Certified(t, rapid.SampledFrom(testcases.Problems).Draw(t, "problem"))
		checkerIsSound(t, c, testcases.Verdicts{})
	}))
}
