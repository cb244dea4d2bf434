package conform

import (
	"context"
	"regexp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/planarcut/planarcut/fuzz/suite"
)

// Outcome is how a case ended.
type Outcome string

// The outcomes. Failed and UnexpectedPass fail the run.
const (
	Passed         Outcome = "passed"
	Failed         Outcome = "failed"
	KnownFailure   Outcome = "known-failure"
	UnexpectedPass Outcome = "unexpected-pass"
	Skipped        Outcome = "skipped"
	NotRun         Outcome = "not-run"
)

// Result is the outcome of one case.
type Result struct {
	Name    string   `json:"name"`
	Catches string   `json:"catches,omitempty"`
	Outcome Outcome  `json:"outcome"`
	Failure *Failure `json:"failure,omitempty"`
	Shrunk  *Shrunk  `json:"shrunk,omitempty"`
	// Replay is a shell command that shows the failure again.
	Replay string `json:"replay,omitempty"`
}

// Shrunk is a simpler instance with the same kind of failure.
type Shrunk struct {
	Nodes   int      `json:"nodes"`
	Arcs    int      `json:"arcs"`
	Pairs   int      `json:"pairs"`
	Failure *Failure `json:"failure"`
	// File is empty until [Shrunk.Save].
	File string `json:"file,omitempty"`
	text string
}

// Plan says how to run a program on cases.
type Plan struct {
	Program
	// Jobs is how many runs go on at once, at least 1.
	Jobs int
	// Shrink is how many failures to shrink.
	Shrink int
	// MaxTimeouts, if positive, ends the run at that many unexpected timeouts.
	MaxTimeouts int
	// Skip, if set, matches the cases that are reported but not run.
	Skip *regexp.Regexp
	// Known has the names of the cases that are expected to fail.
	Known []string
}

// Skips reports whether the case is not to be run.
func (p Plan) Skips(c suite.Case) bool { return p.Skip != nil && p.Skip.MatchString(c.Name) }

// Run returns a result for each case, in order, whatever the number of jobs.
// Its errors are those of [Program.Try]. Every run has ended when it returns.
func (p Plan) Run(ctx context.Context, cases []suite.Case) (Report, error) {
	report, err := p.tryAll(ctx, cases)
	if err != nil {
		return nil, err
	}
	ctx, abort := context.WithCancelCause(ctx)
	defer abort(nil)
	chosen := report.toShrink(p.Shrink)
	inParallel(p.Jobs, len(chosen), func(n int) {
		result := &report[chosen[n]]
		small, failure := Shrink(ctx, cases[chosen[n]], result.Failure, func(c suite.Case) *Failure {
			failure, err := p.Try(ctx, c)
			if err != nil {
				abort(err)
			}
			return failure
		})
		in := small.Instance
		text, err := encode(in)
		if err != nil {
			abort(err)
		}
		result.Shrunk = &Shrunk{Nodes: len(in.Nodes), Arcs: len(in.Arcs), Pairs: len(in.Pairs), Failure: failure, text: text}
	})
	return report, context.Cause(ctx)
}

// tryAll takes verdicts in case order, so that where it gives up owes nothing to timing.
func (p Plan) tryAll(ctx context.Context, cases []suite.Case) (Report, error) {
	type verdict struct {
		failure *Failure
		err     error
	}
	verdicts := make([]chan verdict, len(cases))
	for i := range verdicts {
		verdicts[i] = make(chan verdict, 1)
	}
	ctx, cancel := context.WithCancel(ctx)
	done := background(func() {
		inParallel(p.Jobs, len(cases), func(i int) {
			if !p.Skips(cases[i]) {
				failure, err := p.Try(ctx, cases[i])
				verdicts[i] <- verdict{failure, err}
			}
		})
	})
	defer func() {
		cancel()
		<-done
	}()

	report, timeouts := make(Report, len(cases)), 0
	for i, c := range cases {
		result := Result{Name: c.Name, Catches: c.Catches, Outcome: NotRun}
		if p.Skips(c) {
			result.Outcome = Skipped
		} else if p.MaxTimeouts <= 0 || timeouts < p.MaxTimeouts {
			v := <-verdicts[i]
			if v.err != nil {
				return nil, v.err
			}
			result.Failure, result.Outcome = v.failure, outcomeOf(v.failure != nil, slices.Contains(p.Known, c.Name))
			if result.Outcome == Failed && v.failure.Kind == Timeout {
				timeouts++
			}
		}
		report[i] = result
	}
	return report, nil
}

func outcomeOf(failed, known bool) Outcome {
	switch {
	case failed && known:
		return KnownFailure
	case failed:
		return Failed
	case known:
		return UnexpectedPass
	}
	return Passed
}

// toShrink picks the first failure of each kind, and then the first of the rest.
// One timeout is enough, since each run of it takes the whole limit.
func (r Report) toShrink(count int) []int {
	var firsts, rest []int
	seen := map[Kind]bool{}
	for i, result := range r {
		if result.Outcome != Failed {
			continue
		}
		if kind := result.Failure.Kind; !seen[kind] {
			seen[kind], firsts = true, append(firsts, i)
		} else if kind != Timeout {
			rest = append(rest, i)
		}
	}
	all := slices.Concat(firsts, rest)
	return all[:min(count, len(all))]
}

// inParallel calls work for 0 to count−1, starting them in order.
func inParallel(jobs, count int, work func(int)) {
	var (
		workers sync.WaitGroup
		next    atomic.Int64
	)
	for range min(jobs, count) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
}
