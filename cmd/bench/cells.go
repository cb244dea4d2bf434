package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/planarcut/planarcut/spec"
)

const absent = "–"

func (o *outcome) costCell() string {
	if o.cost == nil {
		return o.remark
	}
	return amount(o.cost)
}

func (o *outcome) optimalCell() string {
	switch {
	case o.cost == nil:
		return absent
	case o.optimal:
		return "yes"
	}
	return "no"
}

// amount gives eight significant digits.
func amount(x *spec.Cost) string {
	if x == nil {
		return absent
	}
	return strconv.FormatFloat(x.Float64(), 'g', 8, 64)
}

func quotient(a, b *spec.Cost) (float64, bool) {
	if a == nil || b == nil || b.Sign() == 0 {
		return 0, false
	}
	return a.Float64() / b.Float64(), true
}

func ratio(a, b *spec.Cost) string {
	if q, defined := quotient(a, b); defined {
		return fmt.Sprintf("%.4f", q)
	}
	return absent
}

func seconds(d time.Duration) string {
	switch {
	case d == 0:
		return absent
	case d < time.Second:
		return fmt.Sprintf("%.3f", d.Seconds())
	}
	return fmt.Sprintf("%.1f", d.Seconds())
}

func megabytes(bytes int64) string {
	if bytes == 0 {
		return absent
	}
	return fmt.Sprintf("%.0f", float64(bytes)/1e6)
}

var markup = regexp.MustCompile("[\\\\`*_|<>&~\\[\\]]")

// plain makes text one line that Markdown shows as it is.
func plain(text string) string {
	return markup.ReplaceAllString(strings.Join(strings.Fields(text), " "), `\$0`)
}
