package planted

import (
	"strconv"

	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/spec"
)

// mostGateLanes keeps the margins of a gate's lanes wide. A hub is never a gate.
const mostGateLanes = 8

// planting is an instance with a cut and a flow of the same value.
type planting struct {
	instance *spec.Instance
	optimum  spec.Cost
	cut      []spec.Element
	// Each lane has a path and the flow along it.
	paths []spec.Path
	flows []int64
}

// plant sends from least to four times least along each lane, and prices everything
// above the flow through it, except one gate on each lane. The gates are then the
// only optimal cut.
//
// A gate is a junction, or else a part of the lane. A lane through a junction that is
// a gate has a part that costs only a margin more than its flow. That part tempts
// greed. The margins of all the gate's lanes but one add up to less than any flow, so
// without any one lane, cutting the others is cheaper: every arc and pair matters.
func (l *layout) plant(c generate.Choices, least int64) planting {
	b := newBuilder(c, l)
	gate, load := l.gates(c), make([]int64, len(l.junctions))
	var total int64
	for _, one := range l.lanes {
		flow, margin := least+b.upTo(3*least), int64(0)
		for _, end := range [...]junctionID{one.from, one.to} {
			if load[end] += flow; gate[end] {
				widest := (least - 1) / int64(max(1, l.junctions[end].lanes-1))
				margin = widest - b.upTo(widest/2)
			}
		}
		parts := b.lay(one, flow)
		narrowest := parts[c.Below(len(parts))]
		for _, part := range parts {
			if part == narrowest {
				b.price(part, flow+margin)
			} else if c.Below(3) > 0 {
				b.price(part, flow+margin+least/10+b.upTo(least))
			}
		}
		if total += flow; margin == 0 {
			b.cut = append(b.cut, narrowest)
		}
	}
	for j, through := range load {
		node := b.instance.NodeElement(b.junction[j])
		if gate[j] {
			b.cut = append(b.cut, node)
			b.price(node, through)
		} else {
			b.price(node, through+through/50+b.upTo(least/4))
		}
	}
	b.optimum = spec.NewCost(total, 1)
	return b.planting
}

// gates marks random junctions, no two on one lane.
func (l *layout) gates(c generate.Choices) []bool {
	neighbours := make([][]junctionID, len(l.junctions))
	for _, one := range l.lanes {
		neighbours[one.from] = append(neighbours[one.from], one.to)
		neighbours[one.to] = append(neighbours[one.to], one.from)
	}
	gate, barred := make([]bool, len(l.junctions)), make([]bool, len(l.junctions))
	for _, j := range generate.Permutation[junctionID](c, len(l.junctions)) {
		if lanes := l.junctions[j].lanes; !barred[j] && 1 < lanes && lanes <= mostGateLanes {
			gate[j] = true
			for _, other := range neighbours[j] {
				barred[other] = true
			}
		}
	}
	return gate
}

// builder puts nodes, arcs and pairs at random positions.
type builder struct {
	planting
	choices generate.Choices
	// The positions that are still free.
	nodes []spec.Node
	arcs  []spec.ArcID
	pairs []spec.PairID
	// Each junction has a node, a terminal, and the arc between them.
	junction, terminal []spec.Node
	stub               []spec.ArcID
	pairOf             map[[2]junctionID]spec.PairID
	// costs lets a million elements share a few numbers.
	costs map[int64]*spec.Cost
}

func newBuilder(c generate.Choices, l *layout) *builder {
	b := &builder{choices: c, pairOf: map[[2]junctionID]spec.PairID{}, costs: map[int64]*spec.Cost{}}
	for _, one := range l.lanes {
		b.pairOf[[2]junctionID{one.from, one.to}] = unplaced
	}
	b.nodes = generate.Permutation[spec.Node](c, l.nodes())
	b.arcs = generate.Permutation[spec.ArcID](c, l.arcs())
	b.pairs = generate.Permutation[spec.PairID](c, len(b.pairOf))
	b.instance = &spec.Instance{
		Nodes: make([]spec.InstanceNode, len(b.nodes)), Arcs: make([]spec.InstanceArc, len(b.arcs)), Pairs: make([]spec.Pair, len(b.pairs)),
	}
	for v := range b.instance.Nodes {
		b.instance.Nodes[v].Name = spec.Name("v" + strconv.Itoa(v))
	}
	for _, j := range l.junctions {
		from, to := take(&b.nodes), take(&b.nodes)
		b.junction, b.terminal = append(b.junction, from), append(b.terminal, to)
		if j.entry {
			from, to = to, from
		}
		b.stub = append(b.stub, b.arc(from, to))
	}
	return b
}

const unplaced spec.PairID = -1

var unitDemand = spec.NewDemand(1, 1)

func take[T any](free *[]T) (first T) {
	first, *free = (*free)[0], (*free)[1:]
	return first
}

func (b *builder) upTo(most int64) int64 { return int64(b.choices.Seed() % uint64(most+1)) }

func (b *builder) arc(from, to spec.Node) spec.ArcID {
	a := take(&b.arcs)
	b.instance.Arcs[a] = spec.InstanceArc{From: from, To: to}
	return a
}

// lay adds a lane with its pair and its flow, and returns the lane's own parts.
func (b *builder) lay(one lane, flow int64) (parts []spec.Element) {
	ends := [2]junctionID{one.from, one.to}
	if b.pairOf[ends] == unplaced {
		b.pairOf[ends] = take(&b.pairs)
		b.instance.Pairs[b.pairOf[ends]] = spec.Pair{Source: b.terminal[one.from], Sink: b.terminal[one.to], Demand: unitDemand}
	}
	arcs, at := []spec.ArcID{b.stub[one.from]}, b.junction[one.from]
	for left := one.inner; left >= 0; left-- {
		next := b.junction[one.to]
		if left > 0 {
			next = take(&b.nodes)
			parts = append(parts, b.instance.NodeElement(next))
		}
		a := b.arc(at, next)
		arcs, parts, at = append(arcs, a), append(parts, b.instance.ArcElement(a)), next
	}
	b.paths, b.flows = append(b.paths, spec.Path{Pair: b.pairOf[ends], Arcs: append(arcs, b.stub[one.to])}), append(b.flows, flow)
	return parts
}

func (b *builder) price(e spec.Element, cost int64) {
	if b.costs[cost] == nil {
		b.costs[cost] = new(spec.NewCost(cost, 1))
	}
	if a, isArc := b.instance.ArcOf(e); isArc {
		b.instance.Arcs[a].Cost = b.costs[cost]
	} else {
		b.instance.Nodes[e].Cost = b.costs[cost]
	}
}
