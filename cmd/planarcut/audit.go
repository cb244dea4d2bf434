package main

import (
	"fmt"
	"math/big"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/report/summary"
	"github.com/planarcut/planarcut/spec"
)

func auditCommand() *cobra.Command {
	var files input
	cmd := &cobra.Command{
		Use:   "audit INSTANCE TRACE",
		Short: "Check every step of a rounding against the paper's lemmas",
		Example: `  planarcut round examples/river.json examples/river.lengths.json --trace trace.json
  planarcut audit examples/river.json trace.json`,
		Args: operands("INSTANCE", "TRACE"),
		RunE: func(_ *cobra.Command, args []string) error {
			in, err := files.instance(args[0])
			if err != nil {
				return err
			}
			trace, err := read(&files, args[1], formats.ReadTrace)
			if err != nil {
				return err
			}
			report, verdict := invariants.Audit(in, trace)
			var s summary.Summary
			files.describe(&s, in)
			if verdict == nil {
				s.Add("Trace", "accepted")
			} else {
				s.Add("Trace", "refused")
			}
			if err := s.Print(os.Stdout); err != nil {
				return err
			}
			if _, err := fmt.Fprint(os.Stdout, "\n", auditTable(report)); err != nil {
				return err
			}
			if verdict != nil {
				return failedCheck{fmt.Errorf("the trace is refused: %s", nameViolations(in, verdict))}
			}
			return nil
		},
	}
	files.addFlags(cmd)
	return cmd
}

func auditTable(report invariants.Report) string {
	const layout = "%-14s %8v  %-6s %9s  %s"
	lines := []string{fmt.Sprintf(layout, "Statement", "Checked", "Result", "Of bound", "Measure")}
	for _, row := range report {
		result, share := "holds", "-"
		switch {
		case row.Failed:
			result = "FAILS"
		case row.Checked == 0:
			result = "-"
		}
		if row.Worst != nil {
			// Rounded up, so that a value over its bound never shows as 100.00%.
			percent := row.Worst.Times(big.NewRat(100, 1)).RoundUp(spec.RatioOf(big.NewRat(1, 100)))
			share = percent.Rat().FloatString(2) + "%"
		}
		lines = append(lines, strings.TrimSpace(fmt.Sprintf(layout, row.Statement, row.Checked, result, share, row.Measure)))
	}
	return strings.Join(lines, "\n") + "\n"
}

// nameViolations words an audit's verdict with the user's names for the nodes.
func nameViolations(in *spec.Instance, verdict error) string {
	elements := in.Subdivide().Element
	var found []string
	for _, violation := range invariants.Violations(verdict) {
		found = append(found, violation.Describe(func(v spec.Node) string { return in.Describe(elements[v]) }))
	}
	return strings.Join(found, "; ")
}
