package spec

// Node is a node's position in its graph, from 0.
type Node int32

// ArcID is an arc's position in its graph, from 0.
type ArcID int32

// Arc leads from one node to another, or to the same.
type Arc struct{ From, To Node }

// Direction tells whether arcs are followed forwards or backwards.
type Direction uint8

const (
	// Out follows arcs forwards, as the paper's B⁺ and Γ⁺ do.
	Out Direction = iota
	// In follows arcs backwards, as B⁻ and Γ⁻ do.
	In
)

// Opposite returns the other direction.
func (d Direction) Opposite() Direction { return Out + In - d }

// String returns "out" or "in".
func (d Direction) String() string {
	if d == Out {
		return "out"
	}
	return "in"
}

// Step is an arc seen from one end, with the node at its other end.
type Step struct {
	Arc  ArcID
	Node Node
}

// Digraph is an immutable directed multigraph. Loops are allowed.
type Digraph struct {
	arcs []Arc
	fans [2]fan
}

// NewDigraph returns the graph on nodes 0 to nodes−1, which must include both
// ends of every arc. It keeps arcs, which must not change afterwards.
func NewDigraph(nodes int, arcs []Arc) *Digraph {
	return &Digraph{arcs, [2]fan{Out: newFan(nodes, arcs, Out), In: newFan(nodes, arcs, In)}}
}

// fan has the steps from each node in one direction.
type fan struct {
	start []int32
	steps []Step
}

func newFan(nodes int, arcs []Arc, dir Direction) fan {
	// A counting sort: start[v+1] is the place of v's next step until all are placed.
	start, steps := make([]int32, nodes+2), make([]Step, len(arcs))
	for _, arc := range arcs {
		near, _ := arc.Ends(dir)
		start[near+2]++
	}
	for v := range nodes {
		start[v+2] += start[v+1]
	}
	for id, arc := range arcs {
		near, far := arc.Ends(dir)
		steps[start[near+1]] = Step{ArcID(id), far}
		start[near+1]++
	}
	return fan{start[:nodes+1], steps}
}

func (f fan) order() int { return len(f.start) - 1 }

func (f fan) from(v Node) []Step { return f.steps[f.start[v]:f.start[v+1]] }

// Ends returns the arc's ends in the order a walk in direction dir meets them.
func (a Arc) Ends(dir Direction) (near, far Node) {
	if dir == Out {
		return a.From, a.To
	}
	return a.To, a.From
}

// Order returns the number of nodes.
func (g *Digraph) Order() int { return g.fans[Out].order() }

// Arcs returns the arcs by position. Callers must not change them.
func (g *Digraph) Arcs() []Arc { return g.arcs }

// Steps returns the arcs out of v, or into v, in order of position. Callers
// must not change them.
func (g *Digraph) Steps(v Node, dir Direction) []Step { return g.fans[dir].from(v) }
