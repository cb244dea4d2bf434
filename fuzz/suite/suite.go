// Package suite is the conformance suite: named instances with proved optima, for
// testing a solver, and invalid certificates, for testing a checker.
// docs/suite.md describes both.
package suite

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// Case is an instance with its right answer.
type Case struct {
	// Name is hierarchical, as in "direction/generated/grid". The cases that a
	// solver in double precision cannot be expected to get start with "numbers/".
	Name string
	// Catches is the kind of bug that the case is there for.
	Catches  string
	Instance *spec.Instance
	// Optimum is the least cost of a multicut, or nil if there is none.
	Optimum *spec.Cost
	// LP is the optimum of the linear relaxation, or nil if there is no cut.
	// [Prove] and [Random] also leave it nil where they did not find it exactly.
	LP *spec.Cost
}

// Cases returns the built-in cases, always in the same order. It solves nothing.
// Each call builds new instances, which the caller may change.
func Cases() []Case {
	answers := readAnswers()
	var cases []Case
	for _, r := range recipes() {
		known := answers[r.name]
		in := r.build(known.seed)
		if digest(in) != known.digest {
			// An optimum proved for another instance must never be handed out.
			panic("suite: answers.tsv is out of date for " + r.name + "; run go test ./fuzz/suite -update")
		}
		cases = append(cases, Case{Name: r.name, Catches: r.catches, Instance: in, Optimum: known.optimum, LP: known.lp})
	}
	return cases
}

// Random makes and proves count cases of 4 to 40 nodes, named "random/SEED/I",
// whose costs suit double precision. Case I depends on the seed and I alone.
func Random(seed uint64, count int) ([]Case, error) {
	if count < 0 {
		return nil, fmt.Errorf("the count of random cases is %d, but must be 0 or more", count)
	}
	var cases []Case
	for i := range count {
		c, err := Prove(context.Background(), fmt.Sprintf("random/%d/%d", seed, i), randomInstance(rand.New(rand.NewPCG(seed, uint64(i)))))
		if err != nil {
			return nil, err
		}
		c.Catches = "whatever the named cases miss"
		cases = append(cases, c)
	}
	return cases, nil
}

func randomInstance(r *rand.Rand) *spec.Instance {
	families := generate.Families()
	in := must(generate.Instance(generate.Recipe{
		Family: families[r.IntN(len(families))], Nodes: 4 + r.IntN(37), Pairs: 1 + r.IntN(6),
		Costs: []generate.Costs{generate.NodeCosts, generate.ArcCosts, generate.MixedCosts}[r.IntN(3)], Seed: r.Uint64(),
	}))
	for _, alter := range []change{
		cheapTerminals, cuttableTerminals, someFree, someUncuttable, parallelArcs, oppositeArcs,
		loops, repeatedPairs, pairsApart, sharedSources, crossings,
	} {
		if r.IntN(5) == 0 {
			alter(in, r)
		}
	}
	return in
}

// Prove solves the instance exactly and returns it as a case, with Catches empty.
// That can take very long. If the context ends before the optimum is proved, the
// result is an error.
func Prove(ctx context.Context, name string, in *spec.Instance) (Case, error) {
	c, _, err := prove(ctx, name, in)
	return c, err
}

func prove(ctx context.Context, name string, in *spec.Instance) (Case, *certificates.Certificate, error) {
	result, err := planarcut.Solve(ctx, in, planarcut.Options{Method: planarcut.Exact})
	if result == nil {
		return Case{}, nil, fmt.Errorf("%s: %w", name, err)
	}
	proof := result.Certificate
	if proof.Status == certificates.Feasible {
		err := fmt.Errorf("%s: the optimum is not proved, only that it is from %v to %v", name, proof.LowerBound, proof.Cost)
		if ctx.Err() != nil {
			err = fmt.Errorf("%w: %w", err, ctx.Err())
		}
		return Case{}, nil, err
	}
	return Case{Name: name, Instance: in, Optimum: proof.Cost, LP: relaxation(in, proof)}, proof, nil
}

// relaxation returns the LP's optimum if a checked certificate pins it down: its
// flow meets the volume of its lengths, or the cost of its cut.
func relaxation(in *spec.Instance, proof *certificates.Certificate) *spec.Cost {
	var flow, volume spec.Cost
	for _, path := range proof.Flow {
		flow = flow.Add(path.Value)
	}
	if proof.Cost != nil && flow.Equal(*proof.Cost) {
		return &flow
	}
	if proof.Lengths == nil {
		return nil
	}
	costs := in.Costs()
	for e, length := range must(proof.Lengths.ByElement(in)) {
		if length.Sign() > 0 {
			volume = volume.Add(costs[e].Times(length.Rat()))
		}
	}
	if !flow.Equal(volume) {
		return nil
	}
	return &flow
}

// must is for steps whose input is fixed in this package or already checked.
func must[T any](value T, err error) T {
	if err != nil {
		panic("suite: " + err.Error())
	}
	return value
}
