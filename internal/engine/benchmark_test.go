package engine

import (
	"math"
	"testing"

	"github.com/planarcut/planarcut/internal/engine/branch"
	"github.com/planarcut/planarcut/internal/engine/enginetest"
	"github.com/planarcut/planarcut/internal/engine/exact"
	"github.com/planarcut/planarcut/internal/engine/prox"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/search"
	"github.com/planarcut/planarcut/internal/engine/simplex"
)

// BenchmarkHotPaths also reports time per unit of Work, which budgets assume to
// be of the order of a nanosecond.
func BenchmarkHotPaths(b *testing.B) {
	ctx, root := b.Context(), enginetest.Grid(900, 40, 1)
	relaxed := Relax(ctx, root, Effort{})
	searching := func(do func(*search.Search)) func() reduced.Work {
		return func() reduced.Work {
			s := search.New(root, relaxed.guide, relaxed.load, root.Start)
			do(s)
			return s.Work()
		}
	}
	for _, c := range []struct {
		name string
		run  func() reduced.Work
	}{
		{"shortest paths", func() reduced.Work {
			finder := root.NewFinder(1)
			finder.Feasible(ctx, relaxed.guide)
			return finder.Work
		}},
		{"proximal steps", func() reduced.Work {
			solver := prox.New(root.Problem, 1)
			for range 50 {
				solver.Step(ctx)
			}
			return solver.Work()
		}},
		{"inequalities", func() reduced.Work {
			tightener := newTightener(root, relaxed, Effort{})
			tightener.run(ctx, 200*reduced.Millisecond, math.Inf(1))
			return tightener.work()
		}},
		{"simplex", func() reduced.Work {
			lp := simplex.New(root.Problem, 1, 0)
			lp.Solve(ctx, simplex.Unlimited)
			return lp.Work()
		}},
		{"exact optimum", func() reduced.Work {
			_, work := exact.Optimize(ctx, root, relaxed.solved.States(), relaxed.solved.Basis(), math.MaxInt64)
			return work
		}},
		{"dive", searching(func(s *search.Search) { s.Dive(ctx, reduced.Second) })},
		{"repair", searching(func(s *search.Search) { s.Repair(ctx) })},
		{"anneal", searching(func(s *search.Search) { s.Anneal(ctx) })},
		{"branch", func() reduced.Work {
			tree := branch.New(root, relaxed.solved, root.Start)
			for range 3 {
				tree.Grow(ctx, reduced.Second)
			}
			return tree.Work()
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			var work reduced.Work
			for b.Loop() {
				work += c.run()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(work), "ns/work")
		})
	}
}
