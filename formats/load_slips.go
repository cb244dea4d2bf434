package formats

import (
	"hash/maphash"
	"regexp"
	"slices"
	"strings"

	"github.com/planarcut/planarcut/formats/internal/draft"
	"github.com/planarcut/planarcut/formats/internal/table"
	"github.com/planarcut/planarcut/spec"
)

// A slip is something that was read as written, but may not be what was meant.

func (b *builder) noteTally(what string, tally draft.Tally) {
	if tally.Count > 0 {
		b.note("%s: %v", what, tally)
	}
}

// rounded is a long number as a spreadsheet shortens it.
var rounded = regexp.MustCompile(`^\d[.,]\d{1,5}E\+[1-9]\d$`)

// noteNames points at names that may be one node, or none.
func (b *builder) noteNames() {
	var missing, shortened, remarked draft.Tally
	for _, node := range b.in.Nodes {
		name := string(node.Name)
		switch {
		case !b.tabular:
		case len(name) <= 4 && draft.Missing(name), name == "#N/A", name == "#REF!":
			missing.Add(0, name)
		case strings.Contains(name, "E+") && rounded.MatchString(name):
			shortened.Add(0, name)
		case strings.Contains(name, " #"):
			before, after, _ := strings.Cut(name, " #")
			if _, isNode := b.names.find(before); isNode || !isDigits(after) {
				remarked.Add(0, name)
			}
		}
	}
	b.noteLookalikes()
	b.noteTally("nodes named as a missing value is, which join all rows that lack an end", missing)
	b.noteTally("names that a spreadsheet may have rounded, so that several nodes became one", shortened)
	b.noteTally("names that could end in a comment, which was read as part of them", remarked)
}

func (b *builder) noteLookalikes() {
	// Only names that share a slot need the slower map. The seed changes no result.
	nodes, seed := b.in.Nodes, maphash.MakeSeed()
	slots, sharing := make([]uint32, len(nodes)), make([]uint8, 8*len(nodes))
	for v, node := range nodes {
		slots[v] = uint32(maphash.String(seed, look(string(node.Name))) % uint64(len(sharing)))
		sharing[slots[v]] = min(2, sharing[slots[v]]+1)
	}
	var example [2]spec.Name
	alike, first := 0, map[string]spec.Name{}
	for v, node := range nodes {
		if sharing[slots[v]] < 2 {
			continue
		}
		key := look(string(node.Name))
		if other, taken := first[key]; !taken {
			first[key] = node.Name
		} else if alike++; alike == 1 {
			example = [2]spec.Name{other, node.Name}
		}
	}
	if alike > 0 {
		b.note("names that differ from another only in case, width, spacing or numeric spelling, and are separate nodes: %d, first %.60q and %.60q",
			alike, example[0], example[1])
	}
}

// noteIsolated points at rows of a nodes table that may be no nodes, such as a total.
func (b *builder) noteIsolated() {
	if b.options.Nodes == nil || !b.tabular {
		return
	}
	joined := make([]bool, len(b.in.Nodes))
	for _, arc := range b.in.Arcs {
		joined[arc.From], joined[arc.To] = true, true
	}
	var alone draft.Tally
	for v, node := range b.in.Nodes {
		if !joined[v] {
			alone.Add(0, string(node.Name))
		}
	}
	b.noteTally("nodes that have no arc", alone)
}

// noteDirections runs while there is one arc for each edge of the draft.
func (b *builder) noteDirections() {
	edges := b.graph.Edges
	undirected := func(e int) bool { return edges[e].Undirected || b.options.Undirected && !b.partOfEdge(b.in.Arcs[e]) }
	some := b.options.Undirected || slices.ContainsFunc(edges, func(edge draft.Edge) bool { return edge.Undirected })
	if at := b.graph.SaysUndirected; at > 0 && !some {
		b.note("line %d calls the graph undirected, but each row was read as an arc, one way only; Options.Undirected reads edges", at)
	}
	tally := func(counts func(e int) bool) (t draft.Tally) {
		for e, edge := range edges {
			if counts(e) {
				t.Add(edge.Line, edge.From+" → "+edge.To)
			}
		}
		return t
	}
	if some && !b.ours {
		hasReverse := b.reversed(undirected)
		b.noteTally("undirected edges given both ways, and so paid for twice", tally(func(e int) bool {
			return undirected(e) && b.in.Arcs[e].Cost != nil && b.in.Arcs[e].From > b.in.Arcs[e].To && hasReverse(e)
		}))
	}
	for _, column := range b.graph.EdgeAttributes.Columns {
		if bothWays := saysBothWays(column.Name, b.tabular); bothWays != nil && !b.options.Undirected {
			values, hasReverse := column.Values(len(edges)), b.reversed(func(int) bool { return true })
			lone := tally(func(e int) bool { return !undirected(e) && bothWays(values[e]) && !hasReverse(e) })
			if lone.Count > 0 {
				b.note(`arcs read one way only, though their %.40q may say otherwise: %v; in a table, a column "directed" or "undirected" is followed`, column.Name, lone)
			}
		}
	}
}

// reversed returns a test of whether one of the arcs chosen runs against an arc.
func (b *builder) reversed(chosen func(e int) bool) func(e int) bool {
	key := func(from, to spec.Node) int64 { return int64(from)<<32 | int64(to) }
	var keys []int64
	for e, arc := range b.in.Arcs {
		if chosen(e) {
			keys = append(keys, key(arc.From, arc.To))
		}
	}
	slices.Sort(keys)
	return func(e int) bool {
		_, found := slices.BinarySearch(keys, key(b.in.Arcs[e].To, b.in.Arcs[e].From))
		return found
	}
}

// saysBothWays returns a test for the values of an attribute that speaks of direction
// and is not followed, since it leaves open whether the two ways are paid for once.
func saysBothWays(attribute string, tabular bool) func(value string) bool {
	is := func(wanted bool) func(string) bool {
		return func(value string) bool {
			truth, known := draft.Answer(value)
			return value != "" && known && truth == wanted
		}
	}
	switch key := table.Key(attribute); {
	case key == "oneway", key == "isoneway", key == "directed" && !tabular:
		return func(value string) bool { return value == "-1" || is(false)(value) }
	case slices.Contains([]string{"twoway", "bothways", "bidirectional", "bidirected", "mutual", "reversible"}, key), key == "undirected" && !tabular:
		return is(true)
	case key == "direction", key == "dir", key == "dirflag", key == "type" && !tabular:
		return func(value string) bool {
			return (value == "0" || value == "-1") && key != "type" || slices.Contains([]string{"both", "bothways", "b", "twoway", "2way", "bidirectional", "undirected", "mutual", "<>"}, table.Key(value))
		}
	}
	return nil
}

// notePairs points at pairs that ask for nothing.
func (b *builder) notePairs(in *spec.Instance) {
	count := func(t *draft.Tally, pair spec.Pair) {
		t.Add(0, string(in.Nodes[pair.Source].Name+" → "+in.Nodes[pair.Sink].Name))
	}
	var zero, apart draft.Tally
	reached, _ := in.Connected(in.Marked(nil))
	for p, pair := range in.Pairs {
		if pair.Demand.Sign() == 0 {
			count(&zero, pair)
		}
		if !reached[p] {
			count(&apart, pair)
		}
	}
	b.noteTally("pairs with a demand of 0, which a multicut separates all the same", zero)
	b.noteTally("pairs already apart, with no path to cut", apart)
}
