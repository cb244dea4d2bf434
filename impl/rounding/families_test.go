package rounding

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/spec"
)

const step spec.Ticks = 8

func arc(from, to int) spec.Arc { return spec.Arc{From: spec.Node(from), To: spec.Node(to)} }

// uniform gives every node cost 1 and the same length.
func uniform(nodes int, length spec.Ticks, arcs ...spec.Arc) spec.Network {
	return spec.Network{
		Graph:  spec.NewDigraph(nodes, arcs),
		Cost:   slices.Repeat([]*spec.Weight{spec.NewWeight(1)}, nodes),
		Length: slices.Repeat([]spec.Ticks{length}, nodes),
	}
}

// lattice returns the arcs of a grid, rightwards and downwards.
func lattice(rows, columns int, diagonals bool) (arcs []spec.Arc) {
	for v := range rows * columns {
		right, down := (v+1)%columns != 0, v+columns < rows*columns
		if right {
			arcs = append(arcs, arc(v, v+1))
		}
		if down {
			arcs = append(arcs, arc(v, v+columns))
		}
		if right && down && diagonals {
			arcs = append(arcs, arc(v, v+columns+1))
		}
	}
	return arcs
}

// fan returns the arcs of a path 1 → … → rim, and from hub 0 to each of its nodes.
func fan(rim int) (arcs []spec.Arc) {
	for v := 1; v <= rim; v++ {
		arcs = append(arcs, arc(0, v))
		if v < rim {
			arcs = append(arcs, arc(v, v+1))
		}
	}
	return arcs
}

// stacked returns a triangulation made by putting each node in a random face.
func stacked(random *rand.Rand, nodes int) []spec.Arc {
	arcs, faces := []spec.Arc{arc(0, 1), arc(1, 2), arc(0, 2)}, [][3]int{{0, 1, 2}, {0, 1, 2}}
	for v := 3; v < nodes; v++ {
		i := random.IntN(len(faces))
		a, b, c := faces[i][0], faces[i][1], faces[i][2]
		arcs = append(arcs, arc(a, v), arc(b, v), arc(c, v))
		faces[i] = [3]int{a, b, v}
		faces = append(faces, [3]int{b, c, v}, [3]int{a, c, v})
	}
	return arcs
}

func reversed(arcs []spec.Arc) []spec.Arc {
	back := make([]spec.Arc, len(arcs))
	for i, a := range arcs {
		back[i] = spec.Arc{From: a.To, To: a.From}
	}
	return back
}

// thin returns a network with lengths below σ, some of them 0, and costs of up
// to 2^spread. Node 0 cannot be cut.
func thin(random *rand.Rand, nodes int, arcs []spec.Arc, step spec.Ticks, spread int) spec.Network {
	net := uniform(nodes, 0, arcs...)
	net.Cost[0] = nil
	for v := 1; v < nodes; v++ {
		net.Cost[v] = spec.NewWeight(random.Int64N(10))
		net.Cost[v].Lsh(&net.Cost[v].Int, uint(random.IntN(spread+1)))
		if net.Length[v] = step - 1 - spec.Ticks(random.Int64N(int64(step/2))); random.IntN(10) == 0 {
			net.Length[v] = spec.Ticks(random.IntN(2))
		}
	}
	return net
}

// eachSeed runs a case for each of the first seeds.
func eachSeed(t *testing.T, seeds uint64, run func(*rand.Rand)) {
	t.Helper()
	var seed uint64
	defer func() {
		if t.Failed() {
			t.Logf("the seed was %d", seed)
		}
	}()
	for ; seed < seeds; seed++ {
		run(rand.New(rand.NewPCG(seed, 0)))
	}
}

func oneOf[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

// drawRooted draws a planar network, with loops and parallel arcs, in which
// node 0 reaches every node in direction dir.
func drawRooted(random *rand.Rand, dir spec.Direction, families ...string) spec.Network {
	var nodes int
	var arcs []spec.Arc
	switch oneOf(random, families...) {
	case "fan":
		nodes = 350 + random.IntN(150)
		arcs = fan(nodes - 1)
	case "strip":
		rows, columns := 1+random.IntN(2), 800+random.IntN(200)
		nodes, arcs = rows*columns, lattice(rows, columns, true)
	case "short strip":
		rows, columns := 1+random.IntN(2), 80+random.IntN(80)
		nodes, arcs = rows*columns, lattice(rows, columns, true)
	case "grid":
		rows, columns := 1+random.IntN(8), 1+random.IntN(8)
		nodes, arcs = rows*columns, lattice(rows, columns, random.IntN(2) == 0)
	case "stacked":
		nodes = 3 + random.IntN(50)
		arcs = stacked(random, nodes)
	}
	backwards := random.IntN(4)
	for _, a := range slices.Clone(arcs) {
		if random.IntN(3) < backwards {
			arcs = append(arcs, spec.Arc{From: a.To, To: a.From})
		}
		if random.IntN(20) == 0 {
			arcs = append(arcs, a, spec.Arc{From: a.To, To: a.To})
		}
	}
	random.Shuffle(len(arcs), func(i, j int) { arcs[i], arcs[j] = arcs[j], arcs[i] })
	if dir == spec.In {
		arcs = reversed(arcs)
	}
	return thin(random, nodes, arcs, step, oneOf(random, 0, 10, 90))
}

// pricey makes every cost positive. A free boundary would end a search early.
func pricey(net spec.Network) spec.Network {
	for _, cost := range net.Cost[1:] {
		cost.Add(&cost.Int, big.NewInt(1))
	}
	return net
}

// tangled turns some arcs round, which makes more layers.
func tangled(random *rand.Rand, net spec.Network) spec.Network {
	arcs, odds := slices.Clone(net.Graph.Arcs()), oneOf(random, 2, 50, 1000)
	for i, a := range arcs {
		if random.IntN(odds) == 0 {
			arcs[i] = spec.Arc{From: a.To, To: a.From}
		}
	}
	net.Graph = spec.NewDigraph(net.Graph.Order(), arcs)
	return net
}

func drawDirection(random *rand.Rand) spec.Direction { return oneOf(random, spec.Out, spec.In) }

func scaleOf(net spec.Network) spec.Scale { return spec.NewScale(net.Graph.Order(), step) }

func embed(t testing.TB, g *spec.Digraph) spec.Embedding {
	embedding, planar := planarity.Embed(g)
	if !planar {
		t.Fatal("the graph is not planar")
	}
	return embedding
}
