package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Shifter moves a multicut one node at a time: it puts a node back and removes
// the neighbours, on one side, through which that would join a pair.
//
// A removal does not shrink the labels. They stay on the safe side, and only
// rule out more shifts than they need to until [Shifter.Refresh].
type Shifter struct {
	// Cut is the multicut as it stands.
	Cut []Node
	// Work grows with every call.
	Work Work

	reach    *reach
	terminal []bool
	// The shift last proposed.
	index            int
	dir              spec.Direction
	blockers, passed []Node
}

// maxPassed is how many uncuttable nodes a shift may go through.
const maxPassed = 6

// NewShifter starts from a multicut of a problem that has [Problem.FewGroups].
func (p *Problem) NewShifter(cut []Node) *Shifter {
	return &Shifter{Cut: slices.Clone(cut), reach: p.newReach(cut), terminal: p.Terminals()}
}

// Refresh makes the labels exact again.
func (s *Shifter) Refresh() {
	s.reach = s.reach.problem.newReach(s.Cut)
	s.Work += Work(s.reach.problem.Size() * (16 + 4*s.reach.words))
}

// Propose returns the change in cost if Cut[index] moved in a direction, or
// false if it cannot.
func (s *Shifter) Propose(index int, dir spec.Direction) (float64, bool) {
	r, v := s.reach, s.Cut[index]
	s.index, s.dir, s.blockers, s.passed = index, dir, s.blockers[:0], append(s.passed[:0], v)
	s.relabel(v, dir)
	arriving := r.label(v, dir)
	s.Work += 80
	for i := 0; i < len(s.passed); i++ {
		u := s.passed[i]
		if i > maxPassed || s.terminal[u] && meet(arriving, r.label(u, dir.Opposite())) {
			return 0, false
		}
		for _, w := range r.problem.Next(u, dir) {
			switch {
			case r.removed[w] && w != v || !meet(arriving, r.label(w, dir.Opposite())):
			case slices.Contains(s.blockers, w) || slices.Contains(s.passed, w):
			case r.problem.Cuttable(w):
				s.blockers = append(s.blockers, w)
			default:
				s.passed = append(s.passed, w)
			}
			if len(s.blockers)+len(s.passed) > 4*maxPassed {
				return 0, false
			}
		}
	}
	return r.problem.Total(s.blockers) - r.problem.Cost[v], true
}

// Accept makes the shift last proposed.
func (s *Shifter) Accept() {
	v := s.Cut[s.index]
	s.Cut[s.index] = s.Cut[len(s.Cut)-1]
	s.Cut = append(s.Cut[:len(s.Cut)-1], s.blockers...)
	for _, w := range s.blockers {
		s.reach.removed[w] = true
	}
	for _, u := range slices.Backward(s.passed) {
		s.relabel(u, s.dir.Opposite())
	}
	s.Work += 100 + 25*Work(s.reach.restore(v))
}

// relabel gives a node just what its neighbours pass to it.
func (s *Shifter) relabel(v Node, dir spec.Direction) {
	if s.terminal[v] {
		return
	}
	label := s.reach.label(v, dir)
	clear(label)
	for _, u := range s.reach.problem.Next(v, dir.Opposite()) {
		if !s.reach.removed[u] {
			absorb(label, s.reach.label(u, dir))
		}
	}
}
