package fuzz_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/planarcut/planarcut"
	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/internal/testcases"
	"github.com/planarcut/planarcut/invariants"
	"github.com/planarcut/planarcut/spec"
)

// addNoise seeds a rapid target with enough bytes to make whole cases.
func addNoise(f *testing.F) {
	for seed := range byte(8) {
		noise := make([]byte, 16_384)
		_, _ = rand.NewChaCha8([32]byte{seed}).Read(noise)
		f.Add(noise)
	}
}

func written[T any](t testing.TB, write func(io.Writer, *T) error, value *T) []byte {
	var text bytes.Buffer
	if err := write(&text, value); err != nil {
		t.Fatal(err)
	}
	return text.Bytes()
}

// parsed returns nil for text that is refused in one line, and otherwise a value
// that survives being written and read again.
func parsed[T any](t *testing.T, text []byte, read func(io.Reader) (*T, error), write func(io.Writer, *T) error) *T {
	value, err := read(bytes.NewReader(text))
	if err != nil {
		if strings.Contains(err.Error(), "\n") {
			t.Fatalf("the error is not one line: %q", err)
		}
		return nil
	}
	again, err := read(bytes.NewReader(written(t, write, value)))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(value, again, cmpopts.EquateEmpty()); diff != "" {
		t.Fatalf("written and read again (-first +second):\n%s", diff)
	}
	return value
}

// solved calls visit with small instances and their results.
func solved(f *testing.F, visit func(instance []byte, result *planarcut.Result)) {
	for seed := range 12 {
		in := testcases.Instance(testcases.Plain(), 6).Example(seed)
		result, _ := planarcut.Solve(f.Context(), in, planarcut.Options{Trace: true})
		if result == nil {
			result, _ = planarcut.Solve(f.Context(), in, planarcut.Options{})
		}
		visit(written(f, formats.WriteInstance, in), result)
	}
}

func FuzzInstanceFile(f *testing.F) {
	solved(f, func(instance []byte, _ *planarcut.Result) { f.Add(instance) })
	f.Fuzz(func(t *testing.T, text []byte) {
		in := parsed(t, text, formats.ReadInstance, formats.WriteInstance)
		if in == nil || len(in.Nodes)+len(in.Arcs) > 60 {
			return
		}
		result, err := planarcut.Solve(t.Context(), in, planarcut.Options{})
		if result == nil {
			t.Fatal(err)
		}
		if parsed(t, written(t, formats.WriteCertificate, result.Certificate), formats.ReadCertificate, formats.WriteCertificate) == nil {
			t.Fatal("the certificate cannot be read back")
		}
	})
}

func FuzzCertificateFile(f *testing.F) {
	solved(f, func(instance []byte, result *planarcut.Result) {
		f.Add(instance, written(f, formats.WriteCertificate, result.Certificate))
	})
	f.Fuzz(func(t *testing.T, instance, text []byte) {
		c := parsed(t, text, formats.ReadCertificate, formats.WriteCertificate)
		if in, err := formats.ReadInstance(bytes.NewReader(instance)); err == nil && certificates.Check(in, c) == nil && few(in) {
			agreesWithBruteForce(t, in, c)
		}
	})
}

func few(in *spec.Instance) bool {
	count := 0
	for _, cost := range in.Costs() {
		if cost != nil {
			count++
		}
	}
	return count <= 12
}

func FuzzLengthsFile(f *testing.F) {
	solved(f, func(instance []byte, result *planarcut.Result) {
		if lengths := result.Certificate.Lengths; lengths != nil {
			f.Add(instance, written(f, formats.WriteLengths, lengths))
		}
	})
	f.Fuzz(func(t *testing.T, instance, text []byte) {
		lengths := parsed(t, text, formats.ReadLengths, formats.WriteLengths)
		in, err := formats.ReadInstance(bytes.NewReader(instance))
		if err != nil || lengths == nil {
			return
		}
		result, err := planarcut.Round(t.Context(), in, lengths, planarcut.RoundOptions{})
		if result != nil {
			err = certificates.Check(in, result.Certificate)
		}
		if err != nil && (result != nil || errors.Is(err, planarcut.ErrSelfCheck)) {
			t.Fatal(err)
		}
	})
}

func FuzzTraceFile(f *testing.F) {
	solved(f, func(instance []byte, result *planarcut.Result) {
		if result.Trace != nil {
			f.Add(instance, written(f, formats.WriteTrace, result.Trace))
		}
	})
	f.Fuzz(func(t *testing.T, instance, text []byte) {
		trace := parsed(t, text, formats.ReadTrace, formats.WriteTrace)
		in, err := formats.ReadInstance(bytes.NewReader(instance))
		if err != nil || trace == nil {
			return
		}
		if _, err := invariants.Audit(in, trace); err != nil {
			return
		}
		sub, removed := in.Subdivide(), make([]bool, len(in.Nodes)+len(in.Arcs))
		for _, v := range trace.Rounding.Cut {
			removed[sub.Element[v]] = sub.Cost[v] != nil
		}
		if _, path := in.Connected(removed); path != nil {
			t.Fatalf("the audit passed, but %s survives", in.DescribePath(*path))
		}
	})
}
