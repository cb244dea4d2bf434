// Package planted makes the large tier: planar instances of any size whose only
// optimal cut is known by construction, and in which every pair and arc matters.
package planted

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/fuzz/suite"
	"github.com/planarcut/planarcut/internal/generate"
)

// Measure is the thing that a case has a given amount of.
type Measure string

// The measures. All are exact but the last.
const (
	Nodes  Measure = "nodes"
	Arcs   Measure = "arcs"
	Pairs  Measure = "pairs"
	Degree Measure = "degree" // the most arcs out of one node, and into another
	Depth  Measure = "depth"  // the nodes on the only path of one pair
	Sum    Measure = "sum"    // the optimum is over this, and under twice it
)

// Recipe describes a case.
type Recipe struct {
	Measure Measure
	Size    int64
}

// Tier returns the recipes of the large tier, the quickest first.
func Tier() []Recipe {
	around := func(limits ...int64) (recipes []Recipe) {
		for _, limit := range limits {
			for size := limit - 1; size <= limit+1; size++ {
				for _, measure := range []Measure{Nodes, Arcs, Pairs, Degree, Depth} {
					recipes = append(recipes, Recipe{measure, size})
				}
			}
		}
		return recipes
	}
	return slices.Concat(
		around(32, 64, 256),
		[]Recipe{{Sum, 1 << 30}, {Sum, 1 << 31}, {Sum, 1 << 32}, {Sum, 1 << 42}},
		around(4096, 65536),
		[]Recipe{{Pairs, mostPairs}, {Degree, 100_000}, {Nodes, 1_000_000}},
	)
}

// Name is the case's name.
func (r Recipe) Name() string { return fmt.Sprintf("size/%s/%d", r.Measure, r.Size) }

// Catches is the kind of bug that the case is there for.
func (r Recipe) Catches() string {
	return map[Measure]string{
		Nodes:  "numbers nodes in too few bits, or turns to a heuristic on large graphs",
		Arcs:   "numbers arcs in too few bits, or has room for only so many",
		Pairs:  "keeps pairs in a bit mask, or separates only the first so many",
		Degree: "counts a node's arcs in too few bits, or is quadratic in them",
		Depth:  "recurses along a path, or counts its steps in too few bits",
		Sum:    "adds costs in 32 bits, or stands a fixed number in for infinity",
	}[r.Measure]
}

// Case builds the instance, in linear time.
func (r Recipe) Case() suite.Case {
	p := r.plant()
	return suite.Case{Name: r.Name(), Catches: r.Catches(), Instance: p.instance, Optimum: &p.optimum, LP: &p.optimum}
}

const (
	mostPairs = 100_000
	// smallestSize is the least that every measure but Sum can make exactly.
	smallestSize = 10
	// fewPairs surround a hub or a long path, so that greed has somewhere to fail.
	fewPairs  = 24
	leastFlow = 100
)

func (r Recipe) plant() planting {
	// One seed for all makes neighbouring sizes differ in little else.
	c, size := generate.Seeded(1), int(r.Size)
	var l *layout
	switch r.Measure {
	case Nodes:
		l = lattice(c, min(size/5, mostPairs))
		l.lengthen(c, size-l.nodes())
	case Arcs:
		l = lattice(c, min(size/5, mostPairs))
		l.lengthen(c, size-l.arcs())
	case Pairs:
		l = lattice(c, size)
		l.lengthen(c, size/2)
	case Degree:
		l = lattice(c, fewPairs)
		l.bundle(size)
	case Depth:
		l = lattice(c, fewPairs)
		l.stretch(size)
	case Sum:
		l = lattice(c, 200)
		return l.plant(c, r.Size/int64(2*len(l.lanes)))
	}
	return l.plant(c, leastFlow)
}
