package mipsolution_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut/formats/mipsolution"
	"github.com/planarcut/planarcut/spec"
)

// chain is s → a → t, where a and the second arc can be cut.
func chain() *spec.Instance {
	return &spec.Instance{
		Nodes: []spec.InstanceNode{{Name: "s"}, {Name: "a", Cost: new(spec.NewCost(1, 3))}, {Name: "t"}},
		Arcs:  []spec.InstanceArc{{From: 0, To: 1}, {From: 1, To: 2, Cost: new(spec.NewCost(4, 1))}},
		Pairs: []spec.Pair{{Source: 0, Sink: 2}},
	}
}

const (
	highsStart = "Model status\nTime limit reached\n\n# Primal solution values\n"
	highsCut   = highsStart + "Feasible\nObjective 4\n# Columns 3\nv1 -0\na1 0.9999999\nd0_1 0.5\n# Rows 1\nr0 0\n\n" +
		"# Dual solution values\nFeasible\n# Columns 1\nv1 1\n"
)

var arcCut = mipsolution.Solution{Status: mipsolution.Stopped, Removed: []bool{4: true}}

func TestReadSolution(t *testing.T) {
	for text, want := range map[string]mipsolution.Solution{
		highsCut: arcCut,
		strings.ReplaceAll(highsCut, "\n", "\r\n"):      arcCut,
		highsStart + "Feasible\n# Columns -1\na1 1 1\n": arcCut,
		highsStart + "None\n":                           {Status: mipsolution.Stopped},
		"Model status\nInfeasible\n":                    {Status: mipsolution.Infeasible},

		"Stopped on time - objective value 4\n** 1 a1 1.000001 4\n":                                arcCut,
		"Stopped on iterations - objective value 2\n 1 a1 0.5 4\n":                                 {Status: mipsolution.Stopped},
		"Stopped on time (no integer solution - continuous used) - objective value 4\n 1 a1 1 4\n": {Status: mipsolution.Stopped},
	} {
		got, err := mipsolution.Read(text, chain())
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
}

func TestReadSolutionRefuses(t *testing.T) {
	const cbc = "Optimal - objective value 4\n"
	for text, want := range map[string]string{
		"":         "line 1",
		highsStart: "no primal",
		highsStart + "Feasible\n# Columns 2\nv1 1": "do not follow",
		cbc + "0 v0 1 0":          "no variable v0",
		cbc + "0 v4 1 0":          "no variable v4",
		cbc + "0 a4294967297 1 0": "no variable a4294967297",
		cbc + "0 v1 NaN 0":        "neither 0 nor 1",
		cbc + "0 v1 one 0":        "not a number",
		cbc + "0 v1":              "line 2",
	} {
		if _, err := mipsolution.Read(text, chain()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
