package engine

import (
	"context"
	"math"
	"math/big"

	"github.com/planarcut/planarcut/internal/engine/exact"
	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/simplex"
)

// Relaxation brackets the optimum of the LP.
type Relaxation struct {
	// Flow and Lengths are exactly feasible. Optimal tells that their values are equal.
	Flow    exact.Flow
	Lengths exact.Vector
	Optimal bool
	Work    reduced.Work

	// guide and load are the same in floats, and need not be feasible.
	guide []float64
	load  []reduced.Flow
	// kernel is about the size of the simplex method's kernel at the optimum.
	kernel int
	// solved is the simplex method at its optimum, or nil.
	solved *simplex.LP
}

const (
	// quickSimplex is spent on the simplex method before the proximal one is tried.
	quickSimplex = 150 * reduced.Millisecond
	// maxKernel is the most nodes of positive length for the simplex method.
	maxKernel = 620
)

// Relax solves the LP: exactly if that is cheap, else to a small proved gap.
func Relax(ctx context.Context, root *reduced.Root, effort Effort) *Relaxation {
	r := &Relaxation{Flow: exact.NoFlow(), Lengths: indicator(root, root.Start), guide: make([]float64, len(root.Cost))}
	if exact.SingleCommodity(root.Problem) {
		ctx, cancel := effort.share(ctx, 1)
		defer cancel()
		r.byMaxFlow(ctx, root)
		return r
	}
	ctx, cancel := effort.share(ctx, 0.5)
	defer cancel()
	if r.bySimplex(ctx, root, quickSimplex) {
		return r
	}
	method := newApproximation(root, r)
	defer func() { r.Work += method.solver.Work() }()
	budget := effort.relaxing(root)
	method.run(ctx, effort, 60, budget)
	// The simplex method may fail, so it leaves time for the other.
	trial, cancel := effort.share(ctx, 0.25)
	defer cancel()
	if r.kernel <= maxKernel && r.bySimplex(trial, root, 1500*reduced.Millisecond) {
		return r
	}
	method.run(ctx, effort, math.MaxInt, budget)
	if len(r.load) > 0 {
		r.Flow = exact.Snap(root, r.load, nil, 1e-7)
	}
	return r
}

func indicator(root *reduced.Root, cut []reduced.Node) exact.Vector {
	lengths := exact.Vector{Numerators: make([]big.Int, len(root.Cost)), Denominator: big.NewInt(1)}
	for _, v := range cut {
		lengths.Numerators[v].SetInt64(1)
	}
	return lengths
}

func (r *Relaxation) byMaxFlow(ctx context.Context, root *reduced.Root) {
	var cut []reduced.Node
	if r.Flow, cut = exact.MaxFlow(ctx, root); cut != nil {
		r.Lengths, r.Optimal = indicator(root, cut), true
	}
	for _, v := range cut {
		r.guide[v] = 1
	}
}

// simplex returns the simplex method at its optimum if it got there, and
// otherwise ready to start from the paths of the best flow.
func (r *Relaxation) simplex(root *reduced.Root) *simplex.LP {
	if r.solved != nil {
		return r.solved
	}
	lp, paths := simplex.New(root.Problem, parallel.Cores(), 0), make([]*reduced.Path, len(r.load))
	for i, f := range r.load {
		paths[i] = f.Path
	}
	lp.Add(paths)
	return lp
}

// bySimplex reports whether the simplex method finished.
func (r *Relaxation) bySimplex(ctx context.Context, root *reduced.Root, budget reduced.Work) bool {
	lp := r.simplex(root)
	outcome := lp.Solve(ctx, simplex.Limits{Cutoff: math.Inf(1), Until: budget})
	if r.Work += lp.Work(); outcome != simplex.Optimal {
		if r.load == nil {
			r.load = lp.Flow()
		}
		return false
	}
	r.guide, r.load, r.solved = append(r.guide[:0], lp.Lengths()...), lp.Flow(), lp
	if optimum, _ := exact.Optimize(ctx, root, lp.States(), lp.Basis(), reduced.Second); optimum != nil {
		r.Flow, r.Lengths, r.Optimal = optimum.Flow, optimum.Lengths, true
		return true
	}
	r.Flow = exact.Snap(root, r.load, nil, 1e-9)
	if lengths, feasible := root.NewFinder(parallel.Cores()).Feasible(ctx, r.guide); feasible {
		r.Lengths = fixedPoint(lengths)
	}
	return true
}

func fixedPoint(lengths reduced.Lengths) exact.Vector {
	vector := exact.Vector{Numerators: make([]big.Int, len(lengths.Of)), Denominator: new(big.Int).SetUint64(uint64(lengths.Unit))}
	for v, length := range lengths.Of {
		vector.Numerators[v].SetUint64(uint64(length))
	}
	return vector
}
