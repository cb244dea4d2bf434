package invariants_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

func TestLongListsOfNodesAreAbbreviated(t *testing.T) {
	for want, v := range map[string]invariants.Violation{
		"S: why":        {},
		"S: why: 0 → 1": {Nodes: span(0, 2), Path: true},
		"S: why: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11":      {Nodes: span(0, 12)},
		"S: why: 0, 1, 2, 3, 4, (3 more), 8, 9, 10, 11, 12": {Nodes: span(0, 13)},
	} {
		v.Statement, v.Reason = "S", "why"
		if got := v.Describe(func(u spec.Node) string { return fmt.Sprint(u) }); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestViolationsAreFoundAtAnyDepth(t *testing.T) {
	first, second := &invariants.Violation{}, &invariants.Violation{}
	got := invariants.Violations(fmt.Errorf("outer: %w", errors.Join(first, errors.New("other"), fmt.Errorf("inner: %w", second))))
	if !slices.Equal(got, []*invariants.Violation{first, second}) {
		t.Errorf("got %v", got)
	}
}

func TestLimitsOfTheInput(t *testing.T) {
	scaled := func(log int, step spec.Ticks) error {
		return invariants.Lemma33(line(1), spec.Scale{Log: log, Step: step}, spec.Layering{})
	}
	separated := func(lengths ...spec.Ticks) error {
		return invariants.Corollary38(spec.Network{Graph: graph(2, 0, 1), Length: lengths}, 0, spec.Out, spec.Separator{{0}, {0}, {0, 1}})
	}
	in, lengths := chain(1), make([]spec.Length, 5)
	tiny := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), spec.MaxDenominatorBits))
	lengths[1] = spec.NewLength(1, 1)
	says(t, []saying{
		{scaled(64, 1<<31), ""},
		{scaled(0, 1), "Lemma 3.3: the logarithm is 0, not from 1 to 64"},
		{scaled(65, 1), "Lemma 3.3: the logarithm is 65, not from 1 to 64"},
		{scaled(1, 0), "Lemma 3.3: the step is 0, not from 1 to 2147483648"},
		{scaled(1, 1<<31+1), "Lemma 3.3: the step is 2147483649, not from 1 to 2147483648"},
		{separated(1, math.MaxInt64-1), ""},
		{separated(2, math.MaxInt64-1), "Corollary 3.8: the sum of the lengths is too large"},
		{separated(1), "Corollary 3.8: there are 1 lengths for 2 nodes"},
		{invariants.Embedding(nil, nil), "Embedding: there is no graph"},
		{invariants.Embedding(new(spec.Digraph), nil), "Embedding: there is no graph"},
		{errorOf(invariants.AuditRounding(network(0), unit, spec.Rounding{})), ""},
		{errorOf(invariants.Audit(nil, nil)), "Hypothesis: no instance"},
		{invariants.Theorem11(in, slices.Repeat([]spec.Length{spec.LengthOf(tiny)}, 5), nil),
			"Theorem 1.1: lengths: the values' common denominator is over the limit of 32768 bits"},
		{invariants.WeakDuality(in, lengths, []spec.Path{{Pair: 1, Arcs: []spec.ArcID{0, 1}}}, []spec.Cost{spec.CostOf(tiny)}),
			"Weak duality: flow: the values' common denominator is over the limit of 32768 bits"},
	})
}

