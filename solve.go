package planarcut

import (
	"context"
	"time"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/engine"
	"github.com/planarcut/planarcut/internal/engine/reduced"
)

// Solve finds a cheap multicut and a lower bound on the cost of any other.
//
// When the context ends or the time limit passes, the search stops and the best
// answer so far is returned, certified like any other and with no error. If a
// pair cannot be separated, the error is [ErrNoCut] and the result proves it.
// The method [Paper] refuses a graph that is not planar with a [NotPlanarError].
func Solve(ctx context.Context, in *Instance, options Options) (*Result, error) {
	began := time.Now()
	j, err := options.begin(in, certificates.Multicut, Best, Paper, Exact)
	if err != nil {
		return nil, err
	}
	root, uncuttable := reduced.NewRoot(j.sub, in.Pairs)
	if uncuttable != nil {
		return j.answerNoCut(*uncuttable)
	}
	if err := j.search(ctx, root, options, began); err != nil {
		return nil, err
	}
	return j.answer()
}

// search fills the certificate with a cut, no dearer than any known, and its bound.
func (j *job) search(ctx context.Context, root *reduced.Root, options Options, began time.Time, known ...[]reduced.Node) error {
	if err := j.requirePlanar(); err != nil && (options.Method == Paper || options.Trace) {
		return err
	}
	effort := j.effort(root, options, began)
	relaxed := engine.Relax(ctx, root, effort)
	lengths := j.lengthsOf(root, relaxed.Lengths)
	j.result.Certificate.Flow = j.flowOf(root, relaxed.Flow)
	j.result.Certificate.Lengths = formats.NewLengths(j.in, lengths)
	j.result.LP = lpState(j.volume(lengths).Rat(), j.sub.Unit.Times(relaxed.Flow.Value()).Rat())
	defer func() {
		if j.result.Certificate.Cost != nil {
			j.result.Stop = j.stopReason(ctx, options, options.TimeLimit > 0)
		}
	}()

	if j.result.Planar {
		rounded, err := j.round(lengths, RoundOptions{Trace: options.Trace})
		if err != nil {
			return err
		}
		if options.Method == Paper {
			j.claim(j.elementsOf(rounded), j.costOf(relaxed.Flow.Bound()))
			return nil
		}
		known = append(known, root.FromSubdivision(rounded))
	}
	solution := engine.Cut(ctx, root, relaxed, known, effort)
	j.result.Certificate.Proof = j.proofOf(root, solution.Proof)
	j.claim(root.Elements(solution.Cut), j.costOf(solution.Bound))
	return nil
}

// effort turns the options into the engine's terms.
func (j *job) effort(root *reduced.Root, options Options, began time.Time) engine.Effort {
	effort := engine.Effort{Nodes: len(j.in.Nodes), Exact: options.Method == Exact, Deadline: j.deadline(options, began)}
	if options.Progress != nil {
		unit := j.costOf(root.Scale).Float64()
		effort.Report = func(p engine.Progress) { options.Progress(Progress{Cost: p.Cost * unit, LowerBound: p.Bound * unit, Phase: Searching, Elapsed: time.Since(began)}) }
	}
	return effort
}
