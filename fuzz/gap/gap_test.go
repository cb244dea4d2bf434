package main

import (
	"os"
	"strings"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

func requireRow(t *testing.T, in *spec.Instance, c *planarcut.Certificate) {
	t.Helper()
	line, err := row(in, c)
	if err != nil {
		t.Fatal(err)
	}
	if page, _ := os.ReadFile("../../docs/corollaries.md"); !strings.Contains(string(page), line+"\n") {
		t.Errorf("docs/corollaries.md lacks the row %s", line)
	}
}

func TestThePageIsCertified(t *testing.T) {
	sizes := []int{5, 7, 9}
	if os.Getenv("PLANARCUT_TEST_LARGE") != "" {
		sizes = append(sizes, largestProved)
	}
	for _, size := range sizes {
		cactus := generate.NewCactus(size)
		requireRow(t, cactus.Instance, certify(cactus))
	}
}

func TestTheExampleIsCertified(t *testing.T) {
	in, err := planarcut.ReadFile("../../examples/gaps/cactus.json")
	if err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile("../../examples/gaps/cactus.certificate.json")
	c, err := formats.ReadCertificate(strings.NewReader(string(text)))
	if err != nil {
		t.Fatal(err)
	}
	requireRow(t, in, c)
}

func TestTheSearchAgrees(t *testing.T) {
	cactus := generate.NewCactus(3)
	result, err := planarcut.Solve(t.Context(), cactus.Instance, planarcut.Options{Method: planarcut.Exact})
	if want := certify(cactus).Cost; err != nil || !result.Certificate.Cost.Equal(*want) {
		t.Errorf("got %+v, %v; want the cost %v", result, err, want)
	}
}
