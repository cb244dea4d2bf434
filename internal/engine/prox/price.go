package prox

import (
	"context"
	"math"

	"github.com/planarcut/planarcut/internal/engine/reduced"
)

const (
	// The range of the nudge: about the extra length, while pricing, of a whole path of
	// full nodes. A large one spreads the flow over nodes with room, and a small one finds
	// the last paths that are too short.
	mostNudge  = 5
	leastNudge = 0.03
	warmNudge  = 0.1
	// The nudge shrinks once under this share of the groups have a new short path.
	scarce = 0.3
	// A node counts as half full when its room is this many typical flows.
	roomScale = 4
	// nearlyShort is the greatest length of a path that joins the pool.
	nearlyShort = 1.03
	// pricingPerStep ends a step's pricing, so that with many pairs the lengths can
	// answer one lot of paths before the next is sought.
	pricingPerStep = 100 * reduced.Millisecond
	mostRest       = 4
)

// pricer takes the groups in turn. One that has no new path rests for longer each time.
type pricer struct {
	finder *reduced.Finder
	rests  []rest
	next   int
	// clean counts the groups in a row that were priced and had no path at all.
	clean int
	nudge float64
	// hops is about how many cuttable nodes a path has.
	hops float64
}

type rest struct{ left, last int }

func newPricer(p *reduced.Problem, cores int) pricer {
	return pricer{finder: p.NewFinder(cores), rests: make([]rest, len(p.Groups)), nudge: mostNudge, hops: 3 * math.Sqrt(float64(len(p.Cost)))}
}

func (s *Solver) price(ctx context.Context) {
	s.setNudgedLengths()
	limit, priced, short := reduced.DistanceOf(nearlyShort+s.nudge/4), len(s.rests), 0
	if s.finder.Classed() {
		s.clean = len(s.rests)
		_, short = s.take(s.finder.Shorter(ctx, limit))
	} else {
		priced, short = s.priceGroups(ctx, limit)
	}
	if float64(short) < scarce*float64(priced) {
		s.nudge = max(leastNudge, 0.6*s.nudge)
	}
}

// priceGroups returns how many groups had their turn, and how many new paths were short.
func (s *Solver) priceGroups(ctx context.Context, limit reduced.Distance) (seen, short int) {
	const lot = 256
	for until := s.finder.Work + pricingPerStep; seen < len(s.rests) && s.finder.Work < until && ctx.Err() == nil; {
		var groups []reduced.Group
		var rests []*rest
		for ; seen < len(s.rests) && len(groups) < lot; seen++ {
			if r := &s.rests[s.next]; r.left > 0 && len(s.columns) > 0 {
				r.left, s.clean = r.left-1, 0
			} else {
				groups, rests = append(groups, s.problem.Groups[s.next]), append(rests, r)
			}
			s.next = (s.next + 1) % len(s.rests)
		}
		for i, found := range s.finder.ShorterIn(ctx, groups, limit) {
			s.clean++
			if fresh, more := s.take(found); fresh > 0 {
				*rests[i], short = rest{}, short+more
			} else {
				rests[i].last = min(mostRest, rests[i].last+1)
				rests[i].left = rests[i].last - 1
			}
		}
	}
	return seen, short
}

// take adds the paths that are nearly short, and counts the new and, of those, the short.
func (s *Solver) take(found []reduced.Found) (fresh, short int) {
	for _, f := range found {
		s.clean, s.hops = 0, 0.95*s.hops+0.05*float64(len(f.Row.Nodes))
		before, length := len(s.columns), f.Row.Length(s.centre)
		if length > nearlyShort {
			continue
		}
		if s.add(f.Row); len(s.columns) > before {
			if fresh++; length < 1-0.005*s.nudge {
				short++
			}
		}
	}
	return fresh, short
}

func (s *Solver) setNudgedLengths() {
	nudge, little := s.nudge/max(s.hops, 10), s.typical*roomScale
	for v, x := range s.centre {
		full := little / (little + max(0, s.Room(reduced.Node(v))))
		s.finder.Length[v] = reduced.DistanceOf(x + nudge*(full*full+0.02))
		if s.states[v] == reduced.Cut {
			s.finder.Length[v] = reduced.Wall
		}
	}
	s.work += 4 * reduced.Work(len(s.centre))
}
