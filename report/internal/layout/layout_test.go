package layout

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/internal/testseed"
	"github.com/planarcut/planarcut/report/internal/layout/planetest"
	"github.com/planarcut/planarcut/spec"
)

func TestMain(m *testing.M) { testseed.Main(m) }

func checkMesh(m *mesh) error {
	var edges []spec.Arc
	for d := 0; d < len(m.at); d += 2 {
		edges = append(edges, spec.Arc{From: m.at[d], To: m.at[d+1]})
	}
	if len(edges) != 3*len(m.points)-3-m.sides {
		return errors.New("some face is not a triangle")
	}
	return planetest.Check(edges, m.points)
}

// Place seldom needs the grid drawing, which is the guarantee, so each start is
// checked alone, added edges too, and again after some moves.
func TestEveryStageIsPlane(t *testing.T) {
	sprung := 0
	rapid.Check(t, func(t *rapid.T) {
		for _, part := range components(fuzz.Instances(120).Draw(t, "instance").Graph()) {
			if len(part.nodes) < 3 {
				continue
			}
			embedding, _ := planarity.Embed(part.graph)
			meshes := []*mesh{triangulate(part.graph, embedding, 3)}
			meshes[0].placeOnGrid()
			if m := triangulate(part.graph, embedding, len(embedding)); m.placeBySprings() {
				meshes = append(meshes, m)
				sprung++
			}
			for _, m := range meshes {
				before := checkMesh(m)
				m.relax(newStress(part.graph), 8)
				if after := checkMesh(m); before != nil || after != nil {
					t.Fatalf("%d sides: at first %v; then %v", m.sides, before, after)
				}
			}
		}
	})
	if sprung == 0 {
		t.Error("springs never gave a start")
	}
}

func TestEveryFamily(t *testing.T) {
	for _, family := range fuzz.Families() {
		in, err := fuzz.Generate(fuzz.Recipe{Family: family, Nodes: 80, Pairs: 1})
		if err != nil {
			t.Fatal(err)
		}
		if err := planetest.Check(in.Graph().Arcs(), Place(in.Graph())); err != nil {
			t.Errorf("%s: %v", family, err)
		}
	}
}

func TestGraphsThatAreNotPlanar(t *testing.T) {
	var arcs []spec.Arc
	for v := range spec.Node(25) {
		arcs = append(arcs, spec.Arc{From: v / 5, To: 5 + v%5})
	}
	g := spec.NewDigraph(11, arcs)
	points := Place(g)
	if err := planetest.Check(arcs, points); !errors.Is(err, planetest.ErrCrossing) {
		t.Errorf("K5,5 and a lone node: %v", err)
	}
	if !slices.Equal(points, Place(g)) {
		t.Error("two runs differ")
	}
}
