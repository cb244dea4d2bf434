package table

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	// dictRow is a row of networkx's write_edgelist, with its delimiter.
	dictRow = regexp.MustCompile(`^[^{]+([ \t,;|])\{(['"\d].*)?\}\s*(#.*)?$`)
	// numpyScalar is how NumPy 2 prints a number.
	numpyScalar = regexp.MustCompile(`^(?:np|numpy)\.\w+\((.*)\)$`)
)

// dictDelimiter returns the delimiter if the first row ends in a Python dict, or else 0.
func dictDelimiter(content string) byte {
	for s := (scanner{rest: content[:min(len(content), sampleBytes)]}); s.more(); s.skipLine() {
		if match := dictRow.FindStringSubmatch(s.peekLine()); match != nil && s.mark() == "" {
			return match[1][0]
		} else if s.mark() == "" {
			break
		}
	}
	return 0
}

// HasDicts tells whether text is an edge list with a Python dict on each row.
func HasDicts(content string) bool { return dictDelimiter(content) != 0 }

func isDict(cell string) bool { return strings.HasPrefix(cell, "{") && strings.HasSuffix(cell, "}") }

// readDict visits the entries of a dict as Python prints it. A value that is no
// string or number stays as it is written.
func readDict(cell string, visit func(name, value string)) error {
	if cell == "" {
		return nil
	}
	rest := strings.TrimSuffix(strings.TrimPrefix(cell, "{"), "}")
	for rest = strings.TrimSpace(rest); rest != "" && isDict(cell); rest = strings.TrimSpace(rest) {
		name, after, hasValue := cutOutside(rest, ':')
		if !hasValue {
			break
		}
		var value string
		value, rest, _ = cutOutside(after, ',')
		visit(literal(name), literal(value))
	}
	if rest != "" || !isDict(cell) {
		return fmt.Errorf("expected a dict such as {'weight': 4}, found %.40q; a name with spaces needs another delimiter", cell)
	}
	return nil
}

// cutOutside is strings.Cut at a separator that is outside all quotes and brackets.
func cutOutside(text string, separator byte) (before, after string, found bool) {
	depth, quote := 0, byte(0)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quote != 0 && c == '\\':
			i++
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '\'' || c == '"':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case c == ')' || c == ']' || c == '}':
			depth--
		case c == separator && depth == 0:
			return text[:i], text[i+1:], true
		}
	}
	return text, "", false
}

var pythonEscapes = strings.NewReplacer(`\\`, `\`, `\'`, `'`, `\"`, `"`, `\n`, "\n", `\t`, "\t")

func literal(value string) string {
	if value = strings.TrimSpace(value); strings.HasPrefix(value, "n") {
		value = numpyScalar.ReplaceAllString(value, "$1")
	}
	if last := len(value) - 1; last > 0 && value[0] == value[last] && (value[0] == '\'' || value[0] == '"') {
		return pythonEscapes.Replace(value[1:last])
	}
	return value
}
