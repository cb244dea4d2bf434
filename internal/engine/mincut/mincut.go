// Package mincut finds minimum cuts in floating point, by Dinic's algorithm, for
// the many small networks of a local search. gonum's takes a map for each of them.
package mincut

import "math"

// Vertex is a vertex of a [Network].
type Vertex int32

// The two vertices that every network has.
const (
	Source Vertex = iota
	Sink
)

// Network is reusable. Call Reset first.
type Network struct {
	// Steps counts the arcs looked at.
	Steps int64

	arcs         []arc // each beside its reverse
	first, tried []int32
	level        []int32
	queue        []Vertex
	path         []int32
}

type arc struct {
	to   Vertex
	next int32
	room float64
}

const none = -1

// Reset leaves only the source and the sink.
func (n *Network) Reset() { n.arcs, n.first = n.arcs[:0], append(n.first[:0], none, none) }

// Add returns a new vertex.
func (n *Network) Add() Vertex {
	n.first = append(n.first, none)
	return Vertex(len(n.first) - 1)
}

// Join adds an arc, whose capacity may be infinite.
func (n *Network) Join(from, to Vertex, capacity float64) {
	if from == to || from == Sink || to == Source {
		return
	}
	n.arcs = append(n.arcs, arc{to, n.first[from], capacity}, arc{from, n.first[to], 0})
	n.first[from], n.first[to] = int32(len(n.arcs)-2), int32(len(n.arcs)-1)
}

// Cut returns the capacity of a minimum cut, which may be infinite.
func (n *Network) Cut() float64 {
	total := 0.0
	for !math.IsInf(total, 1) && n.layer() {
		total += n.saturate()
	}
	return total
}

// Inside reports whether a vertex is on the source's side of the cut just found.
// Of the minimum cuts, that is the one with the largest such side.
func (n *Network) Inside(v Vertex) bool { return n.level[v] == none }

// layer finds the open hops from each vertex to the sink, and reports whether the source has a way.
func (n *Network) layer() bool {
	n.level, n.tried = n.level[:0], append(n.tried[:0], n.first...)
	for range n.first {
		n.level = append(n.level, none)
	}
	n.level[Sink], n.queue = 0, append(n.queue[:0], Sink)
	for i := 0; i < len(n.queue) && n.level[Source] == none; i++ {
		v := n.queue[i]
		for a := n.first[v]; a != none; a = n.arcs[a].next {
			if from := n.arcs[a].to; n.arcs[a^1].room > 0 && n.level[from] == none {
				n.level[from], n.queue = n.level[v]+1, append(n.queue, from)
			}
			n.Steps++
		}
	}
	return n.level[Source] != none
}

// saturate sends flow until no shortest path is open.
func (n *Network) saturate() (total float64) {
	n.path = n.path[:0]
	for v := Source; ; n.Steps++ {
		switch a := n.tried[v]; {
		case v == Sink:
			if total += n.augment(); math.IsInf(total, 1) {
				return total
			}
		case a == none && v == Source:
			return total
		case a == none:
			n.level[v], n.path = math.MaxInt32, n.path[:len(n.path)-1]
		case n.arcs[a].room > 0 && n.level[n.arcs[a].to] == n.level[v]-1:
			n.path = append(n.path, a)
		default:
			n.tried[v] = n.arcs[a].next
			continue
		}
		if v = Source; len(n.path) > 0 {
			v = n.arcs[n.path[len(n.path)-1]].to
		}
	}
}

// augment fills the path, and keeps the part of it before the first full arc.
func (n *Network) augment() float64 {
	amount, full := math.Inf(1), 0
	for i, a := range n.path {
		if n.arcs[a].room < amount {
			amount, full = n.arcs[a].room, i
		}
	}
	for _, a := range n.path {
		// What rounding leaves of a full arc would only cost more rounds.
		if n.arcs[a].room -= amount; n.arcs[a].room < 1e-12*amount {
			n.arcs[a].room = 0
		}
		n.arcs[a^1].room += amount
	}
	n.Steps, n.path = n.Steps+int64(len(n.path)), n.path[:full]
	return amount
}
