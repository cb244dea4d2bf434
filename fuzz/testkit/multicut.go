// Package testkit holds a multicut solver, or a version of one lemma, to this
// module's generators and checkers, in one call from a test.
//
// A wrong answer, an error, a panic or a change to the arguments fails the test,
// with a shrunk input and the way to replay it. Any legal answer passes. Cases are
// drawn by pgregory.net/rapid, whose flags -rapid.checks and -rapid.seed apply.
package testkit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/fuzz/internal/judge"
	"github.com/planarcut/planarcut/fuzz/internal/planted"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/spec"
)

// Solver returns a multicut of the instance, or [spec.ErrNoCut] if there is none.
type Solver func(*spec.Instance) (Answer, error)

// Answer is what a solver claims. Each field that is set is checked.
type Answer struct {
	Status certificates.Status
	// Cut is empty if nil.
	Cut              *certificates.Cut
	Cost, LowerBound *spec.Cost
	// Certificate, if set, takes the place of the other fields.
	Certificate *certificates.Certificate
}

// Options adjusts [Multicut]. The zero value asks for an optimal cut in every case.
type Options struct {
	// MaxRatio is how many times the optimum a cut may cost: 1 if zero, and with
	// no limit if +Inf. It stands for the shortest decimal that prints as it.
	MaxRatio float64
	// Only, unless empty, and Skip choose cases by the start of their names. A drawn
	// instance is named "drawn", or "numbers/drawn" if a cost is over a million.
	Only, Skip []string
	// Large runs the large tier instead, of up to a million nodes. Each case's cost over
	// the optimum, and its time, are logged.
	Large bool
}

const (
	drawn, drawnHuge = "drawn", "numbers/drawn"
	drawnNodes       = 16
	// mostShrunk is how many failures are shrunk and shown in full.
	mostShrunk = 3
	mostShown  = 2000
)

// Multicut runs the solver on the cases of package suite and, if it passes them,
// on instances that rapid draws. The calls are made one at a time.
func Multicut(t testing.TB, solver Solver, options Options) {
	t.Helper()
	entries := options.entries()
	ratio, err := options.ratio()
	if err = errors.Join(err, options.checkNames(entries)); err != nil {
		t.Fatalf("testkit: %v", err)
	}
	try := func(c suite.Case) *judge.Failure {
		verdict, _ := attempt(solver, c, ratio)
		return verdict.Failure
	}
	var failed []string
	for _, e := range entries {
		if !options.chooses(e.name) {
			continue
		}
		c := e.build()
		verdict, took := attempt(solver, c, ratio)
		for _, warning := range verdict.Warnings {
			t.Logf("%s: warning: %s", c.Name, warning)
		}
		if options.Large && verdict.Cost != nil {
			t.Logf("%s: %.4f times the optimum in %v", c.Name, verdict.Cost.Float64()/c.Optimum.Float64(), took.Round(time.Millisecond))
		}
		if verdict.Failure == nil {
			continue
		}
		if failed = append(failed, c.Name); len(failed) <= mostShrunk {
			small, still := e.shrink(t.Context(), verdict.Failure, try)
			t.Errorf("%s, which is there for a solver that %s\nShrunk to:\n%s%v\nTo replay, set Only: []string{%q} in the options.",
				c.Name, c.Catches, shown(small.Instance), still, c.Name)
		}
	}
	if len(failed) > 0 {
		t.Fatalf("cases that fail (%d): %s", len(failed), strings.Join(failed, " "))
	}
	if !options.Large && (options.chooses(drawn) || options.chooses(drawnHuge)) {
		rapid.Check(t, func(t *rapid.T) { tryDrawn(t, options, try) })
	}
}

type trial = func(suite.Case) *judge.Failure

// entry is a case that is built only if it is chosen.
type entry struct {
	name   string
	build  func() suite.Case
	shrink func(context.Context, *judge.Failure, trial) (suite.Case, *judge.Failure)
}

