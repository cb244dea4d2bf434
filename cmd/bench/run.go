package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/cmd/bench/internal/mipsolver"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/formats/mipsolution"
	"github.com/planarcut/planarcut/spec"
)

// outcome is one mode's result on one instance. Nil and zero mean absent.
type outcome struct {
	// remark says why there is no cost.
	remark string
	cost   *spec.Cost
	// bound and flow are exact for planarcut. The peer's bound is only its word.
	bound, flow        *spec.Cost
	optimal            bool
	elapsed, verifying time.Duration
	peakBytes          int64
}

// noCut is the remark on an instance that is said to have no cut.
const noCut = "no cut exists"

type runner struct {
	*settings
	binary, certificate string
	peer                *mipsolver.Solver
}

// newRunner finds the peer and builds planarcut in scratch, as the modes need.
func newRunner(ctx context.Context, s *settings, scratch string) (*runner, error) {
	// Windows needs the extension, and no other system minds it.
	r := &runner{settings: s, binary: filepath.Join(scratch, "planarcut.exe"), certificate: filepath.Join(scratch, "certificate.json")}
	if slices.Contains(s.modes, peerMode) {
		var err error
		if r.peer, err = mipsolver.Find(ctx); err != nil {
			return nil, fmt.Errorf("%w: install a peer, or leave it out of -modes", err)
		}
		if len(s.modes) == 1 {
			return r, nil
		}
	}
	build := exec.CommandContext(ctx, "go", "build", "-o", r.binary, "github.com/planarcut/planarcut/cmd/planarcut")
	if log, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building planarcut: %w\n%s", err, log)
	}
	return r, nil
}

// runModes fills in an entry's outcomes, and returns what went wrong.
func (r *runner) runModes(ctx context.Context, e *entry, progress io.Writer) []error {
	var faults []error
	for _, m := range r.modes {
		solve := r.runPlanarcut
		if m == peerMode {
			solve = r.runPeer
		}
		forgetPeakMemory()
		o, err := solve(ctx, m, e)
		if ctx.Err() != nil {
			return faults
		}
		if err != nil {
			o, faults = &outcome{remark: "failed"}, append(faults, fmt.Errorf("%s: %w", m, err))
		}
		e.outcomes[m] = o
		fmt.Fprintf(progress, "  %-8s cost %s, bound %s, %s s\n", m, o.costCell(), amount(o.bound), seconds(o.elapsed))
	}
	return append(faults, e.contradictions()...)
}

// The statuses of planarcut that are not failures here.
const (
	exitRefused = 2
	exitNoCut   = 3
)

func (r *runner) runPlanarcut(ctx context.Context, m mode, e *entry) (*outcome, error) {
	args := []string{"solve", "-o", r.certificate}
	switch m {
	case paperMode:
		args = append(args, "--method", string(planarcut.Paper))
	case exactMode:
		args = append(args, "--method", string(planarcut.Exact))
	}
	if limit := r.limit(m, e.nodes); limit > 0 {
		args = append(args, "--time-limit", limit.String())
	}
	process, elapsed, err := r.child(ctx, append(args, "--", e.path)...)
	switch {
	case m == paperMode && process.ExitCode() == exitRefused && strings.Contains(err.Error(), "not planar"):
		return &outcome{remark: "not planar"}, nil
	case err != nil && process.ExitCode() != exitNoCut:
		return nil, err
	}
	o := &outcome{elapsed: elapsed, peakBytes: peakMemory(process)}
	if _, o.verifying, err = r.child(ctx, "verify", "--", e.path, r.certificate); err != nil {
		return nil, err
	}
	return o, o.takeClaims(r.certificate)
}

// child runs planarcut, and times it.
func (r *runner) child(ctx context.Context, args ...string) (*os.ProcessState, time.Duration, error) {
	var complaint bytes.Buffer
	cmd := exec.CommandContext(ctx, r.binary, args...)
	cmd.Stderr = &complaint
	start := time.Now()
	err := cmd.Run()
	if err != nil {
		err = fmt.Errorf("%s: %w: %s", args[0], err, bytes.TrimSpace(complaint.Bytes()))
	}
	return cmd.ProcessState, time.Since(start), err
}

// takeClaims copies the figures of a certificate that has been verified.
func (o *outcome) takeClaims(path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	c, err := formats.ReadCertificate(bytes.NewReader(text))
	if err != nil {
		return err
	}
	if c.Status == certificates.Infeasible {
		o.remark = noCut
		return nil
	}
	var flow spec.Cost
	for _, path := range c.Flow {
		flow = flow.Add(path.Value)
	}
	o.cost, o.bound, o.flow, o.optimal = c.Cost, c.LowerBound, &flow, c.Status == certificates.Optimal
	return nil
}

func (r *runner) runPeer(ctx context.Context, m mode, e *entry) (*outcome, error) {
	in, err := planarcut.ReadFile(e.path)
	if err != nil {
		return nil, err
	}
	result, err := r.peer.Solve(ctx, in, r.limit(m, e.nodes))
	if err != nil {
		return nil, err
	}
	o := &outcome{elapsed: result.Elapsed, peakBytes: peakMemory(result.Process)}
	if result.Bound != nil && result.Status != mipsolution.Infeasible {
		o.bound = new(spec.CostOf(new(big.Rat).SetFloat64(*result.Bound)))
	}
	switch {
	case result.Status == mipsolution.Infeasible:
		o.remark = noCut
	case result.Status == mipsolution.Killed:
		o.remark = "killed"
	case result.Removed == nil:
		o.remark = "none found"
	default:
		o.takeCut(in, result.Solution)
	}
	return o, nil
}

// takeCut checks and costs the peer's cut.
func (o *outcome) takeCut(in *spec.Instance, found mipsolution.Solution) {
	cost, err := found.Cost(in)
	if err != nil {
		o.remark = "invalid cut"
		return
	}
	o.cost, o.optimal = &cost, found.Status == mipsolution.Optimal
	if o.optimal {
		o.bound = o.cost
	}
}
