// Command planarcut finds and certifies cuts in directed graphs.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/internal/wording"
)

// The exit statuses.
const (
	exitDone = iota
	exitCheckFailed
	exitBadInput
	exitNoCut
)

// failedCheck marks an error as a verdict on well-formed input.
type failedCheck struct{ error }

func main() {
	err := rootCommand().Execute()
	if err != nil {
		fmt.Fprintln(os.Stderr, "planarcut:", wording.Line(err.Error()))
	}
	os.Exit(exitStatus(err))
}

func exitStatus(err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, planarcut.ErrNoCut):
		return exitNoCut
	case errors.Is(err, planarcut.ErrSelfCheck), errors.As(err, new(*planarcut.InvalidCutError)), errors.As(err, new(failedCheck)):
		return exitCheckFailed
	default:
		return exitBadInput
	}
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "planarcut",
		Short: "Find a cheap cut that separates every pair in a directed graph, and prove how good it is",
		Long: `planarcut finds a cheap set of nodes and arcs whose removal separates every
source from its sink, and proves how good that set is.

A file named - is standard input.
Exit status: 0 done, 1 a check failed, 2 bad usage or input, 3 there is no cut.`,
		Example: `  planarcut solve examples/river.json -o certificate.json
  planarcut verify examples/river.json certificate.json
  planarcut solve roads.csv --arc-cost capacity --pair Depot,Harbour`,
		Version:            version(),
		SilenceErrors:      true,
		SilenceUsage:       true,
		DisableSuggestions: true,
	}
	groupFlagsInHelp(root)
	root.AddCommand(solveCommand(), roundCommand(), verifyCommand(), auditCommand(), sparsestCommand(), sampleCommand(), certifyCommand(), conformCommand(), genCommand(), convertCommand(), reportCommand())
	return root
}

// operands requires one argument for each name.
func operands(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s is missing: see planarcut %s --help", names[len(args)], cmd.Name())
		case len(args) > len(names):
			return fmt.Errorf("%q is one argument too many: see planarcut %s --help", args[len(names)], cmd.Name())
		}
		return nil
	}
}

// offer makes the shell complete a flag with these values.
func offer(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// interruptible returns a context that the first Ctrl-C ends. A second one ends
// the program.
func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
