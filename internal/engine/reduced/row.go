package reduced

import (
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// Row says that every multicut has at least Need of the Nodes, each counted Times
// over. It is a path of a pair, or follows from other rows. It never changes.
type Row struct {
	// Nodes are cuttable, and sorted. Times is nil if each counts once.
	Nodes []Node
	Times []int32
	Need  int32
	// Pair is the pair of a path.
	Pair spec.PairID
	// Rank is 0 but for a row with Terms, where it is one more than any of theirs.
	Rank int
	// Terms are rows whose sum, halved and rounded up, is this one. Odd has the
	// nodes on which that rounding gains.
	Terms []*Row
	Odd   []Node
	// Unfold, if set, makes the Terms of a row that was found without them.
	Unfold func() []*Row
}

// Flow is an amount sent along a row: its multiplier in the LP's dual.
type Flow struct {
	Row   *Row
	Value float64
}

// NewPath returns the row of a path with the given cuttable nodes, sorted.
func NewPath(pair spec.PairID, nodes []Node) *Row { return &Row{Nodes: nodes, Need: 1, Pair: pair} }

// IsPath reports whether the row needs no derivation.
func (r *Row) IsPath() bool { return r.Terms == nil && r.Unfold == nil }

// Derivation returns the rows that this one is half the sum of, or nil for a path.
func (r *Row) Derivation() []*Row {
	if r.Unfold != nil {
		return r.Unfold()
	}
	return r.Terms
}

// TimesAt returns how often Nodes[i] counts.
func (r *Row) TimesAt(i int) int32 {
	if r.Times == nil {
		return 1
	}
	return r.Times[i]
}

// TimesOf returns how often a node counts, which is 0 if the row lacks it.
func (r *Row) TimesOf(v Node) int32 {
	if i, found := slices.BinarySearch(r.Nodes, v); found {
		return r.TimesAt(i)
	}
	return 0
}

// Length returns the row's left side for the given lengths.
func (r *Row) Length(x []float64) float64 {
	sum := 0.0
	if r.Times == nil {
		for _, v := range r.Nodes {
			sum += x[v]
		}
		return sum
	}
	for i, v := range r.Nodes {
		sum += float64(r.Times[i]) * x[v]
	}
	return sum
}

// AddTo adds to each node's load what an amount along the row puts on it.
func (r *Row) AddTo(load []float64, amount float64) {
	if r.Times == nil {
		for _, v := range r.Nodes {
			load[v] += amount
		}
		return
	}
	for i, v := range r.Nodes {
		load[v] += float64(r.Times[i]) * amount
	}
}

// NeedUnder returns what the row needs beyond its Cut nodes. States may be nil.
func (r *Row) NeedUnder(states []State) int32 {
	need := r.Need
	if states != nil {
		for i, v := range r.Nodes {
			if states[v] == Cut {
				need -= r.TimesAt(i)
			}
		}
	}
	return need
}

// Hash tells rows apart by what they say, however they were derived.
type Hash uint64

// Hash returns the row's hash.
func (r *Row) Hash() Hash {
	hash := uint64(len(r.Nodes))<<32 | uint64(r.Need)
	for i, v := range r.Nodes {
		hash = (hash ^ hash>>29 ^ uint64(v)<<24 ^ uint64(r.TimesAt(i))) * 0x9e3779b97f4a7c15
	}
	return Hash(hash)
}
