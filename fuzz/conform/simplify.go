package conform

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/planarcut/planarcut/spec"
)

// simplification changes, in place, the items from start up to end.
type simplification struct {
	items func(*spec.Instance) int
	apply func(in *spec.Instance, start, end int)
}

// simplifications has the steps that gain most first. Each leaves a minor.
var simplifications = []simplification{
	{pairCount, func(in *spec.Instance, start, end int) { in.Pairs = slices.Delete(in.Pairs, start, end) }},
	{nodeCount, dropNodes},
	{arcCount, func(in *spec.Instance, start, end int) { in.Arcs = slices.Delete(in.Arcs, start, end) }},
	{arcCount, contract(spec.Out)},
	{arcCount, contract(spec.In)},
	{once, dropDecoration},
	{once, func(in *spec.Instance, _, _ int) { in.CutTerminals = false }},
	{elementCount, reprice(func(spec.Cost) *spec.Cost { return nil })},
	{elementCount, reprice(func(spec.Cost) *spec.Cost { return new(spec.NewCost(1, 1)) })},
	{elementCount, reprice(atMost(2))},
	{elementCount, reprice(atMost(10))},
	{elementCount, reprice(func(c spec.Cost) *spec.Cost { return new(c.RoundUp(spec.NewCost(1, 1))) })},
	{once, divideCosts},
	{nodeCount, rename},
}

func once(*spec.Instance) int            { return 1 }
func pairCount(in *spec.Instance) int    { return len(in.Pairs) }
func nodeCount(in *spec.Instance) int    { return len(in.Nodes) }
func arcCount(in *spec.Instance) int     { return len(in.Arcs) }
func elementCount(in *spec.Instance) int { return len(in.Nodes) + len(in.Arcs) }

func clone(in *spec.Instance) *spec.Instance {
	return &spec.Instance{Nodes: slices.Clone(in.Nodes), Arcs: slices.Clone(in.Arcs), Pairs: slices.Clone(in.Pairs), CutTerminals: in.CutTerminals}
}

// moveEnds replaces each end of every arc and pair.
func moveEnds(in *spec.Instance, to func(spec.Node) spec.Node) {
	for i, arc := range in.Arcs {
		in.Arcs[i].From, in.Arcs[i].To = to(arc.From), to(arc.To)
	}
	for i, pair := range in.Pairs {
		in.Pairs[i].Source, in.Pairs[i].Sink = to(pair.Source), to(pair.Sink)
	}
}

// dropNodes takes their arcs and pairs with them.
func dropNodes(in *spec.Instance, start, end int) {
	gone := func(v spec.Node) bool { return start <= int(v) && int(v) < end }
	in.Nodes = slices.Delete(in.Nodes, start, end)
	in.Arcs = slices.DeleteFunc(in.Arcs, func(a spec.InstanceArc) bool { return gone(a.From) || gone(a.To) })
	in.Pairs = slices.DeleteFunc(in.Pairs, func(p spec.Pair) bool { return gone(p.Source) || gone(p.Sink) })
	moveEnds(in, func(v spec.Node) spec.Node {
		if int(v) >= end {
			return v - spec.Node(end-start)
		}
		return v
	})
}

// contract merges the far end of each arc into its near end.
func contract(dir spec.Direction) func(*spec.Instance, int, int) {
	return func(in *spec.Instance, start, end int) {
		for a := end - 1; a >= start; a-- {
			kept, merged := spec.Arc{From: in.Arcs[a].From, To: in.Arcs[a].To}.Ends(dir)
			in.Arcs = slices.Delete(in.Arcs, a, a+1)
			if kept == merged {
				continue
			}
			moveEnds(in, func(v spec.Node) spec.Node {
				if v == merged {
					return kept
				}
				return v
			})
			dropNodes(in, int(merged), int(merged)+1)
		}
	}
}

// dropDecoration removes what plays no part in a multicut.
func dropDecoration(in *spec.Instance, _, _ int) {
	for v := range in.Nodes {
		in.Nodes[v].Position = nil
	}
	for p := range in.Pairs {
		in.Pairs[p].Demand = spec.NewDemand(1, 1)
	}
}

// reprice changes the costs that elements have, and gives none a new one.
func reprice(change func(spec.Cost) *spec.Cost) func(*spec.Instance, int, int) {
	return func(in *spec.Instance, start, end int) {
		for e := start; e < end; e++ {
			var cost **spec.Cost
			if a, isArc := in.ArcOf(spec.Element(e)); isArc {
				cost = &in.Arcs[a].Cost
			} else {
				cost = &in.Nodes[e].Cost
			}
			if *cost != nil {
				*cost = change(**cost)
			}
		}
	}
}

func atMost(limit int64) func(spec.Cost) *spec.Cost {
	return func(c spec.Cost) *spec.Cost {
		return new(slices.MinFunc([]spec.Cost{c, spec.NewCost(limit, 1)}, spec.Cost.Cmp))
	}
}

func divideCosts(in *spec.Instance, _, _ int) {
	factor := new(big.Rat).Inv(in.CostDivisor().Rat())
	reprice(func(c spec.Cost) *spec.Cost { return new(c.Times(factor)) })(in, 0, elementCount(in))
}

// rename calls nodes a to z, and then n26 and so on. A clash makes the instance
// invalid, and it is passed over.
func rename(in *spec.Instance, start, end int) {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	for v := start; v < end; v++ {
		in.Nodes[v].Name = spec.Name("n" + strconv.Itoa(v))
		if v < len(letters) {
			in.Nodes[v].Name = spec.Name(letters[v : v+1])
		}
	}
}
