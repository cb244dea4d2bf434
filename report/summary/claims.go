package summary

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// Claims says what a checked certificate proves.
func (s *Summary) Claims(in *spec.Instance, c *certificates.Certificate) {
	switch {
	case c.Status == certificates.Infeasible:
		s.noCut(in, c)
	case c.Problem == certificates.Distribution:
		s.Add("Cuts", "a distribution over "+Count(len(c.Distribution), "multicut"))
		s.Add("Alpha", Number(*c.Alpha))
		s.Add("Proved", "nothing is cut with a probability above alpha times its length")
	case c.Problem == certificates.Sparsest:
		s.Add("Cost", Number(*c.Cost))
		s.Add("Sparsity", Number(*c.Sparsity)+" (cost over separated demand)")
		s.gap(c.Sparsity.Rat(), *c.LowerBound)
	default:
		s.Add("Cost", Number(*c.Cost))
		s.gap(c.Cost.Rat(), *c.LowerBound)
	}
}

func (s *Summary) gap(value *big.Rat, bound spec.Cost) {
	s.Add("Lower bound", Number(bound))
	switch {
	case value.Cmp(bound.Rat()) == 0:
		s.Add("Proved", "optimal: the cut is valid and the gap is 0")
	case bound.Sign() <= 0:
		s.Add("Proved", "the cut is valid; its gap to the optimum is not bounded")
	default:
		s.Add("Proved", "the cut is valid, with a gap of at most "+Gap(value, bound.Rat())+" to the optimum")
	}
}

func (s *Summary) noCut(in *spec.Instance, c *certificates.Certificate) {
	verdict := "there is no cut"
	if c.Problem == certificates.Sparsest {
		verdict = "no cut separates any demand"
	}
	if len(c.Witness) == 0 {
		s.Add("Proved", verdict+": no pair has one")
		return
	}
	s.Add("Proved", fmt.Sprintf("%s: nothing on this path of pair %d can be cut", verdict, c.Witness[0].Pair))
	s.Add("", in.DescribePath(c.Witness[0]))
}

func (s *Summary) draws(in *spec.Instance, c *certificates.Certificate) {
	for i, id := range c.Draws[:min(most, len(c.Draws))] {
		elements, _ := c.Distribution[id].Cut.Elements(in)
		names := make([]string, min(most, len(elements)))
		for k := range names {
			names[k] = Element(in, elements[k])
		}
		s.Add(fmt.Sprintf("Draw %d", i+1), fmt.Sprintf("cut %d, of cost %s: %s", id, Number(in.CostOf(elements)), cmp.Or(strings.Join(names, "; "), "nothing")))
		s.more(len(elements))
	}
	s.more(len(c.Draws))
}
