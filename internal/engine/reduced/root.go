package reduced

import (
	"iter"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Root is the reduced problem of a whole instance, with what it takes to turn
// the engines' results into exact statements about that instance.
type Root struct {
	*Problem
	// Weight is each cuttable node's exact cost, but no more than twice that of
	// Start: no optimum tells the difference, and floats could not span it.
	Weight []*big.Int
	// Scale is the weight that a Cost of 1 stands for.
	Scale *big.Int
	// Start is a first multicut.
	Start []Node

	sub   *spec.Subdivision
	pairs []spec.Pair
	whole *Problem // sub with its cuttable nodes first
}

// NewRoot reduces the problem of separating pairs in sub. Nodes that cost
// nothing count as cut. If some pair cannot be separated there is no root, and
// the path that shows it is returned instead.
func NewRoot(sub *spec.Subdivision, pairs []spec.Pair) (*Root, *spec.Path) {
	root := &Root{sub: sub, pairs: pairs, whole: renumber(sub, pairs)}
	states, all := make([]State, len(root.whole.Cost)), make([]Node, len(root.whole.Cost))
	for v, origin := range root.whole.Origin {
		all[v] = Node(v)
		if sub.Cost[origin].Sign() == 0 {
			states[v] = Cut
		}
	}
	reach := root.whole.NewReach(all)
	for i, group := range root.whole.Groups {
		for _, sink := range group.Sinks {
			if reach.Connects(i, sink.Node) {
				return nil, new(root.Routes([]*Path{{Pair: sink.Pair}})[0])
			}
		}
	}
	root.Problem = root.whole.Reduce(states)
	root.weigh()
	return root, nil
}

func renumber(sub *spec.Subdivision, pairs []spec.Pair) *Problem {
	whole, image := &Problem{}, make([]Node, sub.Graph.Order())
	for v, weight := range sub.Cost {
		if weight != nil {
			image[v], whole.Origin = Node(len(whole.Origin)), append(whole.Origin, Node(v))
		}
	}
	whole.Cost = make([]float64, len(whole.Origin))
	next := Node(len(whole.Origin))
	for v, weight := range sub.Cost {
		if weight == nil {
			image[v], next = next, next+1
		}
	}
	arcs := make([]spec.Arc, len(sub.Graph.Arcs()))
	for i, arc := range sub.Graph.Arcs() {
		arcs[i] = spec.Arc{From: image[arc.From], To: image[arc.To]}
	}
	whole.graph = bothWays(len(image), arcs)
	var groups grouper
	for id, pair := range pairs {
		groups.add(image[pair.Source], Sink{image[pair.Sink], spec.PairID(id)})
	}
	whole.Groups = groups.groups
	return whole
}

// weigh finds Start by putting nodes back dearest first. Its dearest node is
// then the cheapest on some path, so the optimum lies between that one cost and
// the cost of Start, which makes it a good unit for floats.
func (r *Root) weigh() {
	order := make([]Node, len(r.Cost))
	for v := range Node(len(order)) {
		order[v], r.Weight = v, append(r.Weight, &r.sub.Cost[r.SubdivisionNode(v)].Int)
	}
	slices.SortStableFunc(order, func(u, v Node) int { return r.Weight[v].Cmp(r.Weight[u]) })
	r.Start, r.Scale = r.NewReach(order).PutBack(order), big.NewInt(1)
	if len(r.Start) > 0 {
		r.Scale = r.Weight[r.Start[0]]
	}
	ceiling := new(big.Int).Lsh(r.Weigh(r.Start), 1)
	for v, weight := range r.Weight {
		if weight.Cmp(ceiling) > 0 {
			r.Weight[v] = ceiling
		}
		r.Cost[v] = max(r.Float(r.Weight[v]), 1e-60)
	}
}

// Float returns a weight in the units of Cost.
func (r *Root) Float(weight *big.Int) float64 {
	quotient, _ := new(big.Float).Quo(new(big.Float).SetInt(weight), new(big.Float).SetInt(r.Scale)).Float64()
	return quotient
}

// Weigh returns the exact cost of a set of cuttable nodes.
func (r *Root) Weigh(nodes []Node) *big.Int {
	total := new(big.Int)
	for _, v := range nodes {
		total.Add(total, r.Weight[v])
	}
	return total
}

// SubdivisionNode returns the node of the subdivision that cuttable node v is.
func (r *Root) SubdivisionNode(v Node) spec.Node { return r.whole.Origin[r.Origin[v]] }

// Element returns the node or arc of the instance that cuttable node v is.
func (r *Root) Element(v Node) spec.Element { return r.sub.Element[r.SubdivisionNode(v)] }

// Lengths yields the instance's elements that have a length, given the cuttable
// nodes' lengths as fractions. What costs nothing is cut whole.
func (r *Root) Lengths(numerators []big.Int, denominator *big.Int) iter.Seq2[spec.Element, spec.Length] {
	return func(yield func(spec.Element, spec.Length) bool) {
		for v, weight := range r.sub.Cost {
			if weight != nil && weight.Sign() == 0 && !yield(r.sub.Element[v], spec.NewLength(1, 1)) {
				return
			}
		}
		for v := range numerators {
			if numerators[v].Sign() != 0 && !yield(r.Element(Node(v)), spec.LengthOf(new(big.Rat).SetFrac(&numerators[v], denominator))) {
				return
			}
		}
	}
}

// FromSubdivision returns those of the subdivision's nodes that are cuttable here.
func (r *Root) FromSubdivision(nodes []spec.Node) []Node { return r.Lower(r.whole.Lower(nodes)) }

// Elements returns a multicut of the instance, sorted, given one of the root
// problem. It has only those elements that are needed, even if they cost nothing.
func (r *Root) Elements(cut []Node) []spec.Element {
	removed := r.Lift(cut)
	for v, origin := range r.whole.Origin {
		if r.sub.Cost[origin].Sign() == 0 {
			removed = append(removed, Node(v))
		}
	}
	return r.needed(removed)
}

// Needed returns what is left, sorted, of a multicut of the subdivision once its
// nodes are put back wherever possible, the dearest first.
func (r *Root) Needed(cut []spec.Node) []spec.Element {
	cut = slices.Clone(cut)
	slices.SortStableFunc(cut, func(u, v spec.Node) int { return r.sub.Cost[v].Cmp(&r.sub.Cost[u].Int) })
	return r.needed(r.whole.Lower(cut))
}

func (r *Root) needed(removed []Node) []spec.Element {
	elements := []spec.Element{}
	for _, v := range r.whole.NewReach(removed).PutBack(removed) {
		elements = append(elements, r.sub.Element[r.whole.Origin[v]])
	}
	slices.Sort(elements)
	return elements
}
