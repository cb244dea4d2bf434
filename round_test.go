package planarcut_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// chain is a path of costly nodes with one cheap one, each of length 1/share.
func chain(t *testing.T, nodes int, share int64) (*planarcut.Instance, *planarcut.Lengths) {
	words, lengths := []string{"s>0"}, &planarcut.Lengths{Nodes: map[spec.Name]spec.Length{}}
	for v := range nodes {
		words = append(words, fmt.Sprintf("%d=%d %[1]d>%[3]d", v, 5+v%7, v+1))
		lengths.Nodes[spec.Name(fmt.Sprint(v))] = spec.NewLength(1, share)
	}
	return build(t, strings.Join(words, " ")+fmt.Sprintf(" s:%d", nodes)), lengths
}

func TestRoundCutsThinLengthsWithTheLemmas(t *testing.T) {
	in, lengths := chain(t, 2000, 2000)
	result, err := planarcut.Round(t.Context(), in, lengths, planarcut.RoundOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if err := planarcut.Verify(in, result.Certificate); err != nil {
		t.Error(err)
	}
	if !result.Rounding.Volume.Equal(lengthsVolume(t, in, result.Certificate)) {
		t.Errorf("the volume is given as %v", result.Rounding.Volume)
	}
	// The first step would cut every node or none.
	if cut := len(result.Certificate.Cut.Nodes); cut == 0 || cut >= 2000 {
		t.Errorf("%d nodes are cut", cut)
	}
}

func TestRoundRefuses(t *testing.T) {
	in, lengths := chain(t, 2000, 2001)
	_, err := planarcut.Round(t.Context(), in, lengths, planarcut.RoundOptions{})
	if short, is := errors.AsType[*planarcut.ShortPathError](err); !is || !short.Length.Equal(spec.NewLength(2000, 2001)) {
		t.Errorf("short lengths gave %v", err)
	}
	one := spec.NewLength(1, 1)
	_, err = planarcut.Round(t.Context(), build(t, k33), &planarcut.Lengths{Nodes: map[spec.Name]spec.Length{"a": one, "b": one, "c": one}}, planarcut.RoundOptions{})
	if _, is := errors.AsType[*planarcut.NotPlanarError](err); !is {
		t.Errorf("a graph that is not planar gave %v", err)
	}
	if _, err = planarcut.Round(t.Context(), build(t, "s>t s:t"), nil, planarcut.RoundOptions{}); !errors.Is(err, planarcut.ErrNoCut) {
		t.Errorf("an instance with no cut gave %v", err)
	}
}

// A network this large is renumbered, which must not show in the trace.
func TestTraceOfALargeRoundingPassesTheAudit(t *testing.T) {
	in, err := generate.Instance(generate.Recipe{Family: "strip", Nodes: 1 << 15, Pairs: 1, Costs: "node", Far: true, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	lengths, err := generate.ThinLengths(in)
	if err != nil {
		t.Fatal(err)
	}
	result, err := planarcut.Round(t.Context(), in, formats.NewLengths(in, lengths), planarcut.RoundOptions{Trace: true})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := invariants.Audit(in, result.Trace); err != nil {
		t.Error(err)
	}
}
