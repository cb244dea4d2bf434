package main

import (
	"math/bits"
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// certify proves that the optimum at size s is 2s² − s − 1. The tree splits on every
// stem. A flower whose stem is cut pays s+1 for it and s−1 for its petals. If r ≥ 2
// stems are kept, their r petals in any one place pay 2r−1.
func certify(c *generate.Cactus) *certificates.Certificate {
	in := c.Instance
	p := prover{Cactus: c, proof: certificates.Proof{Paths: shortestPaths(in)}, kept: map[place]certificates.InequalityID{}}
	for f := range c.Size {
		p.flowers = append(p.flowers, p.allPetalsButOne(f))
	}
	p.branch(0, 0)

	var cut []spec.Element
	for f, petals := range c.Petals {
		if f > 0 {
			cut = append(cut, in.NodeElement(c.Stems[f]))
		}
		for _, petal := range petals[1:] {
			cut = append(cut, in.NodeElement(petal[0]))
		}
	}
	cost := in.CostOf(cut)
	return &certificates.Certificate{
		Format: certificates.Format, Problem: certificates.Multicut, Status: certificates.Optimal,
		Cut: formats.NewCut(in, cut), Cost: &cost, LowerBound: &cost, Proof: &p.proof, Lengths: formats.NewLengths(in, c.Lengths()),
	}
}

// shortestPaths has each pair's only simple path, at the pair's position.
func shortestPaths(in *spec.Instance) []spec.Path {
	g, entries := in.Graph(), map[spec.Node][]spec.ArcID{}
	paths := make([]spec.Path, len(in.Pairs))
	for id, pair := range in.Pairs {
		if entries[pair.Source] == nil {
			entries[pair.Source] = treeFrom(g, pair.Source)
		}
		paths[id].Pair = spec.PairID(id)
		for v := pair.Sink; v != pair.Source; v = in.Arcs[entries[pair.Source][v]].From {
			paths[id].Arcs = append(paths[id].Arcs, entries[pair.Source][v])
		}
		slices.Reverse(paths[id].Arcs)
	}
	return paths
}

// treeFrom returns the arc by which a breadth-first search enters each node.
func treeFrom(g *spec.Digraph, source spec.Node) []spec.ArcID {
	entry := slices.Repeat([]spec.ArcID{-1}, g.Order())
	for waiting := []spec.Node{source}; len(waiting) > 0; waiting = waiting[1:] {
		for _, step := range g.Steps(waiting[0], spec.Out) {
			if entry[step.Node] < 0 {
				entry[step.Node], waiting = step.Arc, append(waiting, step.Node)
			}
		}
	}
	return entry
}

// flowerSet has bit f for flower f.
type flowerSet uint32

// place is one petal in each of some flowers.
type place struct {
	flowers flowerSet
	petal   int
}

type prover struct {
	*generate.Cactus
	proof certificates.Proof
	// flowers has [prover.allPetalsButOne] for each flower, and kept remembers [prover.twoEachButOne].
	flowers []certificates.InequalityID
	kept    map[place]certificates.InequalityID
}

func (p *prover) add(q certificates.Inequality) certificates.InequalityID {
	p.proof.Inequalities = append(p.proof.Inequalities, q)
	return certificates.InequalityID(len(p.proof.Inequalities) - 1)
}

// extend takes a bound on r things together, and in q the r bounds on each of those with
// one more. It adds r−1 of the first to the others and divides by r, as for a clique.
func (p *prover) extend(together certificates.InequalityID, q certificates.Inequality) certificates.InequalityID {
	q.Divisor = int64(len(q.Paths) + len(q.Inequalities))
	q.Inequalities = append(q.Inequalities, together)
	q.Multipliers = append(slices.Repeat([]int64{1}, int(q.Divisor)), q.Divisor-1)
	return p.add(q)
}

// allPetalsButOne derives that a flower's petals have s−1 cuts.
func (p *prover) allPetalsButOne(f int) certificates.InequalityID {
	path := func(earlier, later int) certificates.PathID {
		return certificates.PathID(p.Within[[3]int{f, earlier, later}])
	}
	together := p.add(certificates.Inequality{Paths: []certificates.PathID{path(0, 1)}, Divisor: 1})
	for later := 2; later < p.Size; later++ {
		var q certificates.Inequality
		for earlier := range later {
			q.Paths = append(q.Paths, path(earlier, later))
		}
		together = p.extend(together, q)
	}
	return together
}

// twoEachButOne derives that r ≥ 2 petals in one place have 2r−1 cuts, if their stems are kept.
func (p *prover) twoEachButOne(at place) certificates.InequalityID {
	if id, known := p.kept[at]; known {
		return id
	}
	var q certificates.Inequality
	last := bits.Len32(uint32(at.flowers)) - 1
	rest := at.flowers &^ (1 << last)
	if bits.OnesCount32(uint32(rest)) == 1 {
		// The 2s paths between two petals pass each of their nodes s−1 times.
		first := bits.Len32(uint32(rest)) - 1
		for _, pair := range slices.Concat(p.Across[[3]int{first, last, at.petal}], p.Across[[3]int{last, first, at.petal}]) {
			q.Paths = append(q.Paths, certificates.PathID(pair))
		}
		q.Divisor = int64(p.Size) - 1
		p.kept[at] = p.add(q)
		return p.kept[at]
	}
	for f := range last {
		if rest&(1<<f) != 0 {
			q.Inequalities = append(q.Inequalities, p.twoEachButOne(place{1<<f | 1<<last, at.petal}))
		}
	}
	p.kept[at] = p.extend(p.twoEachButOne(place{rest, at.petal}), q)
	return p.kept[at]
}

// branch adds the subtree below the decisions on the first stems.
func (p *prover) branch(decided int, kept flowerSet) {
	if decided < p.Size {
		p.proof.Tree = append(p.proof.Tree, certificates.Step{Node: &p.Instance.Nodes[p.Stems[decided]].Name})
		p.branch(decided+1, kept)
		p.branch(decided+1, kept|1<<decided)
		return
	}
	var leaf certificates.Step
	several := bits.OnesCount32(uint32(kept)) > 1
	for f, id := range p.flowers {
		if kept&(1<<f) == 0 || !several {
			leaf.Inequalities = append(leaf.Inequalities, id)
		}
	}
	for petal := 0; petal < p.Size && several; petal++ {
		leaf.Inequalities = append(leaf.Inequalities, p.twoEachButOne(place{kept, petal}))
	}
	leaf.Weights = slices.Repeat([]spec.Cost{spec.NewCost(1, 1)}, len(leaf.Inequalities))
	p.proof.Tree = append(p.proof.Tree, leaf)
}
