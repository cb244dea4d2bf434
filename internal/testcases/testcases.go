// Package testcases draws instances small enough for brute force, planar or not,
// with everything legal that an instance can have.
package testcases

import (
	"math/big"
	"strconv"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/spec"
)

// Plain draws costs that floats hold well.
func Plain() *rapid.Generator[spec.Cost] {
	return rapid.Custom(func(t *rapid.T) spec.Cost {
		return spec.NewCost(rapid.Int64Range(0, 20).Draw(t, "numerator"), rapid.Int64Range(1, 3).Draw(t, "denominator"))
	})
}

// Awkward draws costs that floats cannot tell apart, or cannot add.
func Awkward() *rapid.Generator[spec.Cost] {
	return rapid.Custom(func(t *rapid.T) spec.Cost {
		power := big.NewInt(rapid.SampledFrom([]int64{27, 0, 19}).Draw(t, "power"))
		large := new(big.Rat).SetInt(power.Exp(big.NewInt(10), power, nil))
		return spec.NewCost(rapid.Int64Range(1, 2).Draw(t, "multiple"), 1).Times(large).Add(Plain().Draw(t, "rest"))
	})
}

// Instance draws an instance with at most the given number of costs. Its pairs
// join nodes of their own to a small dense graph, so that they get in each
// other's way; now and then a pair is any two nodes.
func Instance(costs *rapid.Generator[spec.Cost], most int) *rapid.Generator[*spec.Instance] {
	return rapid.Custom(func(t *rapid.T) *spec.Instance {
		in := &spec.Instance{CutTerminals: rapid.IntRange(0, 5).Draw(t, "cut terminals") == 5}
		left := most
		cost := func(wanted bool) *spec.Cost {
			if !wanted || left == 0 {
				return nil
			}
			left--
			return new(costs.Draw(t, "cost"))
		}
		rarely := func(what string) bool { return rapid.IntRange(0, 9).Draw(t, what) == 7 }
		node := func(costs bool) spec.Node {
			in.Nodes = append(in.Nodes, spec.InstanceNode{Name: spec.Name("n" + strconv.Itoa(len(in.Nodes))), Cost: cost(costs)})
			return spec.Node(len(in.Nodes) - 1)
		}
		arc := func(from, to spec.Node) {
			in.Arcs = append(in.Arcs, spec.InstanceArc{From: from, To: to, Cost: cost(rarely("arc cost"))})
		}
		inner := rapid.IntRange(1, most-2).Draw(t, "inner nodes")
		for range inner {
			node(!rarely("uncuttable"))
		}
		// Sampling by a hash spreads the ends, which rapid would crowd near 0.
		some := rapid.Map(rapid.Uint32(), func(n uint32) spec.Node { return spec.Node(n * 2654435761 >> 8 % uint32(inner)) })
		for v := range spec.Node(inner) {
			arc(v, (v+1)%spec.Node(inner))
		}
		for range rapid.IntRange(0, inner).Draw(t, "chords") {
			arc(some.Draw(t, "from"), some.Draw(t, "to"))
		}
		for i := range 8 - rapid.IntRange(0, 8).Draw(t, "pairs") {
			pair := spec.Pair{Source: spec.Node(i % inner), Sink: some.Draw(t, "sink"), Demand: spec.NewDemand(1, 1)}
			if !rarely("inner pair") {
				source, sink := node(rarely("source cost")), node(rarely("sink cost"))
				arc(source, pair.Source)
				arc(pair.Sink, sink)
				pair.Source, pair.Sink = source, sink
			}
			in.Pairs = append(in.Pairs, pair)
		}
		return in
	})
}
