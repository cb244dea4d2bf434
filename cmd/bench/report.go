package main

import (
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"

	"github.com/planarcut/planarcut/cmd/bench/internal/mipsolver"
)

// report prints the entries, each of which has an outcome for every mode.
type report struct {
	out io.Writer
	*settings
	peer       *mipsolver.Solver
	entries    []*entry
	referenced bool
}

func (r *report) print(faults []error) {
	fmt.Fprintf(r.out, "%s, %d cores, %s on %s/%s.", cpuModel(), runtime.NumCPU(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
	if r.peer != nil {
		fmt.Fprintf(r.out, " Peer: %s %s, one thread.", r.peer.Name, r.peer.Version)
	}
	fmt.Fprintln(r.out)
	r.table("Instances", r.entries, r.instanceColumns())
	for _, m := range r.modes {
		r.table(r.title(m), r.entries, r.modeColumns(m))
		r.printMean(m)
	}
	if r.peer != nil && slices.Contains(r.modes, exactMode) {
		r.printProofTimes()
	}
	if r.peer != nil && slices.ContainsFunc(r.modes, competes) {
		r.list("Where the peer wins", r.peerWins())
	}
	if len(faults) > 0 {
		var lines []string
		for _, fault := range faults {
			lines = append(lines, plain(fault.Error()))
		}
		r.list("Faults", lines)
	}
}

func (r *report) title(m mode) string {
	small, large := r.limit(m, smallNodes).Seconds(), r.limit(m, smallNodes+1).Seconds()
	switch small {
	case 0:
		return fmt.Sprintf("`%s`, no time limit", m)
	case large:
		return fmt.Sprintf("`%s`, limit %g s", m, small)
	}
	return fmt.Sprintf("`%s`, limit %g s up to %d nodes and %g s above", m, small, smallNodes, large)
}

type column struct {
	title string
	cell  func(*entry) string
}

func (r *report) table(title string, entries []*entry, columns []column) {
	fmt.Fprintf(r.out, "\n### %s\n\n| instance |", title)
	for _, c := range columns {
		fmt.Fprintf(r.out, " %s |", c.title)
	}
	fmt.Fprintf(r.out, "\n|---|%s\n", strings.Repeat("--:|", len(columns)))
	for _, e := range entries {
		fmt.Fprintf(r.out, "| %s |", plain(e.name))
		for _, c := range columns {
			fmt.Fprintf(r.out, " %s |", c.cell(e))
		}
		fmt.Fprintln(r.out)
	}
}

func (r *report) list(title string, lines []string) {
	if len(lines) == 0 {
		lines = []string{"Nowhere."}
	}
	fmt.Fprintf(r.out, "\n### %s\n\n- %s\n", title, strings.Join(lines, "\n- "))
}

func (r *report) instanceColumns() []column {
	columns := []column{
		{"nodes", func(e *entry) string { return fmt.Sprint(e.nodes) }},
		{"arcs", func(e *entry) string { return fmt.Sprint(e.arcs) }},
		{"pairs", func(e *entry) string { return fmt.Sprint(e.pairs) }},
	}
	if r.referenced {
		columns = append(columns,
			column{"`lp_low`", func(e *entry) string { return amount(e.known.lpLow) }},
			column{"`best_known`", func(e *entry) string { return amount(e.known.bestKnown) }})
	}
	return columns
}

func (r *report) modeColumns(m mode) []column {
	var columns []column
	add := func(wanted bool, title string, cell func(*outcome, reference) string) {
		if wanted {
			columns = append(columns, column{title, func(e *entry) string { return cell(e.outcomes[m], e.known) }})
		}
	}
	ours := m != peerMode
	add(true, "cost", func(o *outcome, _ reference) string { return o.costCell() })
	add(r.referenced, "cost / `best_known`", func(o *outcome, k reference) string { return ratio(o.cost, k.bestKnown) })
	add(true, "lower bound", func(o *outcome, _ reference) string { return amount(o.bound) })
	add(ours, "flow", func(o *outcome, _ reference) string { return amount(o.flow) })
	add(ours && r.referenced, "flow / `lp_low`", func(o *outcome, k reference) string { return ratio(o.flow, k.lpLow) })
	add(true, "proved optimal", func(o *outcome, _ reference) string { return o.optimalCell() })
	add(true, "seconds", func(o *outcome, _ reference) string { return seconds(o.elapsed) })
	add(true, "MB", func(o *outcome, _ reference) string { return megabytes(o.peakBytes) })
	add(ours, "`verify` seconds", func(o *outcome, _ reference) string { return seconds(o.verifying) })
	return columns
}

func (r *report) printMean(m mode) {
	logs, count := 0.0, 0
	for _, e := range r.entries {
		if q, defined := quotient(e.outcomes[m].cost, e.known.bestKnown); defined {
			logs, count = logs+math.Log(q), count+1
		}
	}
	if count > 0 {
		fmt.Fprintf(r.out, "\nGeometric mean of cost / `best_known`: %.4f, over %d of %d instances.\n",
			math.Exp(logs/float64(count)), count, len(r.entries))
	}
}

func (r *report) printProofTimes() {
	both := slices.DeleteFunc(slices.Clone(r.entries), func(e *entry) bool {
		return !e.outcomes[exactMode].optimal || !e.outcomes[peerMode].optimal
	})
	if len(both) == 0 {
		return
	}
	r.table("Where both prove the optimum", both, []column{
		{"`exact` seconds", func(e *entry) string { return seconds(e.outcomes[exactMode].elapsed) }},
		{"peer seconds", func(e *entry) string { return seconds(e.outcomes[peerMode].elapsed) }},
		{"peer / `exact`", func(e *entry) string {
			return fmt.Sprintf("%.2f", e.outcomes[peerMode].elapsed.Seconds()/e.outcomes[exactMode].elapsed.Seconds())
		}},
	})
}

// competes tells the modes that look for the cheapest cut from the paper's
// rounding, which only promises a factor.
func competes(m mode) bool { return m != paperMode && m != peerMode }

func (r *report) peerWins() []string {
	var wins []string
	for _, e := range r.entries {
		theirs := e.outcomes[peerMode]
		for _, m := range r.modes {
			ours := e.outcomes[m]
			if competes(m) && theirs.cost != nil && (ours.cost == nil || theirs.cost.Cmp(*ours.cost) < 0) {
				wins = append(wins, fmt.Sprintf("%s: a cheaper cut than `%s`, %s against %s.", plain(e.name), m, theirs.costCell(), ours.costCell()))
			}
		}
		switch exact := e.outcomes[exactMode]; {
		case exact == nil || !theirs.optimal:
		case !exact.optimal:
			wins = append(wins, fmt.Sprintf("%s: a proof in %s s, where `exact` has none.", plain(e.name), seconds(theirs.elapsed)))
		case theirs.elapsed < exact.elapsed:
			wins = append(wins, fmt.Sprintf("%s: a faster proof than `exact`, %s s against %s s.", plain(e.name), seconds(theirs.elapsed), seconds(exact.elapsed)))
		}
	}
	return wins
}
