package table

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

var errAdjacency = errors.New("the rows differ in width, as in an adjacency list: write one arc to a row, " +
	"as networkx does with write_edgelist(read_adjlist(FILE), OUT)")

// ragged tells rows like those of an adjacency list: of several widths, each with
// a first name of its own.
func ragged(rows []line) bool {
	firsts, widths := map[string]bool{}, map[int]bool{}
	for _, l := range rows {
		if len(l.cells) > 0 {
			firsts[l.cells[0]], widths[len(l.cells)] = true, true
		}
	}
	return len(firsts) == len(rows) && len(widths) > 1
}

// mostTitles is how many lines may stand above a table that has no header of its own.
const mostTitles = 10

// bestBare returns the table with no header that skips fewest lines, or nil. Since any
// title splits at its spaces, those serve last.
func (o opener) bestBare() (*Table, error) {
	var best sample
	var first *line
	for _, s := range o.samples {
		l := o.firstRow(s)
		if l == nil || first != nil && (first.at <= l.at || s.start.delimiter == blanks) {
			continue
		}
		if !slices.ContainsFunc(s.above(l.at), func(title line) bool { return !o.isTitle(s, title, *l) }) {
			best, first = s, l
		}
	}
	if first == nil {
		return nil, nil
	}
	width, names, start := len(o.bareCells(*first)), firstColumns(o.kind.Named), best.start
	if titles := best.above(first.at); len(titles) > 0 {
		start = titles[len(titles)-1].after
	}
	// The first row may lack its cost, or be a count. A decimal comma is no reason to widen.
	if rows := best.below(first.at); best.start.delimiter != ',' || width == o.kind.Named && !draft.IsNumber(first.cells[0]) {
		for _, l := range rows {
			if cells := o.bareCells(l); o.hasBareShape(cells) {
				width = max(width, len(cells))
			}
		}
	}
	// A count is written with blanks, unless its width sets it apart.
	mayCount, delimiter := o.countsRest(*first), best.start.delimiter
	counts := mayCount && (delimiter == blanks || delimiter == '\t' || len(first.cells) != widest(best.below(first.at)))
	if counts {
		rows := best.below(first.at)
		start, width = first.after, min(max(widest(rows), o.kind.Named), len(o.kind.Bare))
	} else if o.kind.Named == 2 && !o.hints.Complete && ragged(best.below(first.at-1)) && slices.ContainsFunc(best.below(first.at), func(l line) bool {
		return !o.hasBareShape(o.bareCells(l)) && l.cells != nil && !strings.Contains(l.text, "#")
	}) {
		return nil, errAdjacency
	}
	t := o.table(best, o.kind.Bare[:width], names, start, map[bool]draft.Line{true: first.at}[counts])
	t.headed, t.firstAt = false, first.at
	columns := strings.Join(t.Header, ", ")
	switch {
	case counts:
		t.note("line %d, %.40q, was skipped as a count of the nodes and of the rows (%s); %s.Header=no makes it a row", first.at, first.text, columns, o.hints.Name)
	case best.start.dicts:
	default:
		t.note("no header, so the columns were taken as %s, from line %d, %.40q; %s.Header=yes and %s say otherwise",
			columns, first.at, first.text, o.hints.Name, o.kind.chooser(o.hints))
		t.noteLookalikes(best, *first)
	}
	if mayCount && !counts {
		t.note("line %d could be a count of the nodes and of the rows; if so, put # before it", first.at)
	}
	return t, nil
}

// bareCells returns a row without any comment after it.
func (o opener) bareCells(l line) []string {
	cells := slices.Clone(l.cells)
	for i := o.kind.Named; i < len(cells) && !o.kind.Wordy; i++ {
		if strings.HasPrefix(cells[i], "#") && (l.before.delimiter == blanks || l.before.delimiter == '\t') {
			return cells[:i]
		} else if amount, remarked := withoutRemark(cells[i]); remarked {
			return append(cells[:i], amount)
		}
	}
	return cells[:min(len(cells), max(len(trimmed(cells)), len(o.kind.Bare)))]
}

// arrow is the second word of "1 -> 2".
var arrow = regexp.MustCompile(`^(<?[-=]+>|--?|→|:)$`)

func (o opener) hasBareShape(cells []string) bool {
	named := o.kind.Named
	return len(cells) >= named && len(cells) <= len(o.kind.Bare) && !slices.Contains(cells[:named], "") && !arrow.MatchString(cells[named-1]) &&
		(o.kind.Wordy || amounts(cells[named:]) || isDict(cells[len(cells)-1]))
}

// firstRow returns the first that is plainly data, if the delimiter suits the rest.
func (o opener) firstRow(s sample) *line {
	names, rows := firstColumns(o.kind.Named), s.rows
	if len(rows) == 0 {
		rows = slices.DeleteFunc(slices.Clone(s.lines), func(l line) bool { return len(l.cells) == 0 || isBareMark(l.cells[0]) })
	}
	for _, l := range rows[:min(len(rows), mostTitles)] {
		cells := o.bareCells(l)
		if !o.hasBareShape(cells) || !strings.Contains(l.text, `"`) && o.splitsElsewhere(s, cells) {
			continue
		}
		if !mostly(s.below(l.at-1), func(row []string) bool { return len(cellsAt(row, names)) == len(names) }) {
			continue
		}
		isKnown := func(l line) bool { return slices.ContainsFunc(cellsAt(l.cells, names), o.hints.Known) }
		if o.hints.Complete && len(s.below(l.at)) > 0 && !slices.ContainsFunc(s.below(l.at-1), isKnown) {
			continue
		}
		own, rest := cells[:len(names)], trimmed(cells[len(names):])
		if len(rest) > 0 && !o.kind.Wordy || len(own) == 2 && draft.IsNumber(own[0]) && draft.IsNumber(own[1]) ||
			slices.ContainsFunc(own, o.nodes(s, own, names)) || len(own) == 1 && len(cells) > 1 && len(rest) == 0 {
			return &l
		}
	}
	return nil
}

