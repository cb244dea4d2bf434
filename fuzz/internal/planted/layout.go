package planted

import (
	"math"
	"slices"

	"github.com/planarcut/planarcut/internal/generate"
)

// junctionID is a position in a layout's junctions.
type junctionID int

// junction is a node that lanes share. Lanes all leave it, and then it has a source
// behind it, or all enter it, and then it has a sink beyond. So a path from a source
// to a sink uses exactly one lane.
type junction struct {
	entry bool
	lanes int
}

// lane is a path between two junctions, with inner nodes of its own. The terminals
// at its ends are a pair.
type lane struct {
	from, to junctionID
	inner    int
}

// layout is a planar graph of junctions and lanes, with no costs.
type layout struct {
	junctions []junction
	lanes     []lane
}

// lattice joins the squares of a chessboard from black to white, until it has that
// many pairs. One in eight has two lanes.
func lattice(c generate.Choices, pairs int) *layout {
	l, width := &layout{junctions: []junction{{entry: true}}}, 2+int(math.Sqrt(float64(pairs/2)))
	join := func(u, v junctionID) {
		if pairs == 0 {
			return
		}
		if pairs--; !l.junctions[u].entry {
			u, v = v, u
		}
		l.add(lane{u, v, 0})
		if c.Below(8) == 0 {
			l.add(lane{u, v, 1})
		}
	}
	for v := 1; pairs > 0; v++ {
		row, column := v/width, v%width
		l.junctions = append(l.junctions, junction{entry: (row+column)%2 == 0})
		if column > 0 {
			join(junctionID(v-1), junctionID(v))
		}
		if row > 0 {
			join(junctionID(v-width), junctionID(v))
		}
	}
	return l
}

func (l *layout) add(one lane) {
	l.lanes = append(l.lanes, one)
	l.junctions[one.from].lanes++
	l.junctions[one.to].lanes++
}

func (l *layout) inner() (count int) {
	for _, one := range l.lanes {
		count += one.inner
	}
	return count
}

func (l *layout) nodes() int { return 2*len(l.junctions) + l.inner() }

func (l *layout) arcs() int { return len(l.junctions) + len(l.lanes) + l.inner() }

// lengthen adds that many nodes, and as many arcs.
func (l *layout) lengthen(c generate.Choices, count int) {
	for range count {
		l.lanes[c.Below(len(l.lanes))].inner++
	}
}

// plain returns a lane that is its pair's only one, between junctions with four lanes each.
func (l *layout) plain() *lane {
	return &l.lanes[slices.IndexFunc(l.lanes, func(one lane) bool {
		beside := slices.Contains(l.lanes, lane{one.from, one.to, 1})
		return !beside && l.junctions[one.from].lanes == 4 && l.junctions[one.to].lanes == 4
	})]
}

// bundle adds lanes between two junctions until each has that degree.
func (l *layout) bundle(degree int) {
	for ends := *l.plain(); l.junctions[ends.from].lanes < degree; {
		l.add(lane{ends.from, ends.to, 1})
	}
}

// stretch makes the only path of one pair that many nodes long.
func (l *layout) stretch(depth int) {
	const terminalsAndJunctions = 4
	l.plain().inner = depth - terminalsAndJunctions
}
