package suite

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// recipe makes a case. One that is not generated ignores the seed.
type recipe struct {
	name, catches string
	build         func(seed uint64) *spec.Instance
}

// series is a generated case for each of some families, all aimed at one bug.
type series struct {
	group, catches string
	families       string // all, if empty
	nodes, pairs   int
	costs          generate.Costs
	changes        []change
}

func allSeries() []series {
	const (
		few             = "grid triangulation outerplanar series-parallel"
		some            = few + " mesh wheel"
		dense           = "grid mesh triangulation two-way"
		oneWay          = some + " acyclic subgraph spiral fan"
		node, arc, both = generate.NodeCosts, generate.ArcCosts, generate.MixedCosts
	)
	return []series{
		{"direction/ignored", "treats arcs as two-way", oneWay, 16, 3, node, nil},
		{"direction/reversed", "follows arcs backwards, or swaps source and sink", few, 14, 2, arc, nil},
		{"terminals/protected", "cuts a source or sink without cut_terminals", some, 18, 3, node, []change{cheapTerminals}},
		{"terminals/cuttable", "ignores cut_terminals", some, 18, 3, both, []change{cheapTerminals, cuttableTerminals}},
		{"zero/dropped", "drops what costs 0 from the graph, and does not list it in the cut", some, 18, 3, node, []change{someFree}},
		{"zero/as-absent", "takes a cost of 0 for no cost", some, 16, 3, both, []change{someFree}},
		{"fractions/truncated", "truncates costs to integers", some, 16, 3, both, []change{fractions}},
		{"fractions/decimal", "truncates costs to integers", few, 16, 3, node, []change{times("0.01")}},
		{"numbers/close", "rounds costs to doubles, which makes them all equal", some, 14, 2, both, []change{nearlyEqual}},
		{"numbers/huge", "holds costs in doubles, which overflow", "grid wheel", 12, 2, node, []change{times("1e310")}},
		{"numbers/tiny", "holds costs in doubles, which underflow", "grid wheel", 12, 2, node, []change{times("1e-330")}},
		{"arcs/parallel", "keeps one of several parallel arcs", some + " tree strip", 12, 3, arc, []change{parallelArcs}},
		{"arcs/opposite", "keeps one of two opposite arcs", some, 12, 3, arc, []change{oppositeArcs}},
		{"arcs/loops", "drops loops, and so misnumbers the other arcs", few, 12, 2, arc, []change{loops}},
		{"costs/arc", "cuts nodes only", few + " tree cycle", 20, 4, arc, nil},
		{"costs/mixed", "cuts arcs only", few + " fan zigzag", 20, 4, both, nil},
		{"costs/absent", "gives a default cost to what has none", some, 20, 3, both, []change{someUncuttable}},
		{"costs/weighted", "minimises the number of members, not their cost", few, 24, 3, node, nil},
		{"no-cut/blocked", "stands a large cost in for none, and returns a cut where there is none", some, 16, 3, both, []change{blocked}},
		{"pairs/repeated", "pays for each pair separately", few, 16, 2, node, []change{repeatedPairs}},
		{"pairs/apart", "stops at a pair that has no path", few, 16, 3, both, []change{pairsApart}},
		{"pairs/shared-source", "keeps one sink for each source", few, 20, 4, arc, []change{sharedSources}},
		{"pairs/own-sink", "skips a source that is its own sink", few, 14, 2, node, []change{ownSink}},
		{"pairs/no-demand", "skips a pair whose demand is 0", few, 14, 3, node, []change{someWithoutDemand}},
		{"pairs/crossed", "separates every source from every sink", some, 22, 4, arc, nil},
		{"components/twin", "solves one component only", few + " tree", 12, 2, both, []change{twin}},
		{"not-planar/crossings", "refuses a graph that is not planar", some, 20, 4, both, []change{crossings}},
		{"gap/weighted", "takes the LP's value for the optimum", dense, 24, 10, arc, nil},
		{"gap/unit", "takes the LP's value for the optimum", dense, 20, 10, arc, []change{unitCosts}},
		{"greedy/pair-by-pair", "joins a minimum cut for each pair", some + " two-way tree", 24, 5, both, nil},
		{"names/numbered", "takes an id that is a number for a position", few, 14, 3, node, []change{numbered}},
		{"large/families", "works on small graphs only, as trying every set does", "", 200, 5, node, nil},
	}
}

func (s series) recipes() []recipe {
	families := generate.Families()
	if s.families != "" {
		families = slices.DeleteFunc(families, func(f generate.Family) bool { return !slices.Contains(strings.Fields(s.families), string(f)) })
	}
	var list []recipe
	for _, family := range families {
		list = append(list, recipe{s.group + "/" + string(family), s.catches, func(seed uint64) *spec.Instance {
			in := must(generate.Instance(generate.Recipe{Family: family, Nodes: s.nodes, Pairs: s.pairs, Costs: s.costs, Seed: seed}))
			r := rand.New(rand.NewPCG(seed, 0))
			for _, alter := range s.changes {
				alter(in, r)
			}
			return in
		}})
	}
	return list
}

// recipes returns every recipe, sorted by name.
func recipes() []recipe {
	list := slices.Concat(sketches(), oddNames(), constructions())
	for _, s := range allSeries() {
		list = append(list, s.recipes()...)
	}
	slices.SortFunc(list, func(a, b recipe) int { return strings.Compare(a.name, b.name) })
	return list
}
