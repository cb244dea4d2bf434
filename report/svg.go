package report

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"math"
	"strings"
	"unicode/utf8"
)

// The picture's measures, in pixels.
const (
	sideMargin = 80
	lineHeight = 20
	minWidth   = 760
	textColour = "#1f2933"
	nodeColour = "#616e7c"
	linkColour = "#7b8794"
)

// WriteSVG writes a picture with every layer on, and the first cut of a
// distribution. It has its own background, so it suits any page.
func (r *Report) WriteSVG(w io.Writer) error {
	s := &r.scene
	box := min(4000, max(minWidth-2*sideMargin, 14*float64(max(s.Width, s.Height))/s.Spacing))
	p := &picture{scene: s, taken: map[[2]int]bool{}}
	p.setScale(min(box/float64(max(s.Width, s.Height, 1)), 170/s.Spacing))
	width := max(minWidth, math.Ceil(float64(s.Width)*p.scale)+2*sideMargin)

	lines := r.verdict.Proved
	if joined := strings.Join(lines, " "); utf8.RuneCountInString(joined) <= 95 {
		lines = []string{joined}
	}
	if len(s.Cuts) > 0 && s.Cuts[0].Label != "" {
		lines = append(lines[:len(lines):len(lines)], s.Cuts[0].Label+", is shown.")
	}
	top := float64(100 + lineHeight*len(lines))
	p.origin = complex(math.Round((width-float64(s.Width)*p.scale)/2), top)
	legendTop := top + math.Ceil(float64(s.Height)*p.scale) + 76
	height := legendTop + float64(lineHeight*((len(r.legend)+1)/2)) + 8

	p.printf(`<svg xmlns="http://www.w3.org/2000/svg" width="%g" height="%g" viewBox="0 0 %[1]g %[2]g" role="img" font-family="system-ui, sans-serif" font-size="13" stroke-linecap="round" stroke-linejoin="round">`, width, height)
	p.printf(`<title>%s</title>`, html.EscapeString(r.verdict.Headline))
	p.printf(`<rect x="0.5" y="0.5" width="%g" height="%g" rx="10" fill="#fff" stroke="#dfe3e8"/>`, width-1, height-1)
	p.text(complex(28, 40), r.verdict.Headline, `font-size="19" font-weight="600"`)
	for i, line := range lines {
		p.text(complex(28, float64(63+lineHeight*i)), line, `fill-opacity="0.75"`)
	}
	p.drawGraph()
	for i, entry := range r.legend {
		at := complex(float64(34+360*(i%2)), legendTop+float64(lineHeight*(i/2)))
		p.disc(at, 6, entry.Colour)
		p.text(at+complex(14, 4.5), entry.Label+": "+entry.About, `fill-opacity="0.75"`)
	}
	p.printf(`</svg>`)
	_, err := p.out.WriteTo(w)
	return err
}

// picture is an SVG being written. Its points are complex numbers, in pixels.
type picture struct {
	*scene
	out                    bytes.Buffer
	origin                 complex128
	scale, spacing, radius float64
	decimals               int
	// taken has the cells of a coarse grid that labels cover.
	taken map[[2]int]bool
}

// setScale rounds the scale down to two digits. Every node's place is then a
// short decimal, written exactly, so that rounding cannot make edges cross.
func (p *picture) setScale(most float64) {
	p.decimals = max(1, 1-int(math.Floor(math.Log10(most))))
	p.scale = math.Floor(most*math.Pow10(p.decimals)) / math.Pow10(p.decimals)
	p.spacing = p.Spacing * p.scale
	p.radius = max(2, min(11, 0.15*p.spacing))
}

func (p *picture) printf(format string, values ...any) { fmt.Fprintf(&p.out, format+"\n", values...) }

func decimal(x float64, decimals int) string {
	return strings.TrimSuffix(strings.TrimRight(fmt.Sprintf("%.*f", decimals, x), "0"), ".")
}

// exact writes a node's place, and rough any other.
func (p *picture) exact(at complex128) string {
	return decimal(real(at), p.decimals) + " " + decimal(imag(at), p.decimals)
}

func rough(at complex128) string { return decimal(real(at), 1) + " " + decimal(imag(at), 1) }

func (p *picture) text(at complex128, text, attributes string) {
	p.printf(`<text x="%.1f" y="%.1f" fill="%s" %s>%s</text>`, real(at), imag(at), textColour, attributes, html.EscapeString(text))
}

func (p *picture) disc(at complex128, radius float64, colour string) {
	p.printf(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="%s"/>`, real(at), imag(at), radius, colour)
}

func (p *picture) polygon(colour string, centre, size complex128, corners ...complex128) {
	points := make([]string, len(corners))
	for i, corner := range corners {
		points[i] = rough(centre + size*corner)
	}
	p.printf(`<polygon points="%s" fill="%s"/>`, strings.Join(points, " "), colour)
}
