package reduced

import (
	"cmp"
	"iter"
	"math"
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
	// whole is sub with its cuttable nodes first, and neighbours near in memory.
	whole *Problem
	image []Node // each node of sub in whole
}

// NewRoot reduces the problem of separating pairs in sub. Nodes that cost
// nothing count as cut. If some pair cannot be separated there is no root, and
// the path that shows it is returned instead.
func NewRoot(sub *spec.Subdivision, pairs []spec.Pair) (*Root, *spec.Path) {
	root := &Root{sub: sub, pairs: pairs}
	root.renumber()
	states, all := make([]State, len(root.whole.Cost)), make([]Node, len(root.whole.Cost))
	for v, origin := range root.whole.Origin {
		all[v] = Node(v)
		if sub.Cost[origin].Sign() == 0 {
			states[v] = Cut
		}
	}
	if sink, connected := root.whole.Connected(all); connected {
		return nil, new(root.Routes([]*Row{NewPath(sink.Pair, nil)})[0])
	}
	feedback := root.whole.newFeedback()
	feedback.narrow(feedback.backEnds())
	root.Problem = root.whole.Reduce(states)
	start := root.Lift(root.firstCut())
	if feedback.narrow(append(root.free(), start...)) {
		root.Problem = root.whole.Reduce(states)
	}
	root.weigh(root.Lower(start))
	return root, nil
}

func (r *Root) renumber() {
	sub, whole := r.sub, &Problem{}
	var uncuttable []Node
	// A small graph fits the cache as it is, and keeps its owner's order for ties.
	large := sub.Graph.Order() > 2000
	breadthFirst(sub.Graph.Order(), func(v Node, reach func(Node)) {
		if !large {
			return
		}
		for _, dir := range [...]spec.Direction{spec.Out, spec.In} {
			for _, step := range sub.Graph.Steps(v, dir) {
				reach(step.Node)
			}
		}
	}, func(piece []Node) {
		for _, v := range piece {
			if sub.Cost[v] == nil {
				uncuttable = append(uncuttable, v)
			} else {
				whole.Origin = append(whole.Origin, v)
			}
		}
	})
	whole.Cost, r.image = make([]float64, len(whole.Origin)), make([]Node, sub.Graph.Order())
	for here, v := range slices.Concat(whole.Origin, uncuttable) {
		r.image[v] = Node(here)
	}
	arcs, groups := make([]spec.Arc, len(sub.Graph.Arcs())), make([]Group, len(r.pairs))
	for i, arc := range sub.Graph.Arcs() {
		arcs[i] = spec.Arc{From: r.image[arc.From], To: r.image[arc.To]}
	}
	for id, pair := range r.pairs {
		groups[id] = Group{r.image[pair.Source], []Sink{{r.image[pair.Sink], spec.PairID(id)}}}
	}
	if large {
		// Groups that lie near each other then share a batch.
		slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(a.Source, b.Source) })
	}
	r.whole = whole.finish(len(r.image), arcs, merged(groups, len(r.image)))
}

func (r *Root) trueWeight(v Node) *big.Int { return &r.sub.Cost[r.SubdivisionNode(v)].Int }

// firstCut finds a multicut by putting nodes back, dearest first. Its first node
// is then the cheapest on some path, so the optimum lies between that one cost and
// the cost of the cut, which makes it a good unit for floats.
func (r *Root) firstCut() []Node {
	type ranked struct {
		node   Node
		weight uint64 // or the largest, if it does not fit
	}
	nodes := make([]ranked, len(r.Cost))
	for v := range nodes {
		if nodes[v] = (ranked{Node(v), math.MaxUint64}); r.trueWeight(Node(v)).IsUint64() {
			nodes[v].weight = r.trueWeight(Node(v)).Uint64()
		}
	}
	slices.SortFunc(nodes, func(a, b ranked) int {
		if min(a.weight, b.weight) == math.MaxUint64 {
			return cmp.Or(r.trueWeight(b.node).Cmp(r.trueWeight(a.node)), cmp.Compare(a.node, b.node))
		}
		return cmp.Or(cmp.Compare(b.weight, a.weight), cmp.Compare(a.node, b.node))
	})
	order := make([]Node, len(nodes))
	for i := range nodes {
		order[i] = nodes[i].node
	}
	cut, _ := r.PutBack(order)
	return cut
}

func (r *Root) weigh(start []Node) {
	r.Start, r.Scale, r.Weight = start, big.NewInt(1), make([]*big.Int, len(r.Cost))
	for v := range r.Weight {
		r.Weight[v] = r.trueWeight(Node(v))
	}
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
	if weight.IsInt64() && r.Scale.IsInt64() {
		return float64(weight.Int64()) / float64(r.Scale.Int64())
	}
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
func (r *Root) FromSubdivision(nodes []spec.Node) []Node { return r.Lower(r.inWhole(nodes)) }

// inWhole renumbers nodes of the subdivision that have a cost.
func (r *Root) inWhole(nodes []spec.Node) []Node {
	renumbered := make([]Node, len(nodes))
	for i, v := range nodes {
		renumbered[i] = r.image[v]
	}
	return renumbered
}

// free returns the nodes of whole that cost nothing.
func (r *Root) free() []Node {
	var free []Node
	for v, origin := range r.whole.Origin {
		if r.sub.Cost[origin].Sign() == 0 {
			free = append(free, Node(v))
		}
	}
	return free
}

// Elements returns a multicut of the instance, sorted, given one of the root
// problem that has no needless node. Of what costs nothing, it adds what is needed.
func (r *Root) Elements(cut []Node) []spec.Element {
	removed := r.Lift(cut)
	if free := r.free(); free != nil {
		removed, _ = r.whole.PutBack(append(removed, free...))
	}
	return r.elements(removed)
}

// Needed returns what is left, sorted, of a multicut of the subdivision once its
// nodes are put back wherever possible, the dearest first.
func (r *Root) Needed(cut []spec.Node) []spec.Element {
	cut = slices.Clone(cut)
	slices.SortStableFunc(cut, func(u, v spec.Node) int { return r.sub.Cost[v].Cmp(&r.sub.Cost[u].Int) })
	needed, _ := r.whole.PutBack(r.inWhole(cut))
	return r.elements(needed)
}

func (r *Root) elements(ofWhole []Node) []spec.Element {
	elements := make([]spec.Element, len(ofWhole))
	for i, v := range ofWhole {
		elements[i] = r.sub.Element[r.whole.Origin[v]]
	}
	slices.Sort(elements)
	return elements
}