// splitsElsewhere tells that another delimiter explains a row better.
func (o opener) splitsElsewhere(s sample, cells []string) bool {
	switch delimiter := s.start.delimiter; {
	case s.start.dicts:
		return false
	case o.kind.Named == 1:
		return len(cells) == 1 && !o.hints.Known(cells[0])
	case delimiter == ',':
		// In "a b 2,5" the comma is a decimal mark, and in "(0, 1) (0, 2)" part of a name.
		words := strings.Fields(cells[0])
		return len(cells) == 2 && len(words) == 3 && draft.IsNumber(words[2]+","+cells[1]) ||
			strings.HasPrefix(cells[0], "(") && strings.Count(cells[0], "(") > strings.Count(cells[0], ")")
	case delimiter == blanks && o.hints.Delimiters == "":
		// "Gate 1,Gate 2" is two names, but "0,0 0,1" may be two points.
		at := strings.IndexAny(cells[0]+cells[1], ",;|")
		if at < 0 || len(s.rows) == 0 {
			return false
		}
		other := (cells[0] + cells[1])[at : at+1]
		each := strings.Count(s.rows[len(s.rows)-1].text, other)
		even := each > 0 && !slices.ContainsFunc(s.rows, func(l line) bool { return strings.Count(l.text, other) != each })
		return even && (each == 1 || slices.ContainsFunc(s.rows, func(l line) bool { return !o.hasBareShape(o.bareCells(l)) }))
	}
	return false
}

// isTitle tells that a line above the first row is neither a row nor unknown headings.
func (o opener) isTitle(s sample, title, first line) bool {
	named, words := o.kind.Named, trimmed(title.cells)
	split := len(words) < named
	switch {
	case len(title.cells) == len(first.cells) && len(words) >= min(2, len(first.cells)), o.kind.Either && o.hints.Known(title.text):
		return false
	case split:
		words = strings.Fields(title.text)
	}
	if len(words) < named {
		return true
	}
	words = words[:named]
	isNode := func(word string) bool {
		if o.hints.Complete {
			return o.hints.Known(word)
		}
		return draft.IsNumber(word) || slices.ContainsFunc(s.below(title.at), func(l line) bool {
			return slices.Contains(cellsAt(l.cells, firstColumns(named)), word)
		})
	}
	// With another delimiter than the rows, "Table 1" is a title even if 1 is a node.
	return !isNode(words[0]) && (split || !slices.ContainsFunc(words, isNode))
}

// countsRest tells a first row such as "4 3" or "4 4 3": so many nodes, and so many rows.
func (o opener) countsRest(first line) bool {
	cells := trimmed(first.cells)
	if o.kind.Named != 2 || o.hints.Complete || len(cells) == 3 && cells[0] != cells[1] {
		return false
	}
	nodes, errNodes := strconv.Atoi(cells[0])
	declared, errRows := strconv.Atoi(cells[len(cells)-1])
	if errNodes != nil || errRows != nil || declared == 0 {
		return false
	}
	names := map[string]bool{}
	for rows := first.after; rows.more() && declared >= 0 && len(names) <= nodes; {
		if rows.mark() != "" {
			rows.skipLine()
			continue
		}
		row, _ := rows.row()
		for _, name := range cellsAt(row, firstColumns(2)) {
			if number, err := strconv.Atoi(name); err == nil && number > nodes {
				return false
			}
			names[name] = true
		}
		declared--
	}
	return declared == 0 && len(names) <= nodes
}

// noteLookalikes points at what pandas writes when it is given no headings.
func (t *Table) noteLookalikes(s sample, first line) {
	rows := s.below(first.at - 1)
	if s.start.delimiter != blanks && slices.Equal(first.cells, []string{"0", "1", "2"}[:min(3, max(2, len(first.cells)))]) && t.kind.Named == 2 {
		t.note("line %d could be the numbers that pandas writes for headings; if so, give %s.Header=yes and %[2]s.Ends=1,2", first.at, t.hints.Name)
	}
	if ragged(rows) && t.kind.Named == 2 && !t.hints.Complete && widest(rows) == 3 {
		t.note("the rows differ in width and no two start alike, so this could be an adjacency list, which must be written with one arc to a row")
	}
	if len(rows) > 1 && len(first.cells) == 3 && t.kind.Named == 2 && counting(rows) {
		t.note("the first column counts the rows; if it is an index, give %s.Header=no and %[1]s.Ends=2,3", t.hints.Name)
	}
}

// counting tells rows that start with their own numbers, from 0 or from 1.
func counting(rows []line) bool {
	start := 1
	for i, l := range rows {
		if len(l.cells) > 0 && i == 0 && l.cells[0] == "0" {
			start = 0
		}
		if len(l.cells) == 0 || l.cells[0] != strconv.Itoa(start+i) {
			return false
		}
	}
	return true
}
