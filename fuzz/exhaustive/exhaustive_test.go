package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/fuzz/internal/shard"
	"github.com/planarcut/planarcut/spec"
)

var graphsOfOrder5 = family{false, 5, 34, 33}

// TestQuickTier does the graphs up to order 7 and the digraphs up to order 4. Of
// the digraphs of order 5 it proves every planarity answer, and solves a sample.
func TestQuickTier(t *testing.T) {
	var counts tally
	for _, f := range families {
		part := shard.Whole()
		switch {
		case f.order > 7:
			continue
		case f.directed && f.order == 5:
			part = shard.Shard{Number: 1, Count: 199}
		}
		if err := f.check(t.Context(), enumerate(t, f), part, &counts); err != nil {
			t.Fatal(err)
		}
	}
	counts.print(t.Output())
	// Two trees from each root of each connected planar graph.
	if want := 2 * (1 + 2*1 + 3*2 + 4*6 + 5*20 + 6*99 + 7*646); counts.separators != want {
		t.Errorf("checked %d separators, want %d", counts.separators, want)
	}
	if min(counts.deepLayerings, counts.layeringCuts, counts.recursionCuts, counts.infeasible) < 20 || 2*counts.costly < counts.solves {
		t.Errorf("too few cases had work to do: %+v", counts)
	}
}

func TestShardsPartitionTheWork(t *testing.T) {
	f, specimens := graphsOfOrder5, enumerate(t, graphsOfOrder5)
	for _, count := range []int{1, 2, 3, 7, 40} {
		// A wrong verdict fails the shard that checks it, and so shows which does.
		for position := range specimens {
			spoiled, claimed := slices.Clone(specimens), f
			spoiled[position].planar = !spoiled[position].planar
			claimed.planar += oneIf(spoiled[position].planar) - oneIf(specimens[position].planar)
			failures := 0
			for number := 1; number <= count; number++ {
				if err := claimed.check(t.Context(), spoiled, shard.Shard{Number: number, Count: count}, new(tally)); err != nil {
					failures++
					if !strings.Contains(err.Error(), string(spoiled[position].code)+": planar is") {
						t.Fatal(err)
					}
				}
			}
			if failures != 1 {
				t.Errorf("%d of %d shards checked graph %d", failures, count, position)
			}
		}
	}
}

func TestShardSyntax(t *testing.T) {
	var s shard.Shard
	if err := s.Set("2/5"); err != nil || s != (shard.Shard{Number: 2, Count: 5}) {
		t.Errorf("2/5 gave %v, %v", s, err)
	}
	for _, text := range []string{"", "1", "0/2", "3/2", "1/0", "-1/2", "a/2", "1/2/3"} {
		if s.Set(text) == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}

func TestEveryShardChecksTheTotals(t *testing.T) {
	short := enumerate(t, graphsOfOrder5)[1:]
	if err := graphsOfOrder5.check(t.Context(), short, shard.Shard{Number: 40, Count: 40}, new(tally)); err == nil {
		t.Error("a missing graph went unnoticed")
	}
}

func TestBoundsMustBracketTheOptimum(t *testing.T) {
	for optimum, valid := range map[int64]bool{1: false, 2: true, 4: true, 5: false} {
		c := &planarcut.Certificate{Status: certificates.Feasible, LowerBound: new(spec.NewCost(2, 1)), Cost: new(spec.NewCost(4, 1))}
		if err := checkBracket(c, spec.NewCost(optimum, 1), new(tally)); (err == nil) != valid {
			t.Errorf("optimum %d in [2, 4]: got %v", optimum, err)
		}
	}
}

func TestFindingNauty(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	for _, name := range []string{"geng", "nauty-directg", "planarg"} {
		err := run(t.Context(), io.Discard, nil, shard.Whole())
		if err == nil || !strings.Contains(err.Error(), name) || !strings.Contains(err.Error(), "install nauty") {
			t.Fatalf("without %s, got %v", name, err)
		}
		// Windows looks for the suffix; the files are found, never run.
		for _, suffix := range []string{"", ".exe"} {
			if err := os.WriteFile(filepath.Join(dir, name+suffix), nil, 0o700); err != nil {
				t.Fatal(err)
			}
		}
	}
	if _, err := findNauty(); err != nil {
		t.Error(err)
	}
}
