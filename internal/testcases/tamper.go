package testcases

import (
	"cmp"
	"encoding/json"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// Part is what a tampering changes.
type Part string

// The parts.
const (
	Graph        Part = "instance"
	Claims       Part = "claims"
	Cut          Part = "cut"
	Flow         Part = "flow"
	Lengths      Part = "lengths"
	Tree         Part = "tree"
	Leaf         Part = "leaf"
	Inequalities Part = "inequalities"
	Distribution Part = "distribution"
	Witness      Part = "witness"
)

// Tampered returns a copy with one part changed a little, which may or may not
// leave it true. Like a careful forger, it then often makes the totals fit.
func (c Case) Tampered() (Case, Part) {
	c.In = &spec.Instance{Nodes: slices.Clone(c.In.Nodes), Arcs: slices.Clone(c.In.Arcs), Pairs: slices.Clone(c.In.Pairs), CutTerminals: c.In.CutTerminals}
	text, _ := json.Marshal(c.Certificate)
	if c.Certificate = new(certificates.Certificate); json.Unmarshal(text, c.Certificate) != nil {
		panic("a certificate was not copied")
	}
	edits := c.edits()
	chosen := edits[c.random.IntN(len(edits))]
	chosen.apply()
	if elements, err := c.Certificate.Cut.Elements(c.In); err == nil && c.Certificate.Cut != nil && chosen.part != Claims {
		c.Certificate.Cost = new(c.In.CostOf(elements))
		if sparsity, _ := c.In.Sparsity(c.In.Marked(elements)); c.Certificate.Sparsity != nil {
			c.Certificate.Sparsity = &sparsity
		}
	}
	return c, chosen.part
}

type edit struct {
	part  Part
	apply func()
}

// edits lists those that suit the certificate.
func (c Case) edits() (edits []edit) {
	cert := c.Certificate
	add := func(suits bool, part Part, apply func()) {
		if suits {
			edits = append(edits, edit{part, apply})
		}
	}
	add(true, Graph, c.editInstance)
	add(cert.Status != certificates.Infeasible, Claims, c.editClaims)
	add(cert.Cut != nil, Cut, func() { c.editCut(cert.Cut) })
	add(cert.Lengths != nil, Lengths, c.editLengths)
	add(len(cert.Flow) > 0, Flow, c.editFlow)
	add(len(cert.Witness) > 0, Witness, c.editWitness)
	add(len(cert.Distribution) > 0, Distribution, c.editDistribution)
	for range 3 { // a proof has more to go wrong
		add(cert.Proof != nil, Tree, c.editTree)
		add(cert.Proof != nil, Leaf, c.editLeaf)
		add(cert.Proof != nil && len(cert.Proof.Inequalities) > 0, Inequalities, c.editInequality)
	}
	return edits
}

func (c Case) oneOf(edits ...func()) { edits[c.random.IntN(len(edits))]() }

// some returns an item to change, or a spare one if there is none.
func some[T any](c Case, items []T) *T {
	if len(items) == 0 {
		return new(T)
	}
	return &items[c.random.IntN(len(items))]
}

func dropOne[T any](c Case, items *[]T) {
	if i := c.random.IntN(max(1, len(*items))); i < len(*items) {
		*items = slices.Delete(*items, i, i+1)
	}
}

func nudge[T ~int32 | ~int64](c Case, n *T) { *n += *some(c, []T{-2, -1, 1}) }

func scale[U spec.Unit](c Case, x *spec.Exact[U]) {
	hair := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), 70))
	*x = x.Times(*some(c, []*big.Rat{
		big.NewRat(-1, 1), big.NewRat(0, 1), big.NewRat(1, 2), big.NewRat(3, 2), big.NewRat(2, 1),
		new(big.Rat).Add(big.NewRat(1, 1), hair), new(big.Rat).Sub(big.NewRat(1, 1), hair),
	}))
}

func (c Case) element() spec.Element {
	if cuttable := c.cuttable(); len(cuttable) > 0 && c.random.IntN(4) > 0 {
		return cuttable[0]
	}
	return spec.Element(c.random.IntN(len(c.In.Nodes) + len(c.In.Arcs)))
}

func (c Case) editInstance() {
	in := c.In
	node := func() spec.Node { return spec.Node(c.random.IntN(len(in.Nodes))) }
	cost := *some(c, []*spec.Cost{nil, {}, new(spec.NewCost(1, 2)), new(spec.NewCost(9, 1))})
	c.oneOf(
		func() { in.Arcs = append(in.Arcs, spec.InstanceArc{From: node(), To: node(), Cost: cost}) },
		func() { in.Nodes[c.random.IntN(1+len(in.Nodes)/3)].Cost = cost },
		func() { some(c, in.Arcs).Cost = cost },
		func() { some(c, in.Arcs).To = node() },
		func() { some(c, in.Pairs).Sink = node() },
		func() { some(c, in.Pairs).Demand = spec.NewDemand(2*c.random.Int64N(2), 1) },
		func() { in.CutTerminals = !in.CutTerminals },
	)
}

