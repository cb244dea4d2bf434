package reduced

// A heap entry is a distance below Wall, and then a node in this many bits.
const nodeBits = 29

func push(heap []uint64, key uint64) []uint64 {
	i := len(heap)
	heap = append(heap, key)
	for ; i > 0 && heap[(i-1)/2] > key; i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i] = key
	return heap
}

// pop sinks the hole to the bottom without comparing on the way, which the
// processor predicts better, and lets the last key rise from there.
func pop(heap []uint64) []uint64 {
	last, hole := len(heap)-1, 0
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
	heap[hole] = key
	return heap[:last]
}
