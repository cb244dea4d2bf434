package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Layout is what a user says of a table. The zero value says nothing.
type Layout struct {
	// Header is "yes", "no" or the header's line.
	Header string
	// Comments is "yes" or "no": whether a row that starts with a comment's mark is one.
	Comments string
	// Ends is two columns with a comma between, and ID is one.
	Ends, ID string
}

const yes, no = "yes", "no"

// Check returns an error for a value that means nothing. It calls the layout name.
func (l Layout) Check(name string) error {
	line, err := strconv.Atoi(l.Header)
	byNumber := slices.ContainsFunc(append(Split(l.Ends), l.ID), func(column string) bool {
		_, err := strconv.Atoi(column)
		return err == nil
	})
	switch {
	case l.Header != "" && l.Header != yes && l.Header != no && (err != nil || line < 1):
		return fmt.Errorf("%s.Header=%.40q: expected yes, no or the header's line", name, l.Header)
	case l.Comments != "" && l.Comments != yes && l.Comments != no:
		return fmt.Errorf("%s.Comments=%.40q: expected yes or no", name, l.Comments)
	case l.Ends != "" && len(trimmed(Split(l.Ends))) != 2:
		return fmt.Errorf("%s.Ends=%.40q: expected two columns, with a comma between", name, l.Ends)
	case byNumber && l.Header == "":
		return fmt.Errorf("columns that go by number need %s.Header=yes or %[1]s.Header=no", name)
	}
	return nil
}

// Hints are all that is known of a table before it is read.
type Hints struct {
	Layout
	// Name is what messages call the Layout.
	Name string
	// Delimiters, if any, are the only ones to try. A space stands for any blanks.
	Delimiters string
	// Known tells that a name is used outside the table. If Complete, it knows
	// every node, or nearly.
	Known    func(name string) bool
	Complete bool
	// Asked, if set, tells that the user typed a name, which no file can have commented out.
	Asked func(name string) bool
	// UsualEnds are the headings of the graph's own table.
	UsualEnds []string
}

// EndsIn returns the columns of the two ends, or nil.
func (h Hints) EndsIn(headings Headings) []int {
	if h.Ends != "" {
		return headings.Chosen(h.chosen()...)
	}
	if ends := headings.Ends(); ends != nil || len(h.UsualEnds) == 0 {
		return ends
	}
	if from, to := headings.Find(h.UsualEnds[0]), headings.Find(h.UsualEnds[1]); from >= 0 && to >= 0 {
		return []int{from, to}
	}
	return nil
}

// IDIn returns the column that names a node, or nil.
func (h Hints) IDIn(headings Headings) []int {
	if h.ID != "" {
		return headings.Chosen(h.ID)
	}
	if at := headings.ID(); at >= 0 {
		return []int{at}
	}
	return nil
}

// Kind is what a table lists.
type Kind struct {
	// Names returns the columns that hold names, or nil if this is no header.
	Names func(Headings) []int
	// Either lets a row fill only some of those columns.
	Either bool
	// Bare are the columns of a table with no header. The first Named hold names.
	Bare  Headings
	Named int
	// Wordy lets its other columns hold words as well as numbers.
	Wordy bool
}

// chooser is the option that names a kind's columns.
func (k Kind) chooser(h Hints) string {
	ends, id := h.Name+".Ends=FROM,TO", h.Name+".ID=COLUMN"
	switch {
	case k.Either:
		return id + " or " + ends
	case k.Named == 1:
		return id
	}
	return ends
}

// chosen returns the columns that the user named, or nil.
func (h Hints) chosen() []string {
	switch {
	case h.Ends != "":
		return Split(h.Ends)[:2]
	case h.ID != "":
		return []string{h.ID}
	}
	return nil
}

func (h Hints) delimiters() []byte { return []byte(cmp.Or(h.Delimiters, "\t;|, ")) }

// Delimiters returns those of a format of tables, or nothing for any other format.
func Delimiters(format string) string {
	return map[string]string{"csv": ";|,", "tsv": "\t", "edgelist": " "}[strings.ToLower(format)]
}
