package conform

import (
	"context"
	"crypto/sha256"
	"strings"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/spec"
)

// Shrinking stops after this many runs of the solver, or of runs that time out.
const (
	shrinkRuns     = 600
	shrinkTimeouts = 8
)

// Shrink returns a simpler case on which try fails in the same kind of way, and
// that failure. Try returns nil for a pass. Every case tried has a proved optimum,
// and is planar if c is. When ctx ends or the runs are spent, the result is the
// simplest so far, which may be c itself.
func Shrink(ctx context.Context, c suite.Case, failure *Failure, try func(suite.Case) *Failure) (suite.Case, *Failure) {
	s := shrinker{best: c, failure: failure, try: try, seen: map[digest]bool{}}
	s.isNew(c.Instance)
	for before := (*spec.Instance)(nil); before != s.best.Instance; {
		before = s.best.Instance
		for _, step := range simplifications {
			s.sweep(ctx, step)
		}
	}
	return s.best, s.failure
}

type digest [sha256.Size]byte

type shrinker struct {
	best           suite.Case
	failure        *Failure
	try            func(suite.Case) *Failure
	seen           map[digest]bool
	runs, timeouts int
}

// sweep applies a step to all items, then to halves, and so on down to single
// ones. It goes backwards, so that a removal does not move what is still to come.
func (s *shrinker) sweep(ctx context.Context, step simplification) {
	for size := step.items(s.best.Instance); size > 0; size /= 2 {
		for end := step.items(s.best.Instance); end > 0; end = min(end-size, step.items(s.best.Instance)) {
			if ctx.Err() != nil || s.runs >= shrinkRuns || s.timeouts >= shrinkTimeouts {
				return
			}
			candidate := clone(s.best.Instance)
			step.apply(candidate, max(0, end-size), end)
			s.consider(ctx, candidate)
		}
	}
}

func (s *shrinker) consider(ctx context.Context, in *spec.Instance) {
	// An instance with no pairs tends to show some other bug than the one at hand.
	if len(in.Pairs) == 0 && len(s.best.Instance.Pairs) > 0 || !s.isNew(in) {
		return
	}
	candidate, err := suite.Prove(ctx, s.best.Name, in)
	if err != nil {
		return
	}
	candidate.Catches = s.best.Catches
	s.runs++
	failure := s.try(candidate)
	if failure == nil || ctx.Err() != nil {
		return
	}
	if failure.Kind == Timeout {
		s.timeouts++
	}
	if failure.Kind == s.failure.Kind {
		s.best, s.failure = candidate, failure
	}
}

// isNew reports whether the instance is valid and has not been offered before.
func (s *shrinker) isNew(in *spec.Instance) bool {
	text, err := encode(in)
	key := digest(sha256.Sum256([]byte(text)))
	if err != nil || s.seen[key] {
		return false
	}
	s.seen[key] = true
	return true
}

func encode(in *spec.Instance) (string, error) {
	var text strings.Builder
	err := formats.WriteInstance(&text, in)
	return text.String(), err
}
