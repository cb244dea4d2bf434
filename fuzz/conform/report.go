package conform

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/planarcut/planarcut/report/summary"
)

// Report has the result of every case, in order.
type Report []Result

// The text report stays readable by leaving the rest to the other two.
const (
	listedFailures = 20
	shownLines     = 40
)

const unexpectedPass = "it is listed as a known failure, but it passed"

func (r Report) count(outcome Outcome) (n int) {
	for _, result := range r {
		if result.Outcome == outcome {
			n++
		}
	}
	return n
}

// Failures counts the cases that fail the run.
func (r Report) Failures() int { return r.count(Failed) + r.count(UnexpectedPass) }

// WriteText lists the failures, then those that were shrunk, then the totals.
func (r Report) WriteText(w io.Writer) error {
	out, listed := bufio.NewWriter(w), 0
	for _, result := range r {
		if result.Outcome == UnexpectedPass {
			fmt.Fprintf(out, "FAIL %s: %s\n", summary.Line(result.Name), unexpectedPass)
		} else if result.Outcome == Failed && listed < listedFailures {
			listed++
			fmt.Fprintf(out, "FAIL %s: %s", summary.Line(result.Name), describe(result.Failure, result.Shrunk == nil && listed == 1))
		}
	}
	if more := r.count(Failed) - listed; more > 0 {
		fmt.Fprintf(out, "… and %d more, which --json and --junit list\n", more)
	}
	shown := map[string]bool{}
	for _, result := range r {
		if s := result.Shrunk; s != nil && !shown[s.text] {
			shown[s.text] = true
			fmt.Fprintf(out, "\n%s", result.details())
		}
	}
	if r.Failures() > 0 {
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out, r.totals())
	return out.Flush()
}

func (r Report) totals() string {
	line := fmt.Sprintf("%s: %d passed", summary.Count(len(r), "case"), r.count(Passed))
	for _, part := range []struct {
		n     int
		words string
	}{
		{r.Failures(), "failed"},
		{r.count(KnownFailure), "known to fail"},
		{r.count(Skipped), "skipped"},
		{r.count(NotRun), "not run after too many timeouts"},
	} {
		if part.n > 0 {
			line += fmt.Sprintf(", %d %s", part.n, part.words)
		}
	}
	return line
}

func describe(f *Failure, withStderr bool) string {
	if !withStderr || len(f.Stderr) == 0 {
		return f.String() + "\n"
	}
	return f.String() + "\n  stderr: " + strings.Join(f.Stderr, "\n  stderr: ") + "\n"
}

// details tells a person what to look at.
func (r Result) details() string {
	var text strings.Builder
	if s := r.Shrunk; s == nil {
		text.WriteString(describe(r.Failure, true))
	} else {
		fmt.Fprintf(&text, "%s, shrunk to %s, %s and %s:\n", summary.Line(r.Name),
			summary.Count(s.Nodes, "node"), summary.Count(s.Arcs, "arc"), summary.Count(s.Pairs, "pair"))
		if strings.Count(s.text, "\n") <= shownLines {
			for line := range strings.Lines(s.text) {
				fmt.Fprintf(&text, "    %s\n", harmless(line))
			}
		}
		text.WriteString("  " + describe(s.Failure, true))
	}
	if r.Catches != "" {
		fmt.Fprintf(&text, "  the case is there to catch: %s\n", r.Catches)
	}
	fmt.Fprintf(&text, "  replay: %s\n", r.Replay)
	return text.String()
}

// WriteJSON writes every result.
func (r Report) WriteJSON(w io.Writer) error {
	file := struct {
		Format string   `json:"format"`
		OK     bool     `json:"ok"`
		Cases  []Result `json:"cases"`
	}{"planarcut-conformance/1", r.Failures() == 0, r}
	// A case from a file is named by its path, which need not be UTF-8.
	if err := json.MarshalWrite(w, file, jsontext.WithIndent(" "), jsontext.AllowInvalidUTF8(true)); err != nil {
		return err
	}
	_, err := fmt.Fprintln(w)
	return err
}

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
	Class   string     `xml:"classname,attr"`
	Name    string     `xml:"name,attr"`
	Failure *junitNote `xml:"failure"`
	Skipped *junitNote `xml:"skipped"`
}

type junitNote struct {
	Type    string `xml:"type,attr,omitempty"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes every result as JUnit XML, where a known failure is a skip.
func (r Report) WriteJUnit(w io.Writer) error {
	file := junitSuite{Name: "planarcut conform", Tests: len(r), Failures: r.Failures(), Skipped: len(r) - r.Failures() - r.count(Passed)}
	for _, result := range r {
		c := junitCase{Class: "conform", Name: summary.Line(result.Name)}
		switch result.Outcome {
		case Failed:
			c.Failure = &junitNote{string(result.Failure.Kind), result.Failure.Message, result.details()}
		case UnexpectedPass:
			c.Failure = &junitNote{Type: string(UnexpectedPass), Message: unexpectedPass}
		case KnownFailure:
			c.Skipped = &junitNote{Message: "known failure: " + result.Failure.String()}
		case Skipped, NotRun:
			c.Skipped = &junitNote{Message: string(result.Outcome)}
		}
		file.Cases = append(file.Cases, c)
	}
	text, err := xml.MarshalIndent(file, "", " ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
