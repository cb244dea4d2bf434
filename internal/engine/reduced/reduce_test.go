package reduced_test

import (
	"slices"
	"testing"

	"github.com/planarcut/planarcut/internal/engine/enginetest"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/spec"
)

// The root drops nodes, arcs and pairs, and must keep just the instance's multicuts.
func TestRootHasTheMulticutsOfItsInstance(t *testing.T) {
	fewerPairs := 0
	for _, kind := range enginetest.Kinds {
		for c := range enginetest.Cases(kind, 7, 15) {
			for set := range enginetest.Subsets(c.Problem) {
				var elements []spec.Element
				for _, v := range set {
					elements = append(elements, c.Element(v))
				}
				_, path := c.In.Connected(c.In.Marked(elements))
				_, connected := c.Connected(set)
				if want := path == nil; enginetest.Separates(c.Problem, set) != want || connected == want {
					t.Fatalf("%s: %v separates in the instance: %v, but not so in the root", kind, elements, want)
				}
			}
			if kind == enginetest.Feedback && len(c.Groups) == len(c.Start) && len(c.Groups) < len(c.Cost) {
				fewerPairs++
			}
		}
	}
	if fewerPairs < 10 {
		t.Errorf("only %d feedback problems lost their needless pairs", fewerPairs)
	}
}

func TestReduceKeepsTheMulticuts(t *testing.T) {
	shrunk := 0
	for _, kind := range enginetest.Kinds {
		for c := range enginetest.Cases(kind, 11, 20) {
			states := make([]reduced.State, len(c.Cost))
			var cut []reduced.Node
			for v := range states {
				if states[v] = []reduced.State{reduced.Free, reduced.Free, reduced.Cut, reduced.Kept}[c.Random.IntN(4)]; states[v] == reduced.Cut {
					cut = append(cut, reduced.Node(v))
				}
			}
			small := c.Reduce(states)
			for set := range enginetest.Subsets(small) {
				if want := enginetest.Separates(c.Problem, append(small.Lift(set), cut...)); enginetest.Separates(small, set) != want {
					t.Fatalf("%s: under %v, %v separates: %v, but not so once reduced", kind, states, small.Lift(set), want)
				}
			}
			if small.Order() < c.Order()-len(cut) {
				shrunk++
			}
		}
	}
	if shrunk < 60 {
		t.Errorf("only %d reductions dropped more than was cut", shrunk)
	}
}

// With more than 64 groups, Reduce and Connected take several passes.
func TestManyGroupsAreSeparatedOneByOne(t *testing.T) {
	for c := range enginetest.Cases(enginetest.VertexCover, 200, 2) {
		if len(c.Groups) <= 128 {
			t.Fatalf("only %d groups", len(c.Groups))
		}
		for i := 0; i < len(c.Start); i += 5 {
			fewer, states := slices.Delete(slices.Clone(c.Start), i, i+1), make([]reduced.State, len(c.Cost))
			reduced.Mark(states, fewer, reduced.Cut)
			rest := c.Reduce(states)
			if _, connected := c.Connected(fewer); !connected || !slices.Contains(rest.Origin, c.Start[i]) || !enginetest.Separates(rest, rest.Lower(c.Start)) {
				t.Fatalf("the cut less node %d leaves a pair connected: %v, and the nodes %v", c.Start[i], connected, rest.Origin)
			}
		}
	}
}

func TestPutBackAgreesWithOneNodeAtATime(t *testing.T) {
	for _, kind := range enginetest.Kinds {
		for c := range enginetest.Cases(kind, 100, 2) {
			var order []reduced.Node
			for _, v := range c.Random.Perm(len(c.Cost)) {
				order = append(order, reduced.Node(v))
			}
			want := []reduced.Node{}
			for i, v := range order {
				if _, connected := c.Connected(slices.Concat(want, order[i+1:])); connected {
					want = append(want, v)
				}
			}
			half := len(order) / 2
			early := slices.DeleteFunc(slices.Clone(want), func(v reduced.Node) bool { return slices.Contains(order[half:], v) })
			labelled, _ := c.PutBack(order)
			for name, got := range map[string][]reduced.Node{
				"labels": labelled, "batches": c.PutBackInBatches(order), "reduced halfway": append(early, c.PutBackRest(early, order[half:])...),
			} {
				if !slices.Equal(got, want) {
					t.Fatalf("%s, by %s: got %v, want %v", kind, name, got, want)
				}
			}
			if _, valid := c.PutBack(want[1:]); valid {
				t.Fatalf("%s: a cut with a hole is accepted", kind)
			}
		}
	}
}

func TestCompleteKeepsAMulticutAndFillsHoles(t *testing.T) {
	for c := range enginetest.Cases(enginetest.Mixed, 8, 20) {
		for set := range enginetest.Subsets(c.Problem) {
			got := c.Complete(set)
			added := slices.ContainsFunc(got, func(v reduced.Node) bool { return !slices.Contains(set, v) })
			if !enginetest.Separates(c.Problem, got) || added == enginetest.Separates(c.Problem, set) {
				t.Fatalf("%v is completed to %v", set, got)
			}
		}
	}
}

func TestShiftsKeepAMulticut(t *testing.T) {
	accepted := 0
	for _, kind := range enginetest.Kinds {
		for c := range enginetest.Cases(kind, 30, 4) {
			shifter := c.NewShifter(c.Start)
			for step := range 200 {
				if _, possible := shifter.Propose(c.Random.IntN(len(shifter.Cut)), spec.Direction(step%2)); possible {
					shifter.Accept()
					accepted++
				}
				if _, connected := c.Connected(shifter.Cut); connected {
					t.Fatalf("%s, step %d: %v is not a multicut", kind, step, shifter.Cut)
				}
				if step%50 == 49 {
					shifter.Refresh()
				}
			}
		}
	}
	if accepted < 500 {
		t.Errorf("only %d shifts were made", accepted)
	}
}
