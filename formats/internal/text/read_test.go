package text

import (
	"bytes"
	"compress/gzip"
	"io"
	"strings"
	"testing"
	"unicode/utf8"
)

func zipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return out.String()
}

const testLimit = 1 << 20

var files = []struct{ saved, encoding, want string }{
	{"\uFEFFé\n", "", "é\n"},
	{"\xff\xfe\xe9\x00\n\x00", "", "é\n"},
	{"\xfe\xff\x00\xe9\x00\n", "koi8-r", "é\n"},
	{"\xe9\x00\n\x00", "", "é\n"},
	{"\x00\xe9\x00\n", "", "é\n"},
	{"\xff\xfe\x00\x00\xe9\x00\x00\x00", "", "é"},
	{"a\rb\r", "", "a\nb\n"},
	{"\"a\rb\r\"\n", "", "\"a\rb\r\"\n"},
	{"\xe9", "windows-1252", "é"},
	{"\xe9", "cp1251", "й"},
	{"é", "cp1251", "é"},
	{"<?xml version='1.0' encoding='ISO-8859-1'?>\xe9", "cp1251", "<?xml version='1.0' encoding='ISO-8859-1'?>é"},
	{zipped("\uFEFFé"), "", "é"},
	{zipped("ab") + zipped("c"), "", "abc"},
	{zipped(strings.Repeat("a", 9000)), "", strings.Repeat("a", 9000)},

	{"a\n\xe9", "", "line 2: the byte 0xE9 is not UTF-8; name the file's encoding, as in Options.Encoding="},
	{"a\n\x81", "shift_jis", "line 2: the text is not valid shift_jis"},
	{"\xff\xfea\x00b", "", "line 1: the text is not valid UTF-16"},
	{"\xe9", "klingon", `unknown encoding "klingon"`},
	{"PK\x03\x04", "", "this is a workbook"},
	{zipped("abcdef")[:20], "", "the gzip file is damaged"},
	{zipped(strings.Repeat("a", testLimit+1)), "", "once unzipped, the file holds more than the limit of 1 MiB"},
	{strings.Repeat("a", testLimit+1), "", "the file holds more than the limit of 1 MiB"},
}

func TestRead(t *testing.T) {
	for _, file := range files {
		for _, r := range []io.Reader{strings.NewReader(file.saved), io.MultiReader(strings.NewReader(file.saved))} {
			got, err := read(r, file.encoding, testLimit)
			if err == nil && string(got) != file.want || err != nil && !strings.HasPrefix(err.Error(), file.want) {
				t.Errorf("%.40q: got %.40q, %v, want %.80q", file.saved, got, err, file.want)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, file := range files[:len(files)-2] {
		f.Add(file.saved, file.encoding)
	}
	f.Fuzz(func(t *testing.T, saved, encoding string) {
		if got, err := read(strings.NewReader(saved), encoding, testLimit); err == nil && !utf8.Valid(got) {
			t.Fatalf("%q is not UTF-8", got)
		}
	})
}
