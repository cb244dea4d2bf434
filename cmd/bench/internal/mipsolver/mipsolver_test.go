package mipsolver_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut/cmd/bench/internal/mipsolver"
	"github.com/planarcut/planarcut/formats/mipsolution"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// chain is s → a → t, where a and the second arc can be cut.
func chain() *spec.Instance {
	return &spec.Instance{
		Nodes: []spec.InstanceNode{{Name: "s"}, {Name: "a", Cost: new(spec.NewCost(1, 3))}, {Name: "t"}},
		Arcs:  []spec.InstanceArc{{From: 0, To: 1}, {From: 1, To: 2, Cost: new(spec.NewCost(4, 1))}},
		Pairs: []spec.Pair{{Source: 0, Sink: 2}},
	}
}

func corners() map[string]*spec.Instance {
	all := map[string]*spec.Instance{}
	for name, change := range map[string]func(*spec.Instance){
		"empty":             func(in *spec.Instance) { *in = spec.Instance{} },
		"no pairs":          func(in *spec.Instance) { in.Pairs = nil },
		"already apart":     func(in *spec.Instance) { in.Pairs[0] = spec.Pair{Source: 2, Sink: 0} },
		"nothing cuttable":  func(in *spec.Instance) { in.Nodes[1].Cost, in.Arcs[1].Cost = nil, nil },
		"uncuttable bypass": func(in *spec.Instance) { in.Arcs = append(in.Arcs, spec.InstanceArc{From: 0, To: 2}) },
		"free loop": func(in *spec.Instance) {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: 1, To: 1, Cost: new(spec.Cost)})
		},
		"own sink":          func(in *spec.Instance) { in.Pairs[0] = spec.Pair{Source: 1, Sink: 1} },
		"cuttable own sink": func(in *spec.Instance) { in.Pairs[0], in.CutTerminals = spec.Pair{Source: 1, Sink: 1}, true },
		"cuttable source":   func(in *spec.Instance) { in.Pairs[0].Source, in.CutTerminals = 1, true },
		"cuttable sink":     func(in *spec.Instance) { in.Pairs[0].Sink, in.CutTerminals = 1, true },
		"protected source":  func(in *spec.Instance) { in.Pairs[0].Source = 1 },
		"cost in exponent":  func(in *spec.Instance) { in.Nodes[1].Cost = new(spec.NewCost(1, 1e7)) },
	} {
		all[name] = chain()
		change(all[name])
	}
	return all
}

func TestSolversAgreeWithBruteForce(t *testing.T) {
	instances := corners()
	for seed := range 30 {
		instances[fmt.Sprint("planar ", seed)] = withModestCosts(fuzz.Instances(10).Example(seed))
		instances[fmt.Sprint("dense ", seed)] = testcases.Instance(testcases.Plain(), 10).Example(seed)
	}
	t.Run("CBC", func(t *testing.T) { agrees(t, mipsolver.CBC, instances) })
	t.Run("HiGHS", func(t *testing.T) { agrees(t, mipsolver.HiGHS, instances) })
}

// withModestCosts replaces the costs that a solver's tolerances would blur.
func withModestCosts(in *spec.Instance) *spec.Instance {
	tame := func(cost **spec.Cost) {
		if c := *cost; c != nil && c.Sign() > 0 && math.Abs(math.Log10(c.Float64())) > 4 {
			*cost = new(spec.NewCost(1000, 7))
		}
	}
	for v := range in.Nodes {
		tame(&in.Nodes[v].Cost)
	}
	for a := range in.Arcs {
		tame(&in.Arcs[a].Cost)
	}
	return in
}

func agrees(t *testing.T, find func(context.Context) (*mipsolver.Solver, error), instances map[string]*spec.Instance) {
	solver, err := find(t.Context())
	if errors.Is(err, mipsolver.ErrNotInstalled) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	for name, in := range instances {
		t.Run(name, func(t *testing.T) {
			got, err := solver.Solve(t.Context(), in, time.Minute)
			if err != nil {
				t.Fatal(err)
			}
			want, err := in.BruteForceMulticut()
			if errors.Is(err, spec.ErrNoCut) && got.Status == mipsolution.Infeasible {
				return
			}
			if err != nil || got.Status != mipsolution.Optimal {
				t.Fatalf("the solver says %s, and brute force %v, %v", got.Status, want, err)
			}
			if cost := got.Cost(in); cost == nil || !cost.Equal(want) {
				t.Errorf("got %v, want %v", cost, want)
			}
		})
	}
}

func TestACutThatLeavesAPathHasNoCost(t *testing.T) {
	result := mipsolver.Result{Solution: mipsolution.Solution{Removed: make([]bool, 5)}}
	if cost := result.Cost(chain()); cost != nil {
		t.Errorf("got %v", cost)
	}
}

// mockHiGHS puts a shell script first on the PATH, where Find must prefer it.
func mockHiGHS(t *testing.T, script string) *mipsolver.Solver {
	if runtime.GOOS == "windows" {
		t.Skip("the mock is a shell script")
	}
	dir := t.TempDir()
	script = "#!/bin/sh\n[ $1 = --version ] && echo 'HiGHS version 9.8.7 Githash 0' && exit\n" + script
	if err := os.WriteFile(filepath.Join(dir, "highs"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
	solver, err := mipsolver.Find(t.Context())
	if err != nil || solver.Name != "HiGHS" || solver.Version != "9.8.7" {
		t.Fatalf("found %+v, %v", solver, err)
	}
	return solver
}

func TestHiGHSAtItsLimit(t *testing.T) {
	arcCut := mipsolution.Solution{Status: mipsolution.Stopped, Removed: []bool{4: true}}
	solver := mockHiGHS(t, `grep -q Binaries $2 && grep -qx 'threads = 1' $4 && grep -qx 'mip_rel_gap = 0' $4 && [ $6 = 1.5 ] || exit 2
echo '  Dual bound        0.25'
printf 'Model status\nTime limit reached\n\n# Primal solution values\nFeasible\n# Columns 1\na1 1\n' > $8
exit 1`)
	got, err := solver.Solve(t.Context(), chain(), 1500*time.Millisecond)
	if err != nil || !cmp.Equal(got.Solution, arcCut) || !cmp.Equal(got.Bound, new(0.25)) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestOverrunIsKilled(t *testing.T) {
	solver := mockHiGHS(t, "exec sleep 600")
	if got, err := solver.Solve(t.Context(), chain(), 50*time.Millisecond); err != nil || !got.Killed {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestCrashIsAnError(t *testing.T) {
	_, err := mockHiGHS(t, "echo out of memory; exit 3").Solve(t.Context(), chain(), time.Minute)
	if err == nil || !strings.Contains(err.Error(), "out of memory") {
		t.Errorf("got %v", err)
	}
}
