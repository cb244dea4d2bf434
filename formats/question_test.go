package formats_test

import (
	"bytes"
	"fmt"
	"io/fs"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/formats"
	"github.com/planarcut/planarcut/spec"
)

// road is a row of a table of links, which is cut as a whole.
type road struct {
	from, to, cost int
	undirected     bool
}

// posed is a question about roads, in terms that owe nothing to the package.
type posed struct {
	nodeCosts             []int
	roads                 []road
	apart, sources, sinks []int
	groups                []string
	// protected and removed are members: nodes, and then roads.
	protected, removed []int
}

var posings = rapid.Custom(func(t *rapid.T) posed {
	const nodes = 5
	node := rapid.IntRange(0, nodes-1)
	p := posed{nodeCosts: rapid.SliceOfN(rapid.IntRange(0, 9), nodes, nodes).Draw(t, "costs")}
	allUndirected := rapid.Bool().Draw(t, "undirected")
	for range 7 {
		p.roads = append(p.roads, road{node.Draw(t, "from"), node.Draw(t, "to"), rapid.IntRange(0, 9).Draw(t, "cost"), allUndirected || rapid.Bool().Draw(t, "edge")})
	}
	order := rapid.Permutation([]int{0, 1, 2, 3, 4}).Draw(t, "terminals")
	switch rapid.IntRange(0, 2).Draw(t, "kind") {
	case 0:
		p.apart = order[:rapid.IntRange(2, 3).Draw(t, "apart")]
	case 1:
		p.sources, p.sinks = order[:rapid.IntRange(1, 2).Draw(t, "sources")], order[2:rapid.IntRange(3, 4).Draw(t, "sinks")]
	default:
		p.groups = make([]string, nodes)
		p.groups[order[0]], p.groups[order[1]], p.groups[order[2]] = "east", "west", rapid.SampledFrom([]string{"", "east", "north"}).Draw(t, "group")
	}
	members := rapid.SliceOfNDistinct(rapid.IntRange(0, nodes+len(p.roads)-1), 0, 4, rapid.ID).Draw(t, "members")
	for i, member := range members {
		if i%2 == 0 {
			p.protected = append(p.protected, member)
		} else {
			p.removed = append(p.removed, member)
		}
	}
	return p
})

func (p posed) mustPart(u, v int) bool {
	return u != v && (slices.Contains(p.apart, u) && slices.Contains(p.apart, v) || slices.Contains(p.sources, u) && slices.Contains(p.sinks, v) ||
		p.groups != nil && p.groups[u] != "" && p.groups[v] != "" && p.groups[u] != p.groups[v])
}

// optimum tries every set of members, terminals included. It is −1 if none will do.
func (p posed) optimum() int {
	nodes, best := len(p.nodeCosts), -1
	costs := slices.Clone(p.nodeCosts)
	for _, r := range p.roads {
		costs = append(costs, r.cost)
	}
	var fixed, gone uint
	for m, cost := range costs {
		if slices.Contains(p.removed, m) {
			gone |= 1 << m
		}
		if cost == 0 || slices.Contains(p.protected, m) {
			fixed |= 1 << m
		}
	}
	for cut := range uint(1) << len(costs) {
		total := 0
		for rest := cut; rest != 0; rest &= rest - 1 {
			total += costs[bits.TrailingZeros(rest)]
		}
		if cut&(fixed|gone) == 0 && (best < 0 || total < best) && p.parted(cut|gone, nodes) {
			best = total
		}
	}
	return best
}

func (p posed) parted(out uint, nodes int) bool {
	for u := range nodes {
		reached := uint(1) << u &^ out
		for range nodes {
			for i, r := range p.roads {
				if open := out>>(nodes+i)&1 == 0; open && reached>>r.from&1 == 1 {
					reached |= 1 << r.to &^ out
				} else if open && r.undirected && reached>>r.to&1 == 1 {
					reached |= 1 << r.from &^ out
				}
			}
		}
		for v := range nodes {
			if reached>>v&1 == 1 && p.mustPart(u, v) {
				return false
			}
		}
	}
	return true
}

