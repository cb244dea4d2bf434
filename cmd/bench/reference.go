package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// reference is what is known of an instance. Nil is unknown.
type reference struct{ lpLow, lpHigh, optimum, bestKnown *spec.Cost }

// readReferences returns a table's rows by name, or nil if there is no such file.
func readReferences(path string) (map[string]reference, error) {
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	var columns []int
	for _, title := range []string{"name", "lp_low", "lp_high", "optimum", "best_known"} {
		if len(rows) == 0 || !slices.Contains(rows[0], title) {
			return nil, fmt.Errorf("%s has no column %s", path, title)
		}
		columns = append(columns, slices.Index(rows[0], title))
	}
	known := map[string]reference{}
	for _, row := range rows[1:] {
		var r reference
		for i, field := range []**spec.Cost{&r.lpLow, &r.lpHigh, &r.optimum, &r.bestKnown} {
			column := columns[i+1]
			if row[column] == "" {
				continue
			}
			*field = new(spec.Cost)
			if err := (*field).UnmarshalText([]byte(row[column])); err != nil {
				return nil, fmt.Errorf("%s: %s of %s: %w", path, rows[0][column], row[columns[0]], err)
			}
		}
		known[row[columns[0]]] = r
	}
	return known, nil
}

// exceeds reports whether both are known and a is above b by more than a
// millionth, since references and the peer's bounds come from floats.
func exceeds(a, b *spec.Cost) bool {
	return a != nil && b != nil && a.Float64() > b.Float64()+1e-6*max(1, b.Float64())
}

// contradictions holds each outcome against the reference and the others.
func (e *entry) contradictions() []error {
	var found []error
	for _, m := range allModes {
		o := e.outcomes[m]
		if o == nil {
			continue
		}
		atMost := func(low string, a *spec.Cost, high string, b *spec.Cost) {
			if exceeds(a, b) {
				found = append(found, fmt.Errorf("%s: %s %s is above %s %s", m, low, amount(a), high, amount(b)))
			}
		}
		atMost("flow", o.flow, "lp_high", e.known.lpHigh)
		atMost("lp_low", e.known.lpLow, "cost", o.cost)
		atMost("optimum", e.known.optimum, "cost", o.cost)
		type cut struct {
			name string
			cost *spec.Cost
		}
		cuts := []cut{{"optimum", e.known.optimum}, {"best_known", e.known.bestKnown}}
		for _, other := range allModes {
			if rival := e.outcomes[other]; rival != nil {
				cuts = append(cuts, cut{string(other) + "'s cost", rival.cost})
			}
		}
		for _, c := range cuts {
			atMost("lower bound", o.bound, c.name, c.cost)
			if o.remark == noCut && c.cost != nil {
				found = append(found, fmt.Errorf("%s: it finds that there is no cut, but %s is %s", m, c.name, amount(c.cost)))
			}
		}
	}
	return found
}
