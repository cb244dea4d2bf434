package conform

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/planarcut/planarcut/internal/atomicfile"
	"github.com/planarcut/planarcut/report/summary"
)

// Save writes the instance into a folder, which it makes if need be. The name comes
// from the content, so no other failure's file is ever replaced.
func (s *Shrunk) Save(folder string) error {
	sum := sha256.Sum256([]byte(s.text))
	path := filepath.Join(folder, fmt.Sprintf("%s-%x.json", s.Failure.Kind, sum[:4]))
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return fmt.Errorf("cannot save a shrunk failure: %w", err)
	}
	err := atomicfile.Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, s.text)
		return err
	})
	if err == nil {
		s.File = path
	}
	return err
}

var plainWord = regexp.MustCompile(`^[\w@%+:,./-][\w@%+:,./=-]*$`)

// ShellLine quotes words for a POSIX shell, with no control character in the result.
func ShellLine(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		switch {
		case plainWord.MatchString(word):
			quoted[i] = word
		case summary.Line(word) == strings.Trim(word, " "):
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		default:
			quoted[i] = dollarQuote(word)
		}
	}
	return strings.Join(quoted, " ")
}

func dollarQuote(word string) string {
	var text strings.Builder
	for _, b := range []byte(word) {
		if b < ' ' || b > '~' || b == '\'' || b == '\\' {
			fmt.Fprintf(&text, `\%03o`, b)
		} else {
			text.WriteByte(b)
		}
	}
	return "$'" + text.String() + "'"
}
