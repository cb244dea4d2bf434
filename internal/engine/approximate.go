package engine

import (
	"context"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/engine/prox"
	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// approximation runs the proximal method, and keeps its best bounds in a relaxation.
type approximation struct {
	*Relaxation
	root      *reduced.Root
	solver    *prox.Solver
	finder    *reduced.Finder
	low, high float64
	lows      []float64 // at each check
}

func newApproximation(root *reduced.Root, r *Relaxation) *approximation {
	return &approximation{
		Relaxation: r, root: root, high: root.Total(root.Start),
		solver: prox.New(root.Problem, parallel.Cores()), finder: root.NewFinder(parallel.Cores()),
	}
}

func (a *approximation) run(ctx context.Context, effort Effort, steps int, budget reduced.Work) {
	const stepsPerCheck = 10
	for step, last := 1, false; !last && !a.converged(); step++ {
		a.solver.Step(ctx)
		// The lengths circle their limit, so a running mean is nearer to it.
		for v, mean := range a.guide {
			if a.guide[v] = 0.8*mean + 0.2*a.solver.Length(reduced.Node(v)); a.guide[v] < 1e-4 {
				a.guide[v] = a.solver.Length(reduced.Node(v))
			}
		}
		last = step >= steps || a.solver.Work()+a.finder.Work > budget || ctx.Err() != nil
		if last || step%stepsPerCheck == 0 {
			a.check(ctx)
			effort.report(Progress{Bound: a.low, Cost: a.root.Total(a.root.Start)})
		}
	}
}

func (a *approximation) check(ctx context.Context) {
	if flow, value := a.solver.Flow(); value > a.low {
		a.load, a.low = flow, value
	}
	if lengths, feasible := a.finder.Feasible(ctx, a.guide); feasible && lengths.Volume < a.high {
		a.Lengths, a.high = fixedPoint(lengths), lengths.Volume
	}
	a.lows, a.kernel = append(a.lows, a.low), 0
	for v := range a.guide {
		if a.solver.Length(reduced.Node(v)) > 0 {
			a.kernel++
		}
	}
}

// converged reports whether the gap is tiny, or is small and the flow has
// nearly stopped growing.
func (a *approximation) converged() bool {
	stalled := func(checks int, growth float64) bool {
		return len(a.lows) > checks && a.low < a.lows[len(a.lows)-1-checks]*(1+growth)
	}
	gap := a.high/a.low - 1
	return gap < 0.002 || gap < 0.01 && stalled(3, 0.001) || gap < 0.05 && stalled(10, 0.0005)
}
