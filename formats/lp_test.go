package formats_test

import (
	"os"
	"strings"
	"testing"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/spec"
)

// Package cmd/bench/internal/mipsolver holds real solvers' optima on these models against brute force.

func ExampleWriteLP() {
	in, err := formats.ReadInstance(strings.NewReader(`{"format": "planarcut-instance/1",
		"nodes": [{"id": "s"}, {"id": "a", "cost": "1/3"}, {"id": "t", "cost": 1}, {"id": "dead end"}],
		"arcs": [{"from": "s", "to": "a"}, {"from": "a", "to": "t", "cost": 0.1},
			{"from": "a", "to": "dead end"}, {"from": "a", "to": "a"}, {"from": "t", "to": "s"}],
		"pairs": [{"source": "s", "sink": "t"}]}`))
	if err == nil {
		err = formats.WriteLP(os.Stdout, in)
	}
	if err != nil {
		panic(err)
	}
	// Output:
	// \ Minimum multicut. Nodes and arcs are numbered by position, from 0.
	// \ vN = 1 cuts node N, and aN = 1 cuts arc N.
	// \ dS_N can be positive only if the cut separates source S from node N.
	// \ Each cost is the shortest decimal of its nearest double: 1/3 is rounded.
	// Minimize
	//  cost:
	//  + 0.3333333333333333 v1
	//  + 0.1 a1
	// Subject To
	//  d0_0 <= 0
	//  d0_1 - d0_0 - v1 <= 0
	//  d0_2 - d0_1 - a1 <= 0
	// Bounds
	//  0 <= d0_0 <= 1
	//  0 <= d0_1 <= 1
	//  1 <= d0_2 <= 1
	// Binaries
	//  v1
	//  a1
	// End
}

func TestLPWritesCostsShortOrRefusesThem(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "1e19": "10000000000000000000", "1e-300": "1e-300", "0." + strings.Repeat("6", 900): "0.6666666666666666",
		"1e20": "", "1e900": "", "-1": "",
	} {
		var cost spec.Cost
		if err := cost.UnmarshalText([]byte(text)); err != nil {
			t.Fatal(err)
		}
		var model strings.Builder
		err := formats.WriteLP(&model, &spec.Instance{Nodes: []spec.InstanceNode{{Name: "\nEnd", Cost: &cost}}})
		if want == "" {
			if err == nil || !strings.Contains(err.Error(), `node "\nEnd"`) || model.Len() > 0 {
				t.Errorf("cost %.20s: got error %v and %d bytes, want a refusal that names the node", text, err, model.Len())
			}
		} else if err != nil || !strings.Contains(model.String(), " + "+want+" v0\n") || strings.Count(model.String(), "End") != 1 {
			t.Errorf("cost %.20s: got error %v and\n%s", text, err, &model)
		}
	}
}
