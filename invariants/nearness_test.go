package invariants_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// sieve drops some of a cut or all of it, unless the case is meant to be legal.
func (c trial) sieve(cut nodes) nodes {
	odds := choose(c.maker, 1, 1, 2, 4)
	return slices.DeleteFunc(slices.Clone(cut), func(spec.Node) bool { return c.seed%3 != 0 && c.oneIn(odds) })
}

// proves wants every node that starts a far walk to be open, and none to be if
// the witness is legal. If there is such a walk, the violation must show one.
func (c trial) proves(w world, cutList nodes, via set, limit spec.Ticks, open nodes, legal ledger, err error) {
	c.t.Helper()
	cut, _ := w.list(cutList)
	far := w.where(func(u spec.Node) bool { return w.stretch(u, cut, via) > limit })
	if doubted, _ := w.list(open); far&^doubted != 0 || len(legal.refuted()) == 0 && doubted != 0 {
		c.t.Fatalf("seed %d: far walks start at %v, and the open nodes are %v", c.seed, slices.Collect(far.all()), open)
	}
	v, _ := errors.AsType[*invariants.Violation](err)
	if far == 0 && v != nil && v.Path || far != 0 && v == nil {
		c.t.Fatalf("seed %d: far walks start at %v, but the checker says %v", c.seed, slices.Collect(far.all()), err)
	}
	if c.count("the bound on distance", err); v == nil || !v.Path {
		return
	}
	passed, _ := w.list(v.Nodes)
	_, follows := w.walk(v.Nodes, spec.Out)
	if !follows || passed&cut != 0 || passed&via == 0 || w.distances(just(v.Nodes[0]), spec.Out)[v.Nodes[len(v.Nodes)-1]] <= limit {
		c.t.Fatalf("seed %d: this is no far walk: %v", c.seed, err)
	}
}

func TestBallsProveOnlyWhatIsTrue(t *testing.T) {
	compare(t, 900, []string{"radius", "leap", "wrong end", "early end", "late end"}, func(c trial) {
		net, scale, spine := c.network(48)
		w := worldOf(net, scale)
		path := choose(c.maker, spine, spine, c.ramble(w, nodes{c.member(w.nodes)}, spec.Out, choose(c.maker, w.delta, 4*w.delta)))
		p, legal := c.pathCut(w, path), ledger{}
		p.Cut = c.sieve(p.Cut)
		c.damage(w.nodes.size(), &p.Out, &p.In)
		if via, valid := w.list(p.Path); valid {
			legal.pathCut(w, p)
			c.proves(w, p.Cut, via, 3*w.delta, invariants.OpenAlong(net, scale, p), legal, invariants.Lemma312(net, scale, p))
		}
	})
}

func TestPiecesProveOnlyWhatIsTrue(t *testing.T) {
	compare(t, 240, []string{"radius", "leap", "wrong end", "lost part", "small piece", "large part"}, func(c trial) {
		b, scale := c.bounded(56)
		w, r, _ := rooted(b, scale)
		recursion, legal := c.recursion(w, r), ledger{}
		recursion.Cut = c.sieve(recursion.Cut)
		c.damage(w.nodes.size(), &recursion.Top)
		legal.recursion(w, r, recursion)
		c.proves(w, recursion.Cut, w.nodes, 3*w.delta, invariants.OpenInside(b, scale, recursion), legal, invariants.Lemma36(b, scale, recursion))
	})
}

func TestLayersProveOnlyWhatIsTrue(t *testing.T) {
	compare(t, 240, []string{"radius", "direction", "early end", "lost part"}, func(c trial) {
		net, scale, _ := c.network(63)
		c.thinOut(net, &scale, 12*scale.Step)
		w := worldOf(net, scale)
		r, legal := c.rounding(w), ledger{}
		r.Cut = c.sieve(r.Cut)
		c.damage(w.nodes.size(), &r.Components)
		legal.rounding(w, r)
		c.proves(w, r.Cut, w.nodes, 6*w.delta, invariants.OpenAcross(net, scale, r), legal, invariants.Theorem13(net, scale, r))
	})
}
