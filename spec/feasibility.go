package spec

import (
	"cmp"
	"fmt"
	"iter"
	"math/big"
	"slices"
)

// CheckLengths takes a length for each element. It returns an error if one is
// negative, or positive on what cannot be cut, or if [BoundedDivisor] refuses them.
func (in *Instance) CheckLengths(lengths []Length) error {
	for e, cost := range in.Costs() {
		if lengths[e].Sign() < 0 {
			return fmt.Errorf("%s has the negative length %v", in.Describe(Element(e)), lengths[e])
		}
		if lengths[e].Sign() > 0 && cost == nil {
			return fmt.Errorf("%s cannot be cut, but has length %v", in.Describe(Element(e)), lengths[e])
		}
	}
	_, err := BoundedDivisor(lengths)
	return err
}

// ShortPath returns a path of some pair whose elements' lengths add up to less
// than 1. It returns nil if there is none, that is, if lengths, one for each
// element and none negative, is a feasible solution of the LP.
func (in *Instance) ShortPath(lengths []Length) *Path {
	one, capped := NewLength(1, 1), slices.Clone(lengths)
	for e, length := range lengths {
		if length.view().Num().Cmp(length.view().Denom()) > 0 {
			capped[e] = one
		}
	}
	return in.ruler(capped, one).shortPath()
}

// PairDistances returns the length of each pair's shortest path, or nil if it
// has none. Lengths are as for [Instance.ShortPath].
func (in *Instance) PairDistances(lengths []Length) []*Length {
	return in.ruler(lengths, Sum(lengths).Add(NewLength(1, 1))).distances()
}

// ruler measures the paths that are shorter than a limit.
type ruler interface {
	shortPath() *Path
	distances() []*Length
}

// ruler takes lengths of at most limit. It counts in whole units, and never
// forms a sum of more than three times the limit.
func (in *Instance) ruler(lengths []Length, limit Length) ruler {
	unit := Divisor([]Length{Divisor(lengths), limit})
	bits := limit.Floor(unit).BitLen() + 2
	if bits <= 64 {
		return newSearch(in, lengths, limit, unit, arithmetic[uint64]{
			encode: (*big.Int).Uint64,
			decode: func(n uint64) *big.Int { return new(big.Int).SetUint64(n) },
			add:    func(a, b uint64) uint64 { return a + b },
		})
	}
	encode := func(n *big.Int) digits { return digits(n.FillBytes(make([]byte, (bits+7)/8))) }
	decode := func(n digits) *big.Int { return new(big.Int).SetBytes([]byte(n)) }
	add := func(a, b digits) digits { return encode(new(big.Int).Add(decode(a), decode(b))) }
	return newSearch(in, lengths, limit, unit, arithmetic[digits]{encode, decode, add})
}

// digits is a whole number in base 256, padded to a fixed width so that < compares it.
type digits string

type arithmetic[T cmp.Ordered] struct {
	encode func(*big.Int) T
	decode func(T) *big.Int
	add    func(T, T) T
}

// search is Dijkstra's, on a graph whose nodes may each stand for several.
type search[T cmp.Ordered] struct {
	arithmetic[T]
	in          *Instance
	unit        Length
	zero, limit T
	length      []T    // by element
	long        []bool // by element: it reaches the limit alone

	graph    fan
	stride   []T // by step: the length of its arc and the arc's head
	distance []T // the limit where not reached
	entry    []ArcID
	reached  []Node
	waiting  queue[T]
	level    []Node // at the distance last taken from waiting
}

func newSearch[T cmp.Ordered](in *Instance, lengths []Length, limit, unit Length, a arithmetic[T]) *search[T] {
	s := &search[T]{arithmetic: a, in: in, unit: unit, zero: a.encode(new(big.Int)), limit: a.encode(limit.Floor(unit))}
	s.length, s.long = slices.Repeat([]T{s.zero}, len(lengths)), make([]bool, len(lengths))
	for e, length := range lengths {
		if length.Sign() != 0 {
			s.length[e] = a.encode(length.Floor(unit))
			s.long[e] = s.length[e] == s.limit
		}
	}
	return s
}

