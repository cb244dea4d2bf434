package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/spec"
)

// outputFormat is a way to write an instance. Its name is also its extension.
type outputFormat struct {
	name, about string
	write       func(io.Writer, *planarcut.Instance, *planarcut.Cut) error
}

var (
	nodesTable = outputFormat{"nodes.csv", "the table of nodes alone", formats.WriteNodesCSV}
	pairsTable = outputFormat{"pairs.csv", "the table of pairs alone", func(w io.Writer, in *planarcut.Instance, _ *planarcut.Cut) error {
		return formats.WritePairsCSV(w, in)
	}}
	// outputFormats starts with the default.
	outputFormats = []outputFormat{
		{"json", "planarcut's own instance format", formats.WriteMarkedInstance},
		{"graphml", "GraphML, for networkx, igraph, Gephi or yEd", formats.WriteGraphML},
		{"dot", "DOT, for Graphviz", formats.WriteDOT},
		{"csv", "the table of arcs; -o NAME.csv also writes NAME.nodes.csv and NAME.pairs.csv", formats.WriteArcsCSV},
		nodesTable,
		pairsTable,
		{"lp", "the compact integer program in CPLEX LP format, for HiGHS, CBC or Gurobi", formats.WriteMarkedLP},
		viprFormat,
	}
)

type conversion struct {
	files    input
	path, to string
}

func convertCommand() *cobra.Command {
	var c conversion
	help := `Write an instance in the format that --to names, or else the extension of the
output file. Standard output gets JSON by default. With a certificate, which is
checked first, its cut is marked.
`
	for _, format := range outputFormats {
		help += fmt.Sprintf("\n  %-11s%s", format.name, format.about)
	}
	cmd := &cobra.Command{
		Use:   "convert INSTANCE [CERTIFICATE]",
		Short: "Write an instance in another format, with its cut marked",
		Long:  help,
		Example: `  planarcut convert examples/river.json -o river.lp
  planarcut convert examples/river.json certificate.json -o river.graphml
  planarcut convert arcs.csv --pairs pairs.csv -o network.json`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 1 {
				return operands("INSTANCE", "CERTIFICATE")(cmd, args)
			}
			return operands("INSTANCE")(cmd, args)
		},
		RunE: func(_ *cobra.Command, args []string) error { return c.run(args) },
	}
	cmd.Flags().StringVarP(&c.path, "output", "o", standardStream, "write to `FILE`")
	cmd.Flags().StringVar(&c.to, "to", "", "the `FORMAT` to write: "+strings.Join(formatNames(), ", "))
	offer(cmd, "to", formatNames()...)
	c.files.addFlags(cmd)
	return cmd
}

func (c *conversion) run(args []string) error {
	format, err := c.format()
	if err != nil {
		return err
	}
	in, err := c.files.instance(args[0])
	if err != nil {
		return err
	}
	if format.name == viprFormat.name {
		return c.writeVIPR(in, args[1:])
	}
	var cut *planarcut.Cut
	if len(args) > 1 {
		certificate, err := c.files.verified(args[1], in)
		if err != nil {
			return err
		}
		if cut = certificate.Cut; cut == nil {
			return fmt.Errorf("%s has no single cut to mark", args[1])
		}
	}
	paths, chosen := []string{c.path}, []outputFormat{format}
	if format.name == "csv" && c.toFile() {
		stem := strings.TrimSuffix(strings.TrimSuffix(c.path, filepath.Ext(c.path)), ".arcs")
		paths, chosen = append(paths, stem+"."+nodesTable.name, stem+"."+pairsTable.name), append(chosen, nodesTable, pairsTable)
	}
	if err := errors.Join(c.files.writable(paths...), spareStrangers(paths)); err != nil {
		return err
	}
	// All are made before any is written, so that a refusal leaves none.
	texts := make([]bytes.Buffer, len(paths))
	for i := range paths {
		if err := chosen[i].write(&texts[i], in, cut); err != nil {
			return err
		}
	}
	for i, path := range paths {
		if err := write(path, func(w io.Writer) error { _, err := texts[i].WriteTo(w); return err }); err != nil {
			return err
		}
	}
	if c.files.warn(); format.name == "csv" {
		explainTables(paths, in)
	} else if format.name == "lp" {
		noteTinyCosts(in)
	}
	return nil
}

// noteTinyCosts points at costs that a solver may take for 0, and so call a dearer cut optimal.
func noteTinyCosts(in *planarcut.Instance) {
	const tolerance = 1e-5 // ten times the absolute gap at which HiGHS stops
	count, first := 0, ""
	for e, cost := range in.Costs() {
		if cost != nil && cost.Sign() > 0 && cost.Float64() < tolerance {
			if count++; count == 1 {
				first = fmt.Sprintf("%s at %g", in.Describe(spec.Element(e)), cost.Float64())
			}
		}
	}
	if count > 0 {
		note(fmt.Sprintf("costs too small for a solver's tolerances, so that it may take them for 0: %d, first %s; scale the costs up", count, first))
	}
}

func (c *conversion) toFile() bool {
	info, err := os.Stat(c.path)
	return c.path != "" && c.path != standardStream && (err != nil || info.Mode().IsRegular())
}

// spareStrangers refuses to replace a file that the user did not name, unless it
// came with the one they did.
func spareStrangers(paths []string) error {
	_, fresh := os.Stat(paths[0])
	for _, path := range paths[1:] {
		if _, err := os.Stat(path); err == nil && fresh != nil {
			return fmt.Errorf("cannot write %s: it exists, and -o did not name it", path)
		}
	}
	return nil
}

func explainTables(paths []string, in *planarcut.Instance) {
	text := "this table has the arcs only: --to nodes.csv and --to pairs.csv give the rest"
	if len(paths) > 1 {
		text = fmt.Sprintf("wrote three tables; read them as %s --nodes %s --pairs %s", paths[0], paths[1], paths[2])
		if in.CutTerminals {
			text += " --cut-terminals"
		}
	}
	note(text)
}

func (c *conversion) format() (outputFormat, error) {
	if c.to == "" && (c.path == "" || c.path == standardStream) {
		return outputFormats[0], nil
	}
	name := c.to
	if name == "" {
		name = strings.Replace(strings.TrimPrefix(filepath.Ext(c.path), "."), "gv", "dot", 1)
	}
	for _, format := range outputFormats {
		if strings.EqualFold(format.name, name) {
			return format, nil
		}
	}
	names := strings.Join(formatNames(), ", ")
	if c.to == "" {
		return outputFormat{}, fmt.Errorf("cannot tell the format of %s from its extension: give --to, one of %s", c.path, names)
	}
	return outputFormat{}, fmt.Errorf("there is no format %q: --to takes one of %s", c.to, names)
}

func formatNames() []string {
	names := make([]string, len(outputFormats))
	for i, format := range outputFormats {
		names[i] = format.name
	}
	return names
}
