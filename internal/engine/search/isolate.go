package search

import (
	"context"
	"math"

	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/spec"
)

// Isolate makes a first cut from one minimum cut after another: for each group, the
// cheaper of a wall around its source and one around its sinks. It returns nil if
// the groups are too many, or a wall would have to be far from both.
func Isolate(ctx context.Context, p *reduced.Problem) ([]reduced.Node, reduced.Work) {
	const nodesInAll, smallestBall = 200_000, 40
	size, e := min(2000, nodesInAll/max(1, len(p.Groups))), newEncloser(p, nil)
	if size < smallestBall {
		return nil, 0
	}
	sinkOf := make([]int32, p.Order())
	for i, group := range p.Groups {
		var sinks []reduced.Node
		for _, sink := range group.Sinks {
			sinks, sinkOf[sink.Node] = append(sinks, sink.Node), int32(i+1)
		}
		wall, _, cost := e.enclose(enclosure{
			around: []reduced.Node{group.Source}, dir: spec.Out, size: size, outside: func(v reduced.Node) bool { return sinkOf[v] == int32(i+1) },
		})
		if len(sinks) <= smallestBall {
			other, _, otherCost := e.enclose(enclosure{around: sinks, dir: spec.In, size: size, outside: func(v reduced.Node) bool { return v == group.Source }})
			if otherCost < cost {
				wall, cost = other, otherCost
			}
		}
		if math.IsInf(cost, 1) || ctx.Err() != nil {
			return nil, e.work
		}
		e.apply(wall, nil)
	}
	cut, _ := p.Minimal(e.members())
	return cut, e.work + p.PassWork()
}
