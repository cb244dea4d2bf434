package locality

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Restore returns a copy of a witness that names nodes by their old positions.
// Its cut is sorted.
func (old Numbering) Restore(r spec.Rounding) spec.Rounding {
	r = spec.Rounding{Long: old.nodes(r.Long), Components: each(r.Components, old.component), Cut: old.nodes(r.Cut)}
	slices.Sort(r.Cut)
	return r
}

func (old Numbering) component(c spec.Component) spec.Component {
	return spec.Component{
		Nodes:    old.nodes(c.Nodes),
		Layering: spec.Layering{Layers: each(c.Layering.Layers, old.region), Cut: old.nodes(c.Layering.Cut)},
		Recursions: each(c.Recursions, func(r spec.Recursion) spec.Recursion {
			return spec.Recursion{Top: old.piece(r.Top), Cut: old.nodes(r.Cut)}
		}),
	}
}

func (old Numbering) piece(p spec.Piece) spec.Piece {
	return spec.Piece{Nodes: old.nodes(p.Nodes), Paths: each(p.Paths, old.pathCut), Parts: each(p.Parts, old.piece)}
}

func (old Numbering) pathCut(p spec.PathCut) spec.PathCut {
	return spec.PathCut{Path: old.nodes(p.Path), Out: each(p.Out, old.region), In: each(p.In, old.region), Cut: old.nodes(p.Cut)}
}

func (old Numbering) region(r spec.Region) spec.Region {
	return spec.Region{Centre: old.node(r.Centre), Radius: r.Radius, Ball: old.nodes(r.Ball), Boundary: old.nodes(r.Boundary)}
}

func (old Numbering) nodes(nodes []spec.Node) []spec.Node { return each(nodes, old.node) }

func (old Numbering) node(v spec.Node) spec.Node {
	if v == spec.ContractedRoot {
		return v
	}
	return old[v]
}

func each[T spec.Node | spec.Region | spec.PathCut | spec.Piece | spec.Recursion | spec.Component](items []T, restore func(T) T) []T {
	restored := slices.Clone(items)
	for i, item := range items {
		restored[i] = restore(item)
	}
	return restored
}