func TestViolationsOfLemmasNameTheCause(t *testing.T) {
	const stranger = " lists 9, which is not a node of the graph in hand"
	pathCut := func(net spec.Network, p spec.PathCut) error { return errorOf(invariants.AuditPathCut(net, unit, p)) }
	half, ball := line(2), spec.Region{Centre: 1, Radius: 1, Ball: nodes{1}}
	half.Cost[1], half.Length[1] = nil, 0
	says(t, []saying{
		{invariants.Lemma31(line(2), unit, spec.Layering{Layers: []spec.Region{{Centre: 1, Ball: nodes{0}}, ball}}),
			"Lemma 3.1: the root of layer 0 is 1, which is not in it"},
		{invariants.Lemma33(half, unit, spec.Layering{Cut: nodes{0, 1}}), "Lemma 3.3: the layering's cut has nodes that cannot be cut: node 1"},
		{invariants.Claim34(network(3, 2, 1), unit, layered(nil, nodes{0}, nodes{1}, nodes{2})),
			"Claim 3.4: an arc avoids the cut and leaves the even layer 2: node 2 → node 1"},
		{invariants.Claim34(network(3, 2, 1), unit, layered(nil, nodes{0}, nodes{1}, nil, nodes{2})),
			"Claim 3.4: an arc avoids the cut and enters the odd layer 1: node 2 → node 1"},
		{invariants.Lemma35(line(2), unit, layered(nil, nodes{0}, nodes{1})),
			"Lemma 3.5: a path avoids the cut and goes from layer 0 to layer 1: node 0 → node 1"},
		{invariants.Lemma37(graph(1), 0, []spec.ArcID{0}, spec.Separator{{0, 9}}), "Lemma 3.7: a path" + stranger},
		{invariants.Corollary38(line(1), 0, spec.Out, spec.Separator{{0, 9}}), "Corollary 3.8: a path" + stranger},
		{invariants.Claim311(line(2), unit, spec.PathCut{In: []spec.Region{ball}}),
			"Claim 3.11: an arc avoids the cut and joins an in-ball to a node outside it and all earlier ones: node 0 → node 1"},
		{pathCut(line(2), spec.PathCut{Path: nodes{0, 1}, Out: []spec.Region{ball, ball}}), "Steps: out-ball 1 is not centred on the node due: node 0"},
		{pathCut(line(2), spec.PathCut{Path: nodes{0, 1}, Out: []spec.Region{ball, {Centre: 1, Radius: 1}}}),
			"Lemma 2.1: the centre of an out-ball is 1, which is not a node of the graph in hand"},
		{invariants.Lemma312(line(19), unit, spec.PathCut{Path: nodes{9}}), "Lemma 3.12: a walk avoids the cut, but its ends are more than 3δ = 18 apart: " +
			"node 0 → node 1 → node 2 → node 3 → node 4 → (9 more) → node 14 → node 15 → node 16 → node 17 → node 18"},
		{pathCut(line(3), spec.PathCut{Path: nodes{0, 2}}), "Steps: the path takes a step that is no arc: node 0, node 2"},
		{pathCut(line(7), spec.PathCut{Path: span(0, 7)}),
			"Steps: the path is longer than δ = 6: node 0 → node 1 → node 2 → node 3 → node 4 → node 5 → node 6"},
	})
}

func TestViolationsOfInstancesAndDrawingsNameTheCause(t *testing.T) {
	in, lengths, theta := chain(1), make([]spec.Length, 5), graph(3, 0, 1, 0, 1, 0, 1)
	lengths[1] = spec.NewLength(1, 1)
	says(t, []saying{
		{invariants.Theorem11(in, lengths, nil), "Theorem 1.1: pair 1 is still connected: node 0 → node 1 → node 2"},
		{invariants.Theorem11(in, lengths, elements{4, 4}), `Theorem 1.1: arc 1 ("a" → "t") is in the cut twice: node 1 → node 2`},
		{invariants.Corollary14(&spec.Instance{Nodes: in.Nodes, Arcs: in.Arcs, Pairs: []spec.Pair{{Sink: 2, Demand: spec.NewDemand(1, 1)}}}, lengths,
			spec.Reduction{Cut: elements{1}, Rounds: []spec.ReductionRound{{Pairs: []spec.PairID{1}}}}), "Corollary 1.4: round 0: there is no pair 1"},
		{invariants.Embedding(theta, spec.Embedding{1, 5, 4, 2, 0, 3}), "Embedding: dart 0 is followed by 1, which is no dart of the same node: node 0"},
		{invariants.Embedding(theta, spec.Embedding{2, 5, 0, 1, 4, 3}), "Embedding: the darts of a node form more than one cycle: node 0"},
	})
	fails(t, invariants.Kuratowski(theta, spec.Kuratowski{0}), invariants.StatementKuratowski, 0, 1)
}