func (c Case) editClaims() {
	cert := c.Certificate
	if cert.Alpha != nil {
		scale(c, cert.Alpha)
		return
	}
	c.oneOf(
		func() { cert.Status = certificates.Optimal },
		func() { cert.Status, *cert.LowerBound = certificates.Feasible, cert.LowerBound.Add(c.In.CostDivisor()) },
		func() { cert.Status = certificates.Feasible; scale(c, cert.LowerBound) },
		func() { scale(c, cert.Cost) },
		func() { scale(c, cmp.Or(cert.Sparsity, new(spec.Ratio))) },
	)
}

func (c Case) editCut(cut *certificates.Cut) {
	more := c.named(c.element())
	c.oneOf(
		func() { cut.Nodes, cut.Arcs = append(cut.Nodes, more.Nodes...), append(cut.Arcs, more.Arcs...) },
		func() { dropOne(c, &cut.Nodes) },
		func() { nudge(c, some(c, cut.Arcs)) },
	)
}

func (c Case) editLengths() {
	e, l := c.element(), c.Certificate.Lengths
	lengths, _ := l.ByElement(c.In)
	length := spec.NewLength(1, 2)
	if lengths != nil && lengths[e].Sign() != 0 {
		length = lengths[e]
	}
	scale(c, &length)
	if a, isArc := c.In.ArcOf(e); isArc {
		l.Arcs[a] = length
	} else {
		l.Nodes[c.In.Nodes[e].Name] = length
	}
}

func (c Case) editPath(pair *spec.PairID, arcs *[]spec.ArcID) {
	c.oneOf(func() { nudge(c, pair) }, func() { nudge(c, some(c, *arcs)) }, func() { dropOne(c, arcs) })
}

func (c Case) editFlow() {
	flow := &c.Certificate.Flow
	path := some(c, *flow)
	c.oneOf(
		func() { c.editPath(&path.Pair, &path.Arcs) },
		func() { scale(c, &path.Value) },
		func() { *flow = append(*flow, *path) },
		func() { dropOne(c, flow) },
	)
}

func (c Case) editWitness() {
	path := some(c, c.Certificate.Witness)
	c.oneOf(func() { c.editPath(&path.Pair, &path.Arcs) }, func() { dropOne(c, &c.Certificate.Witness) })
}

func (c Case) editDistribution() {
	outcomes := c.Certificate.Distribution
	first, last := &outcomes[0].Probability, &outcomes[len(outcomes)-1].Probability
	c.oneOf(
		func() { c.editCut(&some(c, outcomes).Cut) },
		func() { scale(c, first) },
		func() { both := first.Add(*last); scale(c, first); *last = both.Sub(*first) },
		func() { nudge(c, some(c, c.Certificate.Draws)) },
	)
}

func (c Case) editTree() {
	proof := c.Certificate.Proof
	step, other, path := some(c, proof.Tree), some(c, proof.Tree), some(c, proof.Paths)
	c.oneOf(
		func() { *step, *other = *other, *step },
		func() { *step = c.splitOn(c.element()) },
		func() {
			proof.Tree = slices.Concat([]certificates.Step{c.splitOn(c.element())}, proof.Tree, proof.Tree)
		},
		func() { proof.Tree = append(proof.Tree, *step) },
		func() { dropOne(c, &proof.Tree) },
		func() { c.editPath(&path.Pair, &path.Arcs) },
	)
}

func (c Case) editLeaf() {
	proof := c.Certificate.Proof
	leaf := &proof.Tree[len(proof.Tree)-1]
	if step := some(c, proof.Tree); step.Node == nil && step.Arc == nil {
		leaf = step
	}
	small := spec.NewCost(1, 1+c.random.Int64N(20))
	c.oneOf(
		func() { scale(c, some(c, leaf.Values)) },
		func() { scale(c, some(c, leaf.Weights)) },
		func() { nudge(c, some(c, leaf.Paths)) },
		func() { nudge(c, some(c, leaf.Inequalities)) },
		func() { leaf.Paths, leaf.Values = append(leaf.Paths, 0), append(leaf.Values, small) },
		func() { leaf.Inequalities, leaf.Weights = append(leaf.Inequalities, 0), append(leaf.Weights, small) },
		func() { dropOne(c, &leaf.Weights) },
	)
}

func (c Case) editInequality() {
	q := some(c, c.Certificate.Proof.Inequalities)
	c.oneOf(
		func() { nudge(c, &q.Divisor) },
		func() { nudge(c, some(c, q.Multipliers)) },
		func() { nudge(c, some(c, q.Paths)) },
		func() { nudge(c, some(c, q.Inequalities)) },
		func() { dropOne(c, &q.Paths) },
	)
}

// Verdicts counts the tampered cases that a checker accepted and refused.
type Verdicts map[Part]map[bool]int

// Add counts one verdict.
func (v Verdicts) Add(part Part, accepted bool) {
	if v[part] == nil {
		v[part] = map[bool]int{}
	}
	v[part][accepted]++
}

// Lacking returns the parts with fewer than floor verdicts of either kind.
func (v Verdicts) Lacking(floor int) []Part {
	parts := []Part{Graph, Claims, Cut, Flow, Lengths, Tree, Leaf, Inequalities, Distribution, Witness}
	return slices.DeleteFunc(parts, func(part Part) bool { return min(v[part][true], v[part][false]) >= floor })
}

// Problems are all that a certificate can answer.
var Problems = []certificates.Problem{certificates.Multicut, certificates.Sparsest, certificates.Distribution}
