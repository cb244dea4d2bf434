package atlas

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/report/internal/layout"
)

// scatter draws from a lattice of the given side. A small one gives points that
// coincide, or lie on one line or circle.
func scatter(random *rand.Rand, n int, lattice, step int64) []layout.Point {
	points := make([]layout.Point, n)
	for i := range points {
		points[i] = layout.Point{X: random.Int64N(lattice) * step, Y: random.Int64N(lattice) * step}
	}
	return points
}

func inCircle(a, b, c, q layout.Point) bool {
	sum := new(big.Int)
	for _, v := range [][3]layout.Point{{a, b, c}, {b, c, a}, {c, a, b}} {
		dx, dy := v[0].X-q.X, v[0].Y-q.Y
		sum.Add(sum, new(big.Int).Mul(big.NewInt(dx*dx+dy*dy), big.NewInt(layout.Turn(q, v[1], v[2]))))
	}
	return sum.Sign() > 0
}

func TestTriangulationIsDelaunay(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, lattice := range slices.Repeat([]int64{1, 2, 4, 16, side}, 20) {
		points := scatter(random, 1+random.IntN(80), lattice, side/lattice)
		distinct := map[layout.Point]bool{}
		for _, p := range points {
			distinct[p] = true
		}
		m := triangulate(points)
		if len(m.from) != 3*(2*len(distinct)+1) {
			t.Fatalf("%d edges for %d points", len(m.from), len(distinct))
		}
		for e := range edge(len(m.from)) {
			a, b, c, f := m.start(e), m.start(e.next()), m.start(e.previous()), m.twin[e]
			if layout.Turn(a, b, c) <= 0 || f != noEdge && (m.twin[f] != e || m.start(f) != b || inCircle(a, b, c, m.start(f.previous()))) {
				t.Fatalf("edge %d of %v", e, points)
			}
		}
	}
}

// winds tells whether closed lines surround p, as a fill would have it.
func winds(lines []Line, p layout.Point) bool {
	winding := 0
	for _, line := range lines {
		for i := 0; i < len(line); i += 2 {
			j := (i + 2) % len(line)
			a, b := layout.Point{X: line[i], Y: line[i+1]}, layout.Point{X: line[j], Y: line[j+1]}
			if a.Y <= p.Y && p.Y < b.Y && layout.Turn(a, b, p) > 0 {
				winding++
			} else if b.Y <= p.Y && p.Y < a.Y && layout.Turn(a, b, p) < 0 {
				winding--
			}
		}
	}
	return winding != 0
}

func TestEachSiteIsInItsOwnAreaAlone(t *testing.T) {
	const labels = 4
	random := rand.New(rand.NewPCG(3, 4))
	for _, lattice := range slices.Repeat([]int64{1, 3, 8, 50}, 25) {
		var sites []Site
		for _, p := range scatter(random, 1+random.IntN(60), lattice, 10_000) {
			if !slices.ContainsFunc(sites, func(s Site) bool { return s.At == p }) {
				sites = append(sites, Site{p, Label(random.IntN(labels+1)) - 1})
			}
		}
		m := Draw(sites, nil, 1000*lattice)
		for _, site := range sites {
			for label := range Label(labels) {
				if site.Label != Wall && winds(m.Outlines[label], site.At) != (label == site.Label) {
					t.Fatalf("%v and the area of %d, among %v", site, label, sites)
				}
			}
		}
	}
}

func TestABorderRunsThroughTheWalls(t *testing.T) {
	var sites []Site
	for i := range int64(9) {
		sites = append(sites, Site{layout.Point{X: i % 3 * 1000, Y: i / 3 * 1000}, []Label{0, Wall, 1}[i%3]})
	}
	m, length := Draw(sites, nil, 400), int64(0)
	for _, line := range m.Walls {
		for i := 2; i < len(line); i += 2 {
			if line[i-2] == 1000 && line[i] == 1000 {
				length += max(line[i+1]-line[i-1], line[i-1]-line[i+1])
			}
		}
	}
	if length != 2000 || m.Borders != nil || !slices.Contains(m.Neighbours, [2]Label{0, 1}) {
		t.Errorf("%+v", m)
	}
}
