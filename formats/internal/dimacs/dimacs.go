// Package dimacs reads the maximum-flow format of the first DIMACS challenge.
package dimacs

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

var problemLine = regexp.MustCompile(`^p\s+[a-z]+\s+\S+\s+\S+`)

// Recognises tells whether the first line that is no comment is a problem line.
func Recognises(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != 'c' {
			return problemLine.MatchString(line)
		}
	}
	return false
}

type reader struct {
	draft.Graph
	stated       bool
	arcs         int
	source, sink string
	comments     draft.Tally
}

// Read returns the network, with capacities as costs and its source and sink as
// the one pair.
func Read(text string) (*draft.Graph, error) {
	r := &reader{Graph: draft.Graph{EdgeCost: "capacity"}}
	if err := draft.EachLine(text, r.line); err != nil {
		return nil, err
	}
	switch {
	case !r.stated:
		return nil, errors.New(`the line "p max NODES ARCS" is missing`)
	case len(r.Edges) != r.arcs:
		return nil, fmt.Errorf("the problem line declares %d arcs, but there are %d", r.arcs, len(r.Edges))
	case r.source != "" && r.sink != "":
		r.Pairs = []draft.Pair{{Source: r.source, Sink: r.sink}}
	case r.source != r.sink:
		return nil, errors.New(`there must be both a source, "n ID s", and a sink, "n ID t"`)
	}
	r.NoteTally("comment lines skipped", r.comments)
	r.ListMentioned()
	return &r.Graph, nil
}

func (r *reader) line(line string, at draft.Line) error {
	if line[0] == 'c' {
		r.comments.Add(at, line)
		return nil
	}
	switch f := strings.Fields(line); {
	case !r.stated:
		if len(f) != 4 || f[0] != "p" || f[1] != "max" {
			return fmt.Errorf(`expected "p max NODES ARCS", found %.60q: of the DIMACS formats, only maximum flow is read`, line)
		}
		nodes, errNodes := draft.Count("the number of nodes", f[2])
		arcs, errArcs := draft.Count("the number of arcs", f[3])
		r.stated, r.Numbering.Last, r.arcs = true, nodes, arcs
		return cmp.Or(errNodes, errArcs)
	case f[0] == "n" && len(f) == 3 && f[2] == "s":
		return r.terminal(&r.source, "source", f[1])
	case f[0] == "n" && len(f) == 3 && f[2] == "t":
		return r.terminal(&r.sink, "sink", f[1])
	case f[0] == "a" && len(f) == 4:
		if len(r.Edges) == r.arcs {
			return fmt.Errorf("there are more arcs than the %d that the problem line declares", r.arcs)
		}
		from, errFrom := r.Numbering.Mention(f[1])
		to, errTo := r.Numbering.Mention(f[2])
		r.EdgeAttributes.Set(r.AddEdge(draft.Edge{From: from, To: to, Line: at}), r.EdgeCost, f[3])
		return cmp.Or(errFrom, errTo)
	}
	return fmt.Errorf(`expected "a FROM TO CAPACITY", "n ID s" or "n ID t", found %.60q`, line)
}

func (r *reader) terminal(id *string, role, field string) (err error) {
	if *id != "" {
		return fmt.Errorf("there is already a %s, node %s", role, *id)
	}
	*id, err = r.Numbering.Mention(field)
	return err
}
