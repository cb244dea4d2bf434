package reduced

// Heap holds nodes by distance, the nearest first. Each entry is a distance below
// Wall, and then a node in nodeBits bits.
type Heap []uint64

const nodeBits = 29

// Push adds a node.
func (h *Heap) Push(v Node, distance Distance) {
	key, i := uint64(distance)<<nodeBits|uint64(v), len(*h)
	heap := append(*h, key)
	for ; i > 0 && heap[(i-1)/2] > key; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *h = key, heap
}

// Pop removes the nearest node. It sinks the hole to the bottom without comparing
// on the way, which the processor predicts better, and lets the last key rise.
func (h *Heap) Pop() (Node, Distance) {
	heap := *h
	top, last, hole := heap[0], len(heap)-1, 0
	key := heap[last]
	for child := 1; child < last; child = 2*hole + 1 {
		right := 0
		if heap[child+1] < heap[child] {
			right = 1
		}
		heap[hole], hole = heap[child+right], child+right
	}
	for ; hole > 0 && heap[(hole-1)/2] > key; hole = (hole - 1) / 2 {
		heap[hole] = heap[(hole-1)/2]
	}
	heap[hole], *h = key, heap[:last]
	return Node(top & (1<<nodeBits - 1)), Distance(top >> nodeBits)
}
