package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/search"
)

// searcher shares work among the ways to look for a cut.
type searcher struct {
	*search.Search
	effort     Effort
	fixed      reduced.Work
	activities []*activity
	// credit is the work granted and not yet spent. A long turn runs it into debt.
	credit reduced.Work
	// lastGain is the work done when the cut last got cheaper.
	lastGain reduced.Work
	cost     float64
}

// activity is one of the things that take turns. The one furthest behind its
// share of the work goes next, until all have spent their budgets.
type activity struct {
	do            func(ctx context.Context, budget reduced.Work)
	share         reduced.Work
	spent, budget reduced.Work
}

func newSearcher(root *reduced.Root, relaxed *Relaxation, known [][]reduced.Node, effort Effort) *searcher {
	s := &searcher{Search: search.New(root, relaxed.guide, relaxed.load, relaxed.first), effort: effort, fixed: effort.fixedSearch(root)}
	for _, cut := range known {
		s.Offer(cut)
	}
	budget := effort.unlessTimed(s.fixed)
	if s.CanExpand() {
		s.activities = append(s.activities, &activity{do: s.Expand, share: 6, budget: budget})
		budget /= 2
	}
	// Small problems do without walls: dives find theirs.
	if root.FewGroups() && root.Shape().Classes == nil && len(root.Cost) > 20_000 {
		s.activities = append(s.activities, &activity{do: s.Walls, share: 1, budget: budget / 3})
	}
	if root.FewGroups() {
		s.activities = append(s.activities, &activity{do: func(ctx context.Context, _ reduced.Work) { s.Anneal(ctx) }, share: 2, budget: budget / 2})
	}
	s.activities = append(s.activities,
		&activity{do: s.Dive, share: 4, budget: budget},
		&activity{do: func(ctx context.Context, _ reduced.Work) { s.Repair(ctx) }, share: 3, budget: budget * 2 / 3})
	return s
}

func (s *searcher) able() bool {
	return slices.ContainsFunc(s.activities, func(a *activity) bool { return a.spent < a.budget })
}

// share returns the search's work for each unit of the prover's, and gives it the
// cores that the prover leaves.
func (s *searcher) share(p *prover) float64 {
	s.Cores = parallel.Cores()
	switch stale := s.Work() > s.fixed && s.Work() > 3*s.lastGain; {
	case !p.able():
	case p.phase() != Branching:
		s.Cores = max(1, s.Cores-1)
	case stale || s.effort.Exact && s.Work() > 2*s.fixed:
		return 0.15
	}
	return 1
}

// run spends a grant.
func (s *searcher) run(ctx context.Context, grant reduced.Work) {
	if ctx.Err() == nil {
		s.Round()
	}
	for s.credit = min(s.credit, 0) + grant; s.credit > 0 && s.able() && ctx.Err() == nil; {
		s.credit -= s.turn(ctx)
	}
}

// turn runs the next activity, and returns its work.
func (s *searcher) turn(ctx context.Context) reduced.Work {
	able := slices.DeleteFunc(slices.Clone(s.activities), func(a *activity) bool { return a.spent >= a.budget })
	next, before := slices.MinFunc(able, func(a, b *activity) int { return cmp.Compare(a.spent/a.share, b.spent/b.share) }), s.Work()
	next.do(ctx, min(next.budget-next.spent, s.fixed+next.spent/2))
	spent := 1 + s.Work() - before
	if next.spent += spent; s.Cost() != s.cost {
		s.cost, s.lastGain = s.Cost(), s.Work()
	}
	return spent
}
