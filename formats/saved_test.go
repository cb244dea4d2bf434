package formats_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/formats"
)

// saving is a graph, and an ordinary way to save it as a table.
type saving struct {
	arcs      [][3]string
	delimiter string
	// header is nil if there is none. A commented one follows a "#".
	header                      []string
	commented, quoted, hasCosts bool
	title, index, ending        string
	comments                    map[int]string
}

var (
	savedNames = [][]string{
		{"a", "b", "c", "d", "e", "f"}, {"0", "1", "2", "3", "4", "5", "6"},
		{"source", "sink", "target", "from", "to", "u", "v", "s", "t", "start", "end", "id", "cost"},
		{"1", "2", "2.0", "3", "1e+05", "007", "a"}, {"#x", "x", "#1", "%y", "a", "b", "c"},
		{"New York", "Biel, Bienne", "Gate 1", "Gate 2", "Zürich", "a;b", "Total"},
	}
	savedHeaders  = [][]string{nil, nil, {"source", "target"}, {"From", "To"}, {"u", "v"}, {"from_node_id", "to_node_id"}, {"source", "sink"}}
	savedTitles   = []string{"", "", "", "Roads", "Road network", "Roads from depot to port", "Network 2024", "Exported 2024-05-01, by us"}
	savedComments = []string{"# east", "# east side", "#note", "# from depot to port", "% made by hand", "# a b", "# Nodes: 4 Edges: 5", `# see "map, 2`, "#"}
)

var savings = rapid.Custom(func(t *rapid.T) saving {
	name := rapid.SampledFrom(rapid.SampledFrom(savedNames).Draw(t, "names"))
	cost := rapid.SampledFrom([]string{"1", "2", "3", "7", "40"})
	s := saving{
		delimiter: rapid.SampledFrom([]string{",", ";", "\t", " ", "|"}).Draw(t, "delimiter"),
		header:    rapid.SampledFrom(savedHeaders).Draw(t, "header"),
		commented: rapid.IntRange(0, 3).Draw(t, "commented") == 3,
		quoted:    rapid.IntRange(0, 3).Draw(t, "quoted") == 3,
		hasCosts:  rapid.Bool().Draw(t, "costs"),
		title:     rapid.SampledFrom(savedTitles).Draw(t, "title"),
		index:     rapid.SampledFrom([]string{"", "", "", "", "pandas", "R"}).Draw(t, "index"),
		ending:    rapid.SampledFrom([]string{"\n", "\r\n"}).Draw(t, "ending"),
		comments:  rapid.MapOfN(rapid.IntRange(0, 8), rapid.SampledFrom(savedComments), 0, 2).Draw(t, "comments"),
	}
	for range rapid.IntRange(1, 8).Draw(t, "arcs") {
		s.arcs = append(s.arcs, [3]string{name.Draw(t, "from"), name.Draw(t, "to"), "1"})
		if s.hasCosts {
			s.arcs[len(s.arcs)-1][2] = cost.Draw(t, "cost")
		}
	}
	if len(s.arcs) == 1 {
		s.index = "" // one row counts nothing
	}
	return s
})

func (s saving) row(index string, cells ...string) string {
	if cells = slices.Clone(cells); !s.hasCosts {
		cells = cells[:2]
	}
	for i, cell := range cells {
		if s.quoted || strings.Contains(cell, s.delimiter) {
			cells[i] = `"` + cell + `"`
		}
	}
	return index + strings.Join(cells, s.delimiter)
}

func (s saving) text() string {
	var lines []string
	if s.title != "" {
		lines = append(lines, s.title)
	}
	if s.header != nil {
		index := map[string]string{"pandas": `""` + s.delimiter}[s.index]
		lines = append(lines, map[bool]string{true: "# "}[s.commented]+s.row(index, s.header[0], s.header[1], "cost"))
	}
	for i, arc := range s.arcs {
		index := map[string]string{"pandas": fmt.Sprint(i, s.delimiter), "R": fmt.Sprintf(`"%d"%s`, i+1, s.delimiter)}[s.index]
		lines = append(lines, s.row(index, arc[:]...))
	}
	for at := 8; at >= 0; at-- {
		if comment, has := s.comments[at]; has {
			lines = slices.Insert(lines, min(at, len(lines)), comment)
		}
	}
	return strings.Join(lines, s.ending) + s.ending
}

// namesADoubt leaves out the notes that any file of a kind gets, such as a count of comments.
var namesADoubt = regexp.MustCompile(`could be|as a count|counts the rows|spell differently`)

func TestATableIsReadAsSavedOrTheDoubtIsNamed(t *testing.T) {
	cases, exact := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		for _, s := range rapid.SliceOfN(savings, 20, 20).Draw(t, "savings") {
			options := formats.Options{LiteralPairs: []string{fmt.Sprintf("%q,%q", s.arcs[0][0], s.arcs[0][1])}}
			if !s.hasCosts {
				options.ArcCost = "1"
			}
			in, origin, err := loading{graph: s.text(), options: options}.load()
			if cases++; err != nil {
				continue
			}
			var got [][3]string
			for _, arc := range in.Arcs {
				got = append(got, [3]string{string(in.Nodes[arc.From].Name), string(in.Nodes[arc.To].Name), fmt.Sprint(arc.Cost)})
			}
			if slices.Equal(got, s.arcs) {
				exact++
			} else if !slices.ContainsFunc(origin.Notes, namesADoubt.MatchString) {
				t.Fatalf("%q\nwas read as %q\nwith the notes %q", s.text(), got, origin.Notes)
			}
		}
	})
	// Refusing everything would pass too.
	if t.Logf("%d of %d read as saved", exact, cases); exact*10 < cases*7 {
		t.Errorf("only %d of %d were read as saved", exact, cases)
	}
}
