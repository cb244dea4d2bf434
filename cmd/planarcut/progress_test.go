package main

import (
	"math"
	"testing"
	"time"

	"github.com/planarcut/planarcut"
)

func TestProgressLine(t *testing.T) {
	for want, p := range map[string]planarcut.Progress{
		"12s  first cut  (Ctrl-C: best so far)":                            {Phase: planarcut.Starting, Cost: math.Inf(1)},
		"12s  LP  cost 40  bound 0  (Ctrl-C: best so far)":                 {Phase: planarcut.Relaxing, Cost: 40},
		"12s  search  cost 4  bound 3  gap 33.34%  (Ctrl-C: best so far)":  {Phase: planarcut.Searching, Cost: 4, LowerBound: 3},
		"12s  inequalities  cost 1.234568e+10  bound 1.234568e+10  gap 0%": {Phase: planarcut.Tightening, Cost: 12345678901, LowerBound: 12345678902},
	} {
		if got := progressLine(p, 12*time.Second); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestGapNeedsItsPercentSign(t *testing.T) {
	for text, want := range map[string]float64{"2%": 0.02, "0.5 %": 0.005, "0": 0, "2": -1, "0.02": -1, "-1%": -1, "NaN%": -1, "%": -1} {
		if got, err := parseGap(text); (err != nil) != (want < 0) || err == nil && got != want {
			t.Errorf("%q is %v, %v", text, got, err)
		}
	}
}
