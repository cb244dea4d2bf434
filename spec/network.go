package spec

import (
	"math/big"
	"math/bits"
)

// Ticks is a length on a fixed grid. The lemmas only compare lengths with each
// other and with δ, so the size of a tick does not matter to them.
type Ticks int64

// MaxStep is the largest σ. It keeps the length of any path within a [Ticks].
const MaxStep Ticks = 1 << 31

// Weight is a cost as a whole multiple of the instance's [Instance.CostDivisor].
type Weight struct{ big.Int }

// Volume is a sum of weights times ticks: the paper's vol.
type Volume struct{ big.Int }

// NewWeight returns the weight w.
func NewWeight(w int64) *Weight {
	weight := new(Weight)
	weight.SetInt64(w)
	return weight
}

// Network is the paper's (G, c, x). A node with a nil cost cannot be cut, and
// must have length 0; its volume is 0.
type Network struct {
	Graph  *Digraph
	Cost   []*Weight
	Length []Ticks
}

// Scale holds the parameter δ in the form the lemmas use it: δ = 6·Log·Step.
// It stays the same on every subgraph and minor of the graph it was made for.
type Scale struct {
	// Log is L = max(1, ⌈log₂ n⌉), the paper's log n.
	Log int
	// Step is σ = δ/(6L), from 1 to MaxStep: the longest a node may be.
	Step Ticks
}

// NewScale returns the scale with σ = step for a graph of the given order.
func NewScale(nodes int, step Ticks) Scale {
	return Scale{Log: max(1, bits.Len(uint(max(nodes, 1)-1))), Step: step}
}

// Delta returns δ.
func (s Scale) Delta() Ticks { return 6 * Ticks(s.Log) * s.Step }

// Bounded is a network with a root that reaches every node (Out), or that every
// node reaches (In), within distance δ: Definition 1.
type Bounded struct {
	Network
	Root      Node
	Direction Direction
	// Contracted marks a root that stands for nodes handled earlier. It has no
	// cost and no length, and paths through it do not count (Remarks 3 and 4).
	Contracted bool
}

// Subdivision is an instance with costs on nodes only. The instance's nodes
// keep their positions. After them comes one middle node for each arc that has
// a cost, in the arcs' order. This keeps planarity, and is how Theorem 1.1
// follows from Theorem 1.3.
type Subdivision struct {
	Graph *Digraph
	// Cost is each node's cost in multiples of Unit, nil if it cannot be cut.
	Cost []*Weight
	Unit Cost
	// Element tells which node or arc of the instance each node is.
	Element []Element
	// Arc tells which arc of the instance each arc is, or is half of.
	Arc []ArcID
}

// Subdivide puts a node in the middle of every arc that has a cost.
func (in *Instance) Subdivide() *Subdivision {
	costs, sub := in.Costs(), &Subdivision{Unit: in.CostDivisor()}
	sub.Element, sub.Arc = make([]Element, 0, len(in.Nodes)), make([]ArcID, 0, len(in.Arcs))
	for v := range in.Nodes {
		sub.Element = append(sub.Element, in.NodeElement(Node(v)))
	}
	arcs := make([]Arc, 0, len(in.Arcs))
	for id, arc := range in.Arcs {
		from := arc.From
		if arc.Cost != nil {
			middle := Node(len(sub.Element))
			sub.Element = append(sub.Element, in.ArcElement(ArcID(id)))
			arcs, sub.Arc = append(arcs, Arc{from, middle}), append(sub.Arc, ArcID(id))
			from = middle
		}
		arcs, sub.Arc = append(arcs, Arc{from, arc.To}), append(sub.Arc, ArcID(id))
	}
	sub.Graph, sub.Cost = NewDigraph(len(sub.Element), arcs), make([]*Weight, len(sub.Element))
	weights := make([]Weight, len(sub.Element))
	for v, e := range sub.Element {
		if costs[e] != nil {
			sub.Cost[v] = &weights[v]
			costs[e].FloorInto(&sub.Cost[v].Int, sub.Unit)
		}
	}
	return sub
}
