package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/planarcut/planarcut/internal/atomicfile"
)

// slot is a page of the manual, less what stands between a table's markers.
type slot struct{ path, before, after string }

func findSlot(docs, table string) (slot, error) {
	path := filepath.Join(docs, sections[table].page)
	page, err := os.ReadFile(path)
	if err != nil {
		return slot{}, err
	}
	opening, closing := "<!--bench:"+table+"-->", "<!--/bench:"+table+"-->"
	before, rest, _ := strings.Cut(string(page), opening)
	_, after, found := strings.Cut(rest, closing)
	if !found {
		return slot{}, fmt.Errorf("%s lacks the markers %s and %s", path, opening, closing)
	}
	return slot{path, before + opening, closing + after}, nil
}

func updatePage(docs, table, text string) error {
	s, err := findSlot(docs, table)
	if err != nil {
		return err
	}
	return writeText(s.path, s.before+"\n\n"+text+"\n"+s.after)
}

func writeText(path, text string) error {
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}
