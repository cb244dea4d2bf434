package strictjson_test

import (
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/planarcut/planarcut/formats/internal/strictjson"
)

type tree struct {
	Paths [2][]int32     `json:"paths"`
	Marks map[int32]bool `json:"marks,omitempty"`
	Parts []tree         `json:"parts,omitempty"`
}

func TestRecursiveTypesArraysAndKeyOrder(t *testing.T) {
	const want = `{
  "paths": [
    [1, 2],
    []
  ],
  "parts": [
    {
      "paths": [
        [],
        [3]
      ],
      "marks": {
        "9": false,
        "10": true
      }
    }
  ]
}
`
	value, err := strictjson.Read[tree](strings.NewReader(
		`{"parts":[{"marks":{"10":true,"9":false},"paths":[[],[3]],"parts":[]}],"paths":[[1,2],[]]}`), "")
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := strictjson.Write(&text, value, strictjson.AsStrings); err != nil || text.String() != want {
		t.Error(err, cmp.Diff(want, text.String()))
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		`{"paths":[[]]}`:                    "paths: expected a list of 2 items, found 1",
		strings.Repeat(`{"parts":[`, 6_000): "exceeded max depth",
	} {
		if _, err := strictjson.Read[tree](strings.NewReader(text), ""); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Lists of positions are read by a shortcut, which must agree with encoding/json.
func TestListsOfIntegersAgreeWithTheLibrary(t *testing.T) {
	type file struct {
		List []int32 `json:"list"`
	}
	pieces := []string{"0", "7", "999999999", "2147483647", "2147483648", "-1", ",", ", ", " ", "\n", "\x00", "]", "[", ".5", `"`}
	read := 0
	var extend func(list string, more int)
	extend = func(list string, more int) {
		text := `{"list" : [` + list + `]}`
		var want file
		wantErr := json.Unmarshal([]byte(text), &want)
		got, err := strictjson.Parse[file]([]byte(text), "")
		if (err == nil) != (wantErr == nil) || err == nil && !slices.Equal(got.List, want.List) {
			t.Fatalf("%q: got %v, %v; want %v, %v", text, got, err, want, wantErr)
		} else if err == nil {
			read++
		}
		for _, piece := range pieces[:min(more, 1)*len(pieces)] {
			extend(list+piece, more-1)
		}
	}
	if extend("", 3); read < 100 {
		t.Errorf("only %d lists were read", read)
	}
}

func TestNilIsAnError(t *testing.T) {
	_, err := strictjson.Read[tree](nil, "")
	if err == nil || strictjson.Write(nil, &tree{}, strictjson.AsStrings) == nil || strictjson.Write[tree](io.Discard, nil, strictjson.AsStrings) == nil {
		t.Error("a nil reader, writer or value gave no error")
	}
}

func TestLongTextIsWrittenWhole(t *testing.T) {
	value := &tree{Parts: slices.Repeat([]tree{{Paths: [2][]int32{{1}, {2}}}}, 40_000)}
	var text strings.Builder
	if err := strictjson.Write(&text, value, strictjson.AsStrings); err != nil || text.Len() < 2<<20 {
		t.Fatal(err, text.Len())
	}
	if got, err := strictjson.Parse[tree]([]byte(text.String()), ""); err != nil || len(got.Parts) != len(value.Parts) {
		t.Error(err)
	}
}
