package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/atomicfile"
	"github.com/planarcut/planarcut/internal/wording"
	"github.com/planarcut/planarcut/report"
	"github.com/planarcut/planarcut/report/summary"
	"github.com/planarcut/planarcut/spec"
)

// output is where a command's certificate goes.
type output struct {
	path  string
	json  bool
	trace string
	cut   string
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

func (o *output) addCutFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&o.cut, "cut", "", "write the best cut found to `FILE`: your own rows, with why each is there, as CSV or .tsv")
	group(cmd, writingFlags, "cut")
}

// prepare checks the output files before any work is done.
func (o *output) prepare(files *input) error {
	if o.trace == standardStream {
		return errors.New("--trace needs a file: standard output has the result")
	}
	if o.cut == standardStream && (o.json || o.path == standardStream) {
		return errors.New("standard output can have the cut or the certificate, not both")
	}
	return files.writable(o.path, o.trace, o.cut)
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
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

// product is something that a command writes, unless it has no path.
type product struct {
	path    string
	produce func(io.Writer) error
}

func (o *output) products(files *input, in *spec.Instance, result *planarcut.Result) []product {
	certificate := func(w io.Writer) error { return formats.WriteCertificate(w, result.Certificate) }
	products := []product{{o.path, certificate}}
	if result.Trace != nil {
		products = append(products, product{o.trace, func(w io.Writer) error { return formats.WriteTrace(w, result.Trace) }})
	}
	if cut := result.Certificate.Cut; cut != nil {
		if result.Review != nil {
			cut = cmp.Or(result.Review.Cheaper, cut)
		}
		table := formats.CutTable{Origin: files.origin, Tabs: hasExtension(o.cut, ".tsv", ".tab")}
		products = append(products, product{o.cut, func(w io.Writer) error { return report.WriteCut(w, in, cut, table) }})
	}
	if o.json && o.path != standardStream {
		products = append(products, product{standardStream, certificate})
	}
	return slices.DeleteFunc(products, func(p product) bool { return p.path == "" })
}

// deliver writes a result, if there is one, and passes on the error it came with.
func (o *output) deliver(files *input, in *spec.Instance, result *planarcut.Result, outcome error) error {
	if result == nil {
		return outcome
	}
	if hasExtension(o.path, ".csv", ".tsv", ".tab", ".xlsx") && result.Certificate.Cut != nil {
		note(o.path + " gets the certificate, which is JSON: --cut FILE writes the cut as a table")
	}
	for _, p := range o.products(files, in, result) {
		if err := write(p.path, p.produce); err != nil {
			return err
		}
	}
	if o.json || o.path == standardStream || o.cut == standardStream {
		files.warn()
		return outcome
	}
	s := summary.Summary{Origin: files.origin}
	files.describe(&s, in)
	s.Result(in, result)
	if o.cut != "" && result.Review != nil && result.Review.Cheaper != nil {
		s.Add("Table", wording.Line(o.cut)+" has the cheaper cut")
	}
	return cmp.Or(s.Print(os.Stdout), outcome)
}
