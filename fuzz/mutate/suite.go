package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/planarcut/planarcut/fuzz/internal/overlay"
	"github.com/planarcut/planarcut/internal/mutant"
)

// suite is a package's test binary, with all its mutants compiled in.
type suite struct {
	binary, dir string
	// tests are cheapest first.
	tests []test
}

type test struct {
	name string
	cost time.Duration
	// strikes has the mutants that depart from the code at some point of the test.
	strikes map[mutant.ID]bool
}

// fate is what the tests did to a mutant.
type fate int

const (
	survived fate = iota
	failed
	// ranAway is the fate of a mutant that took too much time or memory.
	ranAway
)

// outcome has a mutant's fate, and the tests that ended it.
type outcome struct {
	Fate   fate
	Killer string `json:",omitempty"`
	// unreached marks a survivor that departs from the code in no test.
	unreached bool
}

// buildSuite compiles the tests into scratch, and runs each with no mutant on.
func buildSuite(dir string, files map[string]string, scratch string) (*suite, error) {
	s := &suite{binary: filepath.Join(scratch, "test.exe"), dir: dir}
	if err := overlay.Compile(dir, files, s.binary, "test", "-c", "-vet=off"); err != nil {
		return nil, err
	}
	names, err := overlay.Output(s.command("-test.list=^(Test|Example|Fuzz)"))
	if err != nil {
		return nil, err
	}
	for name := range strings.FieldsSeq(names) {
		t, err := s.record(name, filepath.Join(scratch, "log"))
		if err != nil {
			return nil, err
		}
		s.tests = append(s.tests, t)
	}
	slices.SortStableFunc(s.tests, func(a, b test) int { return cmp.Compare(a.cost, b.cost) })
	return s, nil
}

func (s *suite) command(arguments ...string) *exec.Cmd {
	cmd := exec.Command(s.binary, arguments...)
	// A failure need not be shrunk: that there is one is all that counts.
	cmd.Dir, cmd.Env = s.dir, append(os.Environ(), "GOMAXPROCS=1", "GOGC=400", "RAPID_SHRINKTIME=1ns", "RAPID_NOFAILFILE=true")
	return cmd
}

func (s *suite) record(name, log string) (test, error) {
	cmd := s.command("-test.run=^" + name + "$")
	cmd.Env = append(cmd.Env, mutant.EnvLog+"="+log)
	if output, err := cmd.CombinedOutput(); err != nil {
		return test{}, fmt.Errorf("%s fails with no mutant on: %w\n%s", name, err, output)
	}
	t := test{name, cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), map[mutant.ID]bool{}}
	ids, err := os.ReadFile(log)
	if err != nil {
		return test{}, err
	}
	for field := range strings.FieldsSeq(string(ids)) {
		id, err := strconv.Atoi(field)
		if err != nil {
			return test{}, err
		}
		t.strikes[mutant.ID(id)] = true
	}
	return t, nil
}

// try runs the tests that can tell a mutant from the code, until one fails. It
// starts with those that killed it last time.
func (s *suite) try(id mutant.ID, lastKiller string) (outcome, error) {
	batches := s.batches(id, strings.Split(lastKiller, "|"))
	for _, batch := range batches {
		if result, err := s.run(id, batch); err != nil || result.Fate != survived {
			return result, err
		}
	}
	return outcome{unreached: len(batches) == 0}, nil
}

// quick is the cost up to which tests share a process, whose start is most of it.
const quick = 30 * time.Millisecond

func (s *suite) batches(id mutant.ID, first []string) [][]test {
	var favoured, cheap []test
	var dear [][]test
	for _, t := range s.tests {
		switch {
		case !t.strikes[id]:
		case slices.Contains(first, t.name):
			favoured = append(favoured, t)
		case t.cost <= quick:
			cheap = append(cheap, t)
		default:
			dear = append(dear, []test{t})
		}
	}
	return slices.DeleteFunc(append([][]test{favoured, cheap}, dear...), func(batch []test) bool { return len(batch) == 0 })
}

// A mutant has run away once it takes slowdown times as long as the code, and grace more.
const (
	slowdown = 4
	grace    = 300 * time.Millisecond
)

func (s *suite) run(id mutant.ID, batch []test) (outcome, error) {
	names, limit := make([]string, len(batch)), grace
	for i, t := range batch {
		names[i], limit = t.name, limit+slowdown*t.cost
	}
	killer := strings.Join(names, "|")
	// The timeout is for a mutant that waits for ever, using no processor.
	cmd := s.command("-test.run=^("+killer+")$", "-test.failfast", "-test.timeout="+(30*limit).String())
	cmd.Env = append(cmd.Env, fmt.Sprint(mutant.EnvActive, "=", id), fmt.Sprint(mutant.EnvLimit, "=", limit))
	err := cmd.Run()
	switch exit, ended := errors.AsType[*exec.ExitError](err); {
	case !ended || !exit.Exited(): // a signal from outside is no verdict
		return outcome{}, err
	case exit.ExitCode() == mutant.ExitRunaway:
		return outcome{Fate: ranAway, Killer: killer}, nil
	}
	return outcome{Fate: failed, Killer: killer}, nil
}
