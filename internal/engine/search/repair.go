package search

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/internal/engine/simplex"
	"github.com/planarcut/planarcut/spec"
)

// Repair tries several times to free a part of the best cut and make it again
// more cheaply, or differently at the same cost.
func (s *Search) Repair(ctx context.Context) {
	before := s.best
	if len(before) == 0 {
		return
	}
	// A repair should cost a few times what it takes to set it up.
	aim := 8*reduced.Millisecond + 300*reduced.Work(s.root.Size())
	cuts, mean := s.batch(8, func(random *rand.Rand) ([]reduced.Node, reduced.Work) {
		states := slices.Clone(s.core)
		if random.IntN(8) == 0 {
			clear(states)
		}
		mark(states, before, reduced.Cut)
		return s.remake(ctx, states, s.someOf(before, random), 8*aim, random)
	})
	if mean > aim {
		s.reach = max(2, s.reach*0.9)
	} else {
		s.reach = min(float64(len(before)), s.reach*1.1)
	}
	for _, cut := range cuts {
		// Earlier repairs of this batch may have changed other parts.
		if added := without(cut, before); len(added) > 0 {
			s.Offer(append(without(s.best, slices.Concat(without(before, cut), added)), added...))
		}
	}
}

// combine looks for the best cut that has what two cuts share, and nothing that
// neither has.
func (s *Search) combine(ctx context.Context, a, b []reduced.Node) {
	states := slices.Repeat([]reduced.State{reduced.Kept}, len(s.core))
	mark(states, b, reduced.Free)
	mark(states, a, reduced.Cut)
	cut, work := s.remake(ctx, states, without(a, b), 200*reduced.Millisecond, s.random)
	if s.work += work; cut != nil {
		s.Offer(cut)
	}
}

// remake frees some of the Cut nodes and dives on what that leaves. It returns
// the whole cut, or nil if it would cost more than before.
func (s *Search) remake(ctx context.Context, states []reduced.State, freed []reduced.Node, budget reduced.Work, random *rand.Rand) ([]reduced.Node, reduced.Work) {
	mark(states, freed, reduced.Free)
	part := s.root.Reduce(states)
	repair, work := simplexDive(ctx, part, simplex.Limits{Cutoff: s.root.Total(freed), Until: budget}, random)
	work += 60 * reduced.Work(s.root.Size())
	if repair == nil {
		return nil, work
	}
	cut := part.Lift(repair)
	for v, state := range states {
		if state == reduced.Cut {
			cut = append(cut, reduced.Node(v))
		}
	}
	return cut, work
}

// someOf picks the nodes of a cut that lie nearest to one, two or three of them.
// A pair can be cut off at either end, so a better cut may differ in far places.
func (s *Search) someOf(cut []reduced.Node, random *rand.Rand) []reduced.Node {
	inCut, seen := make([]bool, s.root.Order()), make([]bool, s.root.Order())
	for _, v := range cut {
		inCut[v] = true
	}
	var queue, chosen []reduced.Node
	visit := func(v reduced.Node) {
		if !seen[v] {
			seen[v], queue = true, append(queue, v)
		}
	}
	for range 1 + random.IntN(3) {
		visit(cut[random.IntN(len(cut))])
	}
	count := 1 + int(s.reach*(0.5+random.Float64()))
	for i := 0; i < len(queue) && len(chosen) < count; i++ {
		if inCut[queue[i]] {
			chosen = append(chosen, queue[i])
		}
		for _, dir := range [...]spec.Direction{spec.Out, spec.In} {
			for _, w := range s.root.Next(queue[i], dir) {
				visit(w)
			}
		}
	}
	return chosen
}

func without(nodes, unwanted []reduced.Node) []reduced.Node {
	unwanted = slices.Sorted(slices.Values(unwanted))
	return slices.DeleteFunc(slices.Clone(nodes), func(v reduced.Node) bool {
		_, found := slices.BinarySearch(unwanted, v)
		return found
	})
}
