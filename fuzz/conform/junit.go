package conform

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/planarcut/planarcut/internal/wording"
)

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class    string     `xml:"classname,attr"`
	Name     string     `xml:"name,attr"`
	Seconds  float64    `xml:"time,attr,omitempty"`
	Failure  *junitNote `xml:"failure"`
	Skipped  *junitNote `xml:"skipped"`
	Error    *junitNote `xml:"error"`
	Warnings string     `xml:"system-out,omitempty"`
}

type junitNote struct {
	Type    string `xml:"type,attr,omitempty"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes every result as JUnit XML, where a known failure is a skip.
func (r *Report) WriteJUnit(w io.Writer) error {
	file := junitSuite{Name: "planarcut conform", Tests: len(r.results), Failures: r.Failures(), Skipped: len(r.results) - r.Failures() - r.count(passed)}
	for _, res := range r.results {
		c := junitCase{Class: "conform", Name: wording.Line(res.Name), Warnings: strings.Join(res.Warnings, "\n")}
		if res.Measured != nil {
			c.Seconds = res.Measured.Seconds
		}
		switch res.Outcome {
		case failed:
			c.Failure = &junitNote{string(res.Failure.Kind), res.Failure.Message, res.details()}
		case unexpectedPass:
			c.Failure = &junitNote{Type: string(unexpectedPass), Message: passedThoughListed}
		case knownFailure:
			c.Skipped = &junitNote{Message: "known failure: " + res.Failure.String()}
		case skipped, notRun:
			c.Skipped = &junitNote{Message: string(res.Outcome)}
		}
		file.Cases = append(file.Cases, c)
	}
	if r.interrupted {
		// Or else a reader that sees only passes and skips would call the run green.
		file.Tests, file.Errors = file.Tests+1, 1
		file.Cases = append(file.Cases, junitCase{Class: "conform", Name: "the run", Error: &junitNote{Message: "interrupted"}})
	}
	text, err := xml.MarshalIndent(file, "", " ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
