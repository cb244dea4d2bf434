package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/report"
	"github.com/planarcut/planarcut/spec"
)

// reportOptions are the flags of report.
type reportOptions struct {
	files       input
	path, trace string
	svg         bool
}

func reportCommand() *cobra.Command {
	var o reportOptions
	cmd := &cobra.Command{
		Use:   "report INSTANCE CERTIFICATE -o FILE",
		Short: "Check a certificate and draw it, as one HTML page or an SVG",
		Example: `  planarcut solve examples/river.json -o certificate.json --trace trace.json
  planarcut report examples/river.json certificate.json -o river.html --trace trace.json
  planarcut report examples/river.json certificate.json -o river.svg`,
		Args: operands("INSTANCE", "CERTIFICATE"),
		RunE: func(_ *cobra.Command, args []string) error { return o.run(args[0], args[1]) },
	}
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `FILE`: an SVG if its name ends in .svg, and otherwise a page")
	cmd.Flags().StringVar(&o.trace, "trace", "", "audit the trace in `FILE`, and let the page step through it")
	cmd.Flags().BoolVar(&o.svg, "svg", false, "write an SVG whatever the file's name")
	o.files.addFlags(cmd)
	return cmd
}

func (o *reportOptions) run(instancePath, certificatePath string) error {
	svg := o.svg || strings.EqualFold(filepath.Ext(o.path), ".svg")
	switch {
	case o.path == "":
		return errors.New("-o FILE is missing: name a .html or .svg file, or - for standard output")
	case svg && o.trace != "":
		return errors.New("an SVG cannot step through a trace: write a .html file, or leave out --trace")
	}
	in, err := o.files.instance(instancePath)
	if err != nil {
		return err
	}
	certificate, err := o.files.verified(certificatePath, in)
	if err != nil {
		return err
	}
	var trace *spec.Trace
	if o.trace != "" {
		if trace, err = read(&o.files, o.trace, formats.ReadTrace); err != nil {
			return err
		}
	}
	if err := o.files.writable(o.path); err != nil {
		return err
	}
	if trace != nil {
		if _, verdict := invariants.Audit(in, trace); verdict != nil {
			return failedCheck{fmt.Errorf("the trace is refused: %s", nameViolations(in, verdict))}
		}
	}
	drawn, err := report.New(in, certificate, trace)
	if err != nil {
		return err
	}
	if o.files.warn(); svg {
		return write(o.path, drawn.WriteSVG)
	}
	return write(o.path, drawn.WriteHTML)
}
