package rounding

import (
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

func TestGeometricIsMemoryless(t *testing.T) {
	const scale, draws = 4, 200_000
	random, atLeast := rand.New(rand.NewPCG(1, 2)), [10]float64{}
	for range draws {
		for k := range min(geometric(random, scale)+1, int64(len(atLeast))) {
			atLeast[k]++
		}
	}
	for k := 1; k < len(atLeast); k++ {
		if goesOn := atLeast[k] / atLeast[k-1]; math.Abs(goesOn-math.Exp(-1.0/scale)) > 0.01 {
			t.Errorf("of the draws that reach %d, a share of %.3f go on", k-1, goesOn)
		}
	}
}

func TestRandomRadiiFollowTheirLaws(t *testing.T) {
	const draws = 20_000
	options, scale := Options{Random: rand.New(rand.NewPCG(1, 2))}, spec.Scale{Log: 2, Step: 2}
	for name, law := range map[string]struct {
		rule radiusRule
		// falls is the logarithm of how much less likely each radius is than the last.
		falls float64
	}{"shifts": {options.shifts(), 0}, "memoryless": {options.memoryless(), 1.0 / 8}} {
		share, total := map[spec.Ticks]float64{}, 0.0
		for range draws {
			share[law.rule(scale)] += 1.0 / draws
		}
		for k := range 22 {
			total += math.Exp(-law.falls * float64(k))
		}
		for k := range 22 {
			if got, want := share[2+spec.Ticks(k)], math.Exp(-law.falls*float64(k))/total; len(share) != 22 || math.Abs(got-want) > 0.008 {
				t.Errorf("%s: of %d radii, %d has a share of %.3f, not %.3f", name, len(share), 2+k, got, want)
			}
		}
	}
}

// With no costs, no bound on cost can fail, and a radius that is chosen is always σ.
func TestRandomRadiiKeepTheSteps(t *testing.T) {
	net := uniform(60, step-1, lattice(1, 60, false)...)
	net.Cost = slices.Repeat([]*spec.Weight{spec.NewWeight(0)}, 60)
	got, err := Round(net, embed(t, net.Graph), scaleOf(net), Options{Random: rand.New(rand.NewPCG(1, 2))})
	must(t, err)
	must(t, errorOf(invariants.AuditRounding(net, scaleOf(net), got)))
	if first := got.Components[0]; first.Layering.Layers[0].Radius == step || first.Recursions[0].Top.Paths[0].Out[0].Radius == step {
		t.Errorf("the radii are not drawn: %+v", first)
	}
}

// yielding lets other goroutines run before each draw.
type yielding struct{ rand.Source }

func (y yielding) Uint64() uint64 {
	runtime.Gosched()
	return y.Source.Uint64()
}

func TestTheWitnessIsTheSameOnAnyNumberOfCores(t *testing.T) {
	net := uniform(150, step-1, lattice(1, 150, false)...)
	witnesses := func(cores int) (both []spec.Rounding) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		for _, options := range []Options{{}, {Random: rand.New(yielding{rand.NewPCG(1, 2)})}} {
			got, err := Round(net, embed(t, net.Graph), scaleOf(net), options)
			must(t, err)
			both = append(both, got)
		}
		if now := runtime.GOMAXPROCS(0); now != cores {
			t.Errorf("%d of %d cores are left", now, cores)
		}
		return both
	}
	if !reflect.DeepEqual(witnesses(1), witnesses(4)) {
		t.Error("the witnesses differ")
	}
}
