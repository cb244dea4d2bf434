package judge

import (
	"context"
	"crypto/sha256"
)

// Shrinking stops after this many runs of the solver, or of runs that time out.
const (
	shrinkRuns     = 600
	shrinkTimeouts = 8
	// patience is how many runs in a row a step may waste, so that the later steps
	// get their turn on a case that must stay large.
	patience = 64
)

// Step is a way to simplify a case, which has some number of items to apply it to.
type Step[T any] struct {
	Items func(T) int
	// Apply changes, in place, the items from start up to end.
	Apply func(c T, start, end int)
}

// Space is a kind of case, and the ways to simplify one.
type Space[T any] struct {
	// Steps has those that gain most first.
	Steps []Step[T]
	Clone func(T) T
	// Text completes a changed case and returns its file, or an error if it is no case.
	Text func(T) (string, error)
}

// Shrink returns a simpler case on which try fails in the same kind of way, and that
// failure. Try returns nil for a pass. When ctx ends or the runs are spent, the result
// is the simplest so far, which may be c itself.
func (space Space[T]) Shrink(ctx context.Context, c T, failure *Failure, try func(T) *Failure) (T, *Failure) {
	s := shrinker[T]{Space: space, best: c, failure: failure, try: try, seen: map[digest]bool{}}
	s.isNew(space.Clone(c))
	for before := -1; before != s.gains; {
		before = s.gains
		for _, step := range space.Steps {
			s.sweep(ctx, step)
		}
	}
	return s.best, s.failure
}

type digest [sha256.Size]byte

type shrinker[T any] struct {
	Space[T]
	best                  T
	failure               *Failure
	try                   func(T) *Failure
	seen                  map[digest]bool
	runs, timeouts, gains int
}

// sweep applies a step to all items, then to halves, and so on down to single
// ones. It goes backwards, so that a removal does not move what is still to come.
func (s *shrinker[T]) sweep(ctx context.Context, step Step[T]) {
	lastGain := s.runs
	for size := step.Items(s.best); size > 0; size /= 2 {
		for end := step.Items(s.best); end > 0; end = min(end-size, step.Items(s.best)) {
			if ctx.Err() != nil || s.runs >= min(shrinkRuns, lastGain+patience) || s.timeouts >= shrinkTimeouts {
				return
			}
			candidate := s.Clone(s.best)
			step.Apply(candidate, max(0, end-size), end)
			if s.isNew(candidate) && s.keep(ctx, candidate) {
				lastGain = s.runs
			}
		}
	}
}

// keep runs the candidate, and makes it the best if it fails as the best does.
func (s *shrinker[T]) keep(ctx context.Context, candidate T) bool {
	s.runs++
	failure := s.try(candidate)
	if failure == nil || ctx.Err() != nil {
		return false
	}
	if failure.Kind == Timeout {
		s.timeouts++
	}
	if failure.Kind != s.failure.Kind {
		return false
	}
	s.best, s.failure, s.gains = candidate, failure, s.gains+1
	return true
}

// isNew reports whether the case is valid and has not been offered before.
func (s *shrinker[T]) isNew(c T) bool {
	text, err := s.Text(c)
	key := digest(sha256.Sum256([]byte(text)))
	if err != nil || s.seen[key] {
		return false
	}
	s.seen[key] = true
	return true
}