func (p posed) loading() loading {
	cost := func(c int) string { return strings.TrimLeft(fmt.Sprint(c), "0") }
	l := loading{graph: "Road ID,from,to,cost,undirected\n", nodes: "id,cost,side\n"}
	var names []string
	for v, c := range p.nodeCosts {
		l.nodes += fmt.Sprintf("n%d,%s,%s\n", v, cost(c), append(p.groups, make([]string, v+1)...)[v])
		names = append(names, fmt.Sprint("n", v))
	}
	for i, r := range p.roads {
		l.graph += fmt.Sprintf("R%d,n%d,n%d,%s,%t\n", i, r.from, r.to, cost(r.cost), r.undirected)
		names = append(names, fmt.Sprint("R", i))
	}
	list := func(members []int) (all []string) {
		for _, m := range members {
			all = append(all, names[m])
		}
		return all
	}
	q := formats.Question{Sources: list(p.sources), Sinks: list(p.sinks), Protect: list(p.protected), Remove: list(p.removed)}
	if p.apart != nil {
		q.Apart = [][]string{{strings.Join(list(p.apart), ",")}}
	} else if p.groups != nil {
		q.Groups = "side"
	}
	l.options.Question = q
	return l
}

func TestAQuestionHasTheOptimumOfItsOwnTerms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := posings.Draw(t, "question")
		in, origin, err := p.loading().load()
		if err != nil && strings.Contains(err.Error(), "there are no costs") {
			t.Skip()
		} else if err != nil {
			t.Fatal(err)
		}
		in.CutTerminals = true
		got := "-1"
		cost, err := in.BruteForceMulticut()
		if err == nil {
			got = cost.String()
		}
		if want := fmt.Sprint(p.optimum()); got != want {
			t.Fatalf("got %s (%v), want %s", got, err, want)
		}
		// Any set of members, needed or not, must survive its table.
		var some []spec.Element
		for e, cost := range in.Costs() {
			if cost != nil && rapid.Bool().Draw(t, "member") {
				some = append(some, spec.Element(e))
			}
		}
		var table bytes.Buffer
		want := formats.NewCut(in, some)
		if err := formats.WriteCutTable(&table, in, want, formats.CutTable{Origin: origin, Tabs: len(some)%2 == 0}); err != nil {
			t.Fatal(err)
		}
		for _, known := range []formats.Origin{{}, origin} {
			read, _, err := formats.LoadCut(formats.File{Content: bytes.NewReader(table.Bytes())}, in, known)
			if err != nil || fmt.Sprint(read) != fmt.Sprint(want) {
				t.Fatalf("%s was read as %v, %v", &table, read, err)
			}
		}
	})
}

const (
	towns   = "Road ID,Name,from,to,cost,kind\nR1,Mill Road,a,b,1,bridge\nR2,Mill Road,b,c,2,\nR3,=Ring,a,c,3,bridge\nR4,,a,c,4,\n"
	regions = "id,Town name,region,cost\na,Aarau,north,\nb,Bern,,5\nc,Chur,south,\n"
)

func withFiles(q formats.Question, files ...string) formats.Options {
	q.Open = func(name string) (formats.File, error) {
		if at := slices.Index(files, name); at >= 0 {
			return formats.File{Name: name, Content: strings.NewReader(files[at+1])}, nil
		}
		return formats.File{}, fs.ErrNotExist
	}
	return formats.Options{Question: q}
}

