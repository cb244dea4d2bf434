package testcases

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// Case is an instance with a certificate, and the source of further choices.
type Case struct {
	In          *spec.Instance
	Certificate *certificates.Certificate
	random      *rand.Rand
}

// Certified draws an instance and makes a true certificate of a problem by brute
// force, so that its shape does not depend on what the solver needs.
func Certified(t *rapid.T, problem certificates.Problem) Case {
	c := Case{
		In:          Instance(Plain(), 7).Draw(t, "instance"),
		Certificate: &certificates.Certificate{Format: certificates.Format, Problem: problem, Status: certificates.Feasible},
		random:      rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)),
	}
	paths, costs := SimplePaths(c.In), c.In.Costs()
	blocked := slices.DeleteFunc(slices.Clone(paths), func(path spec.Path) bool {
		return slices.ContainsFunc(c.In.Elements(path), func(e spec.Element) bool { return costs[e] != nil })
	})
	switch {
	case problem == certificates.Sparsest && c.sparsest(paths):
	case problem == certificates.Sparsest || len(blocked) > 0:
		c.Certificate.Status, c.Certificate.Witness = certificates.Infeasible, blocked
	case problem == certificates.Multicut:
		c.multicut(paths)
	default:
		c.distribution()
	}
	return c
}

// SimplePaths lists every path of every pair that passes no node twice.
func SimplePaths(in *spec.Instance) (paths []spec.Path) {
	var extend func(spec.Path, []spec.Node)
	extend = func(path spec.Path, nodes []spec.Node) {
		at := nodes[len(nodes)-1]
		if at == in.Pairs[path.Pair].Sink {
			paths = append(paths, path)
		}
		for a, arc := range in.Arcs {
			if arc.From == at && !slices.Contains(nodes, arc.To) {
				extend(spec.Path{Pair: path.Pair, Arcs: append(slices.Clip(path.Arcs), spec.ArcID(a))}, append(nodes, arc.To))
			}
		}
	}
	for id, pair := range in.Pairs {
		extend(spec.Path{Pair: spec.PairID(id)}, []spec.Node{pair.Source})
	}
	return paths
}

// cuttable lists what can be cut, in random order.
func (c Case) cuttable() (elements []spec.Element) {
	costs := c.In.Costs()
	for _, e := range c.random.Perm(len(costs)) {
		if costs[e] != nil {
			elements = append(elements, spec.Element(e))
		}
	}
	return elements
}

// minimalCut puts back, in random order, all that is not needed.
func (c Case) minimalCut() []spec.Element {
	cut := c.cuttable()
	for i := len(cut) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(cut), i, i+1)
		if _, path := c.In.Connected(c.In.Marked(fewer)); path == nil {
			cut = fewer
		}
	}
	return cut
}

func (c Case) named(elements ...spec.Element) *certificates.Cut {
	cut := &certificates.Cut{}
	for _, e := range elements {
		if a, isArc := c.In.ArcOf(e); isArc {
			cut.Arcs = append(cut.Arcs, a)
		} else {
			cut.Nodes = append(cut.Nodes, c.In.Nodes[e].Name)
		}
	}
	return cut
}

// lengths are the mean of some multicuts, and so feasible.
func (c Case) lengths(cuts ...certificates.Cut) *certificates.Lengths {
	l := &certificates.Lengths{Nodes: map[spec.Name]spec.Length{}, Arcs: map[spec.ArcID]spec.Length{}}
	share := spec.NewLength(1, int64(len(cuts)))
	for _, cut := range cuts {
		for _, name := range cut.Nodes {
			l.Nodes[name] = l.Nodes[name].Add(share)
		}
		for _, a := range cut.Arcs {
			l.Arcs[a] = l.Arcs[a].Add(share)
		}
	}
	return l
}

func (c Case) multicut(paths []spec.Path) {
	cut, cert := c.minimalCut(), c.Certificate
	optimum, _ := c.In.BruteForceMulticut()
	cert.Cut, cert.Cost, cert.LowerBound = c.named(cut...), new(c.In.CostOf(cut)), &optimum
	cert.Lengths, cert.Proof = c.lengths(*cert.Cut, *c.named(c.minimalCut()...)), c.proof(paths, optimum)
	if cert.Cost.Equal(optimum) {
		cert.Status = certificates.Optimal
	}
	if cert.Flow, _ = c.evenFlow(paths); c.random.IntN(5) == 0 {
		var total spec.Cost
		for _, path := range cert.Flow {
			total = total.Add(path.Value)
		}
		cert.Status, cert.Proof, cert.LowerBound = certificates.Feasible, nil, new(total.RoundUp(c.In.CostDivisor()))
	}
}

// evenFlow sends as much as fits along one path of each pair, the same on all.
func (c Case) evenFlow(paths []spec.Path) ([]certificates.FlowPath, spec.Cost) {
	paths = slices.CompactFunc(slices.Clone(paths), func(a, b spec.Path) bool { return a.Pair == b.Pair })
	value, visits := spec.NewCost(20, 1), make([]int64, len(c.In.Costs()))
	for _, path := range paths {
		for _, e := range c.In.Elements(path) {
			visits[e]++
		}
	}
	for e, cost := range c.In.Costs() {
		if cost != nil && visits[e] > 0 {
			value = least(value, cost.Times(big.NewRat(1, visits[e])))
		}
	}
	var flow []certificates.FlowPath
	for _, path := range paths {
		flow = append(flow, certificates.FlowPath{Pair: path.Pair, Arcs: path.Arcs, Value: value})
	}
	return flow, value
}

func least(a, b spec.Cost) spec.Cost { return slices.MinFunc([]spec.Cost{a, b}, spec.Cost.Cmp) }

// sparsest expects demands of 1, and reports whether there is a cut.
func (c Case) sparsest(paths []spec.Path) bool {
	cut, cert := c.cuttable(), c.Certificate
	for i := range cut {
		sparsity, defined := c.In.Sparsity(c.In.Marked(cut[:i+1]))
		if defined && (cert.Cut == nil || sparsity.Cmp(*cert.Sparsity) < 0) {
			cert.Cut, cert.Cost, cert.Sparsity = c.named(cut[:i+1]...), new(c.In.CostOf(cut[:i+1])), &sparsity
		}
	}
	if sparsity, defined := c.In.Sparsity(c.In.Marked(nil)); defined {
		cert.Cut, cert.Cost, cert.Sparsity, cert.LowerBound = c.named(), new(spec.Cost), &sparsity, new(spec.Cost)
	} else if cert.Cut != nil {
		cert.LowerBound = new(spec.Cost)
		cert.Flow, *cert.LowerBound = c.evenFlow(paths)
	}
	return cert.Cut != nil
}

func (c Case) distribution() {
	cuts, cert := []certificates.Cut{*c.named(c.minimalCut()...), *c.named(c.minimalCut()...)}, c.Certificate
	cert.Lengths, cert.Alpha, cert.Draws = c.lengths(cuts...), new(spec.RatioOf(big.NewRat(4, 3))), []certificates.OutcomeID{1, 0}
	for i, cut := range cuts {
		cert.Distribution = append(cert.Distribution, certificates.Outcome{Probability: spec.RatioOf(big.NewRat(int64(i+1), 3)), Cut: cut})
	}
}
