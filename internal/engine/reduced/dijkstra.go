package reduced

import (
	"math"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// search is the scratch space of one worker.
type search struct {
	fronts [2]front // by spec.Direction
	nodes  []Node
	work   Work
	_      [64]byte // keeps two workers off one cache line
}

// front is Dijkstra's algorithm in one direction. All ways into a node add the
// same length, so its first distance is final and it is queued once.
type front struct {
	graph  adjacency
	length []Distance
	visits []visit
	round  uint32
	heap   []uint64
	// level has the nodes to scan from level[next] on, all at distance here. Most
	// nodes have no length, and need no heap.
	level []Node
	next  int
	here  Distance
}

type visit struct {
	round    uint32
	parent   Node
	distance Distance
}

func (f *front) start(finder *Finder, from Node, dir spec.Direction) {
	if f.visits == nil || f.round == math.MaxUint32 {
		*f = front{graph: finder.problem.graph[dir], length: finder.Length, visits: make([]visit, len(finder.Length))}
	}
	f.round, f.heap, f.next, f.here = f.round+1, f.heap[:0], 0, f.length[from]
	f.level, f.visits[from] = append(f.level[:0], from), visit{f.round, dropped, f.here}
}

func (f *front) reached(v Node) bool { return f.visits[v].round == f.round }

// waiting returns how many nodes are reached but not scanned.
func (f *front) waiting() int { return len(f.heap) + len(f.level) - f.next }

// meeting is the shortest path so far on which two fronts have met.
type meeting struct {
	node     Node
	distance Distance
}

// scan reaches the neighbours of the nearest waiting node, if they are nearer
// than best. It improves best where the other front, if any, has been before.
func (f *front) scan(other *front, best *meeting) {
	v := f.level[f.next]
	for _, w := range f.graph.of(v) {
		if f.reached(w) {
			continue
		}
		distance := f.here + f.length[w]
		if distance >= best.distance {
			continue
		}
		f.visits[w] = visit{f.round, v, distance}
		if other != nil && other.reached(w) && f.here+other.visits[w].distance < best.distance {
			*best = meeting{w, f.here + other.visits[w].distance}
		}
		if distance == f.here {
			f.level = append(f.level, w)
		} else {
			f.heap = push(f.heap, uint64(distance)<<nodeBits|uint64(w))
		}
	}
	if f.next++; f.next < len(f.level) {
		return
	}
	if f.here = Wall; len(f.heap) > 0 {
		f.here, f.level = Distance(f.heap[0]>>nodeBits), append(f.level, Node(f.heap[0]&(1<<nodeBits-1)))
		f.heap = pop(f.heap)
	}
}

const workPerScan = 70

func (s *search) run(f *Finder, group Group, limit Distance) []Found {
	forward, best := &s.fronts[spec.Out], meeting{dropped, limit}
	forward.start(f, group.Source, spec.Out)
	if sink := group.Sinks[0]; len(group.Sinks) == 1 && sink.Node != group.Source {
		return s.meet(f, sink, best)
	}
	var found []Found
	for _, sink := range group.Sinks {
		for !forward.reached(sink.Node) && forward.here < limit {
			forward.scan(nil, &best)
		}
		if at := forward.visits[sink.Node]; at.round == forward.round && at.distance < limit {
			found = append(found, s.trace(f, sink.Pair, meeting{sink.Node, at.distance}, s.fronts[:1]))
		}
	}
	s.work += workPerScan*Work(forward.next) + 100
	return found
}

// meet searches from both ends. The LP often walls one end in, and the narrower
// front then does nearly all the work.
func (s *search) meet(f *Finder, sink Sink, best meeting) []Found {
	forward, backward := &s.fronts[spec.Out], &s.fronts[spec.In]
	backward.start(f, sink.Node, spec.In)
	for forward.here+backward.here < best.distance {
		near, far := forward, backward
		if far.waiting() < near.waiting() {
			near, far = far, near
		}
		for turn := 0; turn < 8 && near.here+far.here < best.distance; turn++ {
			near.scan(far, &best)
		}
	}
	s.work += workPerScan*Work(forward.next+backward.next) + 100
	if best.node == dropped {
		return nil
	}
	return []Found{s.trace(f, sink.Pair, best, s.fronts[:])}
}

func (s *search) trace(f *Finder, pair spec.PairID, at meeting, fronts []front) Found {
	s.nodes = s.nodes[:0]
	for i := range fronts {
		for v := at.node; v != dropped; v = fronts[i].visits[v].parent {
			if f.problem.Cuttable(v) {
				s.nodes = append(s.nodes, v)
			}
		}
	}
	slices.Sort(s.nodes)
	s.work += 30*Work(len(s.nodes)) + 100
	return Found{&Path{pair, slices.Clone(slices.Compact(s.nodes))}, at.distance}
}
