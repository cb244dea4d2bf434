package invariants

import (
	"errors"
	"math/big"

	"github.com/planarcut/planarcut/spec"
)

// Measure names a quantity that a statement bounds.
type Measure string

// The measures.
const (
	// MeasureCost is the cost of a cut or a boundary.
	MeasureCost Measure = "cost"
	// MeasureDistance is the distance from a node to one that it still reaches.
	// The bound is decided for all such pairs, but most need no measuring, so the
	// worst seen may be under the true worst.
	MeasureDistance Measure = "distance"
	// MeasureRadius is the greatest distance between a layer's root and its nodes.
	MeasureRadius Measure = "radius"
	// MeasureLayers is the number of layers.
	MeasureLayers Measure = "layers"
	// MeasurePartSize is the order of the largest part that a separator leaves.
	MeasurePartSize Measure = "part size"
)

// Row sums up the checks of one statement, or of one of its two bounds.
type Row struct {
	Statement Statement
	// Measure is empty if the statement bounds nothing.
	Measure Measure
	// Checked counts the checks, which end with the statement's first failure.
	Checked int
	Failed  bool
	// Worst is the greatest ratio of measure to bound seen, with 0/0 as 0. It is
	// nil if none was seen.
	Worst *spec.Ratio
}

// Report has the same rows, in the paper's order, for every audit. A statement
// that did not apply was checked 0 times.
type Report []Row

// topic is the place of a row in a report.
type topic int

const (
	hypothesis topic = iota
	steps
	regionCost
	layerRadius
	layerCount
	layeringCost
	layersClosed
	twoLayers
	recursionCost
	recursionDistance
	halves
	pathCost
	ballsClosed
	pathDistance
	roundingCost
	roundingDistance
	pairsApart
)

// audit gathers the results of many checks.
type audit struct {
	report     Report
	violations []error
	failed     map[Statement]bool
}

func newAudit() *audit {
	return &audit{failed: map[Statement]bool{}, report: Report{
		hypothesis:        {Statement: StatementHypothesis},
		steps:             {Statement: StatementSteps},
		regionCost:        {Statement: StatementLemma21, Measure: MeasureCost},
		layerRadius:       {Statement: StatementLemma31, Measure: MeasureRadius},
		layerCount:        {Statement: StatementClaim32, Measure: MeasureLayers},
		layeringCost:      {Statement: StatementLemma33, Measure: MeasureCost},
		layersClosed:      {Statement: StatementClaim34},
		twoLayers:         {Statement: StatementLemma35},
		recursionCost:     {Statement: StatementLemma36, Measure: MeasureCost},
		recursionDistance: {Statement: StatementLemma36, Measure: MeasureDistance},
		halves:            {Statement: StatementCorollary38, Measure: MeasurePartSize},
		pathCost:          {Statement: StatementLemma310, Measure: MeasureCost},
		ballsClosed:       {Statement: StatementClaim311},
		pathDistance:      {Statement: StatementLemma312, Measure: MeasureDistance},
		roundingCost:      {Statement: StatementTheorem13, Measure: MeasureCost},
		roundingDistance:  {Statement: StatementTheorem13, Measure: MeasureDistance},
		pairsApart:        {Statement: StatementTheorem11},
	}}
}

// verdict is the result of one check.
type verdict struct {
	share     *big.Rat // measure over bound, if there is one
	violation *Violation
}

// shareOf returns measure/bound, with 0/0 as 0, or nil if that is infinite.
func shareOf(measure, bound *big.Rat) *big.Rat {
	switch {
	case measure.Sign() == 0:
		return measure
	case bound.Sign() == 0:
		return nil
	}
	return new(big.Rat).Quo(measure, bound)
}

func refuted(v *Violation) verdict { return verdict{violation: v} }

// measure runs a check, unless its statement has already failed.
func (a *audit) measure(t topic, check func() verdict) {
	if !a.failed[a.report[t].Statement] {
		a.record(t, check())
	}
}

// require records a check that measures nothing, and tells whether it passed.
func (a *audit) require(t topic, v *Violation) bool {
	if !a.failed[a.report[t].Statement] {
		a.record(t, refuted(v))
	}
	return v == nil
}

func (a *audit) record(t topic, result verdict) {
	row := &a.report[t]
	row.Checked++
	if result.share != nil {
		if share := spec.RatioOf(result.share); row.Worst == nil || share.Cmp(*row.Worst) > 0 {
			row.Worst = &share
		}
	}
	if result.violation != nil {
		row.Failed, a.failed[row.Statement] = true, true
		a.violations = append(a.violations, result.violation.of(row.Statement))
	}
}

func (a *audit) result() (Report, error) {
	return a.report, errors.Join(a.violations...)
}
