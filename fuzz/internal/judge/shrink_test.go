package judge

import (
	"fmt"
	"slices"
	"testing"
)

func TestShrinkingIsBounded(t *testing.T) {
	zero := Step[[]int]{Items: func(c []int) int { return len(c) }, Apply: func(c []int, start, end int) { clear(c[start:end]) }}
	space := Space[[]int]{Clone: slices.Clone[[]int], Text: func(c []int) (string, error) { return fmt.Sprint(c), nil }}
	start := slices.Repeat([]int{1}, 512)
	for _, test := range []struct {
		kind        Kind
		steps, runs int
	}{{Timeout, 20, shrinkTimeouts}, {Crash, 1, patience}, {Crash, 20, shrinkRuns}} {
		space.Steps = slices.Repeat([]Step[[]int]{zero}, test.steps)
		runs := 0
		got, failure := space.Shrink(t.Context(), start, &Failure{Kind: WrongCost}, func([]int) *Failure {
			runs++
			return &Failure{Kind: test.kind}
		})
		if runs != test.runs || slices.Contains(got, 0) || failure.Kind != WrongCost {
			t.Errorf("%+v: %d runs, and got %v", test, runs, failure)
		}
	}
}
