package generate

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// CactusFamily is made by [NewCactus]. It is not among [Families], since it has no
// randomness and decides its own costs and pairs.
const CactusFamily Family = "cactus"

// The sizes of a cactus. A larger one would have over a million pairs.
const (
	smallestCactus = 3
	largestCactus  = 31
)

// Cactus is a planar instance whose optimum tends to 8/3 of the LP's.
//
// At size s it has s flowers. A flower is a hub with s petals, which are directed cycles
// through s more nodes of cost 1. Its stem, of cost s+1, joins the hub to the root both
// ways. A petal is 1/2 long, so all but one of a flower's petals need a cut. One cut
// leaves (s−1)/2s of a petal attached, and two stems make that up to 1. So a petal needs
// two cuts, unless its stem is cut or no other flower has such a petal in its place.
type Cactus struct {
	Size     int
	Instance *spec.Instance
	// Stems has a node for each flower.
	Stems []spec.Node
	// Petals has the nodes of each flower's petals, from the hub onwards.
	Petals [][][]spec.Node
	// Within has a pair for petals p < q of flower f, at {f, p, q}. Its path has both whole.
	Within map[[3]int]spec.PairID
	// Across has, at {f, g, p}, the pairs from petal p of flower f to petal p of flower g.
	// Each has s−1 nodes of the two petals on its path.
	Across map[[3]int][]spec.PairID
}

func cactusNodes(size int) int { return 1 + size*(2+size*size) }

// CactusSize returns the size of the largest cactus with at most that many nodes.
func CactusSize(nodes int) (int, error) {
	if least, most := cactusNodes(smallestCactus), cactusNodes(largestCactus+1)-1; nodes < least || nodes > most {
		return 0, fmt.Errorf("for a cactus, nodes must be from %d to %d, not %d", least, most, nodes)
	}
	size := smallestCactus
	for cactusNodes(size+1) <= nodes {
		size++
	}
	return size, nil
}

// NewCactus takes a size that [CactusSize] gave.
func NewCactus(size int) *Cactus {
	c := &Cactus{Size: size, Instance: &spec.Instance{CutTerminals: true}, Within: map[[3]int]spec.PairID{}, Across: map[[3]int][]spec.PairID{}}
	root, hubs, one := c.node("root", nil), make([]spec.Node, size), spec.NewCost(1, 1)
	for f := range size {
		stem := c.node(fmt.Sprint("stem", f), new(spec.NewCost(int64(size)+1, 1)))
		hubs[f] = c.node(fmt.Sprint("hub", f), nil)
		c.walk(root, stem, hubs[f], stem, root)
		petals := make([][]spec.Node, size)
		for p := range petals {
			for t := range size {
				petals[p] = append(petals[p], c.node(fmt.Sprintf("%d.%d.%d", f, p, t), &one))
			}
			c.walk(slices.Concat(hubs[f:f+1], petals[p], hubs[f:f+1])...)
			for earlier := range p {
				c.Within[[3]int{f, earlier, p}] = c.pair(petals[earlier][0], petals[p][size-1])
			}
		}
		c.Stems, c.Petals = append(c.Stems, stem), append(c.Petals, petals)
	}
	for f := range size {
		for g := range size {
			for p := 0; p < size && f != g; p++ {
				sources := slices.Concat(c.Petals[f][p][1:], hubs[f:f+1])
				sinks := slices.Concat(hubs[g:g+1], c.Petals[g][p])
				for t, source := range sources {
					c.Across[[3]int{f, g, p}] = append(c.Across[[3]int{f, g, p}], c.pair(source, sinks[t]))
				}
			}
		}
	}
	return c
}

func (c *Cactus) node(name string, cost *spec.Cost) spec.Node {
	c.Instance.Nodes = append(c.Instance.Nodes, spec.InstanceNode{Name: spec.Name(name), Cost: cost})
	return spec.Node(len(c.Instance.Nodes) - 1)
}

func (c *Cactus) walk(nodes ...spec.Node) {
	for i, v := range nodes[1:] {
		c.Instance.Arcs = append(c.Instance.Arcs, spec.InstanceArc{From: nodes[i], To: v})
	}
}

func (c *Cactus) pair(source, sink spec.Node) spec.PairID {
	c.Instance.Pairs = append(c.Instance.Pairs, spec.Pair{Source: source, Sink: sink, Demand: spec.NewDemand(1, 1)})
	return spec.PairID(len(c.Instance.Pairs) - 1)
}

// Lengths puts every pair at distance 1: a petal's node has 1/2s, and a stem (s+1)/4s.
func (c *Cactus) Lengths() []spec.Length {
	s, lengths := int64(c.Size), make([]spec.Length, len(c.Instance.Nodes)+len(c.Instance.Arcs))
	for f, stem := range c.Stems {
		lengths[stem] = spec.NewLength(s+1, 4*s)
		for _, v := range slices.Concat(c.Petals[f]...) {
			lengths[v] = spec.NewLength(1, 2*s)
		}
	}
	return lengths
}
