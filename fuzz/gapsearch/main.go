// Command gapsearch looks for planar digraphs on which the optimal multicut costs
// many times the LP's optimum: a large flow-cut gap.
//
//	go run ./fuzz/gapsearch [-starts N] [-steps N] [-nodes N] [-keep N] FOLDER
//
// It climbs from generated graphs of every family, and writes the worst few to
// the folder with certificates of both numbers. The result depends on the flags alone.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"path/filepath"
	"slices"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/fuzz"
	"github.com/planarcut/planarcut/internal/atomicfile"
	"github.com/planarcut/planarcut/internal/engine/parallel"
)

func main() {
	starts := flag.Int("starts", 30, "how many graphs to start from")
	steps := flag.Int("steps", 25, "how many changes to try on each")
	nodes := flag.Int("nodes", 40, "the most nodes in a graph, from 6")
	keep := flag.Int("keep", 3, "how many to write, at most one of each family")
	flag.Parse()
	log.SetFlags(0)
	if flag.NArg() != 1 || *nodes < 6 || *starts < 0 {
		log.Fatal("usage: gapsearch [flags] FOLDER")
	}
	families, found := fuzz.Families(), make([]*specimen, *starts)
	parallel.For(*starts, parallel.Cores(), func(_, i int) {
		found[i] = climb(families[i%len(families)], *nodes, *steps, uint64(i))
	})
	found = slices.DeleteFunc(found, func(s *specimen) bool { return s == nil })
	slices.SortStableFunc(found, func(a, b *specimen) int { return b.gap.Cmp(a.gap) })
	written := map[fuzz.Family]bool{}
	for _, s := range found {
		if written[s.family] || len(written) == *keep {
			continue
		}
		written[s.family], s = true, s.pruned()
		if err := s.write(filepath.Join(flag.Arg(0), string(s.family))); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("| %s | %d | %d | %d | %v | %v | %s |\n", s.family, len(s.in.Nodes), len(s.in.Arcs), len(s.in.Pairs),
			s.certificate.Cost, s.lp, s.gap.FloatString(3))
	}
}

func (s *specimen) write(stem string) error {
	return errors.Join(
		atomicfile.Write(stem+".json", func(w io.Writer) error { return formats.WriteInstance(w, s.in) }),
		atomicfile.Write(stem+".certificate.json", func(w io.Writer) error { return formats.WriteCertificate(w, s.certificate) }),
	)
}
