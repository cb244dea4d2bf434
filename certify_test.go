package planarcut_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/spec"
)

func TestCertifyAgreesWithBruteForce(t *testing.T) {
	verdicts := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		in := testcases.Instance(testcases.Plain(), 9).Draw(t, "instance")
		optimum, err := in.BruteForceMulticut()
		if err != nil {
			t.Skip()
		}
		var given []spec.Element
		for e, cost := range in.Costs() {
			if cost != nil && rapid.IntRange(0, 3).Draw(t, "left out") < 3 {
				given = append(given, spec.Element(e))
			}
		}
		result, err := planarcut.Certify(t.Context(), in, formats.NewCut(in, given), planarcut.Options{})
		_, survivor := in.Connected(in.Marked(given))
		if invalid, is := errors.AsType[*planarcut.InvalidCutError](err); is && survivor != nil && invalid.Path != nil {
			verdicts["invalid"]++
			return
		} else if err != nil || survivor != nil {
			t.Fatalf("got %v, though the path that survives is %v", err, survivor)
		}
		c, optimal := result.Certificate, in.CostOf(given).Equal(optimum)
		if !c.Cost.Equal(in.CostOf(given)) || !c.LowerBound.Equal(optimum) || (c.Status == certificates.Optimal) != optimal || (result.Review.Cheaper == nil) != optimal {
			t.Fatalf("got %+v and %+v for the optimum %v", c, result.Review, optimum)
		}
		verdicts[string(c.Status)]++
		rest := in.Marked(given)
		needless, _ := result.Review.Needless.Elements(in)
		for _, e := range needless {
			rest[e] = false
		}
		for _, e := range given {
			needed := rest[e]
			rest[e] = false
			if _, path := in.Connected(rest); (path != nil) != needed {
				t.Fatalf("%s is needed: %v, but without it the path that survives is %v", in.Describe(e), needed, path)
			}
			rest[e] = needed
		}
	})
	if len(verdicts) < 3 {
		t.Errorf("the verdicts were %v", verdicts)
	}
}
