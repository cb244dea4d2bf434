package invariants

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// AuditRounding checks a run of Theorem 1.3: that the long nodes are those of
// length σ or more; that the components are those of the rest; each as
// [AuditLayering] does, and each of its layers as [AuditRecursion] does; that the
// cut is the union of theirs and the long nodes; and Theorem 1.3. The time is
// O(m log² m) for a legal run.
func AuditRounding(net spec.Network, scale spec.Scale, rounding spec.Rounding) (Report, error) {
	a := newAudit()
	if g, bad := weighted(net, scale); a.require(hypothesis, bad) {
		a.rounding(g, rounding)
	}
	return a.result()
}

// long returns the nodes that the first step cuts.
func (g *subgraph) long() []spec.Node {
	return g.where(func(v spec.Node) bool { return g.Length[v] >= g.scale.Step })
}

func (a *audit) rounding(g *subgraph, rounding spec.Rounding) {
	long := g.long()
	a.require(steps, g.expect("the list of long nodes", rounding.Long, long))
	cuts := slices.Clone(rounding.Long)
	claimed := make([][]spec.Node, len(rounding.Components))
	for i, component := range rounding.Components {
		claimed[i], cuts = component.Nodes, append(cuts, component.Layering.Cut...)
		for _, recursion := range component.Recursions {
			cuts = append(cuts, recursion.Cut...)
		}
	}
	for i, nodes := range a.matchComponents(g, g.set(long), "component", claimed) {
		if nodes != nil {
			a.component(g.induce(nodes), rounding.Components[i])
		}
	}
	a.require(steps, g.expectUnion("the cut", rounding.Cut, cuts))
	a.measure(roundingCost, func() verdict { return g.roundingCost(rounding) })
	a.measure(roundingDistance, func() verdict { return g.roundingDistance(rounding) })
}

func (a *audit) component(g *subgraph, component spec.Component) {
	a.layering(g, component.Layering)
	l, bad := g.resolvePartition(component.Layering)
	if layers := len(component.Layering.Layers); len(component.Recursions) != layers {
		bad = g.blame(g.where(nil), "a component has %d layers but %d recursions", layers, len(component.Recursions))
	}
	if !a.require(steps, bad) {
		return
	}
	for i, nodes := range l.nodes {
		dir := layerDirection(i)
		r := g.contractedTo(nodes, dir, g.entered(nodes, dir, l.before(i)))
		if i == 0 {
			root, found := r.find(component.Layering.Layers[0].Centre)
			if !found {
				continue // Lemma 3.1 has reported it
			}
			r.contracted, r.entries = false, []spec.Node{root}
		}
		a.recursion(r, component.Recursions[i])
	}
}
