package reduced

import (
	"context"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
)

// Distance is a length in fixed point, so that a search adds without error.
type Distance uint64

const (
	// One is the length at which a path counts as cut.
	One Distance = 1 << 32
	// Wall is a length beyond every limit: a node this long is removed.
	Wall Distance = 8 * One
)

// DistanceOf returns x in fixed point, rounded down and kept from 0 to Wall.
func DistanceOf(x float64) Distance {
	if x > 0 {
		return Distance(min(x*float64(One), float64(Wall)))
	}
	return 0
}

// Found is a shortest path of a pair.
type Found struct {
	Path     *Path
	Distance Distance
}

// Finder prices paths: it finds each pair's shortest.
type Finder struct {
	// Length is each node's length, for the caller to set. It starts at 0.
	Length []Distance
	// Work grows with every search.
	Work Work

	problem  *Problem
	searches []search
}

// NewFinder returns a finder that uses up to the given number of cores.
func (p *Problem) NewFinder(cores int) *Finder {
	return &Finder{Length: make([]Distance, p.Order()), problem: p, searches: make([]search, cores)}
}

// Shorter returns a shortest path of every pair that has one below limit, in
// the order of the groups. The limit is at most Wall. If the context ends, some
// may be missing.
func (f *Finder) Shorter(ctx context.Context, limit Distance) []Found {
	groups := f.problem.Groups
	found, cores := make([][]Found, len(groups)), len(f.searches)
	if f.problem.Size()*len(groups) < 20_000 {
		cores = 1 // starting a goroutine would cost more than it saves
	}
	parallel.For(len(groups), cores, func(worker, i int) {
		if ctx.Err() == nil {
			found[i] = f.searches[worker].run(f, groups[i], limit)
		}
	})
	for i := range f.searches {
		f.Work += f.searches[i].work
		f.searches[i].work = 0
	}
	return slices.Concat(found...)
}

// Lengths are lengths of the cuttable nodes that put every pair Unit apart or more.
type Lengths struct {
	Of   []Distance
	Unit Distance
	// Volume is their cost as a solution of the LP.
	Volume float64
}

// Feasible scales any lengths until they are exactly feasible. It reports false
// if they leave a pair at distance 0, or the context ends.
func (f *Finder) Feasible(ctx context.Context, x []float64) (Lengths, bool) {
	for v, length := range x {
		f.Length[v] = DistanceOf(length)
	}
	lengths := Lengths{Unit: One}
	for _, found := range f.Shorter(ctx, One) {
		lengths.Unit = min(lengths.Unit, found.Distance)
	}
	if lengths.Unit == 0 || ctx.Err() != nil {
		return Lengths{}, false
	}
	for v, cost := range f.problem.Cost {
		length := min(f.Length[v], lengths.Unit)
		lengths.Of = append(lengths.Of, length)
		lengths.Volume += cost * float64(length) / float64(lengths.Unit)
	}
	return lengths, true
}
