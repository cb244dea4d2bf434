package spec_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

// tangle has mostly forward arcs, so many strong components of all sizes, and
// the given number of pairs.
func tangle(random *rand.Rand, nodes, pairs int) *spec.Instance {
	in := chain(nodes)
	in.Arcs, in.Pairs = nil, nil
	label := random.Perm(nodes)
	for range 3 * nodes {
		from := random.IntN(nodes)
		to := min(nodes-1, max(0, from+random.IntN(9)-2))
		in.Arcs = append(in.Arcs, spec.InstanceArc{From: spec.Node(label[from]), To: spec.Node(label[to])})
	}
	for range pairs {
		in.Pairs = append(in.Pairs, spec.Pair{Source: spec.Node(random.IntN(nodes)), Sink: spec.Node(random.IntN(nodes))})
	}
	return in
}

// relaxed returns the distances from a source by Bellman and Ford, −1 for none.
// What has a negative length is not there.
func relaxed(in *spec.Instance, source spec.Node, length []int) []int {
	distance := slices.Repeat([]int{-1}, len(in.Nodes))
	distance[source] = length[source]
	for changed := true; changed; {
		changed = false
		for a, arc := range in.Arcs {
			parts := []int{distance[arc.From], length[len(in.Nodes)+a], length[arc.To]}
			if d := parts[0] + parts[1] + parts[2]; slices.Min(parts) >= 0 && (distance[arc.To] < 0 || d < distance[arc.To]) {
				distance[arc.To], changed = d, true
			}
		}
	}
	return distance
}

func drawn(random *rand.Rand, in *spec.Instance, choices ...int) []int {
	values := make([]int, len(in.Nodes)+len(in.Arcs))
	for e := range values {
		values[e] = choices[random.IntN(len(choices))]
	}
	return values
}

func TestConnectedWithManySources(t *testing.T) {
	random, answers := rand.New(rand.NewPCG(1, 1)), map[bool]int{}
	for _, nodes := range []int{8, 20, 70, 150, 300} {
		in := tangle(random, nodes, 3*nodes)
		length := drawn(random, in, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
		removed := make([]bool, len(length))
		for e := range removed {
			removed[e] = length[e] < 0
		}
		got, path := in.Connected(removed)
		for id, pair := range in.Pairs {
			if answers[got[id]]++; got[id] != (relaxed(in, pair.Source, length)[pair.Sink] == 0) {
				t.Fatalf("%d nodes: pair %d is given as %v", nodes, id, got[id])
			}
		}
		if int(path.Pair) != slices.Index(got, true) || in.CheckPath(*path) != nil {
			t.Errorf("%d nodes: the path is %v", nodes, path)
		}
	}
	if min(answers[true], answers[false]) < 200 {
		t.Errorf("too few answers of one kind: %v", answers)
	}
}

// Whole lengths are multiplied by units from 1 to well past a machine word.
func TestDistancesAgreeWithBellmanFord(t *testing.T) {
	random, verdicts := rand.New(rand.NewPCG(2, 2)), map[bool]int{}
	for round := range 120 {
		in := tangle(random, 3+round%40, 1+round%13)
		length, over := drawn(random, in, 0, 0, 0, 0, 1, 2, 3, 9), 1+round%5
		lengths, hair := make([]spec.Length, len(length)), big.NewRat(0, 1)
		for e := range lengths {
			lengths[e] = spec.NewLength(int64(length[e]), int64(over))
		}
		// A node apart from the rest sets the unit and changes no distance.
		if round%2 == 1 {
			hair.SetFrac(big.NewInt(1), power(uint(40+round/2)))
		}
		wider := &spec.Instance{Nodes: append(slices.Clip(in.Nodes), spec.InstanceNode{}), Arcs: in.Arcs, Pairs: in.Pairs}
		lengths = slices.Insert(lengths, len(in.Nodes), spec.LengthOf(hair))
		short := false
		for id, got := range wider.PairDistances(lengths) {
			want := relaxed(in, in.Pairs[id].Source, length)[in.Pairs[id].Sink]
			if (got == nil) != (want < 0) || got != nil && !got.Equal(spec.NewLength(int64(want), int64(over))) {
				t.Fatalf("round %d: pair %d is at %v, not %d/%d", round, id, got, want, over)
			}
			short = short || 0 <= want && want < over
		}
		path := wider.ShortPath(lengths)
		if verdicts[short]++; (path != nil) != short {
			t.Fatalf("round %d: got %v", round, path)
		} else if short {
			var parts []spec.Length
			for _, e := range wider.Elements(*path) {
				parts = append(parts, lengths[e])
			}
			if wider.CheckPath(*path) != nil || !spec.Sum(parts).Equal(*wider.PairDistances(lengths)[path.Pair]) {
				t.Fatalf("round %d: %v is not a shortest path", round, path)
			}
		}
	}
	if min(verdicts[true], verdicts[false]) < 20 {
		t.Errorf("too few verdicts of one kind: %v", verdicts)
	}
}

// Three elements just short of 1 make the largest sum that a search ever forms.
func TestShortPathAtEveryWordSize(t *testing.T) {
	in := chain(2)
	for bits := uint(2); bits < 140; bits++ {
		hair := spec.LengthOf(new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Sub(power(bits), big.NewInt(1))))
		nearly := spec.NewLength(1, 1).Sub(hair)
		for _, c := range []struct {
			lengths []spec.Length
			short   bool
		}{
			{[]spec.Length{hair, {}, {}}, true},
			{[]spec.Length{{}, nearly, {}}, true},
			{[]spec.Length{{}, nearly, hair}, false},
			{[]spec.Length{nearly, nearly, {}}, false},
			{[]spec.Length{nearly, nearly, nearly}, false},
			{[]spec.Length{hair, hair, spec.LengthOf(new(big.Rat).SetInt(power(bits)))}, false},
		} {
			if path := in.ShortPath(c.lengths); (path != nil) != c.short {
				t.Errorf("%v: got %v", c.lengths, path)
			}
		}
	}
}

// BenchmarkSearches has a source for each node, and lengths that are mostly 0.
func BenchmarkSearches(b *testing.B) {
	for _, nodes := range []int{4_000, 16_000} {
		random := rand.New(rand.NewPCG(3, 3))
		in := tangle(random, nodes, nodes)
		lengths := make([]spec.Length, 4*nodes)
		for e, thirds := range drawn(random, in, 0, 0, 0, 0, 0, 0, 0, 0, 1) {
			lengths[e] = spec.NewLength(int64(thirds), 3)
		}
		b.Run(fmt.Sprint("Connected/", nodes), func(b *testing.B) {
			for b.Loop() {
				in.Connected(make([]bool, len(lengths)))
			}
		})
		b.Run(fmt.Sprint("PairDistances/", nodes), func(b *testing.B) {
			for b.Loop() {
				in.PairDistances(lengths)
			}
		})
	}
}

func TestEverySourceOfABatchIsHeard(t *testing.T) {
	in := chain(200)
	for v := range spec.Node(199) {
		in.Pairs = append(in.Pairs, spec.Pair{Source: v, Sink: 199})
	}
	if connected, _ := in.Connected(in.Marked(nil)); slices.Contains(connected, false) {
		t.Errorf("pair %d is given as apart", slices.Index(connected, false))
	}
}

func TestDistanceMayBeAllTheLengths(t *testing.T) {
	third := spec.NewLength(1, 3)
	if got := chain(2).PairDistances([]spec.Length{third, third, third})[0]; got == nil || got.String() != "1" {
		t.Errorf("got %v", got)
	}
}
