package report

import (
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/internal/remains"
	"github.com/planarcut/planarcut/internal/wording"
	"github.com/planarcut/planarcut/spec"
)

// cut is the certificate's cut, or one of its distribution.
type cut struct {
	Label    string         `json:"label"`
	Elements []spec.Element `json:"elements"`
	// Needs has, for each member, how many pairs it alone keeps apart, and Pairs
	// the first of them. These, Map and Table are absent if it was not explained.
	Needs []int           `json:"needs,omitzero"`
	Pairs [][]spec.PairID `json:"pairs,omitzero"`
	Map   *regionMap      `json:"map,omitzero"`
	Table string          `json:"table,omitzero"`
}

const (
	// pairsListed is the most pairs that are named for one member.
	pairsListed = 10
	// explainedSize bounds the elements of the instance times the cuts of a
	// distribution that are explained, beyond the first.
	explainedSize = 1_000_000
)

func (s *scene) addCuts(in *spec.Instance, c *certificates.Certificate) error {
	outcomes := c.Distribution
	if c.Cut != nil {
		outcomes = []certificates.Outcome{{Cut: *c.Cut}}
	}
	for id, outcome := range outcomes {
		members, err := outcome.Cut.Elements(in)
		if err != nil {
			return err
		}
		shown := cut{Elements: members}
		if c.Cut == nil {
			shown.Label = fmt.Sprintf("Cut %d: probability %s, cost %s", id, wording.Number(outcome.Probability), wording.Number(in.CostOf(members)))
		}
		if c.Problem == certificates.Sparsest {
			s.Connected, _ = in.Connected(in.Marked(members))
		}
		if id*len(s.Costs) <= explainedSize {
			s.explain(in, &shown)
		}
		s.Cuts = append(s.Cuts, shown)
	}
	return nil
}

func (s *scene) explain(in *spec.Instance, shown *cut) {
	rest := remains.New(in, shown.Elements)
	reasons := rest.Reasons(shown.Elements, s.Connected, pairsListed)
	for _, reason := range reasons {
		shown.Needs, shown.Pairs = append(shown.Needs, reason.Count), append(shown.Pairs, reason.Pairs)
	}
	paths := rest.Paths(reasons)
	shown.Map = s.newMap(rest.Regions(s.Connected, paths), asSet(slices.Clone(shown.Elements)))
}
