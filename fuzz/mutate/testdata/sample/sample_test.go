package sample

import "testing"

func TestSample(t *testing.T) {
	if largest([]int{3, 5, 5, 1}) != 5 || room(1, 4, true) != 3 || room(4, 4, true) != 0 || halvings(8) != 3 {
		t.Fail()
	}
}
