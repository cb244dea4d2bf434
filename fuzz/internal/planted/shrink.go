package planted

import (
	"context"
	"math"

	"github.com/planarcut/planarcut/fuzz/internal/judge"
	"github.com/planarcut/planarcut/fuzz/suite"
)

// mostProved is the most nodes and arcs at which shrinking can afford to prove the
// optimum of every candidate.
const mostProved = 1000

// Provable reports whether the case is small enough for [judge.Shrink].
func Provable(c suite.Case) bool { return len(c.Instance.Nodes)+len(c.Instance.Arcs) <= mostProved }

// Shrink is [judge.Shrink] for a planted case. It first bisects the size, which needs
// no solver and finds the limit that the bug lies at.
func (r Recipe) Shrink(ctx context.Context, failure *judge.Failure, try func(suite.Case) *judge.Failure) (suite.Case, *judge.Failure) {
	for passes := int64(smallestSize - 1); r.Measure != Sum && passes+1 < r.Size && ctx.Err() == nil; {
		// The geometric mean tries the quick sizes first.
		middle := Recipe{r.Measure, max(passes+1, int64(math.Sqrt(float64(passes*r.Size))))}
		if again := try(middle.Case()); again != nil && again.Kind == failure.Kind {
			r, failure = middle, again
		} else {
			passes = middle.Size
		}
	}
	c := r.Case()
	if !Provable(c) {
		return c, failure
	}
	return judge.Shrink(ctx, c, failure, try)
}
