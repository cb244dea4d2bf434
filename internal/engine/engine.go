// Package engine finds cheap multicuts and bounds on their cost. It works in
// floats and is not trusted: its flows and lengths are made exact here, and
// checked elsewhere before anyone sees them.
package engine

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/branch"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/search"
)

// Solution is a multicut, and a bound on the weight of any other.
type Solution struct {
	Cut   []reduced.Node
	Bound *big.Int
	// Proof is nil if the relaxation's flow alone proves the bound.
	Proof []branch.Step
	Work  reduced.Work
}

// Cut finds a cheap multicut, no dearer than any of the known ones, and
// branches to close the gap to the relaxation.
func Cut(ctx context.Context, root *reduced.Root, relaxed *Relaxation, known [][]reduced.Node, effort Effort) Solution {
	s := &solver{root: root, relaxed: relaxed, effort: effort, search: search.New(root, relaxed.guide, relaxed.load)}
	for _, cut := range known {
		s.search.Offer(cut)
	}
	s.run(ctx)
	solution := Solution{Bound: relaxed.Flow.Bound(), Work: s.work()}
	var weight *big.Int
	if solution.Cut, weight = s.search.Best(); s.tree != nil && weight.Cmp(solution.Bound) > 0 {
		if proof := s.tree.Proof(); proof.Bound.Cmp(solution.Bound) > 0 {
			solution.Bound, solution.Proof = proof.Bound, proof.Steps
		}
	}
	return solution
}

type solver struct {
	root    *reduced.Root
	relaxed *Relaxation
	effort  Effort
	search  *search.Search
	tree    *branch.Tree // nil until the first branching
}

// activity is one of the things that take turns. The one furthest behind its
// share of the work goes next, until all have spent their budgets.
type activity struct {
	do            func(ctx context.Context, budget reduced.Work)
	share         reduced.Work
	spent, budget reduced.Work
}

func (s *solver) run(ctx context.Context) {
	heuristic := s.effort.searching(s.root)
	branching := &activity{do: s.branch, share: 3, budget: s.effort.branching(s.relaxed)}
	activities := []*activity{
		{do: s.search.Dive, share: 2, budget: heuristic},
		{do: func(ctx context.Context, _ reduced.Work) { s.search.Repair(ctx) }, share: 2, budget: heuristic},
		{do: func(ctx context.Context, _ reduced.Work) { s.search.Anneal(ctx) }, share: 1, budget: heuristic / 2},
		branching,
	}
	for !s.optimal() && ctx.Err() == nil && s.effort.timeLeft(s.treeSize()) {
		if s.treeSize() > maxTreeSize {
			branching.budget = 0
		}
		if s.effort.Exact && s.search.Work() > 2*s.effort.fixedSearch(s.root) {
			branching.share = 40
		}
		able := slices.DeleteFunc(slices.Clone(activities), func(a *activity) bool { return a.spent >= a.budget })
		if len(able) == 0 {
			return
		}
		next, before := slices.MinFunc(able, func(a, b *activity) int { return cmp.Compare(a.spent/a.share, b.spent/b.share) }), s.work()
		turn, cancel := s.effort.turn(ctx, s.treeSize())
		next.do(turn, min(next.budget-next.spent, 10*reduced.Second+next.spent))
		cancel()
		next.spent += 1 + s.work() - before
	}
}

func (s *solver) branch(ctx context.Context, budget reduced.Work) {
	if s.tree == nil {
		cut, _ := s.search.Best()
		s.tree = branch.New(s.root, s.relaxed.simplex(s.root), cut)
	}
	s.tree.Grow(ctx, budget)
	s.search.Offer(s.tree.Best())
}

// optimal shares the best cut with the tree, reports progress, and tells whether
// the gap is closed.
func (s *solver) optimal() bool {
	cut, weight := s.search.Best()
	bound := s.relaxed.Flow.Bound()
	progress := Progress{Cost: s.root.Float(weight), Bound: s.root.Float(bound)}
	if s.tree != nil {
		s.tree.Offer(cut)
		progress.Bound = max(progress.Bound, s.tree.Bound())
	}
	s.effort.report(progress)
	return weight.Cmp(bound) <= 0 || s.tree != nil && s.tree.Closed()
}

func (s *solver) work() reduced.Work {
	if s.tree == nil {
		return s.search.Work()
	}
	return s.search.Work() + s.tree.Work()
}

func (s *solver) treeSize() int {
	if s.tree == nil {
		return 0
	}
	return s.tree.Size()
}
