package invariants_test

import (
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// Each hint here would prove a false claim if one premise of the proof were a tick weaker.
func TestHintsAreWorthNoMoreThanDelta(t *testing.T) {
	// The path's ends have no length, so its three stretches add up with no overlap.
	through := func(before, along, after spec.Node) error {
		net, first, last := line(int(before+along+after+2)), before, before+along+1
		net.Length[first], net.Length[last] = 0, 0
		p := spec.PathCut{Path: span(first, last+1)}
		for _, v := range p.Path {
			p.In, p.Out = append(p.In, spec.Region{Centre: v, Radius: 99}), append(p.Out, spec.Region{Centre: first + last - v, Radius: 99})
		}
		if open := invariants.OpenAlong(net, unit, p); (len(open) == 0) != (before+along+after == 18) {
			t.Errorf("of %d, %d and %d nodes, %v are open", before, along, after, open)
		}
		return invariants.Lemma312(net, unit, p)
	}
	holds(t, through(6, 6, 6))
	fails(t, through(7, 6, 6), invariants.StatementLemma312)
	fails(t, through(6, 7, 6), invariants.StatementLemma312)
	fails(t, through(6, 6, 7), invariants.StatementLemma312)
}

func TestAPathThatFollowsNoArcsProvesNothing(t *testing.T) {
	p := spec.PathCut{Path: nodes{0, 5, 10, 15}}
	for _, v := range p.Path {
		p.In, p.Out = append(p.In, spec.Region{Centre: v, Radius: 6}), append(p.Out, spec.Region{Centre: v, Radius: 5})
	}
	fails(t, invariants.Lemma312(line(19), unit, p), invariants.StatementLemma312)
}

// layersOf hints at layers with no paths. The nodes up to ends[k] are in layer places[k].
func layersOf(ends nodes, places ...int) spec.Rounding {
	var r spec.Rounding
	var start spec.Node
	for k, end := range ends {
		recursions := make([]spec.Recursion, places[k]+1)
		recursions[places[k]].Top.Nodes, start = span(start, end), end
		r.Components = append(r.Components, spec.Component{Recursions: recursions})
	}
	return r
}

func TestOnlyAnOddLayerMayLeadToAnEvenOne(t *testing.T) {
	for code := range 4 * 4 * 4 {
		a, b, c := code%4, code/4%4, code/16
		for _, ends := range []nodes{{13, 25, 37}, {18, 19, 37}, {18, 37}, {19, 37}, {18, 36}} {
			fails(t, invariants.Theorem13(line(37), unit, layersOf(ends, a, b, c)), invariants.StatementTheorem13)
		}
		// The last node makes the component too long to need no proof.
		net := network(37, append(endsOf(line(36)), 36, 35)...)
		if open := invariants.OpenAcross(net, unit, layersOf(nodes{18, 36, 37}, a, b, 1)); (len(open) == 0) != (a%2 == 1 && b%2 == 0) {
			t.Errorf("from layer %d to layer %d, %v are open", a, b, open)
		}
	}
}

func endsOf(net spec.Network) (ends nodes) {
	for _, arc := range net.Graph.Arcs() {
		ends = append(ends, arc.From, arc.To)
	}
	return ends
}

// star has arcs from node 1 to all others. It is too large to need no proof.
func star() (spec.Network, spec.Piece) {
	ends := nodes{1, 0}
	for _, v := range span(2, 40) {
		ends = append(ends, 1, v)
	}
	balls := []spec.Region{{Centre: 1, Radius: 2}}
	return network(40, ends...), spec.Piece{Nodes: span(0, 40), Paths: []spec.PathCut{{Path: nodes{1}, Out: balls, In: balls}}}
}

func TestPartsAreFollowedToALimit(t *testing.T) {
	net, piece := star()
	piece.Nodes = nodes{0} // a part is known by its least node
	for _, depth := range []int{0, 64, 65} {
		recursion := spec.Recursion{Top: nest(piece, depth)}
		recursion.Top.Nodes = span(0, 40)
		inside := invariants.OpenInside(spec.Bounded{Network: net}, unit, recursion)
		across := invariants.OpenAcross(net, unit, spec.Rounding{Components: []spec.Component{{Recursions: []spec.Recursion{recursion}}}})
		if (len(inside) == 0) != (depth <= 64) || (len(across) == 0) != (depth <= 64) {
			t.Errorf("at depth %d, %v and %v are open", depth, inside, across)
		}
	}
	top := spec.Piece{Paths: []spec.PathCut{{Path: nodes{0}}}}
	fails(t, invariants.Lemma36(spec.Bounded{Network: line(20)}, unit, spec.Recursion{Top: top, Cut: nodes{0}}), invariants.StatementLemma36, span(1, 20)...)
}

func TestWhatIsShortOrCutNeedsNoHint(t *testing.T) {
	net, piece := star()
	beside := network(41, append(endsOf(net), 1, 40)...)
	for what, open := range map[string]nodes{
		"3δ":      invariants.OpenInside(spec.Bounded{Network: line(18)}, unit, spec.Recursion{}),
		"tangled": invariants.OpenInside(spec.Bounded{Network: network(6, 0, 5, 1, 4, 2, 3)}, unit, spec.Recursion{}),
		"6δ":      invariants.OpenAcross(line(36), unit, spec.Rounding{}),
		"an arc into the cut": invariants.OpenAcross(beside, unit,
			spec.Rounding{Cut: nodes{40}, Components: []spec.Component{{Recursions: []spec.Recursion{{Top: piece}}}}}),
	} {
		if len(open) > 0 {
			t.Errorf("%s: %v are open", what, open)
		}
	}
}

// Allocations count the searches, as no clock could.
func TestOneSearchSettlesItsCycles(t *testing.T) {
	// The hub has length 1 and is 17 from the end of a tail, so a leaf may go by way of it.
	allocations := func(leaves spec.Node) float64 {
		ends := endsOf(line(17))
		for _, v := range span(17, 17+leaves) {
			ends = append(ends, 0, v, v, 0)
		}
		b := spec.Bounded{Network: network(int(17+leaves), ends...)}
		return testing.AllocsPerRun(1, func() { holds(t, invariants.Lemma36(b, unit, spec.Recursion{})) })
	}
	if few, many := allocations(10), allocations(300); many > 2*few {
		t.Errorf("10 leaves take %v allocations, and 300 take %v", few, many)
	}
	// With a longer tail they may not.
	net := network(19, append(endsOf(line(18)), 0, 18, 18, 0)...)
	fails(t, invariants.Lemma36(spec.Bounded{Network: net}, unit, spec.Recursion{}), invariants.StatementLemma36, slices.Concat(nodes{18}, span(0, 18))...)
}

func TestASearchSettlesNoNodeOffItsCycles(t *testing.T) {
	// Node 0 is next to node 1, whose walks are short, and starts a long one of its own.
	net := network(21, append(endsOf(line(21))[6:], 0, 1, 1, 2, 0, 3)...)
	fails(t, invariants.Lemma312(net, unit, spec.PathCut{Path: nodes{1, 20}}), invariants.StatementLemma312)
}

func TestNoHintMeansNoDescent(t *testing.T) {
	b := spec.Bounded{Network: line(18)}
	if count := testing.AllocsPerRun(1, func() { holds(t, invariants.Lemma36(b, unit, spec.Recursion{})) }); count > 200 {
		t.Errorf("%v allocations", count)
	}
}

func TestEachProbeIsMeasured(t *testing.T) {
	// Both probes are on one cycle. From node 0 the tail's end is 3 away, and from node 1 it is 4.
	top := spec.Piece{Nodes: span(0, 4), Paths: []spec.PathCut{{Path: nodes{1}}, {Path: nodes{0}}}}
	report, _ := invariants.AuditRounding(network(4, 0, 1, 1, 0, 0, 2, 2, 3), unit,
		spec.Rounding{Components: []spec.Component{{Recursions: []spec.Recursion{{Top: top}}}}})
	if got := report[len(report)-2].Worst.String(); got != "1/9" {
		t.Errorf("got %s, want 4/36", got)
	}
}

func TestTheReportHasTheWorstOfEightProbes(t *testing.T) {
	// Each component is a fork, with one prong of the given length and one of none.
	worst := func(prongs ...spec.Ticks) string {
		var ends nodes
		var lengths []spec.Ticks
		var r spec.Rounding
		for _, prong := range prongs {
			v := spec.Node(len(lengths))
			ends, lengths = append(ends, v, v+1, v, v+2), append(lengths, 0, prong, 0)
			top := spec.Piece{Nodes: span(v, v+3), Paths: []spec.PathCut{{Path: nodes{v}}}}
			r.Components = append(r.Components, spec.Component{Recursions: []spec.Recursion{{Top: top}}})
		}
		net := network(len(lengths), ends...)
		net.Length = lengths
		report, _ := invariants.AuditRounding(net, unit, r)
		return report[len(report)-2].Worst.String()
	}
	if first, eighth := worst(9, 1), worst(1, 1, 1, 1, 1, 1, 1, 9, 12); first != "1/4" || eighth != "1/4" {
		t.Errorf("got %s and %s, want 9/36", first, eighth)
	}
}
