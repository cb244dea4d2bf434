package generate

import (
	"math"

	"github.com/planarcut/planarcut/spec"
)

// ThinLengths gives all that can be cut the length 1/D, where D is the fewest such
// elements on a path of any pair. See fuzz.ThinLengths.
func ThinLengths(in *spec.Instance) ([]spec.Length, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	sinks := map[spec.Node][]spec.Node{}
	for _, pair := range in.Pairs {
		sinks[pair.Source] = append(sinks[pair.Source], pair.Sink)
	}
	costs, fewest := in.Costs(), math.MaxInt
	counter := tollCounter{in, in.Graph(), costs, make([]int32, len(in.Nodes)), make([]int32, len(in.Nodes)), 0}
	for _, pair := range in.Pairs {
		if targets, waiting := sinks[pair.Source]; waiting {
			fewest = counter.fewest(pair.Source, targets, fewest)
			delete(sinks, pair.Source)
		}
	}
	if fewest == 0 {
		return nil, spec.ErrNoCut
	}
	lengths, share := make([]spec.Length, len(costs)), spec.NewLength(1, int64(fewest))
	for e, cost := range costs {
		if cost != nil && fewest < math.MaxInt {
			lengths[e] = share
		}
	}
	return lengths, nil
}

// tollCounter counts the cuttable elements on paths.
type tollCounter struct {
	in    *spec.Instance
	graph *spec.Digraph
	costs []*spec.Cost
	// A node's entry in these equals round if that search has settled it, or wants it.
	settled, wanted []int32
	round           int32
}

func (t *tollCounter) toll(e spec.Element) int {
	if t.costs[e] == nil {
		return 0
	}
	return 1
}

// fewest returns the least count from source to any of sinks, or limit if that is less.
func (t *tollCounter) fewest(source spec.Node, sinks []spec.Node, limit int) int {
	t.round++
	for _, v := range sinks {
		t.wanted[v] = t.round
	}
	// A step adds 0, 1 or 2, so three buckets make a priority queue.
	buckets := [3][]spec.Node{{source}}
	for count := t.toll(t.in.NodeElement(source)); count < limit && len(buckets[0])+len(buckets[1]) > 0; count++ {
		for i := 0; i < len(buckets[0]); i++ {
			v := buckets[0][i]
			if t.wanted[v] == t.round {
				return count
			}
			if t.settled[v] == t.round {
				continue
			}
			t.settled[v] = t.round
			for _, step := range t.graph.Steps(v, spec.Out) {
				if t.settled[step.Node] != t.round {
					more := t.toll(t.in.ArcElement(step.Arc)) + t.toll(t.in.NodeElement(step.Node))
					buckets[more] = append(buckets[more], step.Node)
				}
			}
		}
		buckets = [3][]spec.Node{buckets[1], buckets[2], buckets[0][:0]}
	}
	return limit
}
