// Package mutant is the switch that fuzz/mutate compiles into a package, so that
// one test binary holds all its mutants. Nothing else imports it.
//
// With no mutant switched on, each function does what the code it replaces did,
// and logs the mutants that would have done something else. No other mutant can
// change the result of that run.
package mutant

import (
	"cmp"
	"fmt"
	"os"
	"strconv"
	"sync/atomic"
)

// ID numbers the mutants of a package from 1. The zero ID is no mutant.
type ID int

// The environment of a test binary.
const (
	// EnvActive has the ID of the mutant to switch on.
	EnvActive = "PLANARCUT_MUTANT"
	// EnvLog names the file that gets the ID of each mutant that would differ.
	EnvLog = "PLANARCUT_MUTANT_LOG"
	// EnvLimit has the processor time allowed, as a duration.
	EnvLimit = "PLANARCUT_MUTANT_LIMIT"
)

// Most is the greatest ID.
const Most = 1 << 16

var (
	active ID
	log    *os.File
	logged [Most + 1]atomic.Bool
)

func init() {
	id, _ := strconv.Atoi(os.Getenv(EnvActive))
	active = ID(id)
	if path := os.Getenv(EnvLog); path != "" {
		var err error
		if log, err = os.Create(path); err != nil {
			panic(err)
		}
	}
}

// On tells whether the mutant is switched on.
func On(id ID) bool { return id == active && id != 0 }

// Strikes is [On] at a place where the mutant differs from the code.
func Strikes(id ID) bool {
	if log != nil && id != 0 && !logged[id].Swap(true) {
		if _, err := fmt.Fprintln(log, id); err != nil {
			panic(err)
		}
	}
	return On(id)
}

// Condition returns value, which one mutant takes for true and another for false.
// The caller skips the condition if either is on.
func Condition(always, never ID, value bool) bool {
	if value {
		return !Strikes(never)
	}
	return Strikes(always)
}

// Less is a < b, or a ≤ b for the mutant.
func Less[T cmp.Ordered](id ID, a, b T) bool { return a < b || a == b && Strikes(id) }

// Greater is a > b, or a ≥ b for the mutant.
func Greater[T cmp.Ordered](id ID, a, b T) bool { return Less(id, b, a) }

type integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64
}

// Shift is value, or one more or one less for the mutants.
func Shift[T integer](up, down ID, value T) T {
	switch {
	case Strikes(up):
		return value + 1
	case Strikes(down):
		return value - 1
	}
	return value
}

// Term is value, or the zero value for the mutant.
func Term[T comparable](id ID, value T) T {
	var zero T
	if value != zero && Strikes(id) {
		return zero
	}
	return value
}

// Min is min(a, b), or always a or always b for the mutants.
func Min[T cmp.Ordered](first, second ID, a, b T) T { return choose(first, second, a, b, min(a, b)) }

// Max is max(a, b), or always a or always b for the mutants.
func Max[T cmp.Ordered](first, second ID, a, b T) T { return choose(first, second, a, b, max(a, b)) }

func choose[T comparable](first, second ID, a, b, right T) T {
	switch {
	case a != right && Strikes(first):
		return a
	case b != right && Strikes(second):
		return b
	}
	return right
}
