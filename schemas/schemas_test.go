// Package schemas_test holds the JSON Schemas in this folder to the readers.
package schemas_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/planarcut/planarcut/formats"
)

// validator compiles a schema with the default loader, which reads only files.
func validator(t *testing.T, kind string) func(string) error {
	schema, err := jsonschema.NewCompiler().Compile(kind + ".schema.json")
	if err != nil {
		t.Fatal(err)
	}
	return func(text string) error {
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		if err != nil {
			t.Fatal(text, err)
		}
		return schema.Validate(value)
	}
}

// accepts checks the frozen files and other texts, and what each is rewritten as.
func accepts[T any](t *testing.T, kind string, read func(io.Reader) (T, error), write func(io.Writer, T) error, texts ...string) {
	names, _ := filepath.Glob("../certificates/testdata/v1/*." + kind + ".json")
	if len(names) == 0 {
		t.Fatalf("no frozen %s", kind)
	}
	for _, name := range names {
		text, _ := os.ReadFile(name)
		texts = append(texts, string(text))
	}
	validate := validator(t, kind)
	for _, text := range texts {
		var written bytes.Buffer
		value, err := read(strings.NewReader(text))
		if err == nil {
			err = write(&written, value)
		}
		if err != nil {
			t.Fatal(text, err)
		}
		for _, version := range []string{text, written.String()} {
			if err := validate(version); err != nil {
				t.Error(version, err)
			}
		}
	}
}

const (
	header   = `{"format":"planarcut-certificate/1","problem":"multicut",`
	feasible = header + `"status":"feasible","cut":{},"cost":0,"lower_bound":0`
)

func TestGoodFilesValidate(t *testing.T) {
	accepts(t, "instance", formats.ReadInstance, formats.WriteInstance,
		`{"nodes":[{"id":1,"cost":null},{"id":"","cost":"1e-30","x":1e30,"y":0}],"arcs":[]}`)
	accepts(t, "certificate", formats.ReadCertificate, formats.WriteCertificate, feasible+`,"flow":null,"lengths":{}}`)
	accepts(t, "lengths", formats.ReadLengths, formats.WriteLengths, `{}`, `{"arcs":{"0":0.5}}`)
}

func TestMalformedFilesDoNot(t *testing.T) {
	for kind, texts := range map[string][]string{
		"instance": {
			`{"nodes":[]}`,
			`{"format":"planarcut-instance/2","nodes":[],"arcs":[]}`,
			`{"nodes":[{"id":"a","cots":1}],"arcs":[]}`,
			`{"nodes":[{"id":"a","cost":-1}],"arcs":[]}`,
			`{"nodes":[{"id":"a","cost":"NaN"}],"arcs":[]}`,
			`{"nodes":[{"id":"a","x":1}],"arcs":[]}`,
			`{"nodes":[{"id":"a","y":1}],"arcs":[]}`,
			`{"nodes":[],"arcs":[{"from":"a"}]}`,
		},
		"certificate": {
			header + `"status":"optimal"}`,
			header + `"status":"infeasible","witness":[]}`,
			header + `"status":"infeasible","witness":[{"pair":0,"arcs":[]}],"cost":"1"}`,
			feasible + `,"witness":[{"pair":0,"arcs":[]}]}`,
			feasible + `,"flow":[{"arcs":[],"value":"1"}]}`,
			feasible + `,"flow":[{"pair":0,"arcs":[null],"value":"1"}]}`,
			feasible + `,"lengths":{"arcs":{"01":"1"}}}`,
			feasible + `,"kuratowski":[]}`,
			feasible + `,"proof":{"paths":[],"inequalities":[{}],"tree":[{}]}}`,
			feasible + `,"proof":{"paths":[],"inequalities":[{"divisor":0}],"tree":[{}]}}`,
			feasible + `,"proof":{"paths":[],"inequalities":[{"multipliers":[-1],"divisor":1}],"tree":[{}]}}`,
			feasible + `,"proof":{"paths":[],"tree":[{"inequalities":[0],"weights":["-1"]}]}}`,
		},
		"lengths": {`[]`, `{"node":{}}`, `{"arcs":{"01":"1"}}`, `{"nodes":{"a":"1/0"}}`, `{"nodes":{"a":"-1"}}`},
	} {
		validate := validator(t, kind)
		for _, text := range texts {
			if validate(text) == nil {
				t.Errorf("the %s schema accepts %s", kind, text)
			}
		}
	}
}
