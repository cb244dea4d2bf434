// Package planetest checks straight-line drawings for tests, in exact arithmetic
// and with no code from the layout.
package planetest

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// ErrCrossing is the fault of a drawing whose nodes are all clear of each other and of the edges.
var ErrCrossing = errors.New("two edges cross")

type point = struct{ X, Y int64 }

func side(a, b, c point) int {
	product := func(x, y int64) *big.Int { return new(big.Int).Mul(big.NewInt(x), big.NewInt(y)) }
	return product(b.X-a.X, c.Y-a.Y).Cmp(product(b.Y-a.Y, c.X-a.X))
}

func boxesMeet(a, b, c, d point) bool {
	return max(c.X, d.X) >= min(a.X, b.X) && min(c.X, d.X) <= max(a.X, b.X) &&
		max(c.Y, d.Y) >= min(a.Y, b.Y) && min(c.Y, d.Y) <= max(a.Y, b.Y)
}

// Check returns nil if no nodes coincide, none is inside an edge, and no edges
// cross. It takes quadratic time.
func Check[P ~struct{ X, Y int64 }](edges []spec.Arc, points []P) error {
	for v, p := range points {
		if slices.Contains(points[:v], p) {
			return fmt.Errorf("two nodes are at %v", p)
		}
		for _, e := range edges {
			a, b, c := point(points[e.From]), point(points[e.To]), point(p)
			if c != a && c != b && boxesMeet(a, b, c, c) && side(a, b, c) == 0 {
				return fmt.Errorf("node %d is on edge %v", v, e)
			}
		}
	}
	for i, e := range edges {
		for _, f := range edges[:i] {
			a, b, c, d := point(points[e.From]), point(points[e.To]), point(points[f.From]), point(points[f.To])
			if boxesMeet(a, b, c, d) && side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0 {
				return fmt.Errorf("%w: %v and %v", ErrCrossing, e, f)
			}
		}
	}
	return nil
}
