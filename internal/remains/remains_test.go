package remains

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

// grid has about half of its streets one-way, and a random cut of nodes and arcs.
func grid(random *rand.Rand, side, pairs, cutOneIn int) (*spec.Instance, []spec.Element) {
	in := &spec.Instance{Nodes: make([]spec.InstanceNode, side*side)}
	for v := range side * side {
		for _, w := range []int{v - 1, v + 1, v - side, v + side} {
			if w >= 0 && w < side*side && (w/side == v/side || w%side == v%side) && random.IntN(4) > 0 {
				in.Arcs = append(in.Arcs, spec.InstanceArc{From: spec.Node(v), To: spec.Node(w)})
			}
		}
	}
	for range pairs {
		in.Pairs = append(in.Pairs, spec.Pair{Source: spec.Node(random.IntN(side * side)), Sink: spec.Node(random.IntN(side * side))})
	}
	var cut []spec.Element
	for e := range spec.Element(len(in.Nodes) + len(in.Arcs)) {
		if random.IntN(cutOneIn) == 0 {
			cut = append(cut, e)
		}
	}
	return in, cut
}

// Reasons and paths are tested through planarcut.Explain.
func TestRegions(t *testing.T) {
	random, crossings, joined := rand.New(rand.NewPCG(1, 2)), 0, 0
	for range 200 {
		in, cut := grid(random, 2+random.IntN(6), 4, 8)
		removed := in.Marked(cut)
		connected, _ := in.Connected(removed)
		g := New(in, cut)
		paths := g.Paths(g.Reasons(cut, connected, 1))
		regions := g.Regions(connected, paths)
		wantApart := func(what string, u, v spec.Node) {
			if regions[u] == regions[v] && regions[u] != NoRegion {
				t.Fatalf("%s %d and %d are in one region", what, u, v)
			}
		}
		for id, pair := range in.Pairs {
			if !connected[id] {
				wantApart("the pair", pair.Source, pair.Sink)
			}
		}
		for i, path := range paths {
			if a, isArc := in.ArcOf(cut[i]); isArc && path != nil {
				wantApart("the needed arc", in.Arcs[a].From, in.Arcs[a].To)
			}
		}
		// The way back along each arc.
		back := &spec.Instance{Nodes: in.Nodes, Arcs: in.Arcs}
		for _, arc := range in.Arcs {
			back.Pairs = append(back.Pairs, spec.Pair{Source: arc.To, Sink: arc.From})
		}
		returns, _ := back.Connected(removed)
		for a, arc := range in.Arcs {
			switch {
			case removed[in.ArcElement(spec.ArcID(a))] || removed[arc.From] || removed[arc.To]:
			case regions[arc.From] != regions[arc.To] && returns[a]:
				t.Fatalf("arc %d crosses a border, and has a way back", a)
			case regions[arc.From] != regions[arc.To]:
				crossings++
			case !returns[a]:
				joined++
			}
		}
	}
	if crossings < 100 || joined < 100 {
		t.Errorf("one-way arcs: %d between regions, and %d inside", crossings, joined)
	}
}

func BenchmarkReasons(b *testing.B) {
	for _, size := range [][2]int{{1000, 100}, {150, 200_000}} {
		in, cut := grid(rand.New(rand.NewPCG(1, 2)), size[0], size[1], 8)
		connected, _ := in.Connected(in.Marked(cut))
		b.Run(fmt.Sprintf("%d nodes, %d pairs, %d members", len(in.Nodes), len(in.Pairs), len(cut)), func(b *testing.B) {
			for b.Loop() {
				g := New(in, cut)
				g.Paths(g.Reasons(cut, connected, 10))
			}
		})
	}
}
