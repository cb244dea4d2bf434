// Command bench runs planarcut and an outside solver side by side on a folder
// of instances, and prints Markdown tables. Run it from inside the module:
//
//	go run ./cmd/bench [flags] FOLDER
//
// Every *.json file but *.lengths.json is an instance. Runs never overlap.
//
//	-modes LIST     some of paper,default,timed,exact,peer (default all)
//	-only REGEXP    only the instances whose names match
//	-timed-limit D  limit of timed (default 10s up to 2,500 nodes, 60s above)
//	-exact-limit D  limit of exact (default 60s)
//	-peer-limit D   limit of the peer (default 60s)
//
// The modes paper and default have no limit. planarcut is built afresh and run
// as a child process, so its seconds include reading, checking and writing.
// Memory is the child's peak resident size. It is not measured on Windows, and
// on Linux it is never below what bench itself holds at the time.
//
// The peer is highs on the PATH, else npm's highs (1.15.3 or later, found from
// the current folder or NODE_PATH), else cbc. It gets the model that convert
// writes, one thread and a gap of zero. Its cut is checked and costed exactly.
//
// FOLDER/reference.tsv, if there is one, has the columns name, lp_low, lp_high,
// optimum and best_known; a cell may be empty. The tables then compare with it.
//
// The exit status is 1 if a run fails, or a result contradicts the reference or
// another result. The tables are still printed, as they are after Ctrl-C.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/planarcut/planarcut"
)

// mode is a way to solve an instance.
type mode string

const (
	paperMode   mode = "paper"
	defaultMode mode = "default"
	timedMode   mode = "timed"
	exactMode   mode = "exact"
	peerMode    mode = "peer"
)

var allModes = []mode{paperMode, defaultMode, timedMode, exactMode, peerMode}

type settings struct {
	folder                            string
	modes                             []mode
	only                              *regexp.Regexp
	timedLimit, exactLimit, peerLimit time.Duration
}

// The default limits of the timed mode.
const (
	smallNodes = 2500
	smallLimit = 10 * time.Second
	largeLimit = 60 * time.Second
)

// limit returns a mode's time limit on so many nodes, or 0 for none.
func (s *settings) limit(m mode, nodes int) time.Duration {
	switch {
	case m == exactMode:
		return s.exactLimit
	case m == peerMode:
		return s.peerLimit
	case m != timedMode:
		return 0
	case s.timedLimit > 0:
		return s.timedLimit
	case nodes <= smallNodes:
		return smallLimit
	}
	return largeLimit
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func parse(args []string, stderr io.Writer) (*settings, error) {
	s := &settings{modes: allModes, only: regexp.MustCompile("")}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Func("modes", "a `LIST` of some of paper,default,timed,exact,peer (default all)", func(list string) error {
		s.modes = nil
		for name := range strings.SplitSeq(list, ",") {
			if !slices.Contains(allModes, mode(name)) || slices.Contains(s.modes, mode(name)) {
				return fmt.Errorf("%q is repeated or is not one of %v", name, allModes)
			}
			s.modes = append(s.modes, mode(name))
		}
		return nil
	})
	flags.Func("only", "run only the instances whose names match `REGEXP`", func(pattern string) (err error) {
		s.only, err = regexp.Compile(pattern)
		return err
	})
	flags.DurationVar(&s.timedLimit, "timed-limit", 0, "limit of the timed mode (default 10s up to 2,500 nodes, 60s above)")
	flags.DurationVar(&s.exactLimit, "exact-limit", time.Minute, "limit of the exact mode")
	flags.DurationVar(&s.peerLimit, "peer-limit", time.Minute, "limit of the peer")
	if err := flags.Parse(args); err != nil {
		return nil, err
	}
	if flags.NArg() != 1 {
		return nil, errors.New("usage: bench [flags] FOLDER")
	}
	if s.timedLimit < 0 || s.exactLimit <= 0 || s.peerLimit <= 0 {
		return nil, errors.New("a limit must be positive, such as 10s")
	}
	s.folder = flags.Arg(0)
	return s, nil
}

// entry is an instance and what became of it.
type entry struct {
	name, path         string
	nodes, arcs, pairs int
	known              reference
	outcomes           map[mode]*outcome
}

// listEntries reads every instance, so that a bad one stops the run at once,
// and returns them smallest first.
func listEntries(s *settings, known map[string]reference) ([]*entry, error) {
	files, err := os.ReadDir(s.folder)
	if err != nil {
		return nil, err
	}
	var entries []*entry
	for _, file := range files {
		name, isJSON := strings.CutSuffix(file.Name(), ".json")
		if !isJSON || strings.HasSuffix(name, ".lengths") || !s.only.MatchString(name) {
			continue
		}
		path := filepath.Join(s.folder, file.Name())
		in, err := planarcut.ReadFile(path)
		if err != nil {
			return nil, err
		}
		entries = append(entries, &entry{name, path, len(in.Nodes), len(in.Arcs), len(in.Pairs), known[name], map[mode]*outcome{}})
	}
	if len(entries) == 0 {
		return nil, fmt.Errorf("%s has no instance to run", s.folder)
	}
	slices.SortStableFunc(entries, func(a, b *entry) int { return a.nodes - b.nodes })
	return entries, nil
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) error {
	s, err := parse(args, stderr)
	if err != nil {
		return err
	}
	known, err := readReferences(filepath.Join(s.folder, "reference.tsv"))
	if err != nil {
		return err
	}
	entries, err := listEntries(s, known)
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "planarcut-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	r, err := newRunner(ctx, s, scratch)
	if err != nil {
		return err
	}
	var faults []error
	for i, e := range entries {
		fmt.Fprintf(stderr, "[%d/%d] %s\n", i+1, len(entries), e.name)
		for _, fault := range r.runModes(ctx, e, stderr) {
			fmt.Fprintln(stderr, "  FAULT:", fault)
			faults = append(faults, fmt.Errorf("%s: %w", e.name, fault))
		}
		if ctx.Err() != nil {
			entries, faults = entries[:i], append(faults, errors.New("interrupted"))
			break
		}
	}
	(&report{stdout, s, r.peer, entries, known != nil}).print(faults)
	return errors.Join(faults...)
}
