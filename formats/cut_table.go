package formats

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/formats/internal/draft"
	"github.com/planarcut/planarcut/formats/internal/table"
	"github.com/planarcut/planarcut/spec"
)

// memberHeading is that of the column which names a member where a row's own cells do not.
const memberHeading = "cut member"

// seriesHeadings are what pandas and R put above a list that has no name.
var seriesHeadings = []string{"0", "x"}

// layoutError tells that a text was not found to be a table.
type layoutError struct{ error }

// cutColumns are the places of a cut's columns, by what they mean. Each is −1 if absent.
type cutColumns struct {
	from, to, node int
	// arc has an arc's position, and arcID the id that the instance's file gives it.
	arc, arcID, member int
}

func (c cutColumns) names() []int {
	var columns []int
	for _, column := range []int{c.from, c.to, c.node, c.arc, c.arcID, c.member} {
		if column >= 0 && !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	return columns
}

func (f *finder) hints() table.Hints {
	hints := table.Hints{Layout: table.Layout(f.layout), Name: cutLayout, Known: f.knows, Complete: true}
	for _, column := range f.records.links.names {
		hints.UsualEnds = append(hints.UsualEnds, column.Heading)
	}
	return hints
}

func (f *finder) columnsOf(headings table.Headings) cutColumns {
	c, hints := cutColumns{-1, -1, -1, -1, -1, -1}, f.hints()
	if ends := hints.EndsIn(headings); ends != nil && (hints.ID == "" || hints.Ends != "") {
		c.from, c.to = ends[0], ends[1]
	}
	if id := hints.IDIn(headings); id != nil && (hints.Ends == "" || hints.ID != "") {
		c.node = id[0]
	}
	if hints.ID+hints.Ends != "" {
		return c
	}
	own := -1
	if names := f.records.nodes.names; len(names) == 1 {
		own = headings.Find(names[0].Heading)
	}
	if last := len(headings) - 1; own < 0 && (last == 0 || last == 1 && headings[0] == "") && slices.Contains(seriesHeadings, headings[last]) {
		own = last
	}
	if own >= 0 {
		c.node = own
	}
	if c.arc = headings.Find("arc", "position"); c.arc >= 0 && f.records.links.field(headings[c.arc]) != nil {
		c.arc = -1 // the user's own
	}
	if id := f.records.links.id; id != nil {
		c.arcID = headings.Find(id.heading)
	}
	if c.node >= 0 && c.node == c.arcID && c.node != own && table.Key(headings[c.node]) != "id" {
		c.node = -1
	}
	c.member = headings.Find(memberHeading)
	return c
}

// readTable reads rows that each name a node, an arc or an edge. If there is a column
// "cut", only the rows marked in it count.
func (c *cutReader) readTable(content string) error {
	names := func(headings table.Headings) []int { return c.columnsOf(headings).names() }
	t, err := table.Open(content, table.Kind{Names: names, Either: true, Bare: table.Headings{"source", "target", "cost"}, Named: 2}, c.hints())
	if err != nil {
		return layoutError{err}
	}
	columns, mark := c.columnsOf(t.Header), t.Header.Find("cut")
	if columns.names() == nil && len(t.Names) == 1 {
		columns.node = t.Names[0]
	} else if columns.names() == nil {
		columns.from, columns.to = t.Names[0], t.Names[1]
	}
	var unmarked, nameless draft.Tally
	err = t.Each(func(row []string, at draft.Line) error {
		if mark >= 0 && columns.member < 0 {
			if marked, known := draft.Answer(row[mark]); !known {
				return fmt.Errorf("%.40q in the column cut is neither true nor false", row[mark])
			} else if !marked {
				unmarked.Add(at, "")
				return nil
			}
		}
		found, err := c.row(func(column int) string {
			if column < 0 {
				return ""
			}
			return row[column]
		}, columns)
		if found == nil {
			nameless.Add(at, table.Headings(row).String())
		}
		return c.add(found, err)
	})
	if c.notes = append(c.notes, t.Notes...); unmarked.Count > 0 {
		c.note("rows not marked in the column cut: %d", unmarked.Count)
	}
	if nameless.Count > 0 && err == nil {
		c.note("rows skipped that name no node or arc: %v", nameless)
	}
	return err
}

// row returns what a row names. Where it does so twice, the two must agree.
func (c *cutReader) row(cell func(column int) string, columns cutColumns) (found []spec.Element, err error) {
	var between []spec.Element
	from, to := cell(columns.from), cell(columns.to)
	if from+to != "" {
		if between, err = c.between(from, to); err != nil {
			return nil, err
		}
	}
	owned := c.having(c.records.links.id, true, cell(columns.arcID))
	switch {
	case cell(columns.member) != "":
		if found = c.numbered(cell(columns.member)); found == nil {
			return nil, fmt.Errorf("there is no %.60q", cell(columns.member))
		}
	case cell(columns.arc) != "":
		found, err = c.arc(cell(columns.arc))
	case between != nil:
		// Cutting some of parallel arcs does nothing, so all are meant unless an id says which.
		if found = slices.DeleteFunc(slices.Clone(owned), func(e spec.Element) bool { return !slices.Contains(between, e) }); len(found) == 0 {
			found = between
		}
		return found, nil
	case cell(columns.arcID) != "" && columns.arcID != columns.node:
		if found = owned; found == nil {
			err = fmt.Errorf("no arc has the %.40q %.60q", c.records.links.id.heading, cell(columns.arcID))
		}
	case cell(columns.node) != "":
		return c.find(cell(columns.node))
	}
	if err == nil && between != nil && !slices.Contains(between, found[0]) {
		err = fmt.Errorf("the row names %s, but its ends are %.60q and %.60q; arcs are numbered from 0", c.in.Describe(found[0]), from, to)
	}
	return found, err
}
