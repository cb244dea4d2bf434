package main

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/spec"
)

// specimen is a planar instance whose optimum and LP value are both proved.
type specimen struct {
	family      fuzz.Family
	in          *spec.Instance
	certificate *certificates.Certificate
	lp          spec.Cost
	gap         *big.Rat
}

// measure returns nil unless it can prove both numbers, and they are positive.
func measure(family fuzz.Family, in *spec.Instance) *specimen {
	result, err := planarcut.Solve(context.Background(), in, planarcut.Options{})
	if err != nil || !result.Planar || result.Certificate.Status != certificates.Optimal {
		return nil
	}
	s := &specimen{family: family, in: in, certificate: result.Certificate}
	for _, path := range s.certificate.Flow {
		s.lp = s.lp.Add(path.Value)
	}
	if s.lp.Sign() == 0 || !s.lp.Equal(result.Rounding.Volume) {
		return nil
	}
	s.gap = new(big.Rat).Quo(s.certificate.Cost.Rat(), s.lp.Rat())
	return s
}

func clone(in *spec.Instance) *spec.Instance {
	return &spec.Instance{Nodes: slices.Clone(in.Nodes), Arcs: slices.Clone(in.Arcs), Pairs: slices.Clone(in.Pairs), CutTerminals: true}
}

// pairAllFar pairs every two nodes that the lengths put 1 apart. The lengths stay
// feasible, so that raises the optimum as far as it can without raising their cost.
func pairAllFar(in *spec.Instance, lengths []spec.Length) {
	in.Pairs = nil
	for source := range spec.Node(len(in.Nodes)) {
		for sink := range spec.Node(len(in.Nodes)) {
			in.Pairs = append(in.Pairs, spec.Pair{Source: source, Sink: sink, Demand: spec.NewDemand(1, 1)})
		}
	}
	var far []spec.Pair
	for id, distance := range in.PairDistances(lengths) {
		if distance != nil && distance.Cmp(spec.NewLength(1, 1)) >= 0 {
			far = append(far, in.Pairs[id])
		}
	}
	in.Pairs = far
}

// start gives a generated graph equal costs, and the best of some equal lengths.
func start(family fuzz.Family, nodes int, random *rand.Rand) (best *specimen) {
	in, err := fuzz.Generate(fuzz.Recipe{Family: family, Nodes: nodes, Pairs: 1, Seed: random.Uint64()})
	if err != nil {
		return nil
	}
	for hops := range int64(nodes - 1) {
		trial, lengths := clone(in), make([]spec.Length, len(in.Nodes)+len(in.Arcs))
		for v := range trial.Nodes {
			trial.Nodes[v].Cost, lengths[v] = new(spec.NewCost(4, 1)), spec.NewLength(1, hops+2)
		}
		pairAllFar(trial, lengths)
		best = worse(best, measure(family, trial))
	}
	return best
}

// worse returns the one with the larger gap, and b if they tie.
func worse(a, b *specimen) *specimen {
	if a == nil || b != nil && b.gap.Cmp(a.gap) >= 0 {
		return b
	}
	return a
}

func climb(family fuzz.Family, most, steps int, seed uint64) *specimen {
	random := rand.New(rand.NewPCG(seed, 0))
	best := start(family, most-random.IntN(most/3), random)
	for step := 0; step < steps && best != nil; step++ {
		in := clone(best.in)
		lengths, _ := best.certificate.Lengths.ByElement(in)
		v, a := random.IntN(len(in.Nodes)), random.IntN(len(in.Arcs))
		switch arc := in.Arcs[a]; random.IntN(5) {
		case 0:
			in.Arcs[a].From, in.Arcs[a].To = arc.To, arc.From
		case 1:
			in.Arcs, lengths = append(in.Arcs, spec.InstanceArc{From: arc.To, To: spec.Node(v)}), append(lengths, spec.Length{})
		case 2:
			in.Arcs, lengths = slices.Delete(in.Arcs, a, a+1), lengths[:len(lengths)-1]
		case 3:
			lengths[v] = lengths[random.IntN(len(in.Nodes))]
		default:
			in.Nodes[v].Cost = new(spec.NewCost(1+random.Int64N(8), 1))
		}
		if pairAllFar(in, lengths); len(in.Arcs) > 0 {
			best = worse(best, measure(family, in))
		}
	}
	return best
}

// pruned drops each pair and arc that the gap does not need.
func (s *specimen) pruned() *specimen {
	for i := len(s.in.Pairs) - 1; i >= 0; i-- {
		in := clone(s.in)
		in.Pairs = slices.Delete(in.Pairs, i, i+1)
		s = worse(s, measure(s.family, in))
	}
	for i := len(s.in.Arcs) - 1; i >= 0; i-- {
		in := clone(s.in)
		in.Arcs = slices.Delete(in.Arcs, i, i+1)
		s = worse(s, measure(s.family, in))
	}
	return s
}
