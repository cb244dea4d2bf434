package formats

import (
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// NewCut names distinct elements of in, in the instance's order. in must not be
// nil, and must have them all.
func NewCut(in *spec.Instance, elements []spec.Element) *certificates.Cut {
	cut := &certificates.Cut{Nodes: []spec.Name{}, Arcs: []spec.ArcID{}}
	for _, e := range slices.Sorted(slices.Values(elements)) {
		if a, isArc := in.ArcOf(e); isArc {
			cut.Arcs = append(cut.Arcs, a)
		} else {
			cut.Nodes = append(cut.Nodes, in.Nodes[e].Name)
		}
	}
	return cut
}

// NewLengths names the non-zero values among lengths, one for each element of in,
// which must not be nil.
func NewLengths(in *spec.Instance, lengths []spec.Length) *certificates.Lengths {
	named := &certificates.Lengths{Nodes: map[spec.Name]spec.Length{}, Arcs: map[spec.ArcID]spec.Length{}}
	for e, length := range lengths {
		if length.Sign() == 0 {
			continue
		}
		if a, isArc := in.ArcOf(spec.Element(e)); isArc {
			named.Arcs[a] = length
		} else {
			named.Nodes[in.Nodes[e].Name] = length
		}
	}
	return named
}
