// Exhaustive checks planarcut on every small graph, up to isomorphism.
//
// Usage:
//
//	go run ./fuzz/exhaustive [-shard i/n]
//
// It takes all graphs on up to 9 nodes, and all digraphs on up to 5, from nauty
// (Debian: apt-get install nauty). The programs geng, directg and planarg must
// be on the PATH, with or without the prefix "nauty-".
//
// Each planarity answer must have a valid witness and agree with planarg. Each
// connected planar graph is separated from every root. On each planar digraph
// the lemmas are audited, and Solve is compared with brute force, under several
// patterns of lengths, costs and pairs. The numbers of graphs must be the
// published ones.
//
// Shard i/n, for i from 1 to n, takes every n-th graph from the i-th on, so the
// n shards together do each graph once. The default is 1/1.
//
// It prints what it counted. At the first failure it prints the graph in graph6
// or digraph6 and exits with status 1; bad usage gives status 2.
//
// "go test ./fuzz/exhaustive" runs the same checks on fewer graphs, without nauty.
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/planarcut/planarcut/fuzz/internal/shard"
)

func main() {
	part := shard.Whole()
	flag.Var(&part, "shard", "do part `i/n` of the work, for i from 1 to n")
	flag.Parse()
	if flag.NArg() > 0 {
		fmt.Fprintf(os.Stderr, "exhaustive: unexpected argument %q\n", flag.Arg(0))
		os.Exit(2)
	}
	if err := run(context.Background(), os.Stdout, families, part); err != nil {
		fmt.Fprintln(os.Stderr, "exhaustive:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, out io.Writer, chosen []family, part shard.Shard) error {
	tools, err := findNauty()
	if err != nil {
		return err
	}
	var total tally
	for _, f := range chosen {
		specimens, err := tools.list(ctx, f)
		if err != nil {
			return err
		}
		before := total
		if err := f.check(ctx, specimens, part, &total); err != nil {
			return err
		}
		fmt.Fprintf(out, "%v: checked %d of %d, %d planar\n", f, total.graphs-before.graphs, f.all, total.planar-before.planar)
	}
	total.print(out)
	return nil
}
