package engine

import (
	"context"
	"math"
	"time"

	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// Effort says how long to search. The zero value spends a fixed amount of work,
// which grows with the problem, and never looks at the clock.
type Effort struct {
	// Nodes is the size of the instance as its owner sees it.
	Nodes int
	// Deadline, if set, replaces the fixed amount: the search goes on until then
	// unless it proves its cut optimal.
	Deadline time.Time
	// Exact spends nearly all the work on closing the gap, and far more of it.
	Exact bool
	// Report, if set, is told of progress, on the caller's goroutine.
	Report func(Progress)
}

// Progress is the best cost and bound so far, in the units of the root's Cost.
type Progress struct{ Cost, Bound float64 }

func (e Effort) report(progress Progress) {
	if e.Report != nil {
		e.Report(progress)
	}
}

func (e Effort) timed() bool { return !e.Deadline.IsZero() }

// share returns a context that ends after that share of the time left, if any.
func (e Effort) share(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	if !e.timed() {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(e.Deadline))))
}

// pricing is about the work of finding every pair's shortest path once.
func pricing(root *reduced.Root) reduced.Work {
	return 8 * reduced.Work(root.Size()) * reduced.Work(len(root.Groups))
}

// relaxing is the most work for the approximate LP.
func (e Effort) relaxing(root *reduced.Root) reduced.Work {
	if e.timed() {
		return 2*reduced.Second + 5000*pricing(root)
	}
	return e.Allowance(2 * reduced.Second)
}

// Allowance scales the work for up to a thousand nodes to this instance.
func (e Effort) Allowance(base reduced.Work) reduced.Work {
	return base / 1000 * reduced.Work(min(max(e.Nodes, 1000), 12_000))
}

const endless = math.MaxInt64 / 4

// fixedSearch is the work for dives, and again for repairs, without a deadline.
func (e Effort) fixedSearch(root *reduced.Root) reduced.Work {
	return min(1000*pricing(root), e.Allowance(800*reduced.Millisecond))
}

func (e Effort) searching(root *reduced.Root) reduced.Work {
	if e.timed() {
		return endless
	}
	return e.fixedSearch(root)
}

// branching is the most work for branch and bound.
func (e Effort) branching(relaxed *Relaxation) reduced.Work {
	switch {
	case relaxed.solved == nil && (!e.Exact || relaxed.kernel > maxExactKernel):
		return 0
	case e.timed():
		return endless
	case e.Exact:
		return 3600 * reduced.Second
	}
	return 1000 * reduced.Millisecond
}

const (
	// maxExactKernel is the most nodes of positive length for branch and bound.
	maxExactKernel = 3000
	// maxTreeSize keeps a proof within the size that a reader accepts.
	maxTreeSize = 12_000_000
	// proving is the time to write and check a proof, for each unit of its tree's size.
	proving = 1500 * time.Nanosecond
)

// timeLeft reports whether to go on, given the proof still to be made.
func (e Effort) timeLeft(treeSize int) bool {
	return !e.timed() || time.Until(e.Deadline) > time.Duration(treeSize)*proving
}

// turn returns a context that ends when timeLeft would.
func (e Effort) turn(ctx context.Context, treeSize int) (context.Context, context.CancelFunc) {
	if e.timed() {
		e.Deadline = e.Deadline.Add(-time.Duration(treeSize) * proving)
	}
	return e.share(ctx, 1)
}
