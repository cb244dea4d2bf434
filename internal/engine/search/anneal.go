package search

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/spec"
)

// Temperatures, as shares of the mean cost of a node in the cut.
const (
	hottest = 0.9
	coldest = 0.2
)

// Anneal lets two copies of the best cut wander by shifts, and takes from them
// whatever improves it. It does best where many costs are equal, which is where
// the LP guides worst.
func (s *Search) Anneal(ctx context.Context) {
	start := s.best
	cuts, _ := s.batch(2, func(_ int, random *rand.Rand) ([]reduced.Node, reduced.Work) {
		return anneal(ctx, s.root.Problem, start, random)
	})
	s.learn(ctx, cuts)
}

// anneal returns the cheapest cut that it meets in the second half of its work.
func anneal(ctx context.Context, p *reduced.Problem, start []reduced.Node, random *rand.Rand) ([]reduced.Node, reduced.Work) {
	shifter, best, budget := p.NewShifter(start), start, min(4000*reduced.Work(p.Size()), reduced.Second)
	typical, hot := p.Total(start)/float64(len(start)), coldest+(hottest-coldest)*(0.5+random.Float64())
	least := 2 * p.Total(start)
	for shifter.Work < budget && ctx.Err() == nil {
		done := float64(shifter.Work) / float64(budget)
		temperature, cost := typical*(hot+(coldest-hot)*done), p.Total(shifter.Cut)
		for until := shifter.Work + 6*reduced.Work(p.Size()); shifter.Work < until; {
			choice := random.IntN(2 * len(shifter.Cut))
			change, possible := shifter.Propose(choice/2, spec.Direction(choice%2))
			if !possible || change > 0 && change > temperature*random.ExpFloat64() {
				continue
			}
			shifter.Accept()
			if cost += change; done > 0.5 && cost < least*(1-1e-9) {
				best, least = slices.Clone(shifter.Cut), cost
			}
		}
		shifter.Refresh()
	}
	return best, shifter.Work
}