func TestQuestions(t *testing.T) {
	type q = formats.Question
	one := func(entries ...string) []string { return entries }
	asked := func(question q, want string, files ...string) loading {
		return loading{graph: towns, nodes: regions, options: withFiles(question, files...), want: want}
	}
	changed := func(protect, remove, want string, files ...string) loading {
		return asked(q{Sources: one("a"), Sinks: one("c"), Protect: strings.Fields(protect), Remove: strings.FieldsFunc(remove, func(r rune) bool { return r == '|' })}, want, files...)
	}
	checkLoadings(t, []loading{
		asked(q{Apart: [][]string{{"a,b", "Chur"}}}, "| a>b=1 a>c=1 b>a=1 b>c=1 c>a=1 c>b=1 |"),
		asked(q{Apart: [][]string{{"a,b"}, {"c, b"}, {"b,a"}}}, "| a>b=1 b>a=1 c>b=1 b>c=1 |"),
		asked(q{Apart: [][]string{{"@f"}}}, "| c>a=1 a>c=1 |", "f", "# ends\nc\na\n"),
		asked(q{Apart: [][]string{{"@f"}}}, "| a>c=1 c>a=1 |", "f", "a,c\n"),
		asked(q{Sources: one("@f"), Sinks: one("region=south")}, "| a>c=1 b>c=1 |", "f", "Site ID,note\na,x\nb,y\n"),
		asked(q{Groups: "Region"}, `| a>c=1 c>a=1 |`),
		asked(q{Groups: "@f"}, "| a>c=1 b>c=1 c>a=1 c>b=1 |", "f", "a,x\nb,x\nc,y\n"),
		asked(q{Groups: "@f"}, "| a>b=1 b>a=1 |", "f", "node,team\na,1\nb,2\nc,NA\n"),
		asked(q{Groups: "@f"}, `f: line 2: there is no node "d"`, "f", "a,x\nd,y\n"),
		asked(q{Groups: "zone"}, `no node has the attribute "zone". Attributes of nodes: "Town name", "region", "cost"`),
		asked(q{GroupOf: map[string]string{"a": "x", "b": "x"}}, "at least two groups"),
		asked(q{Apart: [][]string{{"a"}}}, "at least two nodes"),
		asked(q{Apart: [][]string{{"a,B"}}}, `Question.Apart: there is no node "B", though there is "b"`),
		asked(q{Apart: [][]string{{"a,R1"}}}, "takes nodes, but names the link arc 0"),
		asked(q{Apart: [][]string{{"@f"}}}, "f: the file names no node", "f", "id\n"),
		asked(q{Apart: [][]string{{"@g"}}}, "file does not exist"),
		asked(q{Sources: one("a")}, "give both"),
		asked(q{Sources: one("a,b"), Sinks: one("b")}, `"b" cannot be kept from itself`),

		changed("R1,b", "", "a b c | a>b b>c=2 a>c=3 a>c=4 |"),
		changed("kind=bridge", "", "| a>b b>c=2 a>c a>c=4 |"),
		changed("a->c", "Mill Road", "| a>c a>c | a>c=1 |"),
		changed("", "Bern|arc 3", "a c | a>c=3 | a>c=1 |"),
		changed("", "c", "a b=5 | a>b=1 | |"),
		changed("", "@f", "| a>b=1 b>c=2 a>c=3 |", "f", "Road ID,from,to\nR4,a,c\n"),
		changed("@f", "", "a b c | a>b=1 b>c a>c=3", "f", `{"nodes": ["b"], "arcs": [1]}`),
		changed("", "c -> a", `no arc from "c" to "a", though there is one the other way`),
		changed("", "kind=ferry", `no node or arc has the "kind" "ferry"`),
		changed("R1", "Mill Road", "is in both"),

		{graph: "id,from,to,cost\n1,1,2,5\n2,2,3,6\n", options: withFiles(q{Apart: [][]string{{"1,3"}}, Remove: one("2")}), want: `"2" is both a node and an arc: write "node 2" or "id=2"`},
		{graph: "from,to,cost,undirected\na,b,,true\nb,c,1,true\n", options: withFiles(q{Apart: [][]string{{"a,c"}}, Remove: one("b->a")}), want: "| b>b -- c c>b -- c b -- c>b b -- c>c | a>c=1 |"},
		{graph: "from;to;cost\n(0, 0);(0, 1);1\n@x;(0, 1);1\n", options: withFiles(q{Sources: one("@x,(0, 0)"), Sinks: one("(0, 1)")}), want: "| @x>(0, 1)=1 (0, 0)>(0, 1)=1 |"},
		{graph: "from;to;cost\na,b;c;1\na;b,c;1\n", options: withFiles(q{Apart: [][]string{{"a,b,c"}}}), want: "in several ways"},
		{graph: roads, options: withFiles(q{Apart: [][]string{{"1,2"}}}), want: "| 1.out>2.in=1 2.out>1.in=1 |"},
		{graph: roads, nodes: "id,side\n1,x\n2,y\n", options: withFiles(q{Groups: "side"}), want: "| 1.out>2.in=1 2.out>1.in=1 |"},
		{graph: roads, pairs: "1,4", options: withFiles(q{Remove: one("2")}), want: "1.out 3 4 1.in | 1.out>3=10 | 1.out>4=1 |"},
		{graph: ownThree, options: withFiles(q{Sources: one("b"), Sinks: one("c")}), want: "| b>c=1 | {planarcut JSON from \"cost\"  [the file's own pairs were replaced]}"},
		{graph: ownThree, options: withFiles(q{Protect: one("b")}), want: "a b c | a>b b>c | a>b=1 a>c=3 |"},
	})
}

