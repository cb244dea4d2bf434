package certificates

import (
	"errors"
	"math"
	"math/big"
	"math/bits"

	"github.com/planarcut/planarcut/spec"
)

// row is an inequality Σ coefficient·x ≥ right side that every multicut meets,
// where x is 1 on what it cuts and 0 elsewhere. Coefficients are positive. The
// right side is kept as the coefficient of one more element, after the arcs.
type row []term

type term struct {
	element     spec.Element
	coefficient uint32
}

// sum adds up multiples of rows. An element's total is its narrow part plus its
// wide one. Fewer than 2³² products of 64 by 32 bits cannot overflow the first.
type sum struct {
	touched []spec.Element
	narrow  []uint128
	wide    []*big.Int
	scratch big.Int
}

type uint128 struct{ high, low uint64 }

func (s *sum) add(r row, times uint64) {
	for _, t := range r {
		total := &s.narrow[t.element]
		if total.high|total.low == 0 && times > 0 {
			s.touched = append(s.touched, t.element)
		}
		high, low := bits.Mul64(times, uint64(t.coefficient))
		low, carry := bits.Add64(total.low, low, 0)
		*total = uint128{total.high + high + carry, low}
	}
}

func (s *sum) addWide(r row, times *big.Int) {
	for _, t := range r {
		if s.wide[t.element] == nil {
			s.wide[t.element] = new(big.Int)
		}
		total := s.wide[t.element]
		if total.Sign() == 0 {
			s.touched = append(s.touched, t.element)
		}
		total.Add(total, s.scratch.Mul(times, big.NewInt(int64(t.coefficient))))
	}
}

// take moves an element's total into z, and leaves 0.
func (s *sum) take(e spec.Element, z *big.Int) *big.Int {
	z.Lsh(z.SetUint64(s.narrow[e].high), 64).Add(z, s.scratch.SetUint64(s.narrow[e].low))
	if s.narrow[e] = (uint128{}); s.wide[e] != nil {
		z.Add(z, s.wide[e])
		s.wide[e].SetInt64(0)
	}
	return z
}

// roundUp empties a narrow sum into a row, over a positive divisor. Raising a
// coefficient keeps it true, as x ≥ 0. Then the left side is whole, so it reaches
// the next whole number.
func (s *sum) roundUp(divisor uint64) (row, error) {
	r := make(row, len(s.touched))
	for i, e := range s.touched {
		total := s.narrow[e]
		quotient, rest := bits.Div64(total.high%divisor, total.low, divisor)
		if total.high >= divisor || quotient > math.MaxUint32-min(rest, 1) {
			return nil, errors.New("a coefficient or the right side is over the limit of 32 bits")
		}
		r[i], s.narrow[e] = term{e, uint32(quotient + min(rest, 1))}, uint128{}
	}
	s.touched = s.touched[:0]
	return r, nil
}

// Limits that keep a short file from asking for long work. They only ever refuse.
const (
	maxCoefficients = 1 << 24 // of all derived inequalities together
	maxSteps        = 1 << 29
	entrySteps      = 256     // allowed on top of maxSteps, for each entry of a list
	manyCuts        = 1_000   // in a distribution, which may have more only within maxSearched
	maxSearched     = 1 << 24 // cuts times nodes, arcs and pairs
)

// steps counts work. One step adds a 64-bit multiple of a coefficient.
type steps int64

// spend is told of the work, and of the entries in the file that ask for it.
func (s *steps) spend(work steps, entries int) error {
	if *s += work - steps(entries)*entrySteps; *s > maxSteps {
		return errors.New("checking it is over the limit on work: it uses long rows too often, or too many digits")
	}
	return nil
}

// products is the work of count products of numbers that have so many bits. A
// sum or product of fractions takes 16 of them.
func products(count, bits int) steps { return 8 * steps(count) * steps(bits/512) * steps(bits/512) }
