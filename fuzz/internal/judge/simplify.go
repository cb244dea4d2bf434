package judge

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/spec"
)

// Shrink is [Space.Shrink] for a multicut. Every case tried has a proved optimum,
// and is planar if c is.
func Shrink(ctx context.Context, c suite.Case, failure *Failure, try func(suite.Case) *Failure) (suite.Case, *Failure) {
	needsPairs := len(c.Instance.Pairs) > 0
	space := Space[*spec.Instance]{Steps: simplifications, Clone: clone, Text: func(in *spec.Instance) (string, error) {
		if needsPairs && len(in.Pairs) == 0 {
			return "", errors.New("an instance with no pairs tends to show some other bug")
		}
		return Text(in)
	}}
	proved := map[*spec.Instance]suite.Case{c.Instance: c}
	best, failure := space.Shrink(ctx, c.Instance, failure, func(in *spec.Instance) *Failure {
		candidate, err := suite.Prove(ctx, c.Name, in)
		if err != nil {
			return nil
		}
		candidate.Catches = c.Catches
		proved[in] = candidate
		return try(candidate)
	})
	return proved[best], failure
}

// Text returns the instance's file.
func Text(in *spec.Instance) (string, error) {
	var text strings.Builder
	err := formats.WriteInstance(&text, in)
	return text.String(), err
}

// simplifications each leave a minor.
var simplifications = []Step[*spec.Instance]{
	{Items: pairCount, Apply: func(in *spec.Instance, start, end int) { in.Pairs = slices.Delete(in.Pairs, start, end) }},
	{Items: nodeCount, Apply: dropNodes},
	{Items: arcCount, Apply: func(in *spec.Instance, start, end int) { in.Arcs = slices.Delete(in.Arcs, start, end) }},
	{Items: arcCount, Apply: contract(spec.Out)},
	{Items: arcCount, Apply: contract(spec.In)},
	{Items: once, Apply: dropDecoration},
	{Items: once, Apply: func(in *spec.Instance, _, _ int) { in.CutTerminals = false }},
	{Items: elementCount, Apply: reprice(func(spec.Cost) *spec.Cost { return nil })},
	{Items: elementCount, Apply: reprice(func(spec.Cost) *spec.Cost { return new(spec.NewCost(1, 1)) })},
	{Items: elementCount, Apply: reprice(atMost(2))},
	{Items: elementCount, Apply: reprice(atMost(10))},
	{Items: elementCount, Apply: reprice(func(c spec.Cost) *spec.Cost { return new(c.RoundUp(spec.NewCost(1, 1))) })},
	{Items: once, Apply: divideCosts},
	{Items: nodeCount, Apply: rename},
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
