package invariants

import (
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Appraisal says what a trace is worth. A trace chooses its own δ, and every lemma
// can hold at a δ so small that the first step cuts all that has a length.
type Appraisal struct {
	// Order is n, the number of nodes once arcs with costs are subdivided.
	Order int
	Scale spec.Scale
	// Cut is the whole cut, and Long the part of it that the first step made.
	Cut, Long Portion
	// Thin counts the nodes with a length that the first step left to the lemmas.
	Thin int
	// Guarantee is nil if no source reaches its sink, even with nothing cut.
	Guarantee *Guarantee
}

// Portion sums up a set of nodes.
type Portion struct {
	Nodes int
	Cost  spec.Cost
}

// Guarantee is what Theorem 1.3 gives for a trace's lengths as a solution of the LP.
type Guarantee struct {
	// Distance is the least from a source to its sink, in the trace's unit. The
	// lengths are feasible once they are divided by it.
	Distance spec.Length
	// Volume is what the lengths then cost. The LP's optimum may be far less.
	Volume spec.Cost
	// Factor is (18·L + 23)·Distance/σ: a legal trace's cut costs at most this many
	// times Volume. If Distance is 12δ, it is [spec.Scale.Guarantee].
	Factor spec.Ratio
	// Met tells whether the cut in fact costs at most [spec.Scale.Guarantee] times
	// Volume, as Theorem 1.1 says.
	Met bool
}

// Appraise measures a trace that [Audit] accepts. Of another trace it checks only
// what it needs to measure it. The time is that of a search from each source.
func Appraise(in *spec.Instance, trace *spec.Trace) (Appraisal, error) {
	if bad := checkHeader(in, trace); bad != nil {
		return Appraisal{}, bad.of(StatementHypothesis)
	}
	sub := in.Subdivide()
	g, bad := traced(sub, trace)
	if bad != nil {
		return Appraisal{}, bad.of(StatementHypothesis)
	}
	cut, bad := g.resolve("the cut", trace.Rounding.Cut)
	if bad == nil {
		_, bad = removable(in, pick(sub.Element, cut))
	}
	if bad != nil {
		return Appraisal{}, bad.of(StatementTheorem11)
	}
	portion := func(nodes []spec.Node) Portion { return Portion{len(nodes), in.CostOf(pick(sub.Element, nodes))} }
	a := Appraisal{Order: g.order(), Scale: g.scale, Cut: portion(cut), Long: portion(g.long())}
	a.Thin = len(g.where(func(v spec.Node) bool { return g.Length[v] > 0 })) - a.Long.Nodes

	lengths := make([]spec.Length, len(in.Nodes)+len(in.Arcs))
	for v, e := range sub.Element {
		lengths[e] = spec.NewLength(int64(g.Length[v]), 1)
	}
	distances := slices.DeleteFunc(in.PairDistances(lengths), func(d *spec.Length) bool { return d == nil })
	if len(distances) == 0 {
		return a, nil
	}
	least := *slices.MinFunc(distances, func(d, e *spec.Length) int { return d.Cmp(*e) })
	if least.Sign() == 0 {
		return Appraisal{}, broken("a source is at distance 0 from its sink").of(StatementHypothesis)
	}
	paper, volume := g.scale.Guarantee(), volumeOf(in.Costs(), lengths).Times(new(big.Rat).Inv(least.Rat()))
	a.Guarantee = &Guarantee{
		Distance: least, Volume: volume,
		Factor: spec.RatioOf(least.Times(big.NewRat(paper, 12*int64(g.scale.Delta()))).Rat()),
		Met:    a.Cut.Cost.Cmp(volume.Times(big.NewRat(paper, 1))) <= 0,
	}
	return a, nil
}
