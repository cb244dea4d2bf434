package rounding

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

// BenchmarkRound runs each family at two sizes, whose ratio shows the growth.
func BenchmarkRound(b *testing.B) {
	twoWay := func(arcs []spec.Arc) []spec.Arc { return append(arcs, reversed(arcs)...) }
	for _, family := range []struct {
		name string
		arcs func(random *rand.Rand, nodes int) []spec.Arc
	}{
		{"grid", func(_ *rand.Rand, nodes int) []spec.Arc {
			side := int(math.Sqrt(float64(nodes)))
			return twoWay(lattice(side, side, false))
		}},
		{"triangulation", func(random *rand.Rand, nodes int) []spec.Arc { return twoWay(stacked(random, nodes)) }},
		{"strip", func(_ *rand.Rand, nodes int) []spec.Arc { return twoWay(lattice(nodes/4, 4, false)) }},
		{"zigzag", func(_ *rand.Rand, nodes int) (arcs []spec.Arc) {
			for v := 1; v < nodes; v++ {
				arcs = append(arcs, arc(v-v%2, v-1+v%2))
			}
			return arcs
		}},
		{"fan", func(_ *rand.Rand, nodes int) []spec.Arc { return fan(nodes - 1) }},
	} {
		for _, nodes := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", family.name, nodes), func(b *testing.B) {
				random, scale := rand.New(rand.NewPCG(1, 0)), spec.NewScale(nodes, gridStep)
				net := pricey(thin(random, nodes, family.arcs(random, nodes), scale.Step, 0))
				embedding := embed(b, net.Graph)
				b.ReportAllocs()
				for b.Loop() {
					_, err := Round(net, embedding, scale, Options{CutOnly: true})
					must(b, err)
				}
			})
		}
	}
}
