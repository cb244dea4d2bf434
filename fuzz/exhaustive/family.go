package main

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding/digraph6"
	"gonum.org/v1/gonum/graph/encoding/graph6"

	"github.com/planarcut/planarcut/fuzz/internal/shard"
	"github.com/planarcut/planarcut/spec"
)

// family is the simple graphs or digraphs of one order, up to isomorphism, with
// their known numbers.
type family struct {
	directed    bool
	order       int
	all, planar int
}

var families = []family{
	{false, 1, 1, 1}, {false, 2, 2, 2}, {false, 3, 4, 4}, {false, 4, 11, 11}, {false, 5, 34, 33},
	{false, 6, 156, 142}, {false, 7, 1_044, 822}, {false, 8, 12_346, 6_966}, {false, 9, 274_668, 79_853},
	{true, 1, 1, 1}, {true, 2, 3, 3}, {true, 3, 16, 16}, {true, 4, 218, 218}, {true, 5, 9_608, 9_026},
}

func (f family) String() string {
	if f.directed {
		return fmt.Sprintf("digraphs of order %d", f.order)
	}
	return fmt.Sprintf("graphs of order %d", f.order)
}

// code is a graph in graph6, or a digraph in digraph6.
type code string

// specimen is a member of a family, and whether its source calls it planar.
type specimen struct {
	code   code
	planar bool
}

// check confirms that specimens has the family's numbers, and then checks those
// in the shard. Since each answer must match its specimen, the shards together
// confirm the number that planarcut finds planar.
func (f family) check(ctx context.Context, specimens []specimen, part shard.Shard, counts *tally) error {
	planar := 0
	for _, s := range specimens {
		if s.planar {
			planar++
		}
	}
	if len(specimens) != f.all || planar != f.planar {
		return fmt.Errorf("%v: got %d, of which %d are planar, but there are %d and %d", f, len(specimens), planar, f.all, f.planar)
	}
	for position, s := range specimens {
		if !part.Has(position) {
			continue
		}
		if err := f.checkOne(ctx, s, counts); err != nil {
			return fmt.Errorf("%v: %s: %w", f, s.code, err)
		}
	}
	return nil
}

func (f family) checkOne(ctx context.Context, s specimen, counts *tally) error {
	g, err := f.decode(s.code)
	if err != nil {
		return err
	}
	embedding, planar, err := provePlanarity(g)
	if err != nil {
		return err
	}
	if planar != s.planar {
		return fmt.Errorf("planar is %t, but its source says %t", planar, s.planar)
	}
	counts.graphs++
	if !planar {
		return nil
	}
	counts.planar++
	if !f.directed {
		return checkSeparators(g, embedding, counts)
	}
	if err := checkLemmas(g, counts); err != nil {
		return err
	}
	return checkSolve(ctx, g, counts)
}

// decode gives each edge of an undirected graph as one arc, from its lower end.
func (f family) decode(c code) (*spec.Digraph, error) {
	var g graph.Graph = graph6.Graph(c)
	valid := !f.directed && graph6.IsValid(graph6.Graph(c))
	if f.directed {
		g, valid = digraph6.Graph(c), digraph6.IsValid(digraph6.Graph(c))
	}
	if !valid || g.Nodes().Len() != f.order {
		return nil, fmt.Errorf("it is not the code of one of the %v", f)
	}
	var arcs []spec.Arc
	for _, arc := range f.slots() {
		if g.Edge(int64(arc.From), int64(arc.To)) != nil {
			arcs = append(arcs, arc)
		}
	}
	return spec.NewDigraph(f.order, arcs), nil
}

// slots lists the arcs that a member may have.
func (f family) slots() []spec.Arc {
	var arcs []spec.Arc
	for u := range spec.Node(f.order) {
		for v := range spec.Node(f.order) {
			if u < v || f.directed && u > v {
				arcs = append(arcs, spec.Arc{From: u, To: v})
			}
		}
	}
	return arcs
}
