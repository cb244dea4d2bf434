package reduced

import (
	"math"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// search is the scratch space of one worker.
type search struct {
	fronts  [2]front // by spec.Direction
	nodes   []Node
	strayed []strayed
	work    Work
	_       [64]byte // keeps two workers off one cache line
}

// front is Dijkstra's algorithm in one direction. A distance includes the lengths
// of both ends.
type front struct {
	graph  hopList
	length []Distance
	visits []visit
	// parents is apart from visits, which are read far more often.
	parents []Hop
	round   uint64
	heap    Heap
	// level has the nodes to scan from level[next] on, all at distance here. Most
	// nodes have no length, and need no heap.
	level   []Node
	next    int
	here    Distance
	scanned Work
}

// visit is a distance below Wall in the low bits, and above them a round that counts
// down. So a smaller visit is a better one, and one of an old round is never better.
type visit uint64

const distanceBits = 36

func (f *front) reset(finder *Finder, dir spec.Direction) {
	if f.round == 0 {
		*f = front{
			graph: finder.shape.hops[dir], length: finder.Length, round: math.MaxUint64 >> distanceBits,
			visits: slices.Repeat([]visit{math.MaxUint64}, len(finder.Length)), parents: make([]Hop, len(finder.Length)),
		}
	}
	f.round, f.heap, f.level, f.next, f.scanned = f.round-1, f.heap[:0], f.level[:0], 0, 0
}

func (f *front) start(finder *Finder, dir spec.Direction, from ...Node) {
	f.reset(finder, dir)
	for _, v := range from {
		if f.length[v] < Wall {
			f.visits[v], f.parents[v] = f.at(f.length[v]), Hop{dropped, dropped}
			f.heap.Push(v, f.length[v])
		}
	}
	f.advance()
}

func (f *front) at(distance Distance) visit { return visit(f.round<<distanceBits) + visit(distance) }

// distance returns how far a node is, so far. It is beyond Wall if not reached.
func (f *front) distance(v Node) Distance { return min(Distance(f.visits[v]-f.at(0)), 2*Wall) }

// waiting returns about how many nodes are reached but not scanned.
func (f *front) waiting() int { return len(f.heap) + len(f.level) - f.next }

// meeting is the shortest path so far on which two fronts have met: one has
// reached node, and the other the far end of hop.
type meeting struct {
	near     *front
	node     Node
	hop      Hop
	distance Distance
}

// scan reaches the neighbours of the nearest waiting node, if they are nearer
// than best. It improves best where the other front, if any, has been before.
func (f *front) scan(other *front, best *meeting) {
	v := f.level[f.next]
	hops := f.graph.of(v)
	for _, hop := range hops {
		arrival := f.here + f.length[hop.Via]
		distance := arrival + f.length[hop.To]
		if distance >= best.distance || f.at(distance) >= f.visits[hop.To] {
			continue
		}
		f.visits[hop.To], f.parents[hop.To] = f.at(distance), Hop{v, hop.Via}
		if other != nil && arrival+other.distance(hop.To) < best.distance {
			*best = meeting{f, v, hop, arrival + other.distance(hop.To)}
		}
		if distance == f.here {
			f.level = append(f.level, hop.To)
		} else {
			f.heap.Push(hop.To, distance)
		}
	}
	f.scanned += 40 + 5*Work(len(hops))
	if f.next++; f.next == len(f.level) {
		f.advance()
	}
}

// advance moves on to the nearest node of the heap.
func (f *front) advance() {
	f.level, f.next = f.level[:0], 0
	for len(f.heap) > 0 {
		if v, distance := f.heap.Pop(); f.visits[v] == f.at(distance) {
			f.here, f.level = distance, append(f.level, v)
			return
		}
	}
	f.here = Wall
}

// appendPath appends the nodes from v back to where the front began, and returns that node.
func (f *front) appendPath(nodes []Node, v Node) ([]Node, Node) {
	for ; f.parents[v].To != dropped; v = f.parents[v].To {
		nodes = append(nodes, v, f.parents[v].Via)
	}
	return append(nodes, v), v
}

// fewSinks is the most for which a search from both ends of each pair beats one from the source.
const fewSinks = 3

// run finds the shortest path to each sink of a group, and stops there.
func (s *search) run(f *Finder, group Group, limit Distance) []Found {
	var found []Found
	if len(group.Sinks) <= fewSinks && !slices.ContainsFunc(group.Sinks, func(sink Sink) bool { return sink.Node == group.Source }) {
		for _, sink := range group.Sinks {
			if path := s.meet(f, group.Source, sink, limit); path.Row != nil {
				found = append(found, path)
			}
		}
		return found
	}
	forward, best := &s.fronts[spec.Out], meeting{distance: limit}
	forward.start(f, spec.Out, group.Source)
	for _, sink := range group.Sinks {
		for forward.here < min(limit, forward.distance(sink.Node)) {
			forward.scan(nil, &best)
		}
		if distance := forward.distance(sink.Node); distance < limit {
			s.nodes, _ = forward.appendPath(s.nodes[:0], sink.Node)
			found = append(found, Found{s.path(f, sink.Pair), distance})
		}
	}
	s.work += forward.scanned + 100
	return found
}

// meet searches from both ends. The LP often walls one end in, and the narrower
// front then does nearly all the work.
func (s *search) meet(f *Finder, source Node, sink Sink, limit Distance) Found {
	forward, backward, best := &s.fronts[spec.Out], &s.fronts[spec.In], meeting{distance: limit}
	forward.start(f, spec.Out, source)
	backward.start(f, spec.In, sink.Node)
	for forward.here+backward.here < best.distance {
		near, far := forward, backward
		if far.waiting() < near.waiting() {
			near, far = far, near
		}
		for turn := 0; turn < 8 && near.here+far.here < best.distance; turn++ {
			near.scan(far, &best)
		}
	}
	s.work += forward.scanned + backward.scanned + 100
	if best.near == nil {
		return Found{}
	}
	far := forward
	if best.near == forward {
		far = backward
	}
	s.join(best.near, far, best.node, best.hop)
	return Found{s.path(f, sink.Pair), best.distance}
}

// join collects the nodes of a path across a hop, and returns its two ends.
func (s *search) join(near, far *front, v Node, hop Hop) (first, last Node) {
	s.nodes, first = near.appendPath(append(s.nodes[:0], hop.Via), v)
	s.nodes, last = far.appendPath(s.nodes, hop.To)
	return first, last
}

// path makes a row of the nodes collected.
func (s *search) path(f *Finder, pair spec.PairID) *Row {
	s.nodes = slices.DeleteFunc(s.nodes, func(v Node) bool { return !f.problem.Cuttable(v) })
	slices.Sort(s.nodes)
	s.work += 30*Work(len(s.nodes)) + 100
	return NewPath(pair, slices.Clone(slices.Compact(s.nodes)))
}
