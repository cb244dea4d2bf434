package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut/fuzz/internal/shard"
)

func TestSurvivorsAndStaleEntriesFailTheRun(t *testing.T) {
	const folder = "fuzz/mutate/testdata/sample"
	o := options{root: "../..", cache: t.TempDir(), match: regexp.MustCompile("^(largest|room|halvings: drop)"), shard: shard.Whole()}
	var out strings.Builder
	if err := o.run(&out, []string{folder}); err == nil || !strings.Contains(err.Error(), "4 unlisted survivors, 2 stale entries") {
		t.Errorf("the run ended with %v", err)
	}
	want := strings.ReplaceAll(`/sample.go:7	stale, killed by TestSample	largest: drop 'most = v'
/sample.go:14	never differed	room: 'open' → true
/sample.go:15	never differed	room: 'max(limit-used, 2)' → its first
/sample.go:15	survived	room: '2' in 'max(limit-used, 2)' + 1
/sample.go:15	survived	room: '2' in 'max(limit-used, 2)' - 1
/testdata/equivalent-mutants.txt	stale, no such mutant	smallest: drop 'least = v'
: tried 17 of 22 mutants: 12 killed (1 by the limits on time and memory), 1 equivalent, 4 survived
`, "'", "`")
	if diff := cmp.Diff(want, strings.ReplaceAll(out.String(), folder, "")); diff != "" {
		t.Error(diff)
	}
}

func TestEveryEquivalentNeedsAReason(t *testing.T) {
	path := filepath.Join(t.TempDir(), "list")
	for _, text := range []string{"f: a", "f: a\n\nf: b\n\twhy\n", "f: a\n\twhy\nf: b\n"} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := readEquivalents(path); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
