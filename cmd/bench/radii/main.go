// Command radii compares the paper's rounding with the randomized one, on
// generated instances whose lengths are thin enough for the lemmas to run. It
// prints a Markdown table of cost over the lengths' volume.
package main

import (
	"context"
	"fmt"
	"log"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz"
)

const (
	nodes = 10_000
	draws = 20
)

func main() {
	fmt.Println("| family | costs | deterministic | random: best | mean | worst |\n|---|---|---:|---:|---:|---:|")
	for _, family := range []fuzz.Family{"grid", "mesh", "strip", "spiral", "fan"} {
		for _, spread := range []int{0, 6} {
			ratios, err := measure(fuzz.Recipe{Family: family, Nodes: nodes, Pairs: 4, Spread: spread, Far: true, Seed: 1})
			if err != nil {
				log.Fatal(err)
			}
			random := ratios[1:]
			fmt.Printf("| %s | 1 to 10^%d | %.3g | %.3g | %.3g | %.3g |\n",
				family, 2+spread, ratios[0], slices.Min(random), stat.Mean(random, nil), slices.Max(random))
		}
	}
}

// measure returns the deterministic ratio, and then that of each draw.
func measure(recipe fuzz.Recipe) ([]float64, error) {
	in, err := fuzz.Generate(recipe)
	if err != nil {
		return nil, err
	}
	lengths, err := fuzz.ThinLengths(in)
	if err != nil {
		return nil, err
	}
	var ratios []float64
	for seed := range uint64(draws + 1) {
		result, err := planarcut.Round(context.Background(), in, formats.NewLengths(in, lengths), planarcut.RoundOptions{Random: seed > 0, Seed: seed})
		if err != nil {
			return nil, err
		}
		ratios = append(ratios, result.Rounding.Cost.Float64()/result.Rounding.Volume.Float64())
	}
	return ratios, nil
}
