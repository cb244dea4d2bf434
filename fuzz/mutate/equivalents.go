package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
)

// equivalentsFile, in a package's folder, lists the mutants that no test can kill.
// An entry is one or more keys, each on a line, and then the reason, indented.
const equivalentsFile = "testdata/equivalent-mutants.txt"

func readEquivalents(path string) ([]key, error) {
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var keys []key
	explained := 0
	// The blank line at the end closes the last entry.
	for i, line := range strings.Split(string(text)+"\n", "\n") {
		switch trimmed := strings.TrimSpace(line); {
		case trimmed == "" && explained < len(keys):
			return nil, fmt.Errorf("%s:%d: no indented reason follows %s", path, i, keys[explained])
		case trimmed == "" || line[0] == '#':
		case line[0] == '\t' || line[0] == ' ':
			explained = len(keys)
		default:
			keys = append(keys, key(trimmed))
		}
	}
	return keys, nil
}
