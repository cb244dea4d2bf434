package generate

import (
	"maps"
	"math"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Family names a kind of planar digraph.
type Family string

// builders fill in a shape of two or more nodes, in linear time. All but
// subgraph make it weakly connected, and all give it an arc and no loop.
var builders = map[Family]func(*shape, Choices){
	"triangulation":   (*shape).triangulation,
	"mesh":            (*shape).mesh,
	"subgraph":        (*shape).subgraph,
	"grid":            (*shape).grid,
	"series-parallel": (*shape).seriesParallel,
	"outerplanar":     (*shape).outerplanar,
	"tree":            (*shape).tree,
	"acyclic":         (*shape).acyclic,
	"two-way":         (*shape).twoWay,
	"fan":             (*shape).fan,
	"wheel":           (*shape).wheel,
	"spiral":          (*shape).spiral,
	"strip":           (*shape).strip,
	"cycle":           (*shape).cycle,
	"zigzag":          (*shape).zigzag,
}

// Families returns every family, sorted.
func Families() []Family { return slices.Sorted(maps.Keys(builders)) }

func build(c Choices, family Family, nodes int, stretched bool) *shape {
	s := &shape{nodes: nodes, stretched: stretched}
	builders[family](s, c)
	return s
}

// triangulation puts each node in a face of those before it. Its diameter is small.
func (s *shape) triangulation(c Choices) {
	s.street(c, 0, 1)
	if s.nodes == 2 {
		return
	}
	s.street(c, 1, 2)
	s.street(c, 0, 2)
	faces := [][3]int{{0, 1, 2}, {0, 1, 2}}
	for v := 3; v < s.nodes; v++ {
		i := c.Below(len(faces))
		face := faces[i]
		for _, corner := range face {
			s.street(c, corner, v)
		}
		faces[i] = [3]int{face[0], face[1], v}
		faces = append(faces, [3]int{face[1], face[2], v}, [3]int{face[0], face[2], v})
	}
}

// subgraph is a triangulation or a mesh that has lost a third of its arcs.
func (s *shape) subgraph(c Choices) {
	pick(c, s.triangulation, s.mesh)(c)
	rest := slices.DeleteFunc(s.arcs[1:], func(spec.Arc) bool { return c.Below(3) == 0 })
	s.arcs = s.arcs[:1+len(rest)]
}

// lattice lays the nodes out a column at a time, and calls join for each edge,
// lesser end first. A triangulated one is jittered too, but its cells stay convex.
func (s *shape) lattice(c Choices, rows int, triangulated bool, join func(u, v int)) {
	for v := range s.nodes {
		column, row := v/rows, v%rows
		x, y := 100*column, 100*row
		if triangulated && s.nodes > mostDrawnNodes {
			x, y = x+c.Below(41)-20, y+c.Below(41)-20
		}
		s.place(v, float64(x)/100, float64(y)/100)
		if row > 0 {
			join(v-1, v)
		}
		if column > 0 {
			join(v-rows, v)
		}
		if triangulated && row > 0 && column > 0 {
			if oneIn(c, 2) {
				join(v-rows, v-1)
			} else {
				join(v-rows-1, v)
			}
		}
	}
}

// rows makes a lattice square, unless far pairs need it longer. The first step
// of the rounding spares a path of over 72·L nodes, and subdividing the arcs
// makes at most seven times as many nodes.
func (s *shape) rows() int {
	square := int(math.Sqrt(float64(s.nodes)))
	if !s.stretched {
		return square
	}
	return min(square, max(2, s.nodes/(90*spec.NewScale(7*s.nodes, 1).Log)))
}

// town is a lattice of streets. Its first row is two-way, so that even a narrow
// one can be crossed from end to end.
func (s *shape) town(c Choices, triangulated bool) {
	rows := s.rows()
	s.lattice(c, rows, triangulated, func(u, v int) {
		if u%rows == 0 && v%rows == 0 {
			s.link(u, v, true)
		} else {
			s.street(c, u, v)
		}
	})
}

func (s *shape) grid(c Choices) { s.town(c, false) }

func (s *shape) mesh(c Choices) { s.town(c, true) }

func (s *shape) acyclic(c Choices) { s.lattice(c, s.rows(), true, s.arc) }

func (s *shape) twoWay(c Choices) {
	s.lattice(c, s.rows(), true, func(u, v int) { s.link(u, v, true) })
}

// seriesParallel puts each node in an arc, or on a detour beside one.
func (s *shape) seriesParallel(c Choices) {
	s.arc(0, 1)
	for v := 2; v < s.nodes; v++ {
		i := c.Below(len(s.arcs))
		old := s.arcs[i]
		s.arc(v, int(old.To))
		if oneIn(c, 2) {
			s.arc(int(old.From), v)
		} else {
			s.arcs[i].To = spec.Node(v)
		}
	}
}

// outerplanar is a polygon with some of the chords of a triangulation.
func (s *shape) outerplanar(c Choices) {
	s.ring(0, s.nodes, func(u, v int) { s.street(c, u, v) })
	// The nodes on the stack are those that no chord hides yet.
	visible := []int{0}
	for v := 1; v < s.nodes-1; v++ {
		for len(visible) > 1 && oneIn(c, 2) {
			visible = visible[:len(visible)-1]
			if c.Below(4) > 0 {
				s.street(c, visible[len(visible)-1], v)
			}
		}
		visible = append(visible, v)
	}
}

// tree hangs each node from a recent one, which makes it deep, or from any.
func (s *shape) tree(c Choices) {
	window := pick(c, 3, s.nodes)
	for v := 1; v < s.nodes; v++ {
		s.link(v-1-c.Below(min(v, window)), v, oneIn(c, 2))
	}
}
