// Command faults shows that each property's generator makes cases that break a
// wrong algorithm. It compiles a misreading of the paper into the code, and requires
// that the checker of that very statement reports a violation. Slips of one token
// are left to fuzz/mutate.
//
// Run it from anywhere in the module. An argument is a regular expression that
// selects faults by property or description.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"text/tabwriter"

	"github.com/planarcut/planarcut/fuzz/internal/overlay"
	"github.com/planarcut/planarcut/internal/engine/parallel"
)

func main() {
	if err := run(os.Stdout, strings.Join(os.Args[1:], "|")); err != nil {
		fmt.Fprintln(os.Stderr, "faults:", err)
		os.Exit(1)
	}
}

func run(out io.Writer, filter string) error {
	pattern, err := regexp.Compile(filter)
	if err != nil {
		return err
	}
	chosen := slices.DeleteFunc(allFaults(), func(f fault) bool { return !pattern.MatchString(f.property + " " + f.mistake) })
	if len(chosen) == 0 {
		return fmt.Errorf("no fault matches %q", filter)
	}
	root, err := overlay.ModuleRoot()
	if err != nil {
		return err
	}
	outcomes, errs := make([]string, len(chosen)), make([]error, len(chosen))
	var group sync.WaitGroup
	var controlErr error
	group.Go(func() { controlErr = control(root, chosen) })
	parallel.For(len(chosen), parallel.Cores(), func(_, i int) {
		outcomes[i], errs[i] = probe(root, chosen[i].edits, "catch", chosen[i].property)
	})
	if group.Wait(); controlErr != nil {
		return fmt.Errorf("the code fails with no fault in it: %w", controlErr)
	}
	return report(out, chosen, outcomes, errs)
}

// control runs the unchanged code on every case that a fault may be caught by.
func control(root string, faults []fault) error {
	var properties []string
	for _, f := range faults {
		if !slices.Contains(properties, f.property) {
			properties = append(properties, f.property)
		}
	}
	_, err := probe(root, nil, "pass", properties...)
	return err
}

func report(out io.Writer, faults []fault, outcomes []string, errs []error) error {
	table, caught := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0), 0
	fmt.Fprintln(table, "PROPERTY\tFAULT\tOUTCOME")
	for i, f := range faults {
		outcome := outcomes[i]
		if errs[i] == nil {
			caught++
		} else {
			outcome = fmt.Sprintf("NOT CAUGHT: %.300s", strings.Join(strings.Fields(errs[i].Error()), " "))
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", f.property, f.mistake, outcome)
	}
	fmt.Fprintf(table, "\n%d of %d faults caught; the unchanged code passes.\n", caught, len(faults))
	if err := table.Flush(); err != nil || caught == len(faults) {
		return err
	}
	return errors.New("some faults were not caught")
}
