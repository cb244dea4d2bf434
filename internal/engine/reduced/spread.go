package reduced

// batch is how many things one pass spreads: a bit each.
const batch = 64

// spreader carries up to 64 marks along the arcs, in time that follows the part of
// the graph that they reach. A stop receives marks and passes none on.
type spreader struct {
	*tarjan
	label   []uint64
	touched []Node // all that have a label
	members []Node
	ends    []int32
	work    Work
}

func (a adjacency) newSpreader(stops []bool) *spreader {
	return &spreader{tarjan: a.newTarjan(stops), label: make([]uint64, len(stops))}
}

func (s *spreader) clear() {
	for _, v := range s.touched {
		s.label[v], s.low[v] = 0, 0
	}
	s.touched = s.touched[:0]
}

func (s *spreader) mark(v Node, bits uint64) {
	if s.label[v] == 0 {
		s.touched = append(s.touched, v)
	}
	s.label[v] |= bits
}

// spread passes the marks on, one strong component at a time.
func (s *spreader) spread() {
	s.members, s.ends = s.members[:0], append(s.ends[:0], 0)
	collect := func(component []Node) {
		s.members = append(s.members, component...)
		s.ends = append(s.ends, int32(len(s.members)))
	}
	for _, v := range s.touched {
		s.from(v, collect)
	}
	for i := len(s.ends) - 1; i > 0; i-- {
		component, shared := s.members[s.ends[i-1]:s.ends[i]], uint64(0)
		for _, v := range component {
			shared |= s.label[v]
		}
		for _, v := range component {
			for _, w := range s.graph.of(v) {
				s.mark(w, shared)
			}
			s.work += 30 + 6*Work(len(s.graph.of(v)))
		}
	}
}
