package rounding

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

func errorOf[T any](_ T, err error) error { return err }

func TestBadInputIsRefused(t *testing.T) {
	net := uniform(3, 1, arc(0, 1), arc(1, 2))
	g, scale, flat := net.Graph, scaleOf(net), embed(t, net.Graph)
	middle := func(cost *spec.Weight, length spec.Ticks) spec.Network {
		changed := uniform(3, 1, g.Arcs()...)
		changed.Cost[1], changed.Length[1] = cost, length
		return changed
	}
	round := func(net spec.Network, embedding spec.Embedding, scale spec.Scale) error {
		return errorOf(Round(net, embedding, scale, Options{}))
	}
	onGrid := func(lengths ...spec.Length) error {
		net, scale := OnGrid(&spec.Subdivision{Graph: g, Cost: net.Cost, Element: []spec.Element{0, 1, 2}}, lengths)
		return round(net, flat, scale)
	}
	one, zero := spec.NewWeight(1), spec.Length{}
	long := uniform(100, step, lattice(1, 100, false)...)
	narrow, four := spec.Scale{Log: 1, Step: step}, uniform(4, 0, fan(3)...)
	for want, err := range map[string]error{
		"there is no graph":                               round(spec.Network{}, nil, scale),
		"0 costs and 0 lengths":                           round(spec.Network{Graph: g}, flat, scale),
		"negative length -4":                              round(middle(one, -4), flat, scale),
		"negative cost":                                   round(middle(spec.NewWeight(-1), 1), flat, scale),
		"node 1 cannot be cut":                            round(middle(nil, 1), flat, scale),
		"2 costs and 3 lengths":                           round(spec.Network{Graph: g, Cost: net.Cost[:2], Length: net.Length}, flat, scale),
		"rounding: there is no graph":                     round(spec.Network{Graph: new(spec.Digraph)}, nil, scale),
		"step 2147483649 is not between 1 and 2147483648": round(net, flat, spec.Scale{Log: 2, Step: 1<<31 + 1}),
		"log 16777217 is not between 2 and 16777216":      round(net, flat, spec.Scale{Log: 1<<24 + 1, Step: 1}),
		"dart -1 cannot follow":                           round(net, spec.Embedding{-1, 2, 1, 3}, scale),
		"dart 4 cannot follow":                            round(net, spec.Embedding{4, 2, 1, 3}, scale),
		"dart 2 cannot follow dart 2":                     round(net, spec.Embedding{0, 2, 2, 3}, scale),
		"region growing: there is no graph":               errorOf(GrowRegion(spec.Network{}, scale, 0, spec.Out)),
		"region growing: log 1":                           errorOf(GrowRegion(net, narrow, 0, spec.Out)),
		"layering: log 1":                                 errorOf(Layer(net, narrow)),
		"path cutting: log 1":                             errorOf(CutPath(net, narrow, nil)),
		"bounded graph: log 1":                            errorOf(CutBounded(spec.Bounded{Network: net}, flat, narrow)),
		"as 3 nodes need":                                 errorOf(CutBounded(spec.Bounded{Network: four, Contracted: true}, embed(t, four.Graph), narrow)),
		"shortest-path separator: there is no graph":      errorOf(Separate(spec.Network{}, nil, 0, spec.Out)),
		"shortest-path separator: root 3":                 errorOf(Separate(net, flat, 3, spec.Out)),
		"tree separator: there is no graph":               errorOf(SeparateTree(nil, nil, 0, nil)),
		"tree separator: root 3":                          errorOf(SeparateTree(g, flat, 3, []spec.ArcID{0, 0, 1})),
		"tree separator: the embedding":                   errorOf(SeparateTree(g, nil, 0, []spec.ArcID{0, 0, 1})),
		"parent arc -1":                                   errorOf(SeparateTree(g, flat, 0, []spec.ArcID{0, 0, -1})),
		"parent arc 2":                                    errorOf(SeparateTree(g, flat, 0, []spec.ArcID{0, 0, 2})),
		"step 0":                                          round(net, flat, spec.Scale{Log: 2}),
		"log 1 is not":                                    round(net, flat, spec.Scale{Log: 1, Step: step}),
		"0 darts for 2 arcs":                              round(net, nil, scale),
		"dart 9 cannot follow":                            round(net, spec.Embedding{9, 2, 1, 3}, scale),
		"dart 3 cannot follow":                            round(net, spec.Embedding{3, 2, 1, 0}, scale),
		"several rotations":                               round(net, spec.Embedding{0, 1, 2, 3}, scale),
		"not planar":                                      round(uniform(1, 0, arc(0, 0), arc(0, 0)), spec.Embedding{2, 3, 1, 0}, scale),
		"1 lengths for 3 nodes":                           onGrid(zero),
		"node 2 has the negative":                         onGrid(zero, zero, spec.NewLength(-1, 9)),
		"over the step":                                   errorOf(GrowRegion(middle(one, step+1), scale, 0, spec.Out)),
		"centre 3":                                        errorOf(GrowRegion(net, scale, 3, spec.Out)),
		"direction 2":                                     errorOf(GrowRegion(net, scale, 0, 2)),
		"nothing joins nodes 0 and 1":                     errorOf(Layer(uniform(2, 1), scale)),
		"root 0 is not among":                             errorOf(Layer(uniform(0, 1), scale)),
		"0 parent arcs":                                   errorOf(SeparateTree(g, flat, 0, nil)),
		"arc 0 is not an arc at":                          errorOf(SeparateTree(g, flat, 0, []spec.ArcID{0, 0, 0})),
		"cycle through node 1":                            errorOf(SeparateTree(g, flat, 0, []spec.ArcID{0, 1, 1})),
		"not in the in-tree":                              errorOf(Separate(net, flat, 0, spec.In)),
		"more than 63 bits":                               errorOf(Separate(middle(one, math.MaxInt64-1), flat, 0, spec.Out)),
		"from node 0 to node 2":                           errorOf(CutPath(net, scale, []spec.Node{0, 2})),
		"up to node 1 add up":                             errorOf(Separate(middle(one, math.MaxInt64), flat, 0, spec.Out)),
		"cycle through node 2":                            errorOf(SeparateTree(uniform(4, 0, arc(1, 2), arc(2, 3)).Graph, nil, 0, []spec.ArcID{0, 0, 1, 1})),
		"path node -1":                                    errorOf(CutPath(net, scale, []spec.Node{-1})),
		"repeats node 0":                                  errorOf(CutPath(net, scale, []spec.Node{0, 1, 0})),
		"from node 2 to node 0, but no arc does":          errorOf(CutPath(net, scale, []spec.Node{1, 2, 0})),
		"path has length 800":                             errorOf(CutPath(long, scaleOf(long), ownNames(long.Graph))),
		"node 99 is at distance 800":                      errorOf(CutBounded(spec.Bounded{Network: long}, embed(t, long.Graph), scaleOf(long))),
		"contracted root 0":                               errorOf(CutBounded(spec.Bounded{Network: net, Contracted: true}, flat, scale)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestInputAtTheLimitsIsAccepted(t *testing.T) {
	pair, three, narrow := uniform(2, 1, arc(0, 1)), uniform(3, 0, fan(2)...), spec.Scale{Log: 1, Step: 1}
	flat := embed(t, pair.Graph)
	must(t, errorOf(Round(pair, flat, spec.Scale{Log: 1 << 24, Step: 1 << 31}, Options{})))
	must(t, errorOf(CutPath(pair, narrow, nil)))
	must(t, errorOf(CutBounded(spec.Bounded{Network: pair}, flat, narrow)))
	must(t, errorOf(CutBounded(spec.Bounded{Network: three, Contracted: true}, embed(t, three.Graph), narrow)))
	pair.Length[1] = math.MaxInt64 - 1
	must(t, errorOf(Separate(pair, flat, 0, spec.Out)))
	// The path round this cycle is exactly δ long.
	line := uniform(30, step, append(lattice(1, 30, false), arc(29, 0))...)
	must(t, errorOf(CutPath(line, scaleOf(line), ownNames(line.Graph))))
	must(t, errorOf(CutBounded(spec.Bounded{Network: line}, embed(t, line.Graph), scaleOf(line))))
}

func TestRoundAcceptsTheSmallestGraphs(t *testing.T) {
	for _, net := range []spec.Network{uniform(0, 1), uniform(1, 1, arc(0, 0)), uniform(3, 1)} {
		got, err := Round(net, embed(t, net.Graph), scaleOf(net), Options{})
		if err != nil || len(got.Cut) > 0 || len(got.Components) != net.Graph.Order() {
			t.Errorf("%d nodes: got %+v, %v", net.Graph.Order(), got, err)
		}
	}
}

func TestOnGridCapsAndRoundsDown(t *testing.T) {
	cost := spec.NewCost(1, 1)
	in := spec.Instance{
		Nodes: []spec.InstanceNode{{Name: "a"}, {Name: "b", Cost: &cost}, {Name: "c", Cost: &cost}},
		Arcs:  []spec.InstanceArc{{From: 0, To: 1}, {From: 1, To: 2, Cost: &cost}},
	}
	half := spec.NewLength(1, 2)
	net, scale := OnGrid(in.Subdivide(), []spec.Length{half, spec.NewLength(3, 2), spec.NewLength(1, 1<<50), half, spec.NewLength(5, 7)})
	whole := spec.Ticks(72 * 2 << 30)
	if want := []spec.Ticks{0, whole, 0, whole * 5 / 7}; !slices.Equal(net.Length, want) || 12*scale.Delta() != whole {
		t.Errorf("got %v at %+v, want %v", net.Length, scale, want)
	}
}

func TestOnGridLeavesBadInputForRoundToRefuse(t *testing.T) {
	net := uniform(1, 0)
	for want, sub := range map[string]*spec.Subdivision{
		"there is no graph":          nil,
		"1 costs and 0 lengths":      {Graph: net.Graph, Cost: net.Cost, Element: []spec.Element{-1}},
		"0 costs and 0 lengths":      {Graph: net.Graph, Element: []spec.Element{0}},
		"has the negative length -1": {Graph: net.Graph, Cost: net.Cost, Element: []spec.Element{0}},
	} {
		net, scale := OnGrid(sub, []spec.Length{spec.NewLength(-1, 9)})
		if err := errorOf(Round(net, nil, scale, Options{})); err == nil || !strings.Contains(err.Error(), want) || scale != (spec.Scale{Log: 1, Step: 1 << 30}) {
			t.Errorf("got %v at %+v, want an error with %q", err, scale, want)
		}
	}
}
