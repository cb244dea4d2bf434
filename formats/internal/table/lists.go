package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

// ReadNodes returns a table of nodes, whose columns are bare if it has no header.
// The graph has its notes even if there is an error.
func ReadNodes(content string, bare Headings, hints Hints) (*draft.Graph, error) {
	g, kind := &draft.Graph{}, Kind{Names: hints.IDIn, Bare: bare, Named: 1, Wordy: slices.Contains(bare, "group")}
	t, err := Open(content, kind, hints)
	if (err != nil || !t.headed) && hints.ID == "" && hints.Header != no {
		// pandas and R write an index of names with no heading.
		kind.Names = func(headings Headings) []int {
			if len(trimmed(headings)) < 2 || headings[0] != "" {
				return nil
			}
			return []int{0}
		}
		if indexed, _ := Open(content, kind, hints); indexed != nil && indexed.headed {
			t, err = indexed, nil
			t.note("the first column has no heading, and was taken as the id")
		}
	}
	if err != nil {
		return g, err
	}
	keep, err := t.attributes(&g.NodeAttributes)
	if err != nil {
		return g, err
	}
	err = t.Each(func(row []string, at draft.Line) error {
		keep(g.AddNode(row[t.Names[0]], at), row)
		return t.named(row)
	})
	g.Notes = t.Notes
	return g, err
}

// ReadPairs returns a table of pairs, with demands in plain spelling. A table of
// trips loses its self pairs and zero trips. The graph has its notes even if there
// is an error.
func ReadPairs(content string, hints Hints) (*draft.Graph, error) {
	g, columns := &draft.Graph{}, &draft.Attributes{}
	t, err := Open(content, Kind{Names: hints.EndsIn, Bare: Headings{"source", "sink", "demand"}, Named: 2}, hints)
	if err != nil {
		return g, err
	}
	t.noteOtherEnds()
	keep, err := t.attributes(columns)
	if err != nil {
		return g, err
	}
	err = t.Each(func(row []string, at draft.Line) error {
		if t.isTotal(row, at) {
			return nil
		}
		keep(len(g.Pairs), row)
		g.Pairs = append(g.Pairs, draft.Pair{Source: row[t.Names[0]], Sink: row[t.Names[1]], Line: at})
		return t.named(row)
	})
	if err == nil {
		err = t.setDemands(g, columns)
	}
	g.Notes = t.Notes
	return g, err
}

func (t *Table) setDemands(g *draft.Graph, columns *draft.Attributes) error {
	demand, trips := t.Header.Find("demand", "demands"), t.Header.Find("trips")
	if trips < 0 && t.Header.Find("o_zone_id") >= 0 {
		trips = t.Header.Find("volume") // the demand file of GMNS
	}
	at := demand
	if at < 0 {
		at = trips
	}
	if at < 0 || columns.Find(t.Header[at]) == nil {
		for _, column := range columns.Columns {
			if column.Name != "" && draft.IsNumber(column.Sample()) {
				t.note(`%.40q was not used; demands come from a column "demand"`, column.Name)
			}
		}
		return nil
	}
	values := columns.Find(t.Header[at]).Values(len(g.Pairs))
	speller, kept := draft.NewSpeller(t.numbers(), values), g.Pairs[:0]
	var blank, leftOut draft.Tally
	for i, pair := range g.Pairs {
		var err error
		if pair.Demand, err = speller.Plain(values[i]); err != nil {
			return fmt.Errorf("%sdemand: %w", pair.Line.Prefix(), err)
		}
		if demand < 0 && (isZero(pair.Demand) || pair.Source == pair.Sink) {
			leftOut.Add(pair.Line, pair.Source+" → "+pair.Sink)
			continue
		} else if pair.Demand == "" {
			blank.Add(pair.Line, pair.Source+" → "+pair.Sink)
		}
		kept = append(kept, pair)
	}
	if g.Pairs = kept; leftOut.Count > 0 {
		t.note("self pairs and zero trips left out: %v", leftOut)
	}
	if blank.Count > 0 {
		t.note("pairs with no demand, which was taken as 1: %v", blank)
	}
	return nil
}

func isZero(number string) bool {
	mantissa, _, _ := strings.Cut(strings.ToLower(number), "e")
	value, err := strconv.ParseFloat(mantissa, 64)
	return err == nil && value == 0
}
