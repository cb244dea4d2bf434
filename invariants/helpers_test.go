package invariants_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

type nodes = []spec.Node

// unit has σ = 1 and δ = 6.
var unit = spec.Scale{Log: 1, Step: 1}

// graph takes the ends of the arcs, two by two.
func graph(n int, ends ...spec.Node) *spec.Digraph {
	var arcs []spec.Arc
	for pair := range slices.Chunk(ends, 2) {
		arcs = append(arcs, spec.Arc{From: pair[0], To: pair[1]})
	}
	return spec.NewDigraph(n, arcs)
}

// network has every cost and length 1.
func network(n int, ends ...spec.Node) spec.Network {
	return spec.Network{Graph: graph(n, ends...),
		Cost: slices.Repeat([]*spec.Weight{spec.NewWeight(1)}, n), Length: slices.Repeat([]spec.Ticks{1}, n)}
}

// line is the directed path 0 → 1 → … → n−1.
func line(n int) spec.Network {
	var ends nodes
	for v := range spec.Node(n - 1) {
		ends = append(ends, v, v+1)
	}
	return network(n, ends...)
}

// span returns from, …, to−1.
func span(from, to spec.Node) (all nodes) {
	for v := from; v < to; v++ {
		all = append(all, v)
	}
	return all
}

func holds(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Errorf("refused: %v", err)
	}
}

// fails wants a violation of the statement, at the given nodes if there are any.
func fails(t *testing.T, err error, statement invariants.Statement, at ...spec.Node) {
	t.Helper()
	v, found := errors.AsType[*invariants.Violation](err)
	if !found || v.Statement != statement || len(at) > 0 && !slices.Equal(v.Nodes, at) {
		t.Errorf("got %v, want a violation of %s at %v", err, statement, at)
	}
}

func frozen(t *testing.T) (*spec.Instance, *spec.Trace) {
	t.Helper()
	open := func(kind string) *os.File {
		file, err := os.Open("testdata/v1/fan." + kind + ".json")
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = file.Close() })
		return file
	}
	in, errInstance := formats.ReadInstance(open("instance"))
	trace, errTrace := formats.ReadTrace(open("trace"))
	if err := errors.Join(errInstance, errTrace); err != nil {
		t.Fatal(err)
	}
	return in, trace
}

func errorOf[T any](_ T, err error) error { return err }

// saying is an error and one whole line of it, or "" for no error.
type saying struct {
	err  error
	line string
}

func says(t *testing.T, sayings []saying) {
	t.Helper()
	for _, s := range sayings {
		if (s.err == nil) != (s.line == "") || s.err != nil && !slices.Contains(strings.Split(s.err.Error(), "\n"), s.line) {
			t.Errorf("got %v\nwant %s", s.err, s.line)
		}
	}
}
