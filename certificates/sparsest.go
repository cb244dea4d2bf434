package certificates

import (
	"errors"
	"fmt"

	"github.com/planarcut/planarcut/spec"
)

func checkSparsity(in *spec.Instance, c *Certificate) error {
	elements, err := c.Cut.Elements(in)
	if err != nil {
		return err
	}
	if sparsity, defined := in.Sparsity(in.Marked(elements)); !defined {
		return errors.New("cut: it separates no demand")
	} else if !sparsity.Equal(*c.Sparsity) {
		return fmt.Errorf("sparsity: it is %v, not %v", sparsity, c.Sparsity)
	}
	return checkCost(in, c, elements, "sparsity", spec.CostOf(c.Sparsity.Rat()))
}

// checkConcurrentFlow is weak duality again: a cut carries all the flow of the
// pairs it separates, so it costs at least the bound times their demand.
func checkConcurrentFlow(in *spec.Instance, c *Certificate) error {
	if _, err := flowValue(in, c.Flow); err != nil {
		return err
	}
	sent, work := make([][]spec.Cost, len(in.Pairs)), steps(0)
	for _, path := range c.Flow {
		sent[path.Pair] = append(sent[path.Pair], path.Value)
	}
	for id, pair := range in.Pairs {
		total, needed := spec.Sum(sent[id]), c.LowerBound.Times(pair.Demand.Rat())
		if total.Cmp(needed) < 0 {
			return fmt.Errorf("lower_bound: %v needs a flow of %v for pair %d, which has %v", c.LowerBound, needed, id, total)
		} else if err := work.spend(16*products(1, spec.BitLen(total)+spec.BitLen(needed)), 1); err != nil {
			return fmt.Errorf("lower_bound: %w", err)
		}
	}
	return nil
}

// checkEveryDemandBlocked follows checkWitness.
func checkEveryDemandBlocked(in *spec.Instance, c *Certificate) error {
	blocked := make([]bool, len(in.Pairs))
	for _, path := range c.Witness {
		blocked[path.Pair] = true
	}
	for id, pair := range in.Pairs {
		if pair.Demand.Sign() > 0 && !blocked[id] {
			return fmt.Errorf("witness: pair %d has a demand but no path", id)
		}
	}
	return nil
}
