package certificates

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

func checkDistribution(in *spec.Instance, c *Certificate) error {
	lengths, _ := c.Lengths.ByElement(in) // checkLengths has passed
	if cuts := len(c.Distribution); cuts > max(manyCuts, maxSearched/(1+len(lengths)+len(in.Pairs))) {
		return fmt.Errorf("distribution: %d cuts are over the limit for an instance of this size", cuts)
	}
	probabilities, shares, members := []spec.Ratio{}, make([][]spec.Ratio, len(lengths)), 0
	for i, outcome := range c.Distribution {
		elements, err := outcome.Cut.multicut(in)
		if err != nil {
			return fmt.Errorf("distribution[%d].%w", i, err)
		} else if outcome.Probability.Sign() <= 0 {
			return fmt.Errorf("distribution[%d]: the probability is not positive", i)
		}
		probabilities, members = append(probabilities, outcome.Probability), members+len(elements)
		for _, e := range elements {
			shares[e] = append(shares[e], outcome.Probability)
		}
	}
	unit, err := spec.BoundedDivisor(probabilities)
	if err := cmp.Or(err, new(steps).spend(16*products(members, spec.BitLen(unit)+spec.BitLen(*c.Alpha)+spec.BitLen(lengths...)), members)); err != nil {
		return fmt.Errorf("distribution: %w", err)
	}
	if total := spec.Sum(probabilities); total.Rat().Cmp(big.NewRat(1, 1)) != 0 {
		return fmt.Errorf("distribution: the probabilities add up to %v", total)
	}
	for e, length := range lengths {
		if len(shares[e]) == 0 && c.Alpha.Sign() >= 0 {
			continue
		} else if chance := spec.Sum(shares[e]); chance.Cmp(c.Alpha.Times(length.Rat())) > 0 {
			return fmt.Errorf("alpha: %s is cut with probability %v, over %v times its length of %v", in.Describe(spec.Element(e)), chance, c.Alpha, length)
		}
	}
	if i := slices.IndexFunc(c.Draws, func(d OutcomeID) bool { return d < 0 || int(d) >= len(c.Distribution) }); i >= 0 {
		return fmt.Errorf("draws[%d]: there is no cut %d", i, c.Draws[i])
	}
	return nil
}