func TestAskLeavesItsInstanceAlone(t *testing.T) {
	in := river(t)
	asked, err := formats.Ask(in, formats.Question{GroupOf: map[string]string{"Carp lake": "a", "Waterworks": "b"}, Protect: []string{"Old weir"}, Remove: []string{"arc 0"}})
	if err != nil || len(asked.Pairs) != 2 || len(asked.Arcs) != len(in.Arcs)-1 || asked.Nodes[asked.Index()["Old weir"]].Cost != nil {
		t.Fatal(asked, err)
	}
	var got, want bytes.Buffer
	if formats.WriteInstance(&got, in) != nil || formats.WriteInstance(&want, river(t)) != nil || got.String() != want.String() {
		t.Errorf("the instance became %s", &got)
	}
}

func TestCutTables(t *testing.T) {
	why := formats.CutColumn{Heading: "why", Value: func(e spec.Element) string { return fmt.Sprint("=", e) }}
	for _, c := range []struct {
		loading
		cut, labels string
	}{
		{loading{graph: towns, want: "Road ID,Name,from,to,cost,kind,why\nR1,Mill Road,a,b,1,bridge,'=3\n"}, "R1", "[R1 Mill Road]"},
		{loading{graph: towns, want: "Road ID,Name,from,to,cost,kind,why,cut member\nR3,'=Ring,a,c,3,bridge,'=5,arc 2\n"}, "Road ID\nR3", "[R3 =Ring]"},
		{loading{graph: towns, nodes: regions, want: "Road ID,Name,from,to,cost,kind,id,Town name,region,why\n,,,,5,,b,Bern,,'=1\nR2,Mill Road,b,c,2,,,,,'=4\n"}, "b\nR2", "[Bern R2 Mill Road]"},
		{loading{graph: "nach;km;von\nc;-2,5;a\n", options: formats.Options{ArcCost: "1", Undirected: true, Layout: formats.Layout{Ends: "von,nach"}},
			want: "nach,km,von,cost,why,cut member\nc,\"'-2,5\",a,1,'=2,edge a -- c\n"}, "von,nach\nc,a", "[]"},
		{loading{graph: `digraph { a -> c [cost=2, label="Old bridge", dx=-1] }`, want: "source,target,cost,label,dx,why\na,c,2,Old bridge,-1,'=2\n"}, "Old bridge", "[Old bridge]"},
		{loading{graph: roads, pairs: "1,2", want: "init_node,term_node,capacity,length,why\n3,2,20,8,'=7\n"}, "3 2", "[]"},
		{loading{graph: ownThree, want: "id,cost,why\nb,2,'=1\n"}, "b", "[]"},
		{loading{graph: towns, want: "Road ID,Name,from,to,cost,kind,why\n"}, "", "[]"},
	} {
		if c.pairs == "" {
			c.pairs = aToC
		}
		in, origin, err := c.load()
		if err != nil {
			t.Fatal(err)
		}
		cut, _, err := formats.LoadCut(formats.File{Content: strings.NewReader(c.cut)}, in, origin)
		if err != nil {
			t.Fatal(err)
		}
		var table strings.Builder
		if err := formats.WriteCutTable(&table, in, cut, formats.CutTable{Origin: origin, Extra: []formats.CutColumn{why}}); err != nil || table.String() != c.want {
			t.Errorf("got %v and\n%swant\n%s", err, &table, c.want)
		}
		members, _ := cut.Elements(in)
		var labels []string
		for _, e := range members {
			labels = append(labels, origin.Label(e))
		}
		if got := fmt.Sprint(labels); got != c.labels {
			t.Errorf("got the labels %s, want %s", got, c.labels)
		}
	}
}
