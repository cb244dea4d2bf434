//go:build unix

package conform

import (
	"bytes"
	"encoding/xml"
	"io"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
	"unicode"

	"github.com/go-json-experiment/json"
	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/fuzz/suite"
)

// chain is s → a → b → t. The sink's name makes it larger than a pipe's buffer.
func chain(t *testing.T, a, b planarcut.Amount) suite.Case {
	var build planarcut.Builder
	sink := strings.Repeat("t", 50_000)
	build.Node("a", a)
	build.Node("b", b)
	build.Arc("s", "a", "")
	build.Arc("a", "b", "")
	build.Arc("b", sink, "")
	build.Pair("s", sink)
	in, err := build.Instance()
	if err != nil {
		t.Fatal(err)
	}
	c, err := suite.Prove(t.Context(), "chain", in)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func shell(script string) Program {
	return Program{[]string{"sh", "-c", script}, time.Minute, big.NewRat(3, 2)}
}

func expect(t *testing.T, p Program, c suite.Case, want Kind) {
	t.Helper()
	failure, err := p.Try(t.Context(), c)
	if err != nil || (failure == nil) != (want == "") || failure != nil && failure.Kind != want {
		t.Errorf("%q: got %v, %v; want %q", p.Command, failure, err, want)
	}
}

func TestAnswers(t *testing.T) {
	const (
		whole = `{"format":"planarcut-certificate/1","problem":"multicut",`
		cutA  = whole + `"status":"optimal","cut":{"nodes":["a"]},"cost":"2","lower_bound":"2"`
		path  = `"pair":0,"arcs":[0,1,2]`
	)
	near, far, free, joined := chain(t, "2", "3"), chain(t, "2", "3.0000000000000000001"), chain(t, "0", "1e-30"), chain(t, "", "")
	for _, test := range []struct {
		c              suite.Case
		output, status string
		want           Kind
	}{
		{near, "a", "0", ""},
		{near, "b", "0", ""},
		{far, "b", "0", TooCostly},
		{free, "a", "0", ""},
		{free, "b", "0", TooCostly},
		{near, "", "0", NotSeparated},
		{near, "s", "0", BadMember},
		{near, "z", "0", Unreadable},
		{near, `{"nodes":["a"]}`, "0", ""},
		{near, `{"cut":["b"],"cost":3,"lower_bound":"2","status":"feasible"}`, "0", ""},
		{near, `{"cut":["a"],"cost":null,"status":"optimal"}`, "0", ""},
		{near, `{"cut":["b"],"cost":"5/2"}`, "0", WrongCost},
		{near, `{"cut":["b"],"lower_bound":2.0000000000000000001}`, "0", WrongBound},
		{near, `{"cut":["b"],"status":"optimal"}`, "0", FalseOptimal},
		{near, `{"cut":["a"],"status":"best"}`, "0", Unreadable},
		{near, `{"cut":["a"],"cots":1}`, "0", Unreadable},
		{near, `{"cut":["a"],"cost":1,"cost":2}`, "0", Unreadable},
		{near, `{"cut":["a"],"cost":[]}`, "0", Unreadable},
		{near, `{"cost":2}`, "0", Unreadable},
		{near, cutA + `,"flow":[{` + path + `,"value":"2"}]}`, "0", ""},
		{near, cutA + `}`, "0", BadCertificate},
		{near, "", "3", FalseInfeasible},
		{near, `{"status":"infeasible"}`, "0", FalseInfeasible},
		{joined, "", "0", MissedInfeasible},
		{joined, "no cut", "3", ""},
		{joined, `{"status":"infeasible"}`, "0", ""},
		{joined, `{"status":"infeasible","cost":1}`, "0", Unreadable},
		{joined, `{"cut":[]}`, "3", Unreadable},
		{joined, whole + `"status":"infeasible","witness":[{` + path + `}]}`, "3", ""},
		{joined, whole + `"status":"infeasible"}`, "3", BadCertificate},
	} {
		expect(t, shell(ShellLine("echo", test.output)+"; exit "+test.status), test.c, test.want)
	}
}

func TestMisbehaviour(t *testing.T) {
	c := chain(t, "2", "3")
	for script, want := range map[string]Kind{
		"echo a; exit 1":                        Crash,
		"kill -KILL $$":                         Crash,
		"yes":                                   Flood,
		"yes | head -c 5000000 >&2; echo a":     "",
		"echo a":                                "",
		"exec <&- 2>&-; echo a":                 "",
		"exec <&- >&- 2>&-":                     NotSeparated,
		`printf '\033[2J\000\377'`:              Unreadable,
		"yes '' | head -c 200000; cat >&2; :":   NotSeparated,
		"yes '[' | head -c 200000 | tr -d '\n'": Unreadable,
	} {
		expect(t, shell(script), c, want)
	}
	for _, script := range []string{"sleep 100", "yes >&2", "exec <&- >&- 2>&-; sleep 100", "trap '' TERM INT; echo a; sleep 100"} {
		p := shell(script)
		p.Timeout = 50 * time.Millisecond
		expect(t, p, c, Timeout)
	}
}

// The child holds a named pipe, which ends only when the child does.
func TestChildrenAreKilled(t *testing.T) {
	for last, want := range map[string]Kind{"echo a": "", "exit 1": Crash, "yes": Flood} {
		fifo := filepath.Join(t.TempDir(), "fifo")
		if err := syscall.Mkfifo(fifo, 0o600); err != nil {
			t.Fatal(err)
		}
		var held []byte
		ended := background(func() { held, _ = os.ReadFile(fifo) })
		expect(t, shell("exec 3>"+ShellLine(fifo)+"; echo held >&3; sleep 100 & "+last), chain(t, "2", "3"), want)
		select {
		case <-ended:
			if string(held) != "held\n" {
				t.Errorf("%s: the pipe gave %q", last, held)
			}
		case <-time.After(30 * time.Second):
			t.Errorf("%s: the child is still there", last)
		}
	}
}

func TestReportsAreHarmlessAndRepeatable(t *testing.T) {
	var first []string
	for _, jobs := range []int{1, 4} {
		plan := Plan{Program: shell(`printf '\033[2J]]></x>\000\377\342\200\256\r!' | tee /dev/stderr`), Jobs: jobs, Shrink: 2}
		report, err := plan.Run(t.Context(), casesMatching("^names/[a-k]"))
		if err != nil || report.Failures() != len(report) {
			t.Fatal(report, err)
		}
		var texts []string
		for _, write := range []func(io.Writer) error{report.WriteText, report.WriteJSON, report.WriteJUnit} {
			var text strings.Builder
			if err := write(&text); err != nil {
				t.Fatal(err)
			}
			acts := func(r rune) bool { return r != '\n' && !unicode.IsGraphic(r) }
			if strings.ContainsFunc(text.String(), acts) || !strings.Contains(text.String(), "x1b[2J") {
				t.Errorf("the program's text is lost or not escaped: %q", text.String())
			}
			texts = append(texts, text.String())
		}
		var parsed struct {
			Cases []Result `json:"cases"`
		}
		if err := json.Unmarshal([]byte(texts[1]), &parsed); err != nil || len(parsed.Cases) != len(report) {
			t.Errorf("JSON: %v, %d cases", err, len(parsed.Cases))
		}
		var junit junitSuite
		if err := xml.Unmarshal([]byte(texts[2]), &junit); err != nil || len(junit.Cases) != len(report) {
			t.Errorf("JUnit: %v, %d cases", err, len(junit.Cases))
		}
		if first == nil {
			first = texts
		} else if diff := cmp.Diff(first, texts); diff != "" {
			t.Error(diff)
		}
	}
}

func TestShellLine(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	words := []string{"", "a b", "it's", "$HOME", "*", "~", "=x", "é", "a\nb\x1b'\\1", "\xff", " x\t"}
	line := ShellLine(words...)
	got, err := exec.Command("bash", "-c", `printf '%s\0' `+line).Output()
	if err != nil || !bytes.Equal(got, []byte(strings.Join(words, "\x00")+"\x00")) || strings.ContainsFunc(line, unicode.IsControl) {
		t.Errorf("%q gives %q, %v", line, got, err)
	}
}
