package rounding

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// drawDemands returns a small planar instance, with lengths at many scales.
func drawDemands(random *rand.Rand) (*spec.Instance, []spec.Length) {
	in, nodes := &spec.Instance{CutTerminals: true}, 4+random.IntN(5)
	cost := func(odds int) *spec.Cost {
		if random.IntN(odds) == 0 {
			return nil
		}
		return new(spec.NewCost(random.Int64N(5), 1))
	}
	for v := range nodes {
		in.Nodes = append(in.Nodes, spec.InstanceNode{Name: spec.Name(strconv.Itoa(v)), Cost: cost(5)})
	}
	for _, a := range stacked(random, nodes) {
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: a.From, To: a.To, Cost: cost(1 + random.IntN(2))})
	}
	for range 1 + random.IntN(5) {
		ends := []spec.Node{spec.Node(random.IntN(nodes)), spec.Node(random.IntN(nodes))}
		if random.IntN(8) > 0 {
			slices.Sort(ends)
		}
		in.Pairs = append(in.Pairs, spec.Pair{Source: ends[0], Sink: ends[1], Demand: spec.NewDemand(random.Int64N(3), 1)})
	}
	lengths, order := make([]spec.Length, len(in.Costs())), int64(in.Subdivide().Graph.Order())
	for e := range lengths {
		lengths[e] = spec.NewLength(oneOf(random, 0, 1, 3, 2*order, 2*order)<<random.IntN(4), oneOf(random, 2*order, 2*order+1, 16*order))
	}
	return in, lengths
}

// roundsOf gives the reduction's problems as docs/paper.md states them. There are none
// if a pair with a demand is apart.
func roundsOf(in *spec.Instance, lengths []spec.Length) (rounds []spec.ReductionRound, apart bool) {
	distances, order := in.PairDistances(lengths), int64(in.Subdivide().Graph.Order())
	for d := spec.NewLength(1, 1<<12); d.Cmp(spec.NewLength(1<<8, 1)) < 0; d = d.Add(d) {
		round, needed := spec.ReductionRound{Lengths: make([]spec.Length, len(lengths))}, false
		for id, distance := range distances {
			wanted := in.Pairs[id].Demand.Sign() > 0
			if distance == nil && wanted {
				return nil, true
			}
			if distance == nil || distance.Cmp(d) >= 0 {
				round.Pairs, needed = append(round.Pairs, spec.PairID(id)), needed || wanted && distance.Cmp(d.Add(d)) < 0
			}
		}
		if !needed {
			continue
		}
		for e, x := range lengths {
			if x.Times(big.NewRat(2*order, 1)).Cmp(d) >= 0 {
				round.Lengths[e] = slices.MinFunc([]spec.Length{x.Add(x), d}, spec.Length.Cmp).Times(new(big.Rat).Inv(d.Rat()))
			}
		}
		rounds = append(rounds, round)
	}
	return rounds, false
}

func TestRoundSparsestTriesEachScaleAndKeepsTheFirstSparsestCut(t *testing.T) {
	several := 0
	eachSeed(t, 100, func(random *rand.Rand) {
		in, lengths := drawDemands(random)
		sub := in.Subdivide()
		got, err := RoundSparsest(sub, embed(t, sub.Graph), in.Pairs, lengths)
		for e, cost := range in.Costs() {
			if cost == nil {
				lengths[e] = spec.Length{} // as RoundSparsest takes it
			}
		}
		want, apart := roundsOf(in, lengths)
		if (err != nil) != (want == nil && !apart) {
			t.Fatalf("got %v for %d rounds", err, len(want))
		}
		if diff := cmp.Diff(want, got.Rounds, cmpopts.IgnoreFields(spec.ReductionRound{}, "Cut")); diff != "" {
			t.Fatal(diff)
		}
		if want == nil {
			return
		}
		must(t, invariants.Corollary14(in, lengths, got))
		sparsest := slices.MinFunc(got.Rounds, func(a, b spec.ReductionRound) int {
			first, _ := in.Sparsity(in.Marked(a.Cut))
			second, _ := in.Sparsity(in.Marked(b.Cut))
			return first.Cmp(second)
		})
		if !slices.Equal(got.Cut, sparsest.Cut) {
			t.Fatalf("got %v, want %v", got.Cut, sparsest.Cut)
		}
		several += min(len(want)-1, 1)
	})
	if several < 15 {
		t.Errorf("only %d cases had several rounds", several)
	}
}

func TestRoundSparsestOnLengthsTooThinForTheFirstStep(t *testing.T) {
	const nodes = 1700
	net := uniform(nodes, 0, lattice(1, nodes, false)...)
	sub, lengths := &spec.Subdivision{Graph: net.Graph, Cost: net.Cost}, slices.Repeat([]spec.Length{spec.NewLength(1, nodes)}, nodes)
	for e := range spec.Element(nodes) {
		sub.Element = append(sub.Element, e)
	}
	got, err := RoundSparsest(sub, embed(t, net.Graph), []spec.Pair{{Sink: nodes - 1, Demand: spec.NewDemand(1, 1)}}, lengths)
	if err != nil || len(got.Cut) == 0 || len(got.Cut) > nodes/10 {
		t.Errorf("the cut has %d nodes: %v", len(got.Cut), err)
	}
}

func TestRoundSparsestRefusesBadInput(t *testing.T) {
	net, one := uniform(2, 0, arc(0, 1)), spec.NewLength(1, 1)
	flat, elements, lengths := embed(t, net.Graph), []spec.Element{0, 1}, []spec.Length{one, one}
	good := &spec.Subdivision{Graph: net.Graph, Cost: net.Cost, Element: elements}
	withPair := func(source, sink spec.Node, demand int64) error {
		return errorOf(RoundSparsest(good, flat, []spec.Pair{{Source: source, Sink: sink, Demand: spec.NewDemand(demand, 1)}}, lengths))
	}
	of := func(sub *spec.Subdivision, lengths ...spec.Length) error {
		return errorOf(RoundSparsest(sub, flat, nil, lengths))
	}
	for want, errs := range map[string][]error{
		"sparsest cut: the subdivision is missing": {
			of(nil), of(&spec.Subdivision{}),
			of(&spec.Subdivision{Graph: net.Graph, Cost: net.Cost}), of(&spec.Subdivision{Graph: net.Graph, Element: elements}),
		},
		"missing or negative": {
			of(good, one), of(good, one, spec.NewLength(-1, 1)),
			of(&spec.Subdivision{Graph: net.Graph, Cost: net.Cost, Element: []spec.Element{0, -1}}, one),
		},
		"pair 0 has":               {withPair(-1, 0, 1), withPair(0, -1, 1), withPair(2, 0, 1), withPair(0, 2, 1), withPair(0, 1, -1)},
		"sparsest cut: every pair": {withPair(0, 1, 0)},
		"0 darts":                  {errorOf(RoundSparsest(good, nil, []spec.Pair{{Sink: 1, Demand: spec.NewDemand(1, 1)}}, lengths))},
	} {
		for i, err := range errs {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("case %d: got %v, want an error with %q", i, err, want)
			}
		}
	}
}
