package spec

import "cmp"

// queue is a binary heap of nodes, nearest first. container/heap would
// allocate for every item.
type queue[T cmp.Ordered] []queued[T]

type queued[T cmp.Ordered] struct {
	node     Node
	distance T
}

func (q *queue[T]) push(v Node, distance T) {
	items := append(*q, queued[T]{v, distance})
	for i := len(items) - 1; items[i].distance < items[(i-1)/2].distance; i = (i - 1) / 2 {
		items[i], items[(i-1)/2] = items[(i-1)/2], items[i]
	}
	*q = items
}

func (q *queue[T]) pop() (Node, T) {
	items := *q
	top, last := items[0], len(items)-1
	items[0] = items[last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && items[child+1].distance < items[child].distance {
			child++
		}
		if items[i].distance <= items[child].distance {
			break
		}
		items[i], items[child] = items[child], items[i]
	}
	*q = items[:last]
	return top.node, top.distance
}
