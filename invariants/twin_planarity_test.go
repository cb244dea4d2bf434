package invariants_test

import (
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

func dartsAt(g *spec.Digraph, v spec.Node) (darts []spec.Dart) {
	for a, arc := range g.Arcs() {
		for end, u := range (nodes{arc.From, arc.To}) {
			if u == v {
				darts = append(darts, spec.Dart(2*a+end))
			}
		}
	}
	return darts
}

// orbit returns, sorted, the darts that d leads to, or nil if they do not lead back.
func orbit(embedding spec.Embedding, d, across spec.Dart) []spec.Dart {
	for passed := []spec.Dart{d}; len(passed) <= len(embedding); {
		next := embedding[passed[len(passed)-1]^across]
		if next == d {
			return slices.Sorted(slices.Values(passed))
		}
		if passed = append(passed, next); next < 0 || int(next) >= len(embedding) {
			break
		}
	}
	return nil
}

// isPlane adds up Euler's formula over the components. None can have more than 2.
func isPlane(g *spec.Digraph, embedding spec.Embedding) bool {
	if len(embedding) != 2*len(g.Arcs()) {
		return false
	}
	faces := 0
	for v := range spec.Node(g.Order()) {
		if darts := dartsAt(g, v); darts == nil {
			faces++
		} else if !slices.Equal(darts, orbit(embedding, darts[0], 0)) {
			return false
		}
	}
	for d := range spec.Dart(len(embedding)) {
		if orbit(embedding, d, 1)[0] == d {
			faces++
		}
	}
	return g.Order()-len(g.Arcs())+faces == 2*len(worldOf(spec.Network{Graph: g}, unit).components())
}

func TestEmbeddingAgreesWithItsTwin(t *testing.T) {
	compare(t, 900, []string{"two rotations"}, func(c trial) {
		n, ends := 1+c.IntN(6), make(nodes, 2*c.IntN(7))
		for i := range ends {
			ends[i] = spec.Node(c.IntN(n))
		}
		g, embedding := graph(n, ends...), make(spec.Embedding, len(ends))
		for v := range spec.Node(n) {
			darts := dartsAt(g, v)
			c.Shuffle(len(darts), func(i, j int) { darts[i], darts[j] = darts[j], darts[i] })
			for i, d := range darts {
				embedding[d] = darts[(i+1)%len(darts)]
			}
			if len(darts) > 1 && c.slips("two rotations") {
				embedding[darts[0]], embedding[darts[1]] = embedding[darts[1]], embedding[darts[0]]
			}
		}
		c.damage(len(ends), &embedding)
		c.agree(invariants.StatementEmbedding, invariants.Embedding(g, embedding), isPlane(g, embedding))
	})
}

// isKuratowski smooths the nodes of degree 2 away, and looks at what is left.
func isKuratowski(g *spec.Digraph, ids spec.Kuratowski) bool {
	var edges []set
	for i, a := range ids {
		if a < 0 || int(a) >= len(g.Arcs()) || slices.Contains(ids[:i], a) {
			return false
		}
		edges = append(edges, just(g.Arcs()[a].From)|just(g.Arcs()[a].To))
	}
	var left set
	for v := range spec.Node(g.Order()) {
		at := slices.DeleteFunc(slices.Clone(edges), func(edge set) bool { return !edge.has(v) })
		if len(at) == 2 && at[0].size() == 2 && at[1].size() == 2 {
			edges = append(slices.DeleteFunc(edges, func(edge set) bool { return edge.has(v) }), (at[0]|at[1])&^just(v))
		} else if len(at) > 0 {
			left |= just(v)
		}
	}
	slices.Sort(edges)
	if len(slices.Compact(slices.Clone(edges))) < len(edges) || slices.ContainsFunc(edges, func(edge set) bool { return edge.size() < 2 }) {
		return false
	}
	for side := left; side != 0 && left.size() == 6 && len(edges) == 9; side = (side - 1) & left {
		if !slices.ContainsFunc(edges, func(edge set) bool { return (edge & side).size() != 1 }) {
			return true
		}
	}
	return left.size() == 5 && len(edges) == 10
}

func TestKuratowskiAgreesWithItsTwin(t *testing.T) {
	compare(t, 600, []string{"stray arc"}, func(c trial) {
		n, bipartite := spec.Node(6), c.oneIn(2)
		var ends nodes
		for v := range spec.Node(6) {
			for u := range v {
				if bipartite && u%2 == v%2 || !bipartite && v == 5 {
					continue
				}
				if c.slips("stray arc") {
					u = spec.Node(c.IntN(6))
				}
				for ; c.oneIn(4); u, n = n, n+1 {
					ends = append(ends, n, u)
				}
				ends = append(ends, u, v)
			}
		}
		var ids spec.Kuratowski
		for _, a := range c.Perm(len(ends) / 2) {
			ids = append(ids, spec.ArcID(a))
		}
		g := graph(int(n), append(ends, spec.Node(c.IntN(int(n))), spec.Node(c.IntN(int(n))))...)
		c.damage(len(g.Arcs()), &ids)
		c.agree(invariants.StatementKuratowski, invariants.Kuratowski(g, ids), isKuratowski(g, ids))
	})
}
