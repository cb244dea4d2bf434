package spec

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestQueuePopsInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var q queue[int]
	var held []int
	for range 2000 {
		if len(held) == 0 || random.IntN(100) < 53 {
			held = append(held, random.IntN(1000))
			q.push(Node(held[len(held)-1]), held[len(held)-1])
			continue
		}
		slices.Sort(held)
		if v, distance := q.pop(); distance != held[0] || v != Node(distance) {
			t.Fatalf("got node %d at %d, want %d", v, distance, held[0])
		}
		held = held[1:]
	}
}

func TestComponentsAgreeWithClosure(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		const nodes = 7
		var reaches [nodes][nodes]bool
		arcs := make([]Arc, random.IntN(14))
		for a := range arcs {
			arcs[a] = Arc{Node(random.IntN(nodes)), Node(random.IntN(nodes))}
			reaches[arcs[a].From][arcs[a].To] = true
		}
		for via := range nodes {
			for pair := range nodes * nodes {
				u, v := pair/nodes, pair%nodes
				reaches[u][v] = u == v || reaches[u][v] || reaches[u][via] && reaches[via][v]
			}
		}
		f := newFan(nodes, arcs, Out)
		of, count := f.components(f.breadthFirst())
		for pair := range nodes * nodes {
			u, v := pair/nodes, pair%nodes
			if (of[u] == of[v]) != (reaches[u][v] && reaches[v][u]) || reaches[u][v] && of[u] < of[v] {
				t.Fatalf("%v has the components %v", arcs, of)
			}
		}
		if count != len(slices.Compact(slices.Sorted(slices.Values(of)))) {
			t.Fatalf("%v are counted as %d", of, count)
		}
	}
}

func TestBreadthFirstFollowsArcs(t *testing.T) {
	if got := newFan(5, []Arc{{0, 4}, {0, 2}, {4, 3}, {3, 0}}, Out).breadthFirst(); !slices.Equal(got, []Node{0, 4, 2, 3, 1}) {
		t.Error(got)
	}
}

func TestDistinctNamesNeedNoMap(t *testing.T) {
	if in := (&Instance{Nodes: []InstanceNode{{Name: "a"}, {Name: "b"}}}); in.namesMayRepeat() {
		t.Error("two names are taken for one")
	}
}
