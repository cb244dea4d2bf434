package engine

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/internal/engine/branch"
	"github.com/planarcut/planarcut/internal/engine/exact"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/simplex"
	"github.com/planarcut/planarcut/spec"
)

func gridRoot(t testing.TB, nodes, pairs int, seed uint64) *reduced.Root {
	t.Helper()
	in, err := fuzz.Generate(fuzz.Recipe{Family: "grid", Nodes: nodes, Pairs: pairs, Seed: seed})
	if err != nil {
		t.Fatal(err)
	}
	root, _ := reduced.NewRoot(in.Subdivide(), in.Pairs)
	return root
}

func floatValue(root *reduced.Root, flow exact.Flow) float64 {
	value, _ := new(big.Rat).Quo(flow.Value(), new(big.Rat).SetInt(root.Scale)).Float64()
	return value
}

func TestProximalMethodBracketsTheOptimum(t *testing.T) {
	for seed := range uint64(3) {
		root := gridRoot(t, 300, 20, seed)
		optimum := floatValue(root, Relax(t.Context(), root, Effort{}).Flow)
		rough := newApproximation(root, &Relaxation{guide: make([]float64, len(root.Cost))})
		rough.run(t.Context(), Effort{}, 1000, math.MaxInt64)
		low := floatValue(root, exact.Snap(root, rough.load, nil, 1e-7))
		if low > optimum*(1+1e-12) || rough.high < optimum*(1-1e-12) || rough.high > low*1.01 {
			t.Errorf("seed %d: %v to %v for the optimum %v", seed, low, rough.high, optimum)
		}
	}
}

func TestSnapMakesAnyFlowFeasible(t *testing.T) {
	root, random := gridRoot(t, 200, 12, 1), rand.New(rand.NewPCG(1, 2))
	flow := Relax(t.Context(), root, Effort{}).load
	for i := range flow {
		flow[i].Value *= 3 * random.Float64()
	}
	snapped, load := exact.Snap(root, flow, nil, 1e-6), make([]big.Rat, len(root.Cost))
	for i, path := range snapped.Paths {
		for _, v := range path.Nodes {
			if load[v].Add(&load[v], snapped.Amounts.At(i)).Cmp(new(big.Rat).SetInt(root.Weight[v])) > 0 {
				t.Fatalf("node %d of weight %v carries %v", v, root.Weight[v], &load[v])
			}
		}
	}
	if snapped.Value().Sign() <= 0 {
		t.Error("nothing is left of the flow")
	}
}

// The exact method shares no arithmetic with the float one, so each tests the other.
func TestSimplexAgreesWithExactPivotsAfterFixing(t *testing.T) {
	root, random := gridRoot(t, 120, 10, 2), rand.New(rand.NewPCG(3, 4))
	lp := simplex.New(root.Problem, 1, 0)
	for step := 0; step < 8 && lp.Solve(t.Context(), simplex.Unlimited) == simplex.Optimal; step++ {
		restored := simplex.New(root.Problem, 1, 0)
		restored.Restore(lp.Basis(), lp.States())
		optimum, _ := exact.Optimize(t.Context(), root, lp.States(), simplex.Basis{}, math.MaxInt64)
		want := floatValue(root, optimum.Flow)
		var long []reduced.Node
		for v, state := range lp.States() {
			if state == reduced.Cut {
				want += root.Cost[v]
			} else if lp.Lengths()[v] > 0.01 {
				long = append(long, reduced.Node(v))
			}
		}
		if math.Abs(lp.Value()/want-1) > 1e-6 || math.Abs(restored.Value()/want-1) > 1e-6 {
			t.Fatalf("step %d: got %v, and %v restored, want %v", step, lp.Value(), restored.Value(), want)
		}
		lp.Fix(long[random.IntN(len(long))], []reduced.State{reduced.Cut, reduced.Kept}[step%2])
	}
}

func TestShiftsKeepAMulticut(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(5, 6)), 0
	for seed := range 60 {
		in := fuzz.Instances(60).Example(seed)
		root, _ := reduced.NewRoot(in.Subdivide(), in.Pairs)
		if root == nil || len(root.Start) == 0 {
			continue
		}
		shifter := root.NewShifter(root.Start)
		for step := range 300 {
			if _, possible := shifter.Propose(random.IntN(len(shifter.Cut)), spec.Direction(step%2)); possible {
				shifter.Accept()
				accepted++
			}
			if !root.NewReach(shifter.Cut).Separated() {
				t.Fatalf("seed %d, step %d: %v is not a multicut", seed, step, shifter.Cut)
			}
			if step%50 == 49 {
				shifter.Refresh()
			}
		}
	}
	if accepted < 500 {
		t.Errorf("only %d shifts were made", accepted)
	}
}

// With no help from the search, branching must find the optimum as well as prove it.
func TestBranchingAloneAgreesWithTheSearch(t *testing.T) {
	for seed := range uint64(4) {
		root := gridRoot(t, 200, 20, seed)
		relaxed := Relax(t.Context(), root, Effort{})
		tree := branch.New(root, relaxed.solved, root.Start)
		for !tree.Closed() {
			tree.Grow(t.Context(), 10*reduced.Second)
		}
		want := root.Weigh(Cut(t.Context(), root, relaxed, nil, Effort{Exact: true}).Cut)
		if got, bound := root.Weigh(tree.Best()), tree.Proof().Bound; got.Cmp(want) != 0 || bound.Cmp(want) != 0 {
			t.Errorf("seed %d: got %v with the bound %v, want %v", seed, got, bound, want)
		}
	}
}
