// Package summary words results for a person at a terminal.
package summary

import (
	"fmt"
	"io"
	"strings"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// most is the longest list that a summary shows whole.
const most = 200

// Summary is a list of labelled facts.
type Summary struct{ text strings.Builder }

// Add appends a fact. An empty label continues the one before.
func (s *Summary) Add(label, fact string) { fmt.Fprintf(&s.text, "%-12s %s\n", label, fact) }

// Print writes the facts out.
func (s *Summary) Print(w io.Writer) error {
	_, err := io.WriteString(w, s.text.String())
	return err
}

// Instance says what was read.
func (s *Summary) Instance(in *spec.Instance) {
	edges := len(in.UndirectedEdges())
	links := Count(len(in.Arcs)-4*edges, "arc")
	switch {
	case edges > 0 && len(in.Arcs) == 4*edges:
		links = Count(edges, "undirected edge")
	case edges > 0:
		links += ", " + Count(edges, "undirected edge")
	}
	s.Add("Read", Count(len(in.Nodes)-edges, "node")+", "+links+", "+Count(len(in.Pairs), "pair"))
}

// Result says what to cut, how good that is, and whether the paper applies.
func (s *Summary) Result(in *spec.Instance, result *planarcut.Result) {
	c := result.Certificate
	if result.Planar {
		s.Add("Planar", "yes")
	} else {
		s.Add("Planar", "no, so the paper's guarantee does not apply; what is proved below still holds")
		s.Add("", "Kuratowski subgraph: "+kuratowski(in, c.Kuratowski))
	}
	if c.Cut != nil {
		// The certificate has been checked, so its cut resolves.
		elements, _ := c.Cut.Elements(in)
		s.Elements("Cut", in, elements)
	}
	s.Claims(in, c)
	if r := result.Rounding; r != nil && result.Review == nil {
		words := "the paper's alone costs %s, from LP lengths that cost %s"
		if c.Problem == certificates.Sparsest {
			words = "the paper's alone has sparsity %s, from LP lengths of ratio %s"
		} else if r.Guarantee == 0 {
			words = "this random draw costs %s, from LP lengths that cost %s"
		}
		s.Add("Rounding", fmt.Sprintf(words, Number(r.Cost), Number(r.Volume)))
	}
	s.draws(in, c)
	s.review(in, result.Review)
}

func (s *Summary) review(in *spec.Instance, review *planarcut.Review) {
	if review == nil {
		return
	}
	needless, _ := review.Needless.Elements(in)
	s.Elements("Needless", in, needless)
	if review.Cheaper == nil {
		s.Add("Cheaper cut", "none found")
		return
	}
	cheaper, _ := review.Cheaper.Elements(in)
	s.Add("Cheaper cut", "found, at a cost of "+Number(in.CostOf(cheaper))+":")
	s.Elements("", in, cheaper)
}

// Elements lists nodes and arcs with their costs.
func (s *Summary) Elements(label string, in *spec.Instance, elements []spec.Element) {
	if len(elements) == 0 {
		s.Add(label, "nothing")
	}
	costs := in.Costs()
	for _, e := range elements[:min(most, len(elements))] {
		s.Add(label, fmt.Sprintf("%s (cost %s)", Element(in, e), Number(*costs[e])))
		label = ""
	}
	s.more(len(elements))
}

func (s *Summary) more(listed int) {
	if listed > most {
		s.Add("", fmt.Sprintf("and %d more, which --json or -o FILE lists", listed-most))
	}
}

// kuratowski names the subgraph by its branch nodes.
func kuratowski(in *spec.Instance, arcs spec.Kuratowski) string {
	degree := make([]int, len(in.Nodes))
	for _, a := range arcs {
		degree[in.Arcs[a].From]++
		degree[in.Arcs[a].To]++
	}
	var branches []string
	for v, d := range degree {
		if d > 2 {
			branches = append(branches, Name(in.Nodes[v].Name))
		}
	}
	kind := "K3,3"
	if len(branches) == 5 {
		kind = "K5"
	}
	return fmt.Sprintf("%s on %s (its %d arcs are in the certificate)", kind, strings.Join(branches, ", "), len(arcs))
}
