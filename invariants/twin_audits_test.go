package invariants_test

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// ledger is the twin of an audit: every ruling, by row of the report.
type ledger map[heading][]ruling

type heading struct {
	statement invariants.Statement
	measure   invariants.Measure
}

func (l ledger) note(statement invariants.Statement, measure invariants.Measure, r ruling) bool {
	l[heading{statement, measure}] = append(l[heading{statement, measure}], r)
	return r.holds
}

func (l ledger) assume(holds bool) bool {
	return l.note(invariants.StatementHypothesis, "", rule(holds))
}
func (l ledger) step(holds bool) bool { return l.note(invariants.StatementSteps, "", rule(holds)) }

func (l ledger) refuted() map[invariants.Statement]bool {
	refuted := map[invariants.Statement]bool{}
	for h, rulings := range l {
		if slices.ContainsFunc(rulings, func(r ruling) bool { return !r.holds }) {
			refuted[h.statement] = true
		}
	}
	return refuted
}

// differs compares an audit with its twin. Once a step or a hypothesis is wrong,
// what the later statements are about is open, so only that much must agree.
func (l ledger) differs(report invariants.Report, err error) error {
	want, got := l.refuted(), map[invariants.Statement]bool{}
	for _, v := range invariants.Violations(err) {
		if got[v.Statement] {
			return fmt.Errorf("%s is reported twice", v.Statement)
		}
		got[v.Statement] = true
	}
	for _, row := range report {
		if got[row.Statement] != want[row.Statement] && (!want[invariants.StatementSteps] || row.Statement == invariants.StatementSteps) {
			return fmt.Errorf("the twin refutes %v, but the audit says %w", want, err)
		}
		if len(want) == 0 {
			if err := rowDiffers(row, l[heading{row.Statement, row.Measure}]); err != nil {
				return err
			}
		}
	}
	return nil
}

// rowDiffers checks the figures of an audit that passes.
func rowDiffers(row invariants.Row, rulings []ruling) error {
	counted := row.Statement != invariants.StatementSteps && row.Statement != invariants.StatementHypothesis
	if row.Failed || counted && row.Checked != len(rulings) || (row.Worst != nil) != (row.Measure != "" && len(rulings) > 0) {
		return fmt.Errorf("the row %+v is for %d checks that pass", row, len(rulings))
	}
	if row.Worst == nil {
		return nil
	}
	worst := slices.MaxFunc(rulings, func(a, b ruling) int { return a.share().Cmp(b.share()) }).share()
	if order := row.Worst.Rat().Cmp(worst); order > 0 || order < 0 && row.Measure != invariants.MeasureDistance {
		return fmt.Errorf("the worst %s of %s is %v, not %v", row.Measure, row.Statement, worst, row.Worst)
	}
	return nil
}

// isUnion tells whether names lists the nodes of members, which must all be in w.
func (w world) isUnion(names, members nodes) bool {
	union, _ := w.list(members)
	return w.is(names, union) && !slices.ContainsFunc(members, func(v spec.Node) bool { return !w.nodes.has(v) })
}

func rims(regions ...spec.Region) (all nodes) {
	for _, r := range regions {
		all = append(all, r.Boundary...)
	}
	return all
}

func (l ledger) layering(w world, layering spec.Layering) {
	var gone set
	for i, r := range layering.Layers {
		if i == 0 {
			l.note(invariants.StatementLemma21, invariants.MeasureCost, w.lemma21AtCentre(r, spec.Out, 0))
		} else {
			l.note(invariants.StatementLemma21, invariants.MeasureCost, w.lemma21(r, w.step(gone, turn(i)), turn(i), gone))
		}
		l.step(gone != w.nodes && (i == 0 || r.Centre == spec.ContractedRoot))
		ball, _ := w.list(r.Ball)
		gone |= ball
	}
	l.step(w.partitions(layering) && w.isUnion(layering.Cut, rims(layering.Layers...)))
	l.note(invariants.StatementLemma31, invariants.MeasureRadius, w.lemma31(layering))
	l.note(invariants.StatementClaim32, invariants.MeasureLayers, w.claim32(layering))
	l.note(invariants.StatementLemma33, invariants.MeasureCost, w.lemma33(layering))
	l.note(invariants.StatementClaim34, "", w.claim34(layering))
	l.note(invariants.StatementLemma35, "", w.lemma35(layering))
}

func backwards(path nodes) nodes {
	path = slices.Clone(path)
	slices.Reverse(path)
	return path
}

func (l ledger) pathCut(w world, p spec.PathCut) {
	if _, valid := w.list(p.Path); !l.step(valid) {
		return
	}
	length, follows := w.walk(p.Path, spec.Out)
	l.step(follows && length <= w.delta && w.isUnion(p.Cut, rims(slices.Concat(p.Out, p.In)...)))
	l.pass(w, backwards(p.Path), p.Out, spec.Out)
	l.pass(w, slices.Clone(p.Path), p.In, spec.In)
	l.note(invariants.StatementLemma310, invariants.MeasureCost, w.lemma310(p))
	l.note(invariants.StatementClaim311, "", w.claim311(p))
	l.note(invariants.StatementLemma312, invariants.MeasureDistance, w.lemma312(p))
}

