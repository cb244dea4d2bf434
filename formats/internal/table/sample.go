package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

// The layout is judged by the top of the text, which keeps the search short.
const (
	headerRows, sampleRows   = 50, 100
	sampleLines, sampleBytes = 2000, 1 << 20
)

var separatorLine = regexp.MustCompile(`^"?(?i:sep)=([[:punct:]\t])"?[,;\t]*\r?\n`)

// line is a line at the top of the text, split at one delimiter.
type line struct {
	text string
	at   draft.Line
	// cells is nil if the line breaks the rules of quoting, as a title may.
	cells []string
	// marked lines start as a comment does.
	marked bool
	// before and after are scanners on each side of it.
	before, after scanner
}

// sample is the top of the text under one delimiter.
type sample struct {
	start scanner
	// lines has all that are not blank, and rows those that are neither marked nor empty.
	lines, rows []line
}

func samples(content string, hints Hints) []sample {
	if stated := separatorLine.FindStringSubmatch(content[:min(len(content), 256)]); stated != nil {
		return []sample{newSample(scanner{rest: content[len(stated[0]):], delimiter: stated[1][0], passed: 1}, hints)}
	}
	if delimiter := dictDelimiter(content); delimiter != 0 && hints.Ends == "" && (hints.Header == "" || hints.Header == no) {
		return []sample{newSample(scanner{rest: content, delimiter: delimiter, dicts: true}, hints)}
	}
	var all []sample
	for _, delimiter := range hints.delimiters() {
		all = append(all, newSample(scanner{rest: content, delimiter: delimiter}, hints))
	}
	return all
}

func newSample(s scanner, hints Hints) sample {
	top, most := sample{start: s}, sampleRows
	header, _ := strconv.Atoi(hints.Header)
	for s.more() && len(top.rows) < most && len(top.lines) < sampleLines && len(top.start.rest)-len(s.rest) < sampleBytes {
		s.cells = nil
		l := line{text: strings.TrimSpace(s.peekLine()), at: s.passed + 1, marked: s.mark() != "", before: s}
		if l.cells, _ = s.row(); l.cells == nil || l.marked {
			s = l.before
			s.skipLine()
		}
		l.after, l.after.cells = s, nil
		if top.lines = append(top.lines, l); !l.marked && (l.cells == nil || len(trimmed(l.cells)) > 0) {
			top.rows = append(top.rows, l)
		}
		if int(l.at) < header {
			most++
		}
	}
	return top
}

// below returns the rows under a line.
func (s sample) below(at draft.Line) []line {
	return s.rows[len(s.above(at+1)):]
}

// above returns the rows over a line.
func (s sample) above(at draft.Line) []line {
	n, _ := slices.BinarySearchFunc(s.rows, at, func(l line, at draft.Line) int { return int(l.at - at) })
	return s.rows[:n]
}

// mostly tells whether at least half of the rows pass a test.
func mostly(rows []line, test func(cells []string) bool) bool {
	count := 0
	for _, l := range rows {
		if test(l.cells) {
			count++
		}
	}
	return 2*count >= len(rows)
}

func widest(rows []line) int {
	width := 0
	for _, l := range rows {
		width = max(width, len(trimmed(l.cells)))
	}
	return width
}

// cellsAt returns the cells of those columns that a row fills.
func cellsAt(row []string, columns []int) []string {
	var cells []string
	for _, column := range columns {
		if column < len(row) && row[column] != "" {
			cells = append(cells, row[column])
		}
	}
	return cells
}

// recurring tells which of some names stand in the columns on two lines or more.
// It reads the whole text only if it holds one twice.
func (s sample) recurring(names []string, columns []int) map[string]bool {
	first, again := map[string]draft.Line{}, map[string]bool{}
	for _, name := range names {
		if standsTwice(s.start.rest, name) || strings.Contains(name, `"`) {
			first[name] = 0
		}
	}
	for rows := s.start; len(again) < len(first) && rows.more(); {
		before := rows
		row, err := rows.row()
		if err != nil || before.mark() != "" && len(row) > 0 && isBareMark(row[0]) {
			rows = before
			rows.skipLine()
			continue
		}
		for _, column := range columns {
			if column >= len(row) {
				continue
			}
			if at, sought := first[row[column]]; sought && at == 0 {
				first[row[column]] = rows.line
			} else if sought && at != rows.line {
				again[row[column]] = true
			}
		}
	}
	return again
}

// standsTwice tells whether text has a word twice, other than inside a longer one.
func standsTwice(text, word string) bool {
	inWord := func(i int) bool {
		return i >= 0 && i < len(text) && (unicode.IsLetter(rune(text[i])) || unicode.IsDigit(rune(text[i]))) && text[i] < utf8.RuneSelf
	}
	count := 0
	for at := 0; count < 2; at += max(1, len(word)) {
		next := strings.Index(text[min(at, len(text)):], word)
		if next < 0 {
			return false
		}
		if at += next; !inWord(at-1) && !inWord(at+len(word)) {
			count++
		}
	}
	return true
}
