// Package prox solves the path LP approximately, at any size, by the proximal
// method of multipliers over a pool of paths.
//
// Around a centre x̄, a flow gives node v the length max(0, x̄ + ρ·(load − c)/c).
// A sweep moves each path's flow towards length 1; every few sweeps the centre
// moves to the current lengths; shortest paths join the pool and idle ones
// leave. Neither the flow nor the lengths are feasible on the way, but each can
// be scaled until it is, so there are valid bounds at every moment.
package prox

import (
	"context"
	"math"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/reduced"
)

const (
	rho             = 0.03
	sweepsPerCentre = 4
	centresPerStep  = 4
	// maxIdle is how many steps a path may carry nothing. The flow circles the
	// optimum as it nears it, and never settles if paths leave sooner.
	maxIdle = 20
	// nudge is the extra length of a typical node while pricing. It keeps paths
	// short and away from cheap nodes.
	nudge = 1e-4
)

// Solver is the state of the method.
type Solver struct {
	problem *reduced.Problem
	finder  *reduced.Finder
	pool    []column
	known   map[uint64]bool // the pool, by hash
	nodes   []price
	centre  []float64
	removed []bool
	work    reduced.Work
}

type column struct {
	path *reduced.Path
	flow float64
	idle int
}

// price is a node's length before it is held at 0, and its growth per unit of load.
type price struct{ raw, slope float64 }

// New returns a solver with no flow, which prices on up to the given cores.
func New(p *reduced.Problem, cores int) *Solver {
	s := &Solver{
		problem: p, finder: p.NewFinder(cores), known: map[uint64]bool{},
		nodes: make([]price, len(p.Cost)), centre: make([]float64, len(p.Cost)), removed: make([]bool, len(p.Cost)),
	}
	for v, cost := range p.Cost {
		s.nodes[v] = price{-rho, rho / cost}
	}
	return s
}

// Seed starts a new solver from lengths and a flow near the optimum.
func (s *Solver) Seed(lengths []float64, flow []reduced.Flow) {
	for v, length := range lengths {
		s.centre[v], s.nodes[v].raw = length, length-rho
	}
	for _, f := range flow {
		s.known[f.Path.Hash()], s.pool = true, append(s.pool, column{path: f.Path, flow: f.Value})
		s.send(f.Path, f.Value)
	}
}

// Work returns the work done so far.
func (s *Solver) Work() reduced.Work { return s.work + s.finder.Work }

// Length returns the current length of a node.
func (s *Solver) Length(v reduced.Node) float64 { return max(0, s.nodes[v].raw) }

// Done reports whether the last step found every pair apart.
func (s *Solver) Done() bool { return len(s.pool) == 0 }

// Step prices new paths and improves the flow on the pool.
func (s *Solver) Step(ctx context.Context) {
	s.price(ctx)
	for range centresPerStep {
		for range sweepsPerCentre {
			s.sweep()
		}
		s.recentre()
	}
	for i := range s.pool {
		if s.pool[i].idle++; s.pool[i].flow > 0 {
			s.pool[i].idle = 0
		}
	}
	s.drop(func(c column) bool { return c.idle > maxIdle })
}

// Cut removes nodes, and the flow through them.
func (s *Solver) Cut(nodes []reduced.Node) {
	for _, v := range nodes {
		s.removed[v] = true
	}
	s.drop(func(c column) bool {
		return slices.ContainsFunc(c.path.Nodes, func(v reduced.Node) bool { return s.removed[v] })
	})
	for _, v := range nodes {
		s.nodes[v].raw, s.centre[v] = -rho, 0
	}
}

func (s *Solver) drop(unwanted func(column) bool) {
	s.pool = slices.DeleteFunc(s.pool, func(c column) bool {
		if !unwanted(c) {
			return false
		}
		s.send(c.path, -c.flow)
		delete(s.known, c.path.Hash())
		return true
	})
}

func (s *Solver) price(ctx context.Context) {
	total, long := 0.0, 0.0
	for v, node := range s.nodes {
		if node.raw > 0 {
			total, long = total+s.problem.Cost[v], long+1
		}
	}
	typical := total / max(1, long)
	for v, node := range s.nodes {
		s.finder.Length[v] = reduced.DistanceOf(max(0, node.raw) + nudge*min(4, typical/s.problem.Cost[v]))
		if s.removed[v] {
			s.finder.Length[v] = reduced.Wall
		}
	}
	for _, found := range s.finder.Shorter(ctx, reduced.One+reduced.One/16) {
		if hash := found.Path.Hash(); !s.known[hash] {
			s.known[hash] = true
			s.pool = append(s.pool, column{path: found.Path})
		}
	}
}

func (s *Solver) sweep() {
	nodes := s.nodes
	for i := range s.pool {
		c := &s.pool[i]
		length, active, all := 0.0, 0.0, 0.0
		for _, v := range c.path.Nodes {
			// A mask, because a branch on the sign would be mispredicted half the time.
			node := nodes[v]
			positive := uint64(^(int64(math.Float64bits(node.raw)) >> 63))
			length += math.Float64frombits(math.Float64bits(node.raw) & positive)
			active += math.Float64frombits(math.Float64bits(node.slope) & positive)
			all += node.slope
		}
		s.work += reduced.Work(len(c.path.Nodes))
		// More flow may wake any node of the path; half their slopes keeps the step stable.
		change := (1 - length) / ((active + all) / 2)
		if length >= 1 {
			change = max(-c.flow, (1-length)/active)
		}
		if change != 0 {
			c.flow += change
			s.send(c.path, change)
		}
	}
}

func (s *Solver) send(path *reduced.Path, amount float64) {
	nodes := s.nodes
	for _, v := range path.Nodes {
		nodes[v].raw += amount * nodes[v].slope
	}
	s.work += reduced.Work(len(path.Nodes))
}

func (s *Solver) recentre() {
	for v := range s.nodes {
		length := max(0, s.nodes[v].raw)
		s.nodes[v].raw += length - s.centre[v]
		s.centre[v] = length
	}
	s.work += 2 * reduced.Work(len(s.nodes))
}
