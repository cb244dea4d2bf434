package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/generate"
)

func genCommand() *cobra.Command {
	var (
		recipe                    generate.Recipe
		instancePath, lengthsPath string
		families                  []string
	)
	for _, family := range generate.Families() {
		families = append(families, string(family))
	}
	cmd := &cobra.Command{
		Use:   "gen FAMILY",
		Short: "Make a planar instance from a seed",
		Long:  fmt.Sprintf("Make a planar instance from a seed. FAMILY is one of:\n\n  %s", strings.Join(families, "\n  ")),
		Example: `  planarcut gen grid --nodes 400 --pairs 20 | planarcut solve -
  planarcut gen strip --nodes 5000 --far -o strip.json --lengths strip.lengths.json`,
		Args:      operands("FAMILY"),
		ValidArgs: families,
		RunE: func(_ *cobra.Command, args []string) error {
			recipe.Family = generate.Family(args[0])
			return writeGenerated(recipe, instancePath, lengthsPath)
		},
	}
	flags := cmd.Flags()
	flags.IntVar(&recipe.Nodes, "nodes", 100, "make `N` nodes")
	flags.IntVar(&recipe.Pairs, "pairs", 5, "make `K` pairs")
	flags.Uint64Var(&recipe.Seed, "seed", 1, "the same seed `S` gives the same instance")
	flags.StringVar((*string)(&recipe.Costs), "costs", string(generate.NodeCosts), "the `KIND` of costs: node, arc or mixed")
	flags.IntVar(&recipe.Spread, "spread", 0, "spread the costs over `E` more orders of magnitude")
	flags.BoolVar(&recipe.Far, "far", false, "put each sink far from its source, so that the lengths are thin")
	flags.StringVarP(&instancePath, "output", "o", standardStream, "write the instance to `FILE`")
	flags.StringVar(&lengthsPath, "lengths", "", "write feasible lengths to `FILE`, for round")
	return cmd
}

func writeGenerated(recipe generate.Recipe, instancePath, lengthsPath string) error {
	if lengthsPath == standardStream && (instancePath == standardStream || instancePath == "") {
		return errors.New("the instance and the lengths cannot both go to standard output")
	}
	if err := new(input).writable(instancePath, lengthsPath); err != nil {
		return err
	}
	in, err := generate.Instance(recipe)
	if err != nil {
		return err
	}
	if lengthsPath != "" {
		lengths, err := generate.ThinLengths(in)
		if err != nil {
			return err
		}
		if err := write(lengthsPath, func(w io.Writer) error { return formats.WriteLengths(w, formats.NewLengths(in, lengths)) }); err != nil {
			return err
		}
	}
	return write(instancePath, func(w io.Writer) error { return formats.WriteInstance(w, in) })
}
