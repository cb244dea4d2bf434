// Package search looks for cheap multicuts, guided by the LP: it dives, repairs
// parts of a cut, anneals, and combines cuts. Tasks run in batches of a fixed size, each
// with its own seed, so the result does not depend on the number of cores.
package search

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// Search holds the cheapest multicut found so far.
type Search struct {
	root *reduced.Root
	// core says which nodes a search may cut: those the LP nearly fills. Most of
	// the rest of the graph then contracts away.
	core   []reduced.State
	guide  guide
	best   []reduced.Node
	weight *big.Int
	random *rand.Rand
	work   reduced.Work
	reach  float64 // about how many nodes of a cut one repair frees
}

// New starts from the root's first cut and the plain rounding of the lengths,
// which, like the flow, need not be feasible.
func New(root *reduced.Root, lengths []float64, flow []reduced.Flow) *Search {
	s := &Search{
		root: root, guide: guide{lengths, flow}, core: make([]reduced.State, len(root.Cost)), best: root.Start, weight: root.Weigh(root.Start),
		random: rand.New(rand.NewPCG(1, 1)), reach: 16,
	}
	load := make([]float64, len(root.Cost))
	for _, f := range flow {
		for _, v := range f.Path.Nodes {
			load[v] += f.Value
		}
	}
	for v, cost := range root.Cost {
		if lengths[v] <= 0 && load[v] < 0.9*cost {
			s.core[v] = reduced.Kept
		}
	}
	s.Offer(byLength(root.Problem, lengths))
	return s
}

// Best returns the cheapest multicut so far and its exact weight.
func (s *Search) Best() ([]reduced.Node, *big.Int) { return s.best, s.weight }

// Work returns the work done so far, on all cores together.
func (s *Search) Work() reduced.Work { return s.work }

// Offer keeps a set of nodes, less what it does not need, if that is a multicut
// no dearer than the best.
func (s *Search) Offer(nodes []reduced.Node) {
	if cut, valid := s.root.Minimal(nodes); valid {
		if weight := s.root.Weigh(cut); weight.Cmp(s.weight) <= 0 {
			s.best, s.weight = cut, weight
		}
	}
	s.work += 30 * reduced.Work(s.root.Size())
}

type task func(random *rand.Rand) ([]reduced.Node, reduced.Work)

// batch runs a task several times over, and returns the cuts and the mean work.
func (s *Search) batch(times int, do task) ([][]reduced.Node, reduced.Work) {
	seed, cuts, works := s.random.Uint64(), make([][]reduced.Node, times), make([]reduced.Work, times)
	parallel.For(times, parallel.Cores(), func(_, i int) {
		cuts[i], works[i] = do(rand.New(rand.NewPCG(seed, uint64(i))))
	})
	var total reduced.Work
	for _, work := range works {
		total += work
	}
	s.work += total
	return cuts, total / reduced.Work(times)
}

// Dive makes two new cuts from scratch, within the budget, and takes from them
// whatever improves the best.
func (s *Search) Dive(ctx context.Context, budget reduced.Work) {
	states := slices.Clone(s.core)
	mark(states, s.best, reduced.Free)
	core := s.root.Reduce(states)
	start := s.guide.on(core)
	cuts, _ := s.batch(2, func(random *rand.Rand) ([]reduced.Node, reduced.Work) {
		cut, work := proxDive(ctx, core, start, budget/2, random)
		cut = core.Lift(cut)
		moved, more := anneal(ctx, s.root.Problem, cut, random)
		if s.root.Total(moved) <= s.root.Total(cut) {
			cut = moved
		}
		return cut, work + more
	})
	s.learn(ctx, cuts)
}

// learn offers each cut whole, and then combined with the best.
func (s *Search) learn(ctx context.Context, cuts [][]reduced.Node) {
	for _, cut := range cuts {
		other := s.best
		s.Offer(cut)
		s.combine(ctx, cut, other)
	}
}

func mark(states []reduced.State, nodes []reduced.Node, state reduced.State) {
	for _, v := range nodes {
		states[v] = state
	}
}

// guide is a solution of the LP and its dual, more or less.
type guide struct {
	lengths []float64
	flow    []reduced.Flow
}

// on restates a guide for a reduction in which no node is Cut.
func (g guide) on(part *reduced.Problem) guide {
	var lowered guide
	for _, v := range part.Origin {
		lowered.lengths = append(lowered.lengths, g.lengths[v])
	}
	for _, f := range g.flow {
		path := &reduced.Path{Pair: f.Path.Pair, Nodes: part.Lower(f.Path.Nodes)}
		lowered.flow = append(lowered.flow, reduced.Flow{Path: path, Value: f.Value})
	}
	return lowered
}
