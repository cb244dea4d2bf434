package report

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// shape is an element in the picture. A node has only a middle.
type shape struct {
	path              string
	middle            complex128
	arrowTip, heading complex128
}

func (p *picture) place(v spec.Node) complex128 {
	return p.origin + complex(float64(p.X[v])*p.scale, float64(p.Y[v])*p.scale)
}

func (p *picture) linkShape(link int) shape {
	from, to, bend := p.Links.From[link], p.Links.To[link], float64(p.Links.Bend[link])
	a, b := p.place(from), p.place(to)
	if from == to {
		size := p.radius * (0.6 + 0.7*bend)
		far := a + complex(2*size, -2*size)
		return shape{path: fmt.Sprintf("M%[1]sA%.1[3]f %.1[3]f 0 0 1 %[2]sA%.1[3]f %.1[3]f 0 0 1 %[1]s", rough(a), rough(far), size*math.Sqrt2), middle: far}
	}
	length := max(1e-9, cmplx.Abs(b-a))
	bulge := (b - a) * complex(0, bend*min(0.2, min(26, 0.2*p.spacing)/length))
	along := func(t float64) complex128 { return a + (b-a)*complex(t, 0) + bulge*complex(4*t*(1-t), 0) }
	s := shape{path: "M" + p.exact(a) + "L" + p.exact(b), middle: along(0.5)}
	if bend != 0 {
		s.path = "M" + p.exact(a) + "Q" + rough(s.middle+bulge) + " " + p.exact(b)
	}
	if directed := int(p.Links.Element[link]) >= len(p.Names); directed && p.spacing >= 18 && length >= 3*p.radius {
		s.arrowTip = along(1 - (1.3*p.radius+1)/length)
		s.heading = s.arrowTip - along(1-(2.1*p.radius+3)/length)
	}
	return s
}

// stroke draws along a link. It draws nothing for a node.
func (p *picture) stroke(s shape, colour string, width float64) {
	if s.path != "" {
		p.printf(`<path d="%s" fill="none" stroke="%s" stroke-width="%.1f"/>`, s.path, colour, width)
	}
}

func (p *picture) link(s shape, colour string, width float64) {
	p.stroke(s, colour, width)
	if s.heading != 0 {
		p.polygon(colour, s.arrowTip, s.heading, 0, -1+0.42i, -1-0.42i)
	}
}

func (p *picture) drawGraph() {
	shapes, r := make([]shape, len(p.Costs)), p.radius
	for _, v := range p.Nodes {
		shapes[v].middle = p.place(v)
	}
	for link, e := range p.Links.Element {
		shapes[e] = p.linkShape(link)
	}
	p.drawUnderlays(shapes)
	for _, e := range p.Links.Element {
		p.link(shapes[e], linkColour, min(1.5, r/4))
	}
	if len(p.Kuratowski) > 0 {
		p.printf(`<g stroke-dasharray="0.1 6">`)
		for _, e := range p.Kuratowski {
			p.stroke(shapes[e], kuratowskiColour, max(1.5, min(3.5, r/2)))
		}
		p.printf(`</g>`)
	}
	var cut []spec.Element
	if len(p.Cuts) > 0 {
		cut = asSet(slices.Clone(p.Cuts[0].Elements))
	}
	for _, e := range cut {
		p.link(shapes[e], cutColour, min(2.5, r/2))
	}
	for _, v := range p.Nodes {
		if p.Costs[v] == "" {
			p.disc(p.place(v), 0.65*r, nodeColour)
		} else {
			p.disc(p.place(v), r, nodeColour)
			p.disc(p.place(v), r-min(1.5, r/3), "#fff")
		}
	}
	for _, pair := range p.Pairs {
		size := complex(max(4, r), 0)
		p.polygon(pairColour, p.place(pair[0]), size, -1.25i, 1.15+0.8i, -1.15+0.8i)
		p.polygon(pairColour, p.place(pair[1]), 0.85*size, -1-1i, 1-1i, 1+1i, -1+1i)
	}
	for _, e := range cut {
		at, size := shapes[e].middle, max(3.5, markSize(shapes[e], r))
		arm := complex(0.38*size, 0.38*size)
		p.disc(at, size, cutColour)
		p.stroke(shape{path: "M" + rough(at-arm) + "L" + rough(at+arm) + "M" + rough(at-arm*1i) + "L" + rough(at+arm*1i)}, "#fff", size/5)
	}
	p.drawLabels(shapes, cut)
}

// markSize is the radius of a mark on an element. Links lie closer together than nodes.
func markSize(s shape, radius float64) float64 {
	if s.path != "" {
		return 0.7 * radius
	}
	return radius
}

// claim takes the room for a label, unless another has some of it.
func (p *picture) claim(at complex128, letters int) bool {
	const cell, letterWidth = 8, 7
	var cells [][2]int
	for x := int(real(at)) - letters*letterWidth/2; x <= int(real(at))+letters*letterWidth/2; x++ {
		cells = append(cells, [2]int{x / cell, int(imag(at)) / cell}, [2]int{x / cell, int(imag(at))/cell - 1})
	}
	if slices.ContainsFunc(cells, func(c [2]int) bool { return p.taken[c] }) {
		return false
	}
	for _, c := range cells {
		p.taken[c] = true
	}
	return true
}

func (p *picture) drawUnderlays(shapes []shape) {
	for i, e := range p.Flow.Element {
		p.stroke(shapes[e], flowColour, p.radius*(0.45+1.2*float64(p.Flow.Share[i])))
	}
	for _, e := range p.Witness {
		p.stroke(shapes[e], witnessColour, 1.3*p.radius)
	}
	for i, e := range p.Lengths.Element {
		p.disc(shapes[e].middle, 1.15*markSize(shapes[e], p.radius)+(2.5+0.3*p.radius)*math.Sqrt(float64(p.Lengths.Share[i])), lengthColour)
	}
}

func (p *picture) drawLabels(shapes []shape, cut []spec.Element) {
	const halo, longest = `text-anchor="middle" stroke="#fff" stroke-width="3.5" paint-order="stroke"`, 24
	label := func(at complex128, text, attributes string) {
		if letters := []rune(text); len(letters) > longest {
			text = string(letters[:longest-1]) + "…"
		}
		if p.claim(at, len([]rune(text))) {
			p.text(at, text, attributes)
		}
	}
	if p.spacing < 48 && len(p.Nodes) > 40 {
		return
	}
	for _, v := range p.Nodes {
		label(p.place(v)+complex(0, 1.7*p.radius+14), p.Names[v], halo)
	}
	for e, cost := range p.Costs {
		if cost == "" || p.spacing < 90 || len(p.Links.Element) > 60 {
			continue
		}
		at := shapes[e].middle + 4i
		if shapes[e].path == "" {
			at += complex(p.radius+2+3*float64(min(len(cost), longest)), -1.3*p.radius-6)
		} else if _, isCut := slices.BinarySearch(cut, spec.Element(e)); isCut {
			at -= complex(0, 1.3*p.radius+8)
		}
		label(at, cost, halo+` font-size="11" fill-opacity="0.7"`)
	}
}
