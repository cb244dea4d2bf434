package table

import (
	"errors"
	"fmt"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
)

// scanner splits text into rows. Unlike encoding/csv it allows spaces around a
// quoted cell, keeps all that is inside one, and takes runs of blanks as a delimiter.
type scanner struct {
	rest      string
	delimiter byte
	// dicts makes one cell of a Python dict at the end of a row.
	dicts bool
	// remarksFrom, if positive, is the column from which "#word" starts a comment.
	remarksFrom int
	// line is where the last row began, and passed the lines before rest.
	line, passed draft.Line
	// remarked tells that the last row ended in a comment.
	remarked bool
	cells    []string
}

// blanks is the delimiter that stands for any run of spaces and tabs.
const blanks = ' '

// more steps over blank lines, and tells whether a line follows.
func (s *scanner) more() bool {
	for s.rest != "" && s.rest[0] <= ' ' {
		after := strings.TrimLeft(s.rest, " \t")
		if after != "" && after[0] != '\n' && after[0] != '\r' {
			break
		}
		s.rest = after
		s.endCell()
	}
	return s.rest != ""
}

// peekLine returns the rest of the line.
func (s *scanner) peekLine() string {
	if end := strings.IndexAny(s.rest, "\r\n"); end >= 0 {
		return s.rest[:end]
	}
	return s.rest
}

// skipLine steps over a line, whatever it holds.
func (s *scanner) skipLine() {
	s.line, s.rest = s.passed+1, s.rest[len(s.peekLine()):]
	s.endCell()
}

// row returns the next row's cells, until the next call.
func (s *scanner) row() ([]string, error) {
	s.line, s.cells, s.remarked = s.passed+1, s.cells[:0], false
	for more := true; more; more = s.endCell() {
		if s.skipBlanks(); len(s.cells) > 0 && s.skipTail() {
			s.endCell()
			break
		}
		cell, err := s.cell()
		if err == nil && len(s.cells) > draft.MaxAttributes {
			err = fmt.Errorf("the row is over the limit of %d columns", draft.MaxAttributes)
		}
		if err != nil {
			return nil, fmt.Errorf("%s%w", s.line.Prefix(), err)
		}
		s.cells = append(s.cells, unguard(cell))
	}
	return s.cells, nil
}

// skipTail steps over a comment after the cells, or the ";" that ends a row of TNTP.
func (s *scanner) skipTail() bool {
	if s.rest == "" || s.rest[0] != '#' && s.rest[0] != ';' || s.delimiter != blanks && s.delimiter != '\t' {
		return false
	}
	tail := s.peekLine()
	alone := len(tail) == 1 || tail[1] == ' ' || tail[1] == '\t'
	s.remarked = tail[0] == '#' && (alone && s.delimiter == blanks || s.remarksFrom > 0 && len(s.cells) >= s.remarksFrom)
	if !s.remarked && strings.TrimSpace(tail) != ";" {
		return false
	}
	s.rest = s.rest[len(tail):]
	return true
}

func (s *scanner) skipBlanks() {
	for s.rest != "" && (s.rest[0] == ' ' || s.rest[0] == '\t' && s.delimiter != '\t') {
		s.rest = s.rest[1:]
	}
}

func (s *scanner) ends(c byte) bool {
	return c == s.delimiter || c == '\n' || c == '\r' || c == '\t' && s.delimiter == blanks
}

func (s *scanner) cell() (string, error) {
	end := 0
	switch {
	case s.rest == "":
	case s.rest[0] == '"':
		return s.quoted()
	case s.rest[0] == '{' && s.dicts && len(s.cells) > 1:
		end = strings.LastIndexByte(s.peekLine(), '}') + 1
	case s.rest[0] == '(':
		end = s.tupleLength()
	}
	for end < len(s.rest) && !s.ends(s.rest[end]) {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return strings.TrimSpace(cell), nil
}

// tupleLength measures a name such as (0, 1), which networkx writes without quotes.
func (s *scanner) tupleLength() int {
	const longest = 200
	depth := 0
	for i := 0; i < min(longest, len(s.rest)) && strings.IndexByte("\r\n\t\"", s.rest[i]) < 0; i++ {
		if s.rest[i] == '(' {
			depth++
		} else if s.rest[i] == ')' {
			if depth--; depth == 0 && strings.Contains(s.rest[:i], ", ") {
				return i + 1
			} else if depth == 0 {
				break
			}
		}
	}
	return 0
}

func (s *scanner) quoted() (string, error) {
	end := 1
	for {
		quote := strings.IndexByte(s.rest[end:], '"')
		if quote < 0 {
			return "", errors.New("a quotation mark is never closed")
		}
		if end += quote + 1; !strings.HasPrefix(s.rest[end:], `"`) {
			break
		}
		end++
	}
	cell := s.rest[1 : end-1]
	s.rest, s.passed = s.rest[end:], s.passed+draft.Line(strings.Count(cell, "\n"))
	if s.delimiter != blanks {
		s.skipBlanks()
	}
	if s.rest != "" && !s.ends(s.rest[0]) {
		return "", fmt.Errorf(`there is text after the quoted cell %.40q; inside quotes, write " as ""`, cell)
	}
	return strings.ReplaceAll(cell, `""`, `"`), nil
}

// endCell steps over what ends a cell, and tells whether the row goes on.
func (s *scanner) endCell() bool {
	if s.delimiter == blanks {
		s.skipBlanks()
	}
	switch {
	case s.rest == "":
		return false
	case s.rest[0] == '\n' || s.rest[0] == '\r':
		if s.rest[0] == '\n' || !strings.HasPrefix(s.rest[1:], "\n") && !strings.HasPrefix(s.rest[1:], "\r\n") {
			s.passed++
		}
		s.rest = s.rest[1:]
		return false
	case s.delimiter != blanks:
		s.rest = s.rest[1:]
	}
	return true
}

// unguard takes off the apostrophe that keeps a spreadsheet from seeing a formula.
func unguard(cell string) string {
	if rest := strings.TrimLeft(cell, "'"); rest != cell && rest != "" && strings.IndexByte("=+-@\t\r", rest[0]) >= 0 {
		return cell[1:]
	}
	return cell
}

// Split returns the cells of one row of CSV, or nil if it is malformed.
func Split(row string) []string {
	s := scanner{rest: row, delimiter: ','}
	cells, _ := s.row()
	return cells
}

// trimmed returns a row without the empty cells at its end.
func trimmed(row []string) []string {
	for len(row) > 0 && row[len(row)-1] == "" {
		row = row[:len(row)-1]
	}
	return row
}
