package reduced

import (
	"context"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/spec"
)

// Detours returns, for each path, the shortest of its pair below limit among those that
// never go more than width hops without touching it. Where there is none, the row is nil.
// In a large graph that costs a small part of a whole search.
func (f *Finder) Detours(ctx context.Context, paths []*Row, width uint8, limit Distance) []Found {
	found, ends := make([]Found, len(paths)), f.shape.ends()
	parallel.For(len(paths), len(f.searches), func(worker, i int) {
		if ctx.Err() == nil {
			found[i] = f.searches[worker].detour(f, paths[i], ends[paths[i].Pair], width, limit)
		}
	})
	f.collectWork()
	return found
}

// strayed is how far a search has come since it touched its path.
type strayed struct {
	hops   uint8
	onPath bool
}

func (s *search) detour(f *Finder, path *Row, pair ends, width uint8, limit Distance) (found Found) {
	if s.strayed == nil {
		s.strayed = make([]strayed, len(f.Length))
	}
	for _, v := range path.Nodes {
		s.strayed[v].onPath = true
	}
	front := &s.fronts[spec.Out]
	s.strayed[pair.source].hops = 0
	for front.start(f, spec.Out, pair.source); front.here < min(limit, front.distance(pair.sink)); front.advance() {
		front.scanNear(s.strayed, width, limit)
	}
	if distance := front.distance(pair.sink); distance < limit {
		s.nodes, _ = front.appendPath(s.nodes[:0], pair.sink)
		found = Found{s.path(f, path.Pair), distance}
	}
	for _, v := range path.Nodes {
		s.strayed[v].onPath = false
	}
	s.work += front.scanned + 100
	return found
}

func (f *front) scanNear(strays []strayed, width uint8, limit Distance) {
	v := f.level[0]
	hops := f.graph.of(v)
	for _, hop := range hops {
		distance := f.here + f.length[hop.Via] + f.length[hop.To]
		if distance >= limit || f.at(distance) >= f.visits[hop.To] {
			continue
		}
		stray := strays[v].hops + 1
		if strays[hop.To].onPath || strays[hop.Via].onPath {
			stray = 0
		}
		if stray <= width {
			f.visits[hop.To], f.parents[hop.To], strays[hop.To].hops = f.at(distance), Hop{v, hop.Via}, stray
			f.heap.Push(hop.To, distance)
		}
	}
	f.scanned += 30 + 5*Work(len(hops))
}

// ends are those of a pair.
type ends struct{ source, sink Node }

func (p *Problem) endsByPair() map[spec.PairID]ends {
	byPair := map[spec.PairID]ends{}
	for _, group := range p.Groups {
		for _, sink := range group.Sinks {
			byPair[sink.Pair] = ends{group.Source, sink.Node}
		}
	}
	return byPair
}
