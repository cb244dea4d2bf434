package remains

import (
	"cmp"
	"maps"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Region is the number of a region, from 0.
type Region int32

// NoRegion is that of a removed node.
const NoRegion Region = -1

// Regions parts the nodes that are left into connected regions, none of which has
// both ends of a pair that is apart. An arc that is left between two regions has
// no way back. A member lies between two regions on the path given for it.
//
// A directed cut often leaves the graph weakly connected, with strong components
// that are mostly single nodes. So regions are strong components, joined along
// arcs wherever the above allows. The arguments are those of [Graph.Reasons] and
// the result of [Graph.Paths].
func (g *Graph) Regions(connected []bool, paths []*spec.Path) []Region {
	u := newUnion(g.components)
	part := func(a, b spec.Node) {
		if !g.removed[a] && !g.removed[b] {
			u.forbid(g.component[a], g.component[b])
		}
	}
	for id, pair := range g.in.Pairs {
		if connected == nil || !connected[id] {
			part(pair.Source, pair.Sink)
		}
	}
	for _, path := range paths {
		if path != nil {
			part(g.sides(*path))
		}
	}
	for _, link := range g.joiningOrder(u.foes) {
		u.join(link[0], link[1])
	}
	regions, numbers := make([]Region, len(g.component)), map[component]Region{}
	for v, c := range g.component {
		if regions[v] = NoRegion; !g.removed[v] {
			root := u.find(c)
			if _, known := numbers[root]; !known {
				numbers[root] = Region(len(numbers))
			}
			regions[v] = numbers[root]
		}
	}
	return regions
}

// sides returns the nodes before and after the one member on a path, or the
// member itself where it is an end.
func (g *Graph) sides(path spec.Path) (before, after spec.Node) {
	elements := g.in.Elements(path)
	at := slices.IndexFunc(elements, func(e spec.Element) bool { return g.removed[e] })
	// Nodes and arcs alternate.
	away := 2 - at%2
	return spec.Node(elements[max(0, at-away)]), spec.Node(elements[min(len(elements)-1, at+away)])
}

// joiningOrder lists neighbouring components outwards from those that have foes,
// so that regions grow evenly, and the more arcs they share the sooner.
func (g *Graph) joiningOrder(foes [][]component) [][2]component {
	shared, neighbours := map[[2]component]int{}, make([][]component, g.components)
	for _, arc := range g.between {
		if shared[arc]++; shared[arc] == 1 {
			neighbours[arc[0]], neighbours[arc[1]] = append(neighbours[arc[0]], arc[1]), append(neighbours[arc[1]], arc[0])
		}
	}
	var queue []component
	depth := make([]int, g.components)
	for c := range component(g.components) {
		if len(foes[c]) > 0 {
			depth[c], queue = 1, append(queue, c)
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, c := range neighbours[queue[i]] {
			if depth[c] == 0 {
				depth[c], queue = depth[queue[i]]+1, append(queue, c)
			}
		}
	}
	return slices.SortedFunc(maps.Keys(shared), func(a, b [2]component) int {
		if order := cmp.Compare(depth[a[0]]+depth[a[1]], depth[b[0]]+depth[b[1]]); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(shared[b], shared[a]), slices.Compare(a[:], b[:]))
	})
}

// union is disjoint sets, some of which must stay apart.
type union struct {
	parent  []component
	foes    [][]component
	refused map[[2]component]bool
}

func newUnion(size int) *union {
	u := &union{make([]component, size), make([][]component, size), map[[2]component]bool{}}
	for c := range u.parent {
		u.parent[c] = component(c)
	}
	return u
}

func (u *union) forbid(a, b component) {
	u.foes[a], u.foes[b] = append(u.foes[a], b), append(u.foes[b], a)
}

func (u *union) find(c component) component {
	for u.parent[c] != c {
		u.parent[c] = u.parent[u.parent[c]]
		c = u.parent[c]
	}
	return c
}

func (u *union) join(a, b component) {
	if a, b = u.find(a), u.find(b); len(u.foes[a]) > len(u.foes[b]) {
		a, b = b, a
	}
	switch both := [2]component{a, b}; {
	case a == b || u.refused[both]:
	case slices.ContainsFunc(u.foes[a], func(foe component) bool { return u.find(foe) == b }):
		u.refused[both] = true
	default:
		u.parent[a], u.foes[a], u.foes[b] = b, nil, append(u.foes[b], u.foes[a]...)
	}
}
