package reduced

import (
	"context"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/spec"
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

// Found is a path of a pair, and its length.
type Found struct {
	Row      *Row
	Distance Distance
}

// Finder prices paths: it finds those that are too short.
type Finder struct {
	// Length is each cuttable node's length, for the caller to set. It starts at 0.
	Length []Distance
	// Work grows with every search.
	Work Work

	problem  *Problem
	shape    *Shape
	searches []search
}

// NewFinder returns a finder that uses up to the given number of cores.
func (p *Problem) NewFinder(cores int) *Finder {
	return &Finder{Length: make([]Distance, p.Order()+1), problem: p, shape: p.Shape(), searches: make([]search, cores)}
}

// Shorter returns paths below limit, which is at most Wall. Among them is the
// shortest of all, unless the context ends. Each pair gets its shortest, except
// where one search serves [Classes] of terminals.
func (f *Finder) Shorter(ctx context.Context, limit Distance) []Found {
	if f.Classed() {
		defer f.collectWork()
		return f.searches[0].betweenClasses(f, limit)
	}
	return slices.Concat(f.ShorterIn(ctx, f.problem.Groups, limit)...)
}

// Classed reports whether one search serves all pairs.
func (f *Finder) Classed() bool { return f.shape.Classes != nil }

// ShorterIn returns, for each of some groups, its pairs' shortest paths below limit.
func (f *Finder) ShorterIn(ctx context.Context, groups []Group, limit Distance) [][]Found {
	found, cores := make([][]Found, len(groups)), len(f.searches)
	if f.problem.Size()*len(groups) < 20_000 {
		cores = 1 // starting a goroutine would cost more than it saves
	}
	parallel.For(len(groups), cores, func(worker, i int) {
		if ctx.Err() == nil {
			found[i] = f.searches[worker].run(f, groups[i], limit)
		}
	})
	f.collectWork()
	return found
}

// Between returns the shortest path of one pair, or nil if none is below limit.
func (f *Finder) Between(pair spec.PairID, limit Distance) *Row {
	defer f.collectWork()
	ends := f.shape.ends()[pair]
	if found := f.searches[0].run(f, Group{ends.source, []Sink{{ends.sink, pair}}}, limit); found != nil {
		return found[0].Row
	}
	return nil
}

func (f *Finder) collectWork() {
	for i := range f.searches {
		f.Work += f.searches[i].work
		f.searches[i].work = 0
	}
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
