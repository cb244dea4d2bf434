package main

import (
	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut"
)

func sparsestCommand() *cobra.Command {
	var s search
	cmd := s.command(&cobra.Command{
		Use:     "sparsest INSTANCE",
		Short:   "Find the cut of least cost for the demand it separates, with a certificate",
		Example: `  planarcut sparsest examples/river.json -o certificate.json`,
		Args:    operands("INSTANCE"),
	}, planarcut.Sparsest, planarcut.Best, planarcut.Paper)
	s.addGapFlag(cmd)
	return cmd
}
