package invariants_test

import (
	"slices"
	"testing"

	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// agree wants the twin's verdict, and a violation that names the statement.
func (c trial) agree(statement invariants.Statement, err error, holds bool) {
	c.t.Helper()
	if found := invariants.Violations(err); (err == nil) != holds || err != nil && (len(found) != 1 || found[0].Statement != statement) {
		c.t.Fatalf("seed %d: by its twin %s is %v, but the checker says %v", c.seed, statement, holds, err)
	}
	c.count(string(statement), err)
}

// agreeOnAudit compares an audit with its twin, which runs if the hypothesis holds.
func (c trial) agreeOnAudit(hypothesis bool, twin func(ledger)) func(invariants.Report, error) {
	return func(report invariants.Report, err error) {
		c.t.Helper()
		l := ledger{}
		if l.assume(hypothesis) {
			twin(l)
		}
		if difference := l.differs(report, err); difference != nil {
			c.t.Fatalf("seed %d: %v", c.seed, difference)
		}
		c.count("the audit", err)
	}
}

var (
	regionSlips    = []string{"radius", "dear ball"}
	sweepSlips     = append([]string{"no cut", "short cut", "long cut", "early end", "late end"}, regionSlips...)
	layeringSlips  = append([]string{"direction"}, sweepSlips...)
	pathSlips      = append([]string{"leap", "wrong end"}, sweepSlips...)
	separatorSlips = []string{"detour", "large part"}
	recursionSlips = slices.Concat([]string{"far root", "small piece", "path count", "lost part"}, separatorSlips, pathSlips)
)

func TestLemma21AgreesWithItsTwin(t *testing.T) {
	compare(t, 900, regionSlips, func(c trial) {
		net, scale, _ := c.network(16)
		centre, dir := spec.Node(c.IntN(net.Graph.Order())), c.direction()
		region, _ := c.region(worldOf(net, scale), centre, just(centre), dir, 0)
		c.damage(net.Graph.Order(), &net, &region, &dir)
		w := worldOf(net, scale)
		c.agree(invariants.StatementLemma21, invariants.Lemma21(net, scale, dir, region),
			w.lawful(w.sigma) && dir <= spec.In && w.lemma21AtCentre(region, dir, 0).holds)
	})
}

func TestLayeringCheckersAgreeWithTheirTwins(t *testing.T) {
	compare(t, 900, layeringSlips, func(c trial) {
		net, scale, _ := c.network(20)
		l := c.layering(worldOf(net, scale))
		c.damage(net.Graph.Order(), &net, &l)
		w := worldOf(net, scale)
		lawful := w.lawful(w.sigma)
		c.agree(invariants.StatementLemma31, invariants.Lemma31(net, scale, l), lawful && w.lemma31(l).holds)
		c.agree(invariants.StatementClaim32, invariants.Claim32(net, scale, l), lawful && w.claim32(l).holds)
		c.agree(invariants.StatementLemma33, invariants.Lemma33(net, scale, l), lawful && w.lemma33(l).holds)
		c.agree(invariants.StatementClaim34, invariants.Claim34(net, scale, l), lawful && w.claim34(l).holds)
		c.agree(invariants.StatementLemma35, invariants.Lemma35(net, scale, l), lawful && w.lemma35(l).holds)
		c.agreeOnAudit(lawful, func(twin ledger) { twin.layering(w, l) })(invariants.AuditLayering(net, scale, l))
	})
}

func TestPathCheckersAgreeWithTheirTwins(t *testing.T) {
	compare(t, 900, append([]string{"long path"}, pathSlips...), func(c trial) {
		net, scale, spine := c.network(40)
		w := worldOf(net, scale)
		limit := w.delta
		if c.slips("long path") {
			limit += w.sigma
		}
		p := c.pathCut(w, choose(c.maker, spine, c.ramble(w, nodes{c.member(w.nodes)}, spec.Out, limit)))
		c.damage(net.Graph.Order(), &net, &p)
		w = worldOf(net, scale)
		lawful := w.lawful(w.sigma)
		c.agree(invariants.StatementLemma310, invariants.Lemma310(net, scale, p), lawful && w.lemma310(p).holds)
		c.agree(invariants.StatementClaim311, invariants.Claim311(net, scale, p), lawful && w.claim311(p).holds)
		c.agree(invariants.StatementLemma312, invariants.Lemma312(net, scale, p), lawful && w.lemma312(p).holds)
		c.agreeOnAudit(lawful, func(twin ledger) { twin.pathCut(w, p) })(invariants.AuditPathCut(net, scale, p))
	})
}

func TestLemma37AgreesWithItsTwin(t *testing.T) {
	compare(t, 900, nil, func(c trial) {
		net, _, _ := c.network(14)
		g := net.Graph
		top, parent := spec.Node(c.IntN(g.Order())), make([]spec.ArcID, g.Order())
		for joined := just(top); joined.size() < g.Order(); {
			if a := c.IntN(len(g.Arcs())); joined.has(g.Arcs()[a].From) != joined.has(g.Arcs()[a].To) {
				v := ((just(g.Arcs()[a].From) | just(g.Arcs()[a].To)) &^ joined).least()
				joined, parent[v] = joined|just(v), spec.ArcID(a)
			}
		}
		var separator spec.Separator
		for i := range separator {
			separator[i] = climb(g, top, parent, spec.Node(c.IntN(g.Order())))
		}
		c.damage(choose(c.maker, g.Order(), len(g.Arcs())), &top, &parent, &separator)
		c.agree(invariants.StatementLemma37, invariants.Lemma37(g, top, parent, separator), lemma37(g, top, parent, separator))
	})
}

func TestCorollary38AgreesWithItsTwin(t *testing.T) {
	compare(t, 600, separatorSlips, func(c trial) {
		b, scale := c.bounded(14)
		separator := c.separator(worldOf(b.Network, scale), root{just(b.Root), b.Direction, false})
		c.damage(b.Graph.Order(), &b.Network, &b.Root, &b.Direction, &separator)
		w := worldOf(b.Network, scale)
		c.agree(invariants.StatementCorollary38, invariants.Corollary38(b.Network, b.Root, b.Direction, separator),
			slices.Min(b.Length) >= 0 && b.Direction <= spec.In && w.corollary38(root{just(b.Root), b.Direction, false}, separator[:]).holds)
	})
}

func TestRecursionCheckersAgreeWithTheirTwins(t *testing.T) {
	compare(t, 450, recursionSlips, func(c trial) {
		b, scale := c.bounded(choose(c.maker, 10, 10, 32))
		w, r, _ := rooted(b, scale)
		recursion := c.recursion(w, r)
		c.damage(b.Graph.Order(), &b.Network, &b.Root, &b.Direction, &recursion)
		w, r, lawful := rooted(b, scale)
		c.agree(invariants.StatementLemma36, invariants.Lemma36(b, scale, recursion), lawful && both(w.lemma36(recursion)))
		c.agreeOnAudit(lawful && w.ball(r.entries, r.dir, w.delta) == w.nodes, func(twin ledger) { twin.recursion(w, r, recursion) })(
			invariants.AuditRecursion(b, scale, recursion))
	})
}

func TestRoundingCheckersAgreeWithTheirTwins(t *testing.T) {
	compare(t, 450, append([]string{"direction"}, recursionSlips...), func(c trial) {
		net, scale, _ := c.network(choose(c.maker, 10, 10, 10, 50))
		c.thinOut(net, &scale, 12*scale.Step)
		r := c.rounding(worldOf(net, scale))
		c.damage(net.Graph.Order(), &net, &r)
		w := worldOf(net, scale)
		c.agree(invariants.StatementTheorem13, invariants.Theorem13(net, scale, r), w.lawful(apart) && both(w.theorem13(r)))
		c.agreeOnAudit(w.lawful(apart), func(twin ledger) { twin.rounding(w, r) })(invariants.AuditRounding(net, scale, r))
	})
}

func TestAuditAgreesWithItsTwin(t *testing.T) {
	compare(t, 450, sweepSlips, func(c trial) {
		in := c.instance()
		sub, scale := in.Subdivide(), spec.Scale{Log: int(logOrder(in)), Step: 2}
		trace := &spec.Trace{Format: spec.TraceFormat, Step: scale.Step, Lengths: make([]spec.Ticks, len(sub.Cost))}
		for v, cost := range sub.Cost {
			if far := 6 * scale.Delta(); cost != nil {
				trace.Lengths[v] = choose(c.maker, 0, 1, far, far+1, far+1)
			}
		}
		trace.Rounding = c.rounding(worldOf(spec.Network{Graph: sub.Graph, Cost: sub.Cost, Length: trace.Lengths}, scale))
		c.damage(len(sub.Cost), trace)
		c.agreeOnAudit(true, func(twin ledger) { twin.trace(in, trace) })(invariants.Audit(in, trace))
	})
}