func (s *search[T]) shortPath() *Path {
	for id, distance := range s.nearPairs() {
		pair := s.in.Pairs[id]
		s.use(s.in.subgraph(len(s.in.Nodes), itself, s.in.avoiding(s.long)))
		s.run(pair.Source, s.length[pair.Source], func(T) bool { return s.distance[pair.Sink] == distance })
		return s.in.pathTo(id, s.entry)
	}
	return nil
}

func (s *search[T]) distances() []*Length {
	distances := make([]*Length, len(s.in.Pairs))
	for id, units := range s.nearPairs() {
		distances[id] = new(s.unit.Times(new(big.Rat).SetInt(s.decode(units))))
	}
	return distances
}

// nearPairs yields each pair that is nearer than the limit, with its distance.
// Such a pair is connected without the long elements. Nodes that reach each
// other at no length are equally far from all, so they are searched as one.
func (s *search[T]) nearPairs() iter.Seq2[PairID, T] {
	in, positive := s.in, make([]bool, len(s.length))
	for e, length := range s.length {
		positive[e] = length != s.zero
	}
	left := in.subgraph(len(in.Nodes), itself, in.avoiding(s.long))
	of, count := in.subgraph(len(in.Nodes), itself, in.avoiding(positive)).components(left.breadthFirst())
	var questions []question
	for id, connected := range in.connected(left, s.long) {
		if connected {
			questions = append(questions, question{PairID(id), of[in.Pairs[id].Source], of[in.Pairs[id].Sink]})
		}
	}
	s.use(in.subgraph(count, func(v Node) Node { return of[v] }, in.avoiding(s.long)))
	return func(yield func(PairID, T) bool) {
		for _, group := range bySource(questions) {
			unsettled := group
			s.run(group[0].source, s.length[in.Pairs[group[0].pair].Source], func(radius T) bool {
				for len(unsettled) > 0 && s.distance[unsettled[0].sink] <= radius {
					unsettled = unsettled[1:]
				}
				return len(unsettled) == 0
			})
			for _, q := range group {
				if s.distance[q.sink] < s.limit && !yield(q.pair, s.distance[q.sink]) {
					return
				}
			}
		}
	}
}

func (s *search[T]) use(graph fan) {
	s.graph, s.stride, s.reached = graph, make([]T, len(graph.steps)), nil
	s.distance, s.entry = slices.Repeat([]T{s.limit}, graph.order()), make([]ArcID, graph.order())
	for i, step := range graph.steps {
		s.stride[i] = s.plus(s.length[s.in.ArcElement(step.Arc)], s.length[s.in.Arcs[step.Arc].To])
	}
}

// plus shares what it can, since a wide number takes room.
func (s *search[T]) plus(a, b T) T {
	if min(a, b) == s.zero {
		return max(a, b)
	}
	return s.add(a, b)
}

// run finds distances from a source of the given length. Whenever all up to
// some radius are final, it asks whether that is enough.
func (s *search[T]) run(source Node, length T, enough func(radius T) bool) {
	for _, v := range s.reached {
		s.distance[v] = s.limit
	}
	s.distance[source], s.reached, s.waiting = length, append(s.reached[:0], source), s.waiting[:0]
	for s.waiting.push(source, length); len(s.waiting) > 0; {
		if v, radius := s.waiting.pop(); enough(radius) {
			return
		} else if radius == s.distance[v] {
			s.spread(v, radius)
		}
	}
}

// spread relaxes the arcs out of v, and out of all that it reaches at no length.
func (s *search[T]) spread(v Node, radius T) {
	s.level = append(s.level[:0], v)
	for next := 0; next < len(s.level); next++ {
		for i := s.graph.start[s.level[next]]; i < s.graph.start[s.level[next]+1]; i++ {
			step := s.graph.steps[i]
			if s.distance[step.Node] <= radius {
				continue
			}
			further := s.plus(radius, s.stride[i])
			if further >= s.distance[step.Node] {
				continue
			}
			s.distance[step.Node], s.entry[step.Node], s.reached = further, step.Arc, append(s.reached, step.Node)
			if further == radius {
				s.level = append(s.level, step.Node)
			} else {
				s.waiting.push(step.Node, further)
			}
		}
	}
}
