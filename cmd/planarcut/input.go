package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/report/summary"
	"github.com/planarcut/planarcut/spec"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

// input reads a command's files, and remembers which they were.
type input struct {
	cutTerminals bool
	nodes, pairs string
	options      formats.Options
	origin       formats.Origin
	paths        []string
	tookStdin    bool
}

func (i *input) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&i.cutTerminals, "cut-terminals", false, "let sources and sinks that have a cost be cut")
	flags.StringVar(&i.nodes, "nodes", "", "read nodes, with their costs and positions, from the table `FILE`")
	flags.StringVar(&i.pairs, "pairs", "", "read the pairs from `FILE`: a table, or TNTP trips")
	flags.StringArrayVar(&i.options.LiteralPairs, "pair", nil, "separate the pair `SOURCE,SINK` (repeatable)")
	flags.Func("top", "keep the `K` pairs of largest demand", func(value string) (err error) {
		if i.options.Top, err = strconv.Atoi(value); err != nil || i.options.Top < 1 {
			return errors.New("expected a positive whole number")
		}
		return nil
	})
	flags.StringVar(&i.options.NodeCost, "node-cost", "", "take node costs from the attribute `NAME`, or give one number for all (default: cost)")
	flags.StringVar(&i.options.ArcCost, "arc-cost", "", "take arc costs from the attribute `NAME`, or give one number for all (default: cost)")
	flags.BoolVar(&i.options.Undirected, "undirected", false, "read each arc as an edge that is walked both ways and paid for once")
	flags.StringVar(&i.options.Encoding, "encoding", "", "read files that are not Unicode in the encoding `NAME`, such as windows-1252")
}

func (i *input) instance(path string) (*spec.Instance, error) {
	var files [3]*formats.File
	for n, name := range []string{path, i.nodes, i.pairs} {
		if n > 0 && name == "" {
			continue
		}
		file, done, err := i.open(name)
		if err != nil {
			return nil, err
		}
		defer done()
		files[n] = &file
	}
	options := i.options
	options.Nodes, options.Pairs = files[1], files[2]
	in, origin, err := formats.Load(*files[0], options)
	if err != nil {
		return nil, err
	}
	in.CutTerminals, i.origin = in.CutTerminals || i.cutTerminals, origin
	return in, nil
}

// describe adds what was read to a summary.
func (i *input) describe(s *summary.Summary, in *spec.Instance) {
	s.Instance(in)
	facts := []string{i.origin.Format}
	if costs := i.origin.NodeCosts; costs != "" {
		facts = append(facts, "node costs "+costs)
	}
	if costs := i.origin.ArcCosts; costs != "" {
		facts = append(facts, "arc costs "+costs)
	}
	if len(facts) == 1 {
		facts = append(facts, "no costs")
	}
	s.Add("", strings.Join(facts, ", "))
	for _, note := range i.origin.Notes {
		s.Add("Note", note)
	}
}

// warn puts the notes on standard error, for a command that prints no summary.
func (i *input) warn() {
	for _, text := range i.origin.Notes {
		note(text)
	}
}

func note(text string) { fmt.Fprintln(os.Stderr, "note:", summary.Line(text)) }

// open returns a file or standard input, and what to call when it has been read.
func (i *input) open(path string) (formats.File, func(), error) {
	if path == standardStream {
		if i.tookStdin {
			return formats.File{}, nil, errors.New("only one file can be standard input")
		}
		i.tookStdin = true
		return formats.File{Name: "standard input", Content: os.Stdin}, func() {}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return formats.File{}, nil, err
	}
	i.paths = append(i.paths, path)
	return formats.File{Name: path, Content: file}, func() { _ = file.Close() }, nil
}

// read parses a file, and names it in any error.
func read[T any](i *input, path string, parse func(io.Reader) (*T, error)) (*T, error) {
	file, done, err := i.open(path)
	if err != nil {
		return nil, err
	}
	defer done()
	if i.options.Encoding != "" {
		file.Content, err = formats.Decode(file.Content, i.options.Encoding)
	}
	var parsed *T
	if err == nil {
		parsed, err = parse(file.Content)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file.Name, err)
	}
	return parsed, nil
}
