package formats_test

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

// viprSamples have an inequality, a tree, a flow alone, and no cut.
var viprSamples = []string{"triangles", "triangle", "mixed", "k33"}

func frozenCase(t *testing.T, name string) (*spec.Instance, *certificates.Certificate) {
	open := func(kind string) io.Reader {
		text, err := os.ReadFile("../certificates/testdata/v1/" + name + "." + kind + ".json")
		if err != nil {
			t.Fatal(err)
		}
		return bytes.NewReader(text)
	}
	in, err := formats.ReadInstance(open("instance"))
	if err != nil {
		t.Fatal(err)
	}
	c, err := formats.ReadCertificate(open("certificate"))
	if err != nil {
		t.Fatal(err)
	}
	return in, c
}

func viprText(t interface{ Fatal(...any) }, in *spec.Instance, c *certificates.Certificate) string {
	var text strings.Builder
	if err := formats.WriteVIPR(&text, in, c); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// The frozen files are those that TestVIPRCheckerAgrees has viprchk accept.
func TestVIPRIsAsFrozen(t *testing.T) {
	for _, name := range viprSamples {
		in, c := frozenCase(t, name)
		want, _ := os.ReadFile("testdata/vipr/" + name + ".vipr")
		if diff := cmp.Diff(string(want), viprText(t, in, c)); diff != "" {
			t.Error(name, diff)
		}
	}
}

func TestVIPRNeedsATrueMulticut(t *testing.T) {
	for name, want := range map[string]string{"sparsest": "only a multicut", "distribution": "only a multicut", "mixed": "lower_bound:"} {
		in, c := frozenCase(t, name)
		if name == "mixed" {
			c.Flow = nil
		}
		var text bytes.Buffer
		if err := formats.WriteVIPR(&text, in, c); err == nil || !strings.HasPrefix(err.Error(), want) || text.Len() > 0 {
			t.Errorf("%s: got %v after %d bytes, want %q", name, err, text.Len(), want)
		}
	}
	if in, c := frozenCase(t, "mixed"); formats.WriteVIPR(nil, in, c) == nil {
		t.Error("a nil writer gave no error")
	}
}

func TestVIPRCheckerAgrees(t *testing.T) {
	checker, err := exec.LookPath("viprchk")
	if err != nil {
		t.Skip("viprchk is not on the PATH")
	}
	path := filepath.Join(t.TempDir(), "proof.vipr")
	accepts := func(text string) bool {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return exec.CommandContext(t.Context(), checker, path).Run() == nil
	}
	for _, name := range viprSamples {
		if in, c := frozenCase(t, name); !accepts(viprText(t, in, c)) {
			t.Errorf("%s is refused", name)
		}
	}
	// A walk may loop and return to its source, where the program has no row.
	in, c := frozenCase(t, "mixed")
	in.Arcs = append(in.Arcs, spec.InstanceArc{From: 1, To: 0, Cost: new(spec.NewCost(1, 1))})
	c.Flow[0].Arcs, c.Flow[0].Value = []spec.ArcID{0, 4, 5, 0, 4, 1}, spec.NewCost(1, 2)
	if c.Status, c.LowerBound = certificates.Feasible, new(spec.NewCost(3, 2)); !accepts(viprText(t, in, c)) {
		t.Error("a walk is refused")
	}
	rapid.Check(t, func(t *rapid.T) {
		c := testcases.Certified(t, certificates.Multicut)
		text := viprText(t, c.In, c.Certificate)
		if !accepts(text) {
			t.Fatalf("refused:\n%s", text)
		}
		if optimum, err := c.In.BruteForceMulticut(); err == nil && optimum.Sign() > 0 {
			raised := "RTP range " + optimum.Add(spec.NewCost(1, 100)).String() + " inf"
			if accepts(regexp.MustCompile("RTP .*").ReplaceAllString(text, raised)) {
				t.Fatalf("accepted with %s:\n%s", raised, text)
			}
		}
	})
}
