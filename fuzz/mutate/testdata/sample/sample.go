// Package sample is half tested, for the test of fuzz/mutate.
package sample

func largest(values []int) (most int) {
	for _, v := range values {
		if v > most {
			most = v
		}
	}
	return most
}

func room(used, limit int, open bool) int {
	if open && used < limit {
		return max(limit-used, 2)
	}
	return 0
}

func halvings(n int) (count int) {
	for ; n > 1; count++ {
		n /= 2
	}
	return count
}
