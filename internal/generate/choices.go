// Package generate makes planar digraphs: instances of any size from a seed, and
// the input of each lemma from a source of choices. Package fuzz is its public face.
package generate

import (
	"math/bits"
	"math/rand/v2"
)

// Choices is where a generator gets its decisions. Every sequence of answers
// makes a valid case, and 0 is always the simplest answer, so cases shrink.
type Choices interface {
	// Below returns a number from 0 to n−1, for a positive n.
	Below(n int) int
	// Seed returns any number.
	Seed() uint64
}

type seeded struct{ source *rand.PCG }

// Seeded gives the same answers for a seed on every platform.
func Seeded(seed uint64) Choices { return seeded{rand.NewPCG(seed, 0x9e3779b97f4a7c15)} }

func (s seeded) Below(n int) int {
	high, _ := bits.Mul64(s.source.Uint64(), uint64(n))
	return int(high)
}

func (s seeded) Seed() uint64 { return s.source.Uint64() }

// mostDrawnNodes is the largest graph whose every detail the caller's choices decide.
const mostDrawnNodes = 24

// details returns the choices for a graph of the given order. A large graph
// takes one seed from c: thousands of draws would be too slow to shrink.
func details(c Choices, nodes int) Choices {
	if nodes <= mostDrawnNodes {
		return c
	}
	return Seeded(c.Seed())
}

func between(c Choices, least, most int) int { return least + c.Below(most-least+1) }

func oneIn(c Choices, n int) bool { return c.Below(n) == n-1 }

func pick[T any](c Choices, options ...T) T { return options[c.Below(len(options))] }

// Permutation returns the numbers from 0 to n−1 in a random order.
func Permutation[T ~int | ~int32](c Choices, n int) []T {
	order := make([]T, n)
	for i := range order {
		order[i] = T(i)
	}
	shuffle(c, order)
	return order
}

func shuffle[T any](c Choices, items []T) {
	for i := range items {
		j := i - c.Below(i+1)
		items[i], items[j] = items[j], items[i]
	}
}
