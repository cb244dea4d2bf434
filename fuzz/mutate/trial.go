package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/planarcut/planarcut/internal/engine/parallel"
	"github.com/planarcut/planarcut/internal/mutant"
)

// mutatePackage tries the mutants of some files of a package, or of all if none is named.
func (o options) mutatePackage(out io.Writer, folder string, only []string) error {
	s, err := load(o.root, folder)
	if err != nil {
		return err
	}
	equivalents, err := readEquivalents(filepath.Join(s.dir, equivalentsFile))
	if err != nil {
		return err
	}
	all, files := s.instrument()
	if len(all) > mutant.Most {
		return fmt.Errorf("there are %d mutants, over the limit of %d", len(all), mutant.Most)
	}
	chosen := slices.DeleteFunc(slices.Clone(all), func(m mutation) bool {
		return only != nil && !slices.Contains(only, m.place.Filename) || !o.match.MatchString(string(m.key)) || !o.shard.Has(int(m.id))
	})
	if len(chosen) == 0 {
		return errors.New("no mutant is chosen")
	}
	past := readHistory(historyPath(o.cache, s.dir))
	if o.survivors {
		chosen = slices.DeleteFunc(chosen, func(m mutation) bool { return past[m.key].Fate != survived || slices.Contains(equivalents, m.key) })
	}
	outcomes, err := o.tryAll(s.dir, files, chosen, past)
	if err != nil {
		return err
	}
	for i, m := range chosen {
		past[m.key] = outcomes[i]
	}
	return errors.Join(past.write(historyPath(o.cache, s.dir)), report(out, folder, all, chosen, outcomes, equivalents))
}

func (o options) tryAll(dir string, files map[string]string, chosen []mutation, past history) ([]outcome, error) {
	scratch, err := os.MkdirTemp("", "planarcut-mutate-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	tests, err := buildSuite(dir, files, scratch)
	if err != nil {
		return nil, err
	}
	outcomes, errs := make([]outcome, len(chosen)), make([]error, len(chosen))
	parallel.For(len(chosen), o.jobs, func(_, i int) {
		outcomes[i], errs[i] = tests.try(chosen[i].id, past[chosen[i].key].Killer)
	})
	return outcomes, cmp.Or(errs...)
}

// report prints what needs mending and the score, and fails if anything does.
func report(out io.Writer, folder string, all, chosen []mutation, outcomes []outcome, equivalents []key) error {
	var killed, runaways, listed, survivors, stale int
	for i, m := range chosen {
		complain := func(what string) {
			fmt.Fprintf(out, "%s/%s:%d\t%s\t%s\n", folder, m.place.Filename, m.place.Line, what, m.key)
		}
		switch result, equivalent := outcomes[i], slices.Contains(equivalents, m.key); {
		case equivalent && result.Fate != failed: // it may be slower
			listed++
		case equivalent:
			killed, stale = killed+1, stale+1
			complain("stale, killed by " + result.Killer)
		case result.Fate == ranAway:
			killed, runaways = killed+1, runaways+1
		case result.Fate == failed:
			killed++
		case result.unreached:
			survivors++
			complain("never differed")
		default:
			survivors++
			complain("survived")
		}
	}
	for _, k := range equivalents {
		if !slices.ContainsFunc(all, func(m mutation) bool { return m.key == k }) {
			stale++
			fmt.Fprintf(out, "%s/%s\tstale, no such mutant\t%s\n", folder, equivalentsFile, k)
		}
	}
	fmt.Fprintf(out, "%s: tried %d of %d mutants: %d killed (%d by the limits on time and memory), %d equivalent, %d survived\n",
		folder, len(chosen), len(all), killed, runaways, listed, survivors)
	if survivors+stale > 0 {
		return fmt.Errorf("%d unlisted survivors, %d stale entries", survivors, stale)
	}
	return nil
}
