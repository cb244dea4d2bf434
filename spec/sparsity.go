package spec

import (
	"math/big"
	"slices"
)

// Sparsity returns the cost of the removed elements, which must be cuttable, over
// the demand of the pairs that are apart without them. That includes pairs that
// were never connected. It reports false if that demand is 0.
func (in *Instance) Sparsity(removed []bool) (Ratio, bool) {
	var cut []Element
	for e, gone := range removed {
		if gone {
			cut = append(cut, Element(e))
		}
	}
	var apart []Demand
	connected, _ := in.Connected(removed)
	for id, pair := range in.Pairs {
		if !connected[id] {
			apart = append(apart, pair.Demand)
		}
	}
	cost, demand := in.CostOf(cut), Sum(apart)
	if demand.Sign() == 0 {
		return Ratio{}, false
	}
	return Ratio{new(big.Rat).Quo(cost.view(), demand.view())}, true
}

// BruteForceSparsest returns the least sparsity of any set by trying them all,
// or [ErrNoCut] if none separates any demand.
func (in *Instance) BruteForceSparsest() (Ratio, error) {
	var found []Ratio
	err := in.everyCut(func(removed []bool, _ Cost) bool {
		if sparsity, defined := in.Sparsity(removed); defined {
			found = []Ratio{slices.MinFunc(append(found, sparsity), Ratio.Cmp)}
		}
		return true
	})
	if err != nil {
		return Ratio{}, err
	}
	if found == nil {
		return Ratio{}, ErrNoCut
	}
	return found[0], nil
}

// SparsestGuarantee is the factor of Corollary 1.4: the cut's sparsity is at most
// this many times vol(V) / Σ demand·distance.
func (s Scale) SparsestGuarantee() int64 { return s.ReductionLoss() * s.Guarantee() }

// ReductionLoss is 2L + 4, what Sparsest Cut loses in becoming a Multicut.
func (s Scale) ReductionLoss() int64 { return 2*int64(s.Log) + 4 }

// Reduction is the witness of Corollaries 1.2 and 1.4. It has no rounds if a pair
// with a demand is apart from the start, and then its cut is empty.
type Reduction struct {
	Rounds []ReductionRound
	// Cut is the sparsest of the rounds' cuts.
	Cut []Element
}

// ReductionRound is one Multicut problem: some of the pairs, lengths for every
// element that are feasible for them, and the cut that Theorem 1.1 makes of those.
type ReductionRound struct {
	Pairs   []PairID
	Lengths []Length
	Cut     []Element
}
