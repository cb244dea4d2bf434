package planarcut_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

func TestSolveAgreesWithBruteForce(t *testing.T) {
	for name, costs := range map[string]*rapid.Generator[spec.Cost]{"plain": testcases.Plain(), "awkward": testcases.Awkward()} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			in := testcases.Instance(costs, 11).Draw(t, "instance")
			optimum, want := in.BruteForceMulticut()
			result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
			if !errors.Is(err, want) {
				t.Fatalf("got error %v, want %v", err, want)
			}
			if err != nil {
				return
			}
			c := result.Certificate
			if !c.LowerBound.Equal(optimum) || !c.Cost.Equal(optimum) {
				t.Fatalf("got bound %v and cost %v for the optimum %v", c.LowerBound, c.Cost, optimum)
			}
			if flow, volume := flowValue(c), lengthsVolume(t, in, c); !flow.Equal(volume) {
				t.Fatalf("the flow is worth %v and the lengths %v", flow, volume)
			}
		}))
	}
}

func TestLPAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := testcases.Instance(testcases.Plain(), 9).Draw(t, "instance")
		result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
		if errors.Is(err, planarcut.ErrNoCut) {
			t.Skip()
		} else if err != nil {
			t.Fatal(err)
		}
		if got, want := flowValue(result.Certificate).Float64(), maximumFlowByGonum(t, in); math.Abs(got-want) > 1e-5 {
			t.Fatalf("the flow is worth %v, and gonum's %v", got, want)
		}
	})
}

// maximumFlowByGonum packs all simple paths: a row for each cost, with a slack.
func maximumFlowByGonum(t *rapid.T, in *planarcut.Instance) float64 {
	paths, rowOf := allPaths(in), map[spec.Element]int{}
	var capacities []float64
	for e, cost := range in.Costs() {
		if cost != nil {
			// Distinct costs keep gonum's method from cycling.
			rowOf[spec.Element(e)] = len(capacities)
			capacities = append(capacities, cost.Float64()+1e-8*math.Sqrt(float64(2+e)))
		}
	}
	if len(paths) == 0 {
		return 0
	}
	matrix, objective := mat.NewDense(len(capacities), len(paths)+len(capacities), nil), make([]float64, len(paths)+len(capacities))
	for column, path := range paths {
		objective[column] = -1
		for _, e := range in.Elements(path) {
			if row, costs := rowOf[e]; costs {
				matrix.Set(row, column, 1)
			}
		}
	}
	var slacks []int
	for row := range capacities {
		matrix.Set(row, len(paths)+row, 1)
		slacks = append(slacks, len(paths)+row)
	}
	value, _, err := lp.Simplex(objective, matrix, capacities, 1e-10, slacks)
	if err != nil {
		t.Fatal(err)
	}
	return -value
}

func allPaths(in *planarcut.Instance) (paths []spec.Path) {
	graph := in.Graph()
	for id, pair := range in.Pairs {
		var extend func(nodes []spec.Node, arcs []spec.ArcID)
		extend = func(nodes []spec.Node, arcs []spec.ArcID) {
			last := nodes[len(nodes)-1]
			if last == pair.Sink {
				paths = append(paths, spec.Path{Pair: spec.PairID(id), Arcs: slices.Clone(arcs)})
				return
			}
			for _, step := range graph.Steps(last, spec.Out) {
				if !slices.Contains(nodes, step.Node) {
					extend(append(nodes, step.Node), append(arcs, step.Arc))
				}
			}
		}
		extend([]spec.Node{pair.Source}, nil)
	}
	return paths
}
