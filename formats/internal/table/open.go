package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

// ErrNoTable is wrapped by the error for text in which no line splits into columns.
var ErrNoTable = errors.New("found no table")

// opener works out a table's layout. It goes by evidence in the text: a row is data
// if it has a number where a heading would be, or names that come again. Where that
// leaves a doubt, the table gets a note or an error that names the option to settle it.
type opener struct {
	kind    Kind
	hints   Hints
	samples []sample
}

// Open finds a table's delimiter, header and first row.
func Open(content string, kind Kind, hints Hints) (*Table, error) {
	o := opener{kind, hints, samples(content, hints)}
	switch hints.Header {
	case "":
		return o.discover()
	case no:
		return o.statedBare()
	}
	return o.statedHeader()
}

func (o opener) discover() (*Table, error) {
	doubt := ""
	if best := o.bestHeader(); best != nil {
		t, err := o.judge(*best)
		if t != nil || err != nil {
			return t, err
		}
		doubt = fmt.Sprintf("line %d, %.60q, could be a header, but was read as a row, as its names are nodes; %s.Header=%[1]d makes it the header",
			best.at, best.text, o.hints.Name)
	}
	bare, err := o.bestBare()
	if t := o.commentHeader(bare); t != nil {
		bare, err = t, nil
	} else if bare == nil && err == nil || o.hints.chosen() != nil {
		bare, err = nil, o.unknownHeadings()
	}
	if bare != nil && doubt != "" {
		bare.Notes = append(bare.Notes, doubt)
	}
	return bare, err
}

// table returns the one whose rows start at a scanner. What stands above is counted.
func (o opener) table(s sample, header Headings, names []int, rows scanner, headerAt draft.Line) *Table {
	t := &Table{Header: header, Names: names, kind: o.kind, hints: o.hints, rows: rows, headed: headerAt > 0}
	for _, l := range s.lines {
		switch {
		case l.at > rows.passed:
			return t
		case l.at == headerAt:
		case l.marked:
			t.skipComment(l.text, l.at)
		case l.cells != nil && len(trimmed(l.cells)) == 0:
			t.empty.Add(l.at, l.text)
		default:
			t.titles.Add(l.at, l.text)
			t.hear(l.text, l.at)
			t.wideTitle = t.wideTitle || len(names) > 1 && slices.Contains([]int{len(trimmed(l.cells)), len(strings.Fields(l.text))}, len(header))
		}
	}
	return t
}

// fills tells whether a row has the names that it needs.
func (k Kind) fills(row []string, names []int) bool {
	filled := len(cellsAt(row, names))
	return filled == len(names) || k.Either && filled > 0
}

// amounts tells whether all of some cells are numbers or stand for one.
func amounts(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" && !draft.IsAmount(cell) })
}

// nodes tells which of some names are nodes, by other files or else by other rows.
func (o opener) nodes(s sample, names []string, columns []int) func(string) bool {
	if o.hints.Complete {
		return o.hints.Known
	}
	again := s.recurring(names, columns)
	return func(name string) bool { return again[name] }
}

func count(names []string, test func(string) bool) int {
	return len(names) - len(slices.DeleteFunc(slices.Clone(names), test))
}

// statedHeader takes the line that the user gives, or the first row.
func (o opener) statedHeader() (*Table, error) {
	at, _ := strconv.Atoi(o.hints.Header)
	var found []candidate
	for _, s := range o.samples {
		i := slices.IndexFunc(s.lines, func(l line) bool { return int(l.at) == at || at == 0 && len(s.rows) > 0 && l.at == s.rows[0].at })
		if i < 0 || s.lines[i].cells == nil {
			continue
		}
		c := newCandidate(s, s.lines[i])
		if c.marked {
			c.header = split(uncommented(c.text), s.start.delimiter)
		}
		// Headings that mean nothing still leave no choice, if there are just enough.
		if c.names = o.kind.Names(c.header); c.names == nil && o.hints.chosen() == nil {
			if width := len(trimmed(c.header)); width == o.kind.Named || width == 1 && o.kind.Either {
				c.names = firstColumns(width)
			}
		}
		if c.names != nil {
			found = append(found, c)
		}
	}
	if best := o.best(found); best != nil {
		return o.table(best.sample, best.header, best.names, best.after, best.at), nil
	}
	if at > 0 && !slices.ContainsFunc(o.samples[0].lines, func(l line) bool { return int(l.at) == at }) {
		return nil, fmt.Errorf("%s.Header=%d: that line is blank, or is not among the first %d", o.hints.Name, at, sampleLines)
	}
	return nil, o.unknownHeadings()
}

