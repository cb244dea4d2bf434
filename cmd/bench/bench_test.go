package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/cmd/bench/internal/mipsolver"
	"github.com/planarcut/planarcut/spec"
)

func TestExamples(t *testing.T) {
	in, err := planarcut.ReadFile("../../examples/river.json")
	if err != nil {
		t.Fatal(err)
	}
	optimum, err := in.BruteForceMulticut()
	if err != nil {
		t.Fatal(err)
	}
	modes, proofs := "paper,default,timed,exact,peer", 4
	if _, err := mipsolver.Find(t.Context()); errors.Is(err, mipsolver.ErrNotInstalled) {
		modes, proofs = "paper,default,timed,exact", 3
	}
	var out strings.Builder
	if err := run(t.Context(), []string{"-modes", modes, "-only", "^river", "../../examples"}, &out, io.Discard); err != nil {
		t.Fatal(err)
	}
	_, afterPaper, _ := strings.Cut(out.String(), "### `default`")
	proved := regexp.MustCompile(`\| river \| ` + regexp.QuoteMeta(amount(&optimum)) + ` \|.*\| yes \|`)
	if got := len(proved.FindAllString(afterPaper, -1)); got != proofs {
		t.Errorf("%d modes prove the optimum %v, want %d:\n%s", got, optimum, proofs, &out)
	}
}

func cost(n int64) *spec.Cost { return new(spec.NewCost(n, 1)) }

func TestContradictions(t *testing.T) {
	path := filepath.Join(t.TempDir(), "reference.tsv")
	if err := os.WriteFile(path, []byte("best_known\tname\tlp_low\tlp_high\toptimum\n12\tx\t8\t9\t\n10\ty\t\t\t10\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	known, err := readReferences(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name        string
		ours, peers outcome
		want        string
	}{
		{"x", outcome{cost: cost(11), bound: cost(10), flow: cost(9)}, outcome{}, ""},
		{"x", outcome{flow: cost(10)}, outcome{}, "flow 10 is above lp_high 9"},
		{"x", outcome{cost: cost(7)}, outcome{}, "lp_low 8 is above cost 7"},
		{"x", outcome{bound: cost(13)}, outcome{}, "lower bound 13 is above best_known 12"},
		{"x", outcome{bound: cost(11)}, outcome{cost: cost(10)}, "lower bound 11 is above peer's cost 10"},
		{"x", outcome{remark: noCut}, outcome{}, "no cut, but best_known is 12"},
		{"y", outcome{cost: cost(9)}, outcome{}, "optimum 10 is above cost 9"},
	} {
		e := entry{known: known[c.name], outcomes: map[mode]*outcome{exactMode: &c.ours, peerMode: &c.peers}}
		if got := errors.Join(e.contradictions()...); (got == nil) != (c.want == "") || got != nil && !strings.Contains(got.Error(), c.want) {
			t.Errorf("got %v, want %q", got, c.want)
		}
	}
}

func TestComparison(t *testing.T) {
	proof := func(after time.Duration) *outcome {
		return &outcome{cost: cost(10), optimal: true, elapsed: after * time.Second}
	}
	against := func(name string, exact *outcome) *entry {
		return &entry{name: name, known: reference{bestKnown: cost(10)}, outcomes: map[mode]*outcome{exactMode: exact, peerMode: proof(4)}}
	}
	var out strings.Builder
	r := report{&out, &settings{modes: []mode{exactMode, peerMode}}, &mipsolver.Solver{}, []*entry{
		against("fast", proof(1)), against("slow", proof(8)), against("a|b", &outcome{cost: cost(80)}),
	}, true}
	if diff := cmp.Diff([]string{
		"slow: a faster proof than `exact`, 4.0 s against 8.0 s.",
		"a\\|b: a cheaper cut than `exact`, 10 against 80.",
		"a\\|b: a proof in 4.0 s, where `exact` has none.",
	}, r.peerWins()); diff != "" {
		t.Error(diff)
	}
	r.print(nil)
	for _, want := range []string{"| fast | 1.0 | 4.0 | 4.00 |", "| a\\|b | 80 | 8.0000 |", "2.0000, over 3 of 3"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q is not in\n%s", want, &out)
		}
	}
}

func TestBadUsage(t *testing.T) {
	for args, want := range map[string]string{
		"": "usage", "-modes fast .": `"fast"`, "-peer-limit 0s .": "positive", "-only ( .": "regexp", ".": "no instance",
	} {
		if err := run(t.Context(), strings.Fields(args), io.Discard, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", args, err, want)
		}
	}
}