func (l ledger) pass(w world, due nodes, regions []spec.Region, dir spec.Direction) {
	var gone set
	for _, r := range regions {
		l.step(len(due) > 0 && r.Centre == due[0])
		l.note(invariants.StatementLemma21, invariants.MeasureCost, w.lemma21AtCentre(r, dir, gone))
		if ball, valid := w.list(r.Ball); valid {
			gone, due = gone|ball, slices.DeleteFunc(due, ball.has)
		}
	}
	l.step(len(due) == 0)
}

func (l ledger) recursion(w world, r root, recursion spec.Recursion) {
	l.step(w.is(recursion.Top.Nodes, w.nodes) && w.isUnion(recursion.Cut, l.piece(w, r, w.nodes, r, recursion.Top)))
	cost, distance := w.lemma36(recursion)
	l.note(invariants.StatementLemma36, invariants.MeasureCost, cost)
	l.note(invariants.StatementLemma36, invariants.MeasureDistance, distance)
}

// under returns the root of a part: all the rest of the graph, contracted.
func (w world) under(top root, part set) root {
	return root{(top.entries | w.step(w.nodes&^part, top.dir)) & part, top.dir, true}
}

// piece returns the cuts of the piece and of those below it.
func (l ledger) piece(whole world, top root, own set, r root, p spec.Piece) (cuts nodes) {
	if own.size() < 2 {
		l.step(len(p.Paths) == 0 && len(p.Parts) == 0)
		return nil
	}
	l.step(len(p.Paths) == 3)
	w, left := whole.on(own), whole.on(own)
	var paths, parts []nodes
	for _, pathCut := range p.Paths {
		l.pathCut(w, pathCut)
		path, _ := w.list(pathCut.Path)
		left, cuts = left.less(path), append(cuts, pathCut.Cut...)
		paths = append(paths, []nodes{spec.Out: pathCut.Path, spec.In: backwards(pathCut.Path)}[r.dir])
	}
	l.note(invariants.StatementCorollary38, invariants.MeasurePartSize, w.corollary38(r, paths))
	for _, part := range p.Parts {
		parts = append(parts, part.Nodes)
	}
	for i, part := range l.components(left, parts) {
		cuts = append(cuts, l.piece(whole, top, part, whole.under(top, part), p.Parts[i])...)
	}
	return cuts
}

// components reads lists that must be the weak components of w, in any order.
func (l ledger) components(w world, lists []nodes) (sets []set) {
	for _, names := range lists {
		s, valid := w.list(names)
		if sets = append(sets, s); !l.step(valid) {
			return nil
		}
	}
	if !l.step(slices.Equal(slices.Sorted(slices.Values(sets)), slices.Sorted(slices.Values(w.components())))) {
		return nil
	}
	return sets
}

func (w world) long() set { return w.where(func(v spec.Node) bool { return w.length[v] >= w.sigma }) }

// layerRoot returns the root of layer i, which follows the earlier nodes.
func (w world) layerRoot(i int, centre spec.Node, earlier, layer set) root {
	if i == 0 {
		return root{just(centre), spec.Out, false}
	}
	return root{w.step(earlier, turn(i)) & layer, turn(i), true}
}

func (l ledger) rounding(w world, r spec.Rounding) {
	cuts := slices.Clone(r.Long)
	var lists []nodes
	for _, c := range r.Components {
		lists, cuts = append(lists, c.Nodes), append(cuts, c.Layering.Cut...)
		for _, recursion := range c.Recursions {
			cuts = append(cuts, recursion.Cut...)
		}
	}
	l.step(w.is(r.Long, w.long()) && w.isUnion(r.Cut, cuts))
	for i, component := range l.components(w.less(w.long()), lists) {
		l.component(w.on(component), r.Components[i])
	}
	cost, distance := w.theorem13(r)
	l.note(invariants.StatementTheorem13, invariants.MeasureCost, cost)
	l.note(invariants.StatementTheorem13, invariants.MeasureDistance, distance)
}

func (l ledger) component(w world, c spec.Component) {
	l.layering(w, c.Layering)
	layers, _, valid := w.layers(c.Layering)
	if !l.step(valid && len(layers) == len(c.Recursions)) {
		return
	}
	var earlier set
	for i, layer := range layers {
		// A layer without its root is no δ-bounded graph, as Lemma 3.1 has said.
		if centre := c.Layering.Layers[0].Centre; i > 0 || layer.has(centre) {
			l.recursion(w.on(layer), w.layerRoot(i, centre, earlier, layer), c.Recursions[i])
		}
		earlier |= layer
	}
}

func (l ledger) trace(in *spec.Instance, trace *spec.Trace) {
	sub := in.Subdivide()
	w := worldOf(spec.Network{Graph: sub.Graph, Cost: sub.Cost, Length: trace.Lengths}, spec.Scale{Log: int(logOrder(in)), Step: trace.Step})
	if !l.assume(len(trace.Lengths) == sub.Graph.Order() && w.lawful(apart)) {
		return
	}
	cut, separates := w.list(trace.Rounding.Cut)
	for _, pair := range in.Pairs {
		l.assume(w.distances(just(pair.Source), spec.Out)[pair.Sink] > 6*w.delta)
		separates = separates && !w.less(cut).reach(just(pair.Source), spec.Out).has(pair.Sink)
	}
	l.rounding(w, trace.Rounding)
	l.note(invariants.StatementTheorem11, "", rule(separates && w.on(cut).where(func(v spec.Node) bool { return w.cost[v] == nil }) == 0))
}
