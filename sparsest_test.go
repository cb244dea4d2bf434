package planarcut_test

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// connectedOnly leaves out the pairs that would make the sparsity 0, and draws
// demands from 1 to a million.
func connectedOnly(in *spec.Instance, random *rand.Rand) {
	connected, _ := in.Connected(in.Marked(nil))
	pairs := in.Pairs[:0]
	for id, pair := range in.Pairs {
		if connected[id] {
			pair.Demand = spec.NewDemand(1+random.Int64N([]int64{3, 10, 1000, 1_000_000}[random.IntN(4)]), 1)
			pairs = append(pairs, pair)
		}
	}
	in.Pairs = pairs
}

func TestSparsestAgreesWithBruteForce(t *testing.T) {
	random, cases, withGap := rand.New(rand.NewPCG(1, 1)), 0, 0
	for seed := 0; cases < 520; seed++ {
		in := fuzz.Instances(9).Example(seed)
		if seed%2 == 0 {
			in = testcases.Instance(testcases.Plain(), 8).Example(seed)
		}
		connectedOnly(in, random)
		want, wantErr := in.BruteForceSparsest()
		result, err := planarcut.Sparsest(t.Context(), in, planarcut.Options{})
		if !errors.Is(err, wantErr) {
			t.Fatalf("seed %d: got error %v, want %v", seed, err, wantErr)
		} else if err != nil {
			continue
		}
		c := result.Certificate
		if c.LowerBound.Rat().Cmp(want.Rat()) > 0 || !c.Sparsity.Equal(want) {
			t.Errorf("seed %d: got %v to %v for the sparsity %v", seed, c.LowerBound, c.Sparsity, want)
		}
		if r := result.Rounding; r != nil && !r.Volume.Equal(*c.LowerBound) {
			t.Errorf("seed %d: the flow has the rate %v and the lengths the ratio %v", seed, c.LowerBound, r.Volume)
		}
		if want.Sign() > 0 {
			cases++
		}
		if c.Status != certificates.Optimal {
			withGap++
		}
	}
	if withGap == 0 {
		t.Error("the LP alone decided every case")
	}
}

func TestSparsestInTheCorners(t *testing.T) {
	for name, c := range map[string]struct{ instance, sparsity string }{
		"one of two":            {"s>t=6 u>v=4 s:t=3 u:v=1", "2"},
		"shared arc":            {"s>a u>a a>b=6 b>t=4 b>v=4 s:t u:v", "3"},
		"already apart":         {"s>t=6 s:t t:s", "0"},
		"apart without demand":  {"s>t=6 s:t=2 t:s=0", "3"},
		"inseparable pair":      {"s>t=6 u>v s:t=2 u:v=1000", "3"},
		"own sink":              {"s>t=6 s:t=2 s:s=1000", "3"},
		"free cut":              {"s>a=1 a>t=0 u>v=1 s:t u:v=9", "0"},
		"terminal of no demand": {"m=1 s>m=5 m>t=7 s:t m:s=0", "5"},
		"far apart":             {"s>t=1e27 u>v=1 s:t=1e30 u:v=999", "1/1000"},
		"not planar":            {k33, "3"},
		"none separable":        {"s>t u>v=1 s:t u:v=0", ""},
		"no pairs":              {"s>t=1", ""},
	} {
		for _, method := range []planarcut.Method{planarcut.Best, planarcut.Paper} {
			result, err := planarcut.Sparsest(t.Context(), build(t, c.instance), planarcut.Options{Method: method})
			_, refused := errors.AsType[*planarcut.NotPlanarError](err)
			switch {
			case c.instance == k33 && method == planarcut.Paper && refused:
			case c.sparsity == "" && errors.Is(err, planarcut.ErrNoCut) && result.Certificate.Status == certificates.Infeasible:
			case err != nil || result.Certificate.Sparsity.String() != c.sparsity || result.Certificate.Status != certificates.Optimal:
				t.Errorf("%s by %s: got %+v, %v", name, method, result, err)
			}
		}
	}
}

func TestSparsestAndSampleStoppedStillCertify(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	in := grid(t, 12, 10, 1)
	if _, err := planarcut.Sparsest(ended, in, planarcut.Options{}); err != nil {
		t.Error(err)
	}
	if _, err := planarcut.Sample(ended, in, planarcut.SampleOptions{}); err != nil {
		t.Error(err)
	}
}

func TestSampleReachesTheBestAlphaOnATriangle(t *testing.T) {
	// Every cut has two of three nodes, each of length 1/2.
	in := build(t, "a=1 b=1 c=1 sa>a sb>b a>b a>c b>c b>tb c>tc sa:tb sa:tc sb:tc")
	options := planarcut.SampleOptions{Count: 3000, Seed: 5}
	result, err := planarcut.Sample(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	c := result.Certificate
	if c.Alpha.Rat().Cmp(big.NewRat(4, 3)) != 0 || len(c.Distribution) != 3 {
		t.Fatalf("got alpha %v from %d cuts", c.Alpha, len(c.Distribution))
	}
	var drawn [3]int
	for _, id := range c.Draws {
		drawn[id]++
	}
	if min(drawn[0], drawn[1], drawn[2]) < 900 {
		t.Errorf("the cuts were drawn %v times", drawn)
	}
	options.Method = planarcut.Paper
	if result, err = planarcut.Sample(t.Context(), in, options); err != nil || result.Certificate.Alpha.String() != "2" {
		t.Errorf("the rounding alone cuts all three, for alpha 2, but got %+v, %v", result, err)
	}
}

func TestSampleSpreadsTheRoundingOfThinLengths(t *testing.T) {
	in, lengths := chain(t, 900, 900)
	options := planarcut.SampleOptions{Options: planarcut.Options{Method: planarcut.Paper}, Lengths: lengths}
	result, err := planarcut.Sample(t.Context(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	// Any one cut would have alpha 900.
	if alpha := result.Certificate.Alpha.Float64(); alpha > 450 {
		t.Errorf("alpha is %v", alpha)
	}
}

func TestRandomRoundingDependsOnTheSeedAlone(t *testing.T) {
	in, lengths := chain(t, 2000, 2000)
	var costs [3]spec.Cost
	for i, seed := range []uint64{1, 2, 1} {
		result, err := planarcut.Round(t.Context(), in, lengths, planarcut.RoundOptions{Random: true, Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		costs[i] = *result.Certificate.Cost
	}
	if costs[0].Equal(costs[1]) || !costs[0].Equal(costs[2]) {
		t.Errorf("seeds 1, 2 and 1 cost %v", costs)
	}
}
