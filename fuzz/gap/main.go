// Command gap certifies a lower bound on the flow-cut gap of planar digraphs.
//
//	go run ./fuzz/gap NODES [FOLDER]
//
// It proves the optimum of `planarcut gen cactus --nodes NODES`, checks the proof, and
// prints a row of the table in docs/corollaries.md. With a folder it writes the
// instance and the certificate there.
package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math/big"
	"os"
	"path/filepath"
	"strconv"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/impl/planarity"
	"github.com/planarcut/planarcut/internal/atomicfile"
	"github.com/planarcut/planarcut/internal/generate"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// largestProved is the last size whose proof is within the checker's limit on coefficients.
const largestProved = 13

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func run(args []string) error {
	usage := errors.New("usage: gap NODES [FOLDER]")
	if len(args) < 1 || len(args) > 2 {
		return usage
	}
	nodes, err := strconv.Atoi(args[0])
	if err != nil {
		return usage
	}
	size, err := generate.CactusSize(nodes)
	if err != nil {
		return err
	}
	if size > largestProved {
		return fmt.Errorf("%d nodes make a cactus of size %d, and the checker takes proofs up to size %d", nodes, size, largestProved)
	}
	cactus := generate.NewCactus(size)
	in, certificate := cactus.Instance, certify(cactus)
	line, err := row(in, certificate)
	if err != nil {
		return err
	}
	if fmt.Println(line); len(args) == 1 {
		return nil
	}
	stem := filepath.Join(args[1], "cactus")
	return errors.Join(
		atomicfile.Write(stem+".json", func(w io.Writer) error { return formats.WriteInstance(w, in) }),
		atomicfile.Write(stem+".certificate.json", func(w io.Writer) error { return formats.WriteCertificate(w, certificate) }),
	)
}

// row takes every number from a checked certificate, and rounds the ratio down.
func row(in *spec.Instance, c *certificates.Certificate) (string, error) {
	embedding, _ := planarity.Embed(in.Graph())
	lengths, err := c.Lengths.ByElement(in)
	if err := errors.Join(err, certificates.Check(in, c), invariants.Embedding(in.Graph(), embedding)); err != nil {
		return "", err
	}
	var volume spec.Cost
	for e, cost := range in.Costs() {
		if cost != nil {
			volume = volume.Add(cost.Times(lengths[e].Rat()))
		}
	}
	thousandths := c.LowerBound.Floor(volume.Times(big.NewRat(1, 1000)))
	return fmt.Sprintf("| %d | %d | %v | %v | %s |", len(in.Nodes), len(in.Pairs), c.LowerBound, volume,
		big.NewRat(thousandths.Int64(), 1000).FloatString(3)), nil
}
