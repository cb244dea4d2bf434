package generate

import (
	"math"

	"github.com/planarcut/planarcut/spec"
)

// The families here have paths far longer than δ. On the others, at the sizes a
// test can afford, one ball often takes the whole graph and no lemma cuts anything.

// ring puts the nodes from first up to end on a circle, and joins each to the next.
func (s *shape) ring(first, end int, join func(u, v int)) {
	size := end - first
	for i := range size {
		s.placeRound(first+i, float64(size)/6, float64(i)/float64(size))
		if size > 1 {
			join(first+i, first+(i+1)%size)
		}
	}
}

// spokeGap returns how many rim nodes share a spoke. Wide gaps make long paths
// in the hub's shortest-path tree.
func (s *shape) spokeGap(c Choices) int { return min(pick(c, 1, 4, 25), 1+s.nodes/8) }

// fan is a path with spokes from a hub, and perhaps more spokes to a drain on
// its other side.
func (s *shape) fan(c Choices) {
	twoWay, gap, end := oneIn(c, 3), s.spokeGap(c), s.nodes
	middle := float64(s.nodes) / 2
	s.hubs = []spec.Node{0}
	s.place(0, middle, middle)
	if s.nodes > 2 && oneIn(c, 2) {
		end--
		s.hubs = append(s.hubs, spec.Node(end))
		s.place(end, middle, -middle)
	}
	for v := 1; v < end; v++ {
		s.place(v, float64(v), 0)
		if v > 1 {
			s.link(v-1, v, twoWay)
		}
		if (v-1)%gap == 0 {
			s.arc(0, v)
			if end < s.nodes {
				s.arc(v, end)
			}
		}
	}
}

// wheel is a cycle with spokes from a hub.
func (s *shape) wheel(c Choices) {
	twoWay, gap := oneIn(c, 3), s.spokeGap(c)
	s.hubs = []spec.Node{0}
	s.ring(1, s.nodes, func(u, v int) { s.link(u, v, twoWay) })
	for v := 1; v < s.nodes; v += gap {
		s.arc(0, v)
	}
}

// spiral is a path that winds inwards round a hub. Spokes lead from the hub to
// the last turn and on outwards, so the hub is near every node, but no spoke is
// a shortcut along the path.
func (s *shape) spiral(c Choices) {
	turn := max(3, int(math.Sqrt(float64(s.nodes)))*(1+c.Below(3)))
	s.hubs = []spec.Node{0}
	for v := 1; v < s.nodes; v++ {
		turns := float64(v) / float64(turn)
		s.placeRound(v, float64(turn)/6+turns, turns)
		if v > 1 {
			s.arc(v, v-1)
		}
		s.arc(max(0, v-turn), v)
	}
}

// strip is a lattice of up to three rows, which all run one way or all both ways.
func (s *shape) strip(c Choices) {
	rows, twoWay := 1+c.Below(3), oneIn(c, 2)
	s.lattice(c, rows, oneIn(c, 2), func(u, v int) {
		if v-u == rows {
			s.link(u, v, twoWay)
		} else {
			s.street(c, u, v)
		}
	})
}

func (s *shape) cycle(c Choices) {
	twoWay := oneIn(c, 2)
	s.ring(0, s.nodes, func(u, v int) { s.link(u, v, twoWay) })
}

// zigzag is a path or a ladder whose arcs change direction after each run, so
// that each run needs a layer of its own.
func (s *shape) zigzag(c Choices) {
	rows := 1 + c.Below(2)
	column, left, forwards := 0, 0, false
	s.lattice(c, rows, false, func(u, v int) {
		if v/rows > column {
			if column++; left == 0 {
				left, forwards = 1+c.Below(pick(c, 3, 1+s.nodes/rows/2)), !forwards
			}
			left--
		}
		if v-u == rows && !forwards {
			u, v = v, u
		}
		s.link(u, v, max(u-v, v-u) != rows)
	})
}