func firstColumns(n int) []int { return []int{0, 1}[:n] }

// likeliest returns the row that looks most like a header: the first that is as
// wide as most others, under the delimiter that splits rows most evenly.
func (o opener) likeliest() (sample, []string, draft.Line) {
	stated, _ := strconv.Atoi(o.hints.Header)
	var best sample
	var first line
	bestScore := -1
	for _, s := range o.samples {
		rows := s.below(draft.Line(stated - 1))
		widths := map[int]int{}
		for _, l := range rows {
			widths[len(l.cells)]++
		}
		for _, l := range rows[:min(len(rows), headerRows)] {
			score := widths[len(l.cells)] * 2
			if len(l.cells) < 2 {
				score = 0
			} else if s.start.delimiter == blanks {
				score /= 2
			}
			if score > bestScore {
				best, first, bestScore = s, l, score
			}
			if stated > 0 {
				break
			}
		}
	}
	return best, first.cells, first.at
}

func (o opener) unknownHeadings() error {
	s, cells, at := o.likeliest()
	name, chooser := o.hints.Name, o.kind.chooser(o.hints)
	switch chosen := o.hints.chosen(); {
	case len(cells) == 0 || len(cells) < o.kind.Named && !o.kind.Either:
		return fmt.Errorf("%w with the columns %s", ErrNoTable, strings.Join(o.kind.Bare[:o.kind.Named], " and "))
	case chosen != nil:
		return fmt.Errorf("found no header with the columns %v; line %d has %v", Headings(chosen), at, Headings(cells))
	case o.hints.Header != "":
		return fmt.Errorf("%sthe headings are %v: choose among them with %s", at.Prefix(), Headings(cells), chooser)
	case o.kind.Named == 2 && !o.hints.Complete && ragged(s.below(at)):
		return errAdjacency
	}
	spaces := ""
	if s.start.delimiter == blanks && len(cells) > o.kind.Named {
		spaces = ". A name with spaces needs quotes"
	}
	return fmt.Errorf("%sfound no header with the columns %s, and %v is not plainly a row. If those are headings, choose among them with %s; if not, give %s.Header=no%s",
		at.Prefix(), strings.Join(o.kind.Bare[:o.kind.Named], " and "), Headings(cells), chooser, name, spaces)
}

// statedBare reads every row as data, whatever its width.
func (o opener) statedBare() (*Table, error) {
	s, cells, _ := o.likeliest()
	if len(cells) == 0 {
		return nil, o.unknownHeadings()
	}
	header := make(Headings, max(widest(s.rows), 1))
	for i := range header {
		header[i] = numbered(i)
	}
	names, bare := header.Chosen(o.hints.chosen()...), o.kind.Bare
	if o.hints.chosen() == nil && (len(header) >= o.kind.Named || o.kind.Either) {
		names = firstColumns(min(o.kind.Named, len(header)))
	}
	if names == nil {
		return nil, fmt.Errorf("the rows have %d columns, so choose among 1 to %[1]d with %s", len(header), o.kind.chooser(o.hints))
	}
	for i, column := range names {
		header[column] = cmp.Or(map[int]string{1: "id"}[len(names)], bare[min(i, len(bare)-1)])
	}
	if rest := header[slices.Max(names)+1:]; len(rest) <= len(bare)-o.kind.Named {
		copy(rest, bare[o.kind.Named:])
	}
	t := o.table(s, header, names, s.start, 0)
	t.Notes = append(t.Notes, "the columns were taken as "+strings.Join(header[:min(len(header), 12)], ", "))
	return t, nil
}
