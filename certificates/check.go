package certificates

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/planarcut/planarcut/spec"
)

type condition func(*spec.Instance, *Certificate) error

// kind is one sort of certificate: the fields that it must and may have, besides
// a Kuratowski subgraph, and the conditions that check them all.
type kind struct {
	problems           []Problem
	statuses           []Status
	required, optional string
	conditions         []condition
}

var kinds = []kind{
	{[]Problem{Multicut}, []Status{Optimal, Feasible}, "cut cost lower_bound", "flow proof lengths", []condition{checkCut, checkLowerBound, checkLengths}},
	{[]Problem{Sparsest}, []Status{Optimal, Feasible}, "cut cost sparsity lower_bound", "flow", []condition{checkSparsity, checkConcurrentFlow}},
	{[]Problem{Distribution}, []Status{Feasible}, "lengths alpha distribution", "draws", []condition{checkLengths, checkDistribution}},
	{[]Problem{Multicut, Distribution}, []Status{Infeasible}, "witness", "", []condition{checkWitness}},
	{[]Problem{Sparsest}, []Status{Infeasible}, "", "witness", []condition{checkWitness, checkEveryDemandBlocked}},
}

// Check returns nil if every claim in c is proved for in, and otherwise one line
// on the first that is not. Both may hold anything, and neither is changed. It
// refuses what would take long, by the limits that docs/formats.md states.
func Check(in *spec.Instance, c *Certificate) error {
	switch err := in.Validate(); {
	case err != nil:
		return fmt.Errorf("instance: %w", err)
	case c == nil:
		return errors.New("no certificate")
	case c.Format != Format:
		return fmt.Errorf("format: %q is not %q", c.Format, Format)
	case c.Problem != Multicut && c.Problem != Sparsest && c.Problem != Distribution:
		return fmt.Errorf("problem: %q is not %q, %q or %q", c.Problem, Multicut, Sparsest, Distribution)
	}
	i := slices.IndexFunc(kinds, func(k kind) bool {
		return slices.Contains(k.problems, c.Problem) && slices.Contains(k.statuses, c.Status)
	})
	if i < 0 {
		return fmt.Errorf("status: %q is not one that the problem %q can have", c.Status, c.Problem)
	}
	for _, holds := range slices.Concat([]condition{kinds[i].checkFields}, kinds[i].conditions, []condition{checkKuratowski}) {
		if err := holds(in, c); err != nil {
			return err
		}
	}
	return nil
}

// checkFields lets no claim ride along that no condition would check.
func (k kind) checkFields(_ *spec.Instance, c *Certificate) error {
	has := map[string]bool{
		"cut": c.Cut != nil, "cost": c.Cost != nil, "sparsity": c.Sparsity != nil, "lower_bound": c.LowerBound != nil,
		"flow": len(c.Flow) > 0, "proof": c.Proof != nil, "lengths": c.Lengths != nil, "witness": len(c.Witness) > 0,
		"alpha": c.Alpha != nil, "distribution": len(c.Distribution) > 0, "draws": len(c.Draws) > 0,
	}
	for _, field := range slices.Sorted(maps.Keys(has)) {
		if required := slices.Contains(strings.Fields(k.required), field); required && !has[field] {
			return fmt.Errorf("status: %q needs %q", c.Status, field)
		} else if has[field] && !required && !slices.Contains(strings.Fields(k.optional), field) {
			return fmt.Errorf("status: %q cannot have %q for the problem %q", c.Status, field, c.Problem)
		}
	}
	return nil
}

func checkCut(in *spec.Instance, c *Certificate) error {
	elements, err := c.Cut.multicut(in)
	if err != nil {
		return err
	}
	return checkCost(in, c, elements, "cost", *c.Cost)
}

func (c *Cut) multicut(in *spec.Instance) ([]spec.Element, error) {
	elements, err := c.Elements(in)
	if _, path := in.Connected(in.Marked(elements)); err == nil && path != nil {
		return nil, fmt.Errorf("cut: pair %d is not separated: %s survives", path.Pair, in.DescribePath(*path))
	}
	return elements, err
}

// checkCost also holds an optimal cut's measure, which has the given value, to the bound.
func checkCost(in *spec.Instance, c *Certificate, cut []spec.Element, measure string, value spec.Cost) error {
	if total := in.CostOf(cut); !total.Equal(*c.Cost) {
		return fmt.Errorf("cost: the cut costs %v, not %v", total, c.Cost)
	} else if c.Status == Optimal && !value.Equal(*c.LowerBound) {
		return fmt.Errorf("status: %q, but the %s is %v and the lower bound %v", c.Status, measure, value, c.LowerBound)
	}
	return nil
}

// checkLowerBound is weak duality: a multicut meets every path of the flow, so
// it costs at least the flow's value, and it costs a multiple of the divisor.
func checkLowerBound(in *spec.Instance, c *Certificate) error {
	value, err := flowValue(in, c.Flow)
	if err != nil {
		return err
	}
	if c.Proof != nil {
		return checkProof(in, c.Proof, *c.LowerBound)
	}
	if proved := value.RoundUp(in.CostDivisor()); c.LowerBound.Cmp(proved) > 0 {
		return fmt.Errorf("lower_bound: %v is more than the %v that the flow proves", c.LowerBound, proved)
	}
	return nil
}

func checkLengths(in *spec.Instance, c *Certificate) error {
	if c.Lengths == nil {
		return nil
	}
	if lengths, err := c.Lengths.ByElement(in); err != nil {
		return err
	} else if path := in.ShortPath(lengths); path != nil {
		return fmt.Errorf("lengths: pair %d has a path shorter than 1: %s", path.Pair, in.DescribePath(*path))
	}
	return nil
}

func checkWitness(in *spec.Instance, c *Certificate) error {
	costs := in.Costs()
	for i, path := range c.Witness {
		if err := in.CheckPath(path); err != nil {
			return fmt.Errorf("witness[%d]: %w", i, err)
		}
		for _, e := range in.Elements(path) {
			if costs[e] != nil {
				return fmt.Errorf("witness[%d]: %s can be cut", i, in.Describe(e))
			}
		}
	}
	return nil
}

func checkKuratowski(in *spec.Instance, c *Certificate) error {
	if c.Kuratowski != nil {
		if err := c.Kuratowski.Check(in.Graph()); err != nil {
			return fmt.Errorf("kuratowski: %w", err)
		}
	}
	return nil
}
