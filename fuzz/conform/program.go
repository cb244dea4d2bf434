package conform

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/report/summary"
)

const (
	exitNoCut = 3
	maxOutput = 64 << 20
	// pipeGrace is how long to wait for a pipe that a process outside the group holds.
	pipeGrace = 2 * time.Second
)

var (
	errTimeout = errors.New("timeout")
	errFlood   = errors.New("flood")
)

// Program is a solver that reads an instance from standard input.
type Program struct {
	Command []string
	Timeout time.Duration
	// MaxRatio is as for [Judge].
	MaxRatio *big.Rat
}

// Try runs the program on a case, and returns nil if it passes. An error means
// that there is no verdict: the program could not be started, or ctx ended.
func (p Program) Try(ctx context.Context, c suite.Case) (*Failure, error) {
	input, err := encode(c.Instance)
	if err != nil {
		return nil, err
	}
	run, err := p.run(ctx, input)
	// What a stopped program had written depends on timing, and is left out.
	switch {
	case errors.Is(err, errTimeout):
		return fail(Timeout, "still running after %v", p.Timeout), nil
	case errors.Is(err, errFlood):
		return fail(Flood, "more than %d MiB on standard output", maxOutput>>20), nil
	case err != nil:
		return nil, err
	}
	failure := p.judge(c, run)
	if failure != nil {
		failure.Message, failure.Stderr = harmless(failure.Message), run.stderr.lines()
	}
	return failure, nil
}

func (p Program) judge(c suite.Case, run *finished) *Failure {
	read := readAnswer
	if run.state.ExitCode() == exitNoCut {
		read = readNoCut
	} else if !run.state.Success() {
		return fail(Crash, "%v", run.state)
	}
	answer, err := read(run.stdout, c.Instance)
	if err != nil {
		return fail(Unreadable, "%v", err)
	}
	return Judge(c, answer, p.MaxRatio)
}

type finished struct {
	state  *os.ProcessState
	stdout []byte
	stderr tail
}

// run owns the pipes, because exec.Cmd.Wait would wait for the children that hold
// them before those could be killed.
func (p Program) run(ctx context.Context, input string) (*finished, error) {
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	var stdin, stdout, stderr pipe
	defer func() { closeAll(stdin.r, stdin.w, stdout.r, stdout.w, stderr.r, stderr.w) }()
	if err := errors.Join(stdin.open(), stdout.open(), stderr.open()); err != nil {
		return nil, err
	}
	cmd := exec.Command(p.Command[0], p.Command[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin.r, stdout.w, stderr.w
	ownGroup(cmd)
	if err := cmd.Start(); err != nil {
		return nil, fmt.Errorf("cannot start the program: %w", err)
	}
	closeAll(stdin.r, stdout.w, stderr.w)

	var run finished
	flooded := make(chan struct{})
	// Errors on the pipes show in the answer: a program need not read its input.
	go func() {
		_, _ = io.WriteString(stdin.w, input)
		closeAll(stdin.w)
	}()
	readOut := background(func() {
		if run.stdout, _ = io.ReadAll(io.LimitReader(stdout.r, maxOutput+1)); len(run.stdout) > maxOutput {
			close(flooded)
		}
	})
	readErr := background(func() { _, _ = io.Copy(&run.stderr, stderr.r) })
	exited := background(func() { _ = cmd.Wait() })

	var stopped error
	select {
	case <-exited:
	case <-flooded:
	case <-ctx.Done():
		stopped = ctx.Err()
	case <-time.After(p.Timeout):
		stopped = errTimeout
	}
	killGroup(cmd.Process)
	<-exited
	if stopped != nil {
		return nil, stopped
	}
	defer time.AfterFunc(pipeGrace, func() { closeAll(stdout.r, stderr.r) }).Stop()
	<-readOut
	<-readErr
	if len(run.stdout) > maxOutput {
		return nil, errFlood
	}
	run.state = cmd.ProcessState
	return &run, nil
}

// background returns a channel that is closed once work is done.
func background(work func()) <-chan struct{} {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
	}()
	return done
}

type pipe struct{ r, w *os.File }

func (p *pipe) open() (err error) {
	p.r, p.w, err = os.Pipe()
	return err
}

// closeAll takes files that may be nil or closed already.
func closeAll(files ...*os.File) {
	for _, file := range files {
		_ = file.Close()
	}
}

// tail keeps the end of what is written to it.
type tail []byte

func (t *tail) Write(p []byte) (int, error) {
	const kept = 4096
	*t = append(*t, p...)
	*t = (*t)[:copy(*t, (*t)[max(0, len(*t)-kept):])]
	return len(p), nil
}

func (t *tail) lines() []string {
	const kept = 10
	var lines []string
	for line := range strings.Lines(string(*t)) {
		if line = harmless(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines[max(0, len(lines)-kept):]
}

// harmless makes a program's text one short line that is safe on a terminal and in XML.
func harmless(text string) string {
	const longest = 600
	if short := fmt.Sprintf("%.*s", longest, text); short != text {
		text = short + "…"
	}
	return summary.Line(text)
}
