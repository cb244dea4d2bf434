package summary

import (
	"github.com/planarcut/planarcut/internal/wording"
	"github.com/planarcut/planarcut/spec"
)

// These have moved to package wording.
var (
	Line    = wording.Line
	Count   = wording.Count
	Name    = wording.Name
	Gap     = wording.Gap
	Element = wording.Element
)

// Number has moved to package wording.
func Number[U spec.Unit](x spec.Exact[U]) string { return wording.Number(x) }
