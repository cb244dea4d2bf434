package report

import (
	"fmt"
	"math/big"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/internal/wording"
	"github.com/planarcut/planarcut/spec"
)

// verdict is what the certificate proves, in plain words.
type verdict struct {
	Headline, Size string
	Proved         []string
	Bars           []bar
}

// bar is a number beside the one it is compared with.
type bar struct {
	Label, Value string
	Percent      int
}

func newVerdict(in *spec.Instance, c *certificates.Certificate, s *scene) verdict {
	edges := len(in.Nodes) - len(s.Nodes)
	v := verdict{Size: wording.Count(len(s.Nodes), "node") + ", "}
	if edges > 0 {
		v.Size += wording.Count(edges, "edge") + ", "
	}
	v.Size += wording.Count(len(s.Links.Element)-edges, "arc") + ", " + wording.Count(len(in.Pairs), "pair")
	switch {
	case c.Status == certificates.Infeasible && c.Problem == certificates.Sparsest:
		v.Headline, v.Proved = "No cut separates any demand", []string{"Every pair with a demand has a path on which nothing can be cut."}
	case c.Status == certificates.Infeasible:
		v.Headline, v.Proved = "There is no cut", []string{fmt.Sprintf("Pair %d has a path on which nothing can be cut.", c.Witness[0].Pair)}
	case c.Problem == certificates.Distribution:
		v.Headline = "A distribution over " + wording.Count(len(c.Distribution), "multicut")
		v.Proved = []string{"Each separates every pair.", "Nothing is cut with a probability above " + wording.Number(*c.Alpha) + " times its length."}
	case c.Problem == certificates.Sparsest:
		v.Proved = []string{"This cut costs " + wording.Number(*c.Cost) + "; sparsity is cost over the demand separated."}
		v.compare("sparsity", "Sparsity", "that separates some demand", spec.CostOf(c.Sparsity.Rat()), *c.LowerBound)
	default:
		v.Proved = []string{"This cut separates every pair."}
		v.compare("cost", "Cost", "that does", *c.Cost, *c.LowerBound)
	}
	if len(c.Kuratowski) > 0 {
		v.Proved = append(v.Proved, "The graph is not planar.")
	}
	return v
}

func (v *verdict) compare(noun, label, rivals string, value, bound spec.Cost) {
	v.Headline = "A cut of " + noun + " " + wording.Number(value)
	proved, percent := "How far it is from the best is not proved.", 0
	switch {
	case value.Equal(bound):
		v.Headline = "An optimal cut of " + noun + " " + wording.Number(value)
		proved, percent = "None "+rivals+" has a lower "+noun+".", 100
	case bound.Sign() > 0:
		proved = fmt.Sprintf("None %s has a %s below %s, so this one is within %s of the best.", rivals, noun, wording.Number(bound), wording.Gap(value.Rat(), bound.Rat()))
		percent = int(bound.Times(big.NewRat(100, 1)).Floor(value).Int64())
	}
	v.Proved = append(v.Proved, proved)
	v.Bars = []bar{{label, wording.Number(value), 100}, {"Lower bound", wording.Number(bound), percent}}
}

// legendEntry explains one layer of the drawing.
type legendEntry struct{ Layer, Label, About, Colour string }

// The colours are Okabe and Ito's, and no layer is told apart by colour alone.
const (
	cutColour        = "#d55e00"
	pairColour       = "#0b4f7c"
	lengthColour     = "#f5cf5f"
	flowColour       = "#b9e0f7"
	witnessColour    = "#cc79a7"
	kuratowskiColour = "#3d3a6b"
)

// newLegend lists the layers that have something to show.
func newLegend(s *scene) []legendEntry {
	var legend []legendEntry
	add := func(size int, entry legendEntry) {
		if size > 0 {
			legend = append(legend, entry)
		}
	}
	add(len(s.Cuts), legendEntry{"cut", "Cut", "what to remove", cutColour})
	add(len(s.Pairs), legendEntry{"pairs", "Pairs", "▲ source, ■ sink", pairColour})
	add(len(s.Lengths.Element), legendEntry{"lengths", "Lengths", "the LP's fractional cut", lengthColour})
	add(len(s.Flow.Element), legendEntry{"flow", "Flow", "bounds any cut from below", flowColour})
	add(len(s.Witness), legendEntry{"witness", "Witness", "cannot be cut", witnessColour})
	add(len(s.Kuratowski), legendEntry{"kuratowski", "Not planar", "a K5 or K3,3, dotted", kuratowskiColour})
	return legend
}
