package planarcut

import (
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/internal/engine/branch"
	"github.com/planarcut/planarcut/internal/engine/exact"
	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/engine/reduced"
	"github.com/planarcut/planarcut/spec"
)

// This file restates the engine's results in the user's nodes, arcs and costs.

func (j *job) lengthsOf(root *reduced.Root, of exact.Vector) []spec.Length {
	lengths := make([]spec.Length, len(j.in.Nodes)+len(j.in.Arcs))
	for e, length := range root.Lengths(of.Numerators, of.Denominator) {
		lengths[e] = length
	}
	return lengths
}

func (j *job) flowOf(root *reduced.Root, flow exact.Flow) []certificates.FlowPath {
	return flowPaths(root.Routes(flow.Paths), j.valuesOf(flow))
}

func (j *job) valuesOf(flow exact.Flow) []spec.Cost {
	values := make([]spec.Cost, len(flow.Paths))
	for i := range values {
		values[i] = j.sub.Unit.Times(flow.Amounts.At(i))
	}
	return values
}

func flowPaths(paths []spec.Path, values []spec.Cost) []certificates.FlowPath {
	flow := make([]certificates.FlowPath, len(paths))
	for i, path := range paths {
		flow[i] = certificates.FlowPath{Pair: path.Pair, Arcs: path.Arcs, Value: values[i]}
	}
	slices.SortStableFunc(flow, func(a, b certificates.FlowPath) int { return int(a.Pair - b.Pair) })
	return flow
}

func (j *job) proofOf(root *reduced.Root, steps []branch.Step) *certificates.Proof {
	if steps == nil {
		return nil
	}
	var paths []*reduced.Path
	tree, position := make([]certificates.Step, len(steps)), map[*reduced.Path]certificates.PathID{}
	for i, step := range steps {
		if step.Flow == nil {
			tree[i] = j.splitOn(root.Element(step.On))
			continue
		}
		tree[i].Paths = []certificates.PathID{}
		for _, path := range step.Flow.Paths {
			if _, listed := position[path]; !listed {
				position[path], paths = certificates.PathID(len(paths)), append(paths, path)
			}
			tree[i].Paths = append(tree[i].Paths, position[path])
		}
	}
	parallel.For(len(steps), parallel.Cores(), func(_, i int) {
		if flow := steps[i].Flow; flow != nil {
			tree[i].Values = j.valuesOf(*flow)
		}
	})
	return &certificates.Proof{Paths: root.Routes(paths), Tree: tree}
}

func (j *job) splitOn(e spec.Element) certificates.Step {
	if arc, isArc := j.in.ArcOf(e); isArc {
		return certificates.Step{Arc: &arc}
	}
	return certificates.Step{Node: new(j.in.Nodes[e].Name)}
}