func (o Options) entries() (entries []entry) {
	if o.Large {
		for _, r := range planted.Tier() {
			entries = append(entries, entry{r.Name(), r.Case, r.Shrink})
		}
		return entries
	}
	for _, c := range suite.Cases() {
		entries = append(entries, entry{c.Name, func() suite.Case { return c },
			func(ctx context.Context, failure *judge.Failure, try trial) (suite.Case, *judge.Failure) {
				return judge.Shrink(ctx, c, failure, try)
			}})
	}
	return entries
}

func tryDrawn(t *rapid.T, options Options, try trial) {
	in, name := fuzz.Instances(drawnNodes).Draw(t, "instance"), drawn
	if slices.ContainsFunc(in.Costs(), func(c *spec.Cost) bool { return c != nil && c.Cmp(spec.NewCost(1e6, 1)) > 0 }) {
		name = drawnHuge
	}
	if !options.chooses(name) {
		return
	}
	c, err := suite.Prove(t.Context(), name, in)
	if err != nil {
		t.Fatalf("testkit: %v", err)
	}
	if failure := try(c); failure != nil {
		t.Logf("%s:\n%s%v", name, text(in), failure)
		// Rapid shrinks only while the message stays the same.
		t.Fatal(failure.Kind)
	}
}

// attempt gives the solver a copy, so that it cannot spoil the case.
func attempt(solver Solver, c suite.Case, ratio *big.Rat) (verdict judge.Verdict, took time.Duration) {
	crash := func(message string) judge.Verdict {
		return judge.Verdict{Failure: judge.Fail(judge.Crash, "%s", message)}
	}
	defer func() {
		if cause := recover(); cause != nil {
			verdict = crash(fmt.Sprintf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	before := text(c.Instance)
	in, err := formats.ReadInstance(strings.NewReader(before))
	if err != nil {
		return crash("testkit: " + err.Error()), 0
	}
	started := time.Now()
	answer, err := solver(in)
	switch took = time.Since(started); {
	case text(in) != before:
		return crash(changedInput), took
	case errors.Is(err, spec.ErrNoCut):
		answer.Status = certificates.Infeasible
	case err != nil:
		return crash(err.Error()), took
	}
	return judge.Multicut(c, judge.Answer(answer), ratio), took
}

// text returns the instance's file, or why it has none.
func text(in *spec.Instance) string {
	file, err := judge.Text(in)
	if err != nil {
		return err.Error()
	}
	return file
}

// shown is the instance's file, unless that would flood the log.
func shown(in *spec.Instance) string {
	if len(in.Nodes)+len(in.Arcs) > mostShown {
		return fmt.Sprintf("%d nodes, %d arcs and %d pairs\n", len(in.Nodes), len(in.Arcs), len(in.Pairs))
	}
	return text(in)
}

// ratio returns nil for no limit.
func (o Options) ratio() (*big.Rat, error) {
	switch {
	case o.MaxRatio == 0:
		return big.NewRat(1, 1), nil
	case math.IsInf(o.MaxRatio, 1):
		return nil, nil
	case o.MaxRatio >= 1:
		ratio, _ := new(big.Rat).SetString(strconv.FormatFloat(o.MaxRatio, 'g', -1, 64))
		return ratio, nil
	}
	return nil, fmt.Errorf("MaxRatio is %v, but must be 1 or more", o.MaxRatio)
}

func (o Options) chooses(name string) bool {
	starts := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
	return (len(o.Only) == 0 || slices.ContainsFunc(o.Only, starts)) && !slices.ContainsFunc(o.Skip, starts)
}

// checkNames keeps a slip in the options from passing as a test of nothing.
func (o Options) checkNames(entries []entry) error {
	var names []string
	if !o.Large {
		names = []string{drawn, drawnHuge}
	}
	for _, e := range entries {
		names = append(names, e.name)
	}
	for _, prefix := range slices.Concat(o.Only, o.Skip) {
		if !slices.ContainsFunc(names, Options{Only: []string{prefix}}.chooses) {
			return fmt.Errorf("no case has a name that starts with %q", prefix)
		}
	}
	if !slices.ContainsFunc(names, o.chooses) {
		return errors.New("the options leave no case to run")
	}
	return nil
}
