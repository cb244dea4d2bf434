package planarcut_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/spec"
)

func TestAResultSaysWhyItStopped(t *testing.T) {
	in := grid(t, 20, 24, 3)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx     context.Context
		options planarcut.Options
		stop    planarcut.Stop
		lp      planarcut.LPState
	}{
		{t.Context(), planarcut.Options{Method: planarcut.Paper}, planarcut.WorkDone, planarcut.LPOptimal},
		{t.Context(), planarcut.Options{Method: planarcut.Paper, TimeLimit: time.Hour}, planarcut.WorkDone, planarcut.LPOptimal},
		{t.Context(), planarcut.Options{Method: planarcut.Paper, TimeLimit: time.Nanosecond}, planarcut.TimeLimit, planarcut.LPUnfinished},
		{t.Context(), planarcut.Options{TimeLimit: time.Nanosecond}, planarcut.TimeLimit, planarcut.LPUnfinished},
		{t.Context(), planarcut.Options{Gap: 0.3}, planarcut.GapReached, planarcut.LPOptimal},
		{cancelled, planarcut.Options{}, planarcut.Interrupted, planarcut.LPUnfinished},
	} {
		result, err := planarcut.Solve(c.ctx, in, c.options)
		if err != nil {
			t.Fatal(err)
		}
		if result.Stop != c.stop || result.LP != c.lp || result.Gap() == 0 || c.stop == planarcut.GapReached && result.Gap() > c.options.Gap {
			t.Errorf("%+v: got %q, %q and the gap %v, want %q and %q", c.options, result.Stop, result.LP, result.Gap(), c.stop, c.lp)
		}
	}
}

func TestSolveStartsFromACut(t *testing.T) {
	// Put back dearest first, a and b are cut for 6, where c would do for 5.
	in := build(t, "a=3 b=3 c=5 d=1 s>a s>b a>c b>c c>t s:t u>d d>v u:v")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for start, want := range map[string]int64{"": 7, "c d": 6, "c": 6} {
		options := planarcut.Options{Start: &planarcut.Cut{}}
		for _, name := range strings.Fields(start) {
			options.Start.Nodes = append(options.Start.Nodes, spec.Name(name))
		}
		result, err := planarcut.Solve(cancelled, in, options)
		if err != nil || !result.Certificate.Cost.Equal(spec.NewCost(want, 1)) {
			t.Errorf("from %q: got %+v, %v, want the cost %d", start, result.Certificate.Cut, err, want)
		}
	}
	_, err := planarcut.Solve(t.Context(), in, planarcut.Options{Start: &planarcut.Cut{Nodes: []spec.Name{"s"}}})
	if err == nil || err.Error() != `the starting cut: node "s" cannot be cut` {
		t.Errorf("got %v", err)
	}
	if _, err := planarcut.Sparsest(t.Context(), in, planarcut.Options{Start: &planarcut.Cut{}}); err == nil {
		t.Error("Sparsest ignores a starting cut in silence")
	}
}
