package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/atomicfile"
	"github.com/planarcut/planarcut/report/summary"
	"github.com/planarcut/planarcut/spec"
)

// output is where a command's certificate goes.
type output struct {
	path  string
	json  bool
	trace string
}

func (o *output) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write the certificate to `FILE`")
	cmd.Flags().BoolVar(&o.json, "json", false, "print the certificate instead of the summary")
	group(cmd, writingFlags, "output", "json")
}

func (o *output) addTraceFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.trace, "trace", "", "record each step of the paper's rounding in `FILE`, for audit")
	group(cmd, writingFlags, "trace")
}

// prepare checks the output files before any work is done.
func (o *output) prepare(files *input) error {
	if o.trace == standardStream {
		return errors.New("--trace needs a file: standard output has the result")
	}
	return files.writable(o.path, o.trace)
}

// writable checks, before any work is done, that each file named can be written
// and is not one that was read or is named twice.
func (i *input) writable(paths ...string) error {
	for n, path := range paths {
		if path == "" || path == standardStream {
			continue
		}
		if err := atomicfile.Probe(path); err != nil {
			return err
		}
		for _, other := range paths[:n] {
			if filepath.Clean(other) == filepath.Clean(path) || sameFile(other, path) {
				return fmt.Errorf("cannot write two things to %s", path)
			}
		}
		for _, source := range i.paths {
			if sameFile(path, source) {
				return fmt.Errorf("cannot write %s: it is an input of this command", path)
			}
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

// write sends text to a file, or to standard output if none is named.
func write(path string, produce func(io.Writer) error) error {
	if path == "" || path == standardStream {
		return produce(os.Stdout)
	}
	return atomicfile.Write(path, produce)
}

// deliver writes a result, if there is one, and passes on the error it came with.
func (o *output) deliver(files *input, in *spec.Instance, result *planarcut.Result, outcome error) error {
	if result == nil {
		return outcome
	}
	certificate := func(w io.Writer) error { return formats.WriteCertificate(w, result.Certificate) }
	if o.path != "" && o.path != standardStream {
		if err := write(o.path, certificate); err != nil {
			return err
		}
	}
	if result.Trace != nil {
		if err := write(o.trace, func(w io.Writer) error { return formats.WriteTrace(w, result.Trace) }); err != nil {
			return err
		}
	}
	show := certificate
	if !o.json && o.path != standardStream {
		var s summary.Summary
		files.describe(&s, in)
		s.Result(in, result)
		show = s.Print
	} else {
		files.warn()
	}
	if err := show(os.Stdout); err != nil {
		return err
	}
	return outcome
}
