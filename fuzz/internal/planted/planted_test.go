package planted

import (
	"os"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz/internal/judge"
	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/spec"
)

// tier is the whole of it only where PLANARCUT_TEST_LARGE is set.
func tier() []Recipe {
	return slices.DeleteFunc(Tier(), func(r Recipe) bool {
		return r.Size > 257 && r.Measure != Sum && os.Getenv("PLANARCUT_TEST_LARGE") == ""
	})
}

func (p planting) measures(r Recipe) bool {
	in, g := p.instance, p.instance.Graph()
	var out, into, depth int
	for v := range spec.Node(g.Order()) {
		out, into = max(out, len(g.Steps(v, spec.Out))), max(into, len(g.Steps(v, spec.In)))
	}
	for _, path := range p.paths {
		depth = max(depth, len(path.Arcs)+1)
	}
	if r.Measure == Sum {
		return p.optimum.Cmp(spec.NewCost(r.Size, 1)) > 0 && p.optimum.Cmp(spec.NewCost(2*r.Size, 1)) < 0
	}
	got := map[Measure]int{Nodes: len(in.Nodes), Arcs: len(in.Arcs), Pairs: len(in.Pairs), Degree: out, Depth: depth}[r.Measure]
	return int64(got) == r.Size && (r.Measure != Degree || out == into)
}

func TestOptimaAreCertified(t *testing.T) {
	recipes := tier()
	for size := int64(smallestSize); size < 31; size++ {
		for _, measure := range []Measure{Nodes, Arcs, Pairs, Degree, Depth} {
			recipes = append(recipes, Recipe{measure, size})
		}
	}
	for _, r := range recipes {
		p := r.plant()
		proof := &certificates.Certificate{
			Format: certificates.Format, Problem: certificates.Multicut, Status: certificates.Optimal,
			Cut: formats.NewCut(p.instance, p.cut), Cost: &p.optimum, LowerBound: &p.optimum,
		}
		for i, path := range p.paths {
			proof.Flow = append(proof.Flow, certificates.FlowPath{Pair: path.Pair, Arcs: path.Arcs, Value: spec.NewCost(p.flows[i], 1)})
		}
		if err := certificates.Check(p.instance, proof); err != nil {
			t.Errorf("%s: %v", r.Name(), err)
		}
		if _, planar := planarity.Embed(p.instance.Graph()); !planar || !p.measures(r) {
			t.Errorf("%s is not planar, or not of that size", r.Name())
		}
	}
}

func optimum(t *testing.T, in *spec.Instance) spec.Cost {
	t.Helper()
	c, err := suite.Prove(t.Context(), "changed", in)
	if err != nil {
		t.Fatal(err)
	}
	return *c.Optimum
}

func TestEveryPairAndArcMatters(t *testing.T) {
	for _, r := range []Recipe{{Nodes, 33}, {Arcs, 64}, {Pairs, 33}, {Degree, 12}, {Depth, 10}} {
		c := r.Case()
		for i := range len(c.Instance.Pairs) + len(c.Instance.Arcs) {
			less := *c.Instance
			if a := i - len(less.Pairs); a < 0 {
				less.Pairs = slices.Delete(slices.Clone(less.Pairs), i, i+1)
			} else {
				less.Arcs = slices.Delete(slices.Clone(less.Arcs), a, a+1)
			}
			if got := optimum(t, &less); got.Cmp(*c.Optimum) >= 0 {
				t.Errorf("%s: without item %d the optimum is %v, and with it %v", r.Name(), i, got, c.Optimum)
			}
		}
	}
}

// Each rule scores an element by its cost and the surviving paths through it, and
// the least score is cut. What is not needed is put back at the end.
func TestGreedFails(t *testing.T) {
	for name, score := range map[string]func(cost, paths float64) float64{
		"cheapest":      func(cost, _ float64) float64 { return cost },
		"busiest":       func(cost, paths float64) float64 { return cost/1e15 - paths },
		"cost per path": func(cost, paths float64) float64 { return cost / paths },
	} {
		for _, r := range []Recipe{{Nodes, 255}, {Arcs, 257}, {Pairs, 32}, {Degree, 64}, {Depth, 64}, {Sum, 1 << 32}} {
			if p := r.plant(); p.instance.CostOf(greedy(p, score)).Cmp(p.optimum) <= 0 {
				t.Errorf("%s: the %s first is optimal", r.Name(), name)
			}
		}
	}
}

func greedy(p planting, score func(cost, paths float64) float64) (cut []spec.Element) {
	in, costs := p.instance, p.instance.Costs()
	for {
		removed, through := in.Marked(cut), make([]float64, len(costs))
		for _, path := range p.paths {
			if parts := in.Elements(path); !slices.ContainsFunc(parts, func(e spec.Element) bool { return removed[e] }) {
				for _, e := range parts {
					through[e]++
				}
			}
		}
		best := -1
		for e, cost := range costs {
			if cost != nil && through[e] > 0 && (best < 0 || score(cost.Float64(), through[e]) < score(costs[best].Float64(), through[best])) {
				best = e
			}
		}
		if best < 0 {
			break
		}
		cut = append(cut, spec.Element(best))
	}
	for i := len(cut) - 1; i >= 0; i-- {
		less := slices.Delete(slices.Clone(cut), i, i+1)
		if _, path := in.Connected(in.Marked(less)); path == nil {
			cut = less
		}
	}
	return cut
}

func TestShrinkingFindsTheLimit(t *testing.T) {
	runs := 0
	got, _ := Recipe{Arcs, 20_000}.Shrink(t.Context(), &judge.Failure{Kind: judge.Crash}, func(c suite.Case) *judge.Failure {
		if runs++; len(c.Instance.Arcs) > 1234 {
			return &judge.Failure{Kind: judge.Crash}
		}
		return &judge.Failure{Kind: judge.TooCostly}
	})
	if len(got.Instance.Arcs) != 1235 || runs > 20 {
		t.Errorf("%d arcs after %d runs", len(got.Instance.Arcs), runs)
	}
}
