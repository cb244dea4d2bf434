package spec_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/spec"
)

func TestReadingNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"0.1": "1/10", "-2.50": "-5/2", "1E3": "1000", "25e-2": "1/4", "6/4": "3/2", "-0": "0",
		"010": "10", "010/3": "10/3", "1/010": "1/10", "010.5": "21/2", `"1\/3"`: "1/3",
		"0/8": "0", "-12/8": "-3/2", "16/4": "4", "21/32": "21/32", "1/17": "1/17", "2/4": "1/2", "-13/32": "-13/32", "6/16": "3/8", "3/9": "1/3", "3/1": "3", "3/6": "1/2", "1e-1000": "1/1" + strings.Repeat("0", 1000),
		"1/18446744073709551616": "1/18446744073709551616", "18446744073709551617/2": "18446744073709551617/2", "13/14": "13/14", "1/15": "1/15",
		strings.Repeat("0", spec.MaxDigits): "0",
		"018446744073709551617":             "18446744073709551617", "1e1000": "1" + strings.Repeat("0", 1000),
	} {
		var x spec.Cost
		if err := x.UnmarshalJSON([]byte(text)); err != nil || x.String() != want {
			t.Errorf("%s: got %v, %v; want %s", text, x, err, want)
		}
	}
	for text, want := range map[string]string{
		"1e1001":                              `"1e1001" has an exponent beyond ±1000`,
		"e1001":                               `"e1001" is not a number`,
		strings.Repeat("1", spec.MaxDigits+1): "a number of 20001 characters is over the limit of 20000",
		`""`:                                  `"" is not a number`,
		`"`:                                   `"\"" is not a number`,
		"":                                    `"" is not a number`,
	} {
		wantError(t, new(spec.Cost).UnmarshalJSON([]byte(text)), want)
	}
	for _, text := range []string{
		"1/a", "a/2", "", " 1", "NaN", "Inf", "0x10", "0b1", "1p4", "1_000", "1/0", "1/-2", "1.5/2", "1/2/3", "/", ".", "e5", "1e", "--1",
		"1e-1001", "1e99999999999999999999", "1e5e999999999",
	} {
		var x spec.Cost
		if x.UnmarshalText([]byte(text)) == nil {
			t.Errorf("%.40q was read as %.40v", text, x)
		}
	}
}

func TestDivisorIsTheGreatest(t *testing.T) {
	cost := rapid.Custom(func(t *rapid.T) spec.Cost {
		return spec.NewCost(rapid.Int64Range(-30, 30).Draw(t, "top"), rapid.Int64Range(1, 12).Draw(t, "bottom"))
	})
	rapid.Check(t, func(t *rapid.T) {
		values, x := rapid.SliceOfN(cost, 0, 5).Draw(t, "values"), cost.Draw(t, "x")
		unit, common := spec.Divisor(values), new(big.Int)
		for _, value := range values {
			count := value.Floor(unit)
			if !unit.Times(new(big.Rat).SetInt(count)).Equal(value) {
				t.Fatalf("%v does not divide %v", unit, value)
			}
			common.GCD(nil, nil, common, count)
		}
		if unit.Sign() <= 0 || common.Int64() > 1 {
			t.Fatalf("the divisor %v leaves a factor of %v", unit, common)
		}
		up := x.RoundUp(unit)
		if up.Cmp(x) < 0 || up.Sub(unit).Cmp(x) >= 0 || !new(big.Rat).Quo(up.Rat(), unit.Rat()).IsInt() {
			t.Fatalf("%v rounds up to %v in units of %v", x, up, unit)
		}
	})
}

func TestPrintingNumbers(t *testing.T) {
	third, huge := spec.NewCost(1, 3), spec.CostOf(new(big.Rat).SetInt(new(big.Int).Add(power(80), big.NewInt(1))))
	got := fmt.Sprintf("%v|%5s|%q|%.2f|%8.1f|%f|%g|%G|%.20g|%e|%.30f|%.0f", third, third, &third, third, third, third, third, third, third, third, third, huge)
	const want = `1/3|  1/3|"1/3"|0.33|     0.3|0.333333|0.3333333333333333|0.3333333333333333|0.33333333333333333333|3.333333e-01|` +
		"0.333333333333333333333333333333|1208925819614629174706177"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLargeNumbersPrintTheirSixDecimals(t *testing.T) {
	x := spec.CostOf(new(big.Rat).SetFrac(power(100), big.NewInt(3)))
	if got := fmt.Sprintf("%f", x); got != "422550200076076467165567735125.333333" {
		t.Error(got)
	}
}

func TestEveryPrintedDecimalIsRight(t *testing.T) {
	if got := fmt.Sprintf("%.900f", spec.NewCost(1, 3)); got != "0."+strings.Repeat("3", 900) {
		t.Error(got)
	}
}

func TestSmallQuestionsOfNumbers(t *testing.T) {
	decimal := func(n, d int64) string { return fmt.Sprint(spec.NewCost(n, d).Decimal()) }
	for _, c := range [][2]any{
		{"0.125true", decimal(1, 8)},
		{"false", decimal(1, 3)},
		{false, spec.NewCost(1, 2).Equal(spec.NewCost(1, 3))},
		{"1", spec.Divisor([]spec.Cost{{}}).String()},
		{3 + 4, spec.BitLen(spec.NewCost(5, 8), spec.NewCost(1, 1))},
	} {
		if c[0] != c[1] {
			t.Errorf("got %v, want %v", c[1], c[0])
		}
	}
}

// Machine words are used where they suffice, so these lie on both sides of that.
func TestArithmeticAroundWordSizes(t *testing.T) {
	var sizes []*big.Int
	for _, bits := range []uint{0, 2, 32, 33, 64} {
		sizes = append(sizes, power(bits), new(big.Int).Sub(power(bits), big.NewInt(int64(min(bits, 1)))))
	}
	var values []*big.Rat
	for _, top := range sizes {
		for _, bottom := range sizes {
			values = append(values, new(big.Rat).SetFrac(top, bottom))
		}
	}
	for _, x := range values {
		for _, unit := range values {
			quotient := new(big.Rat).Quo(x, unit)
			if got := spec.CostOf(x).Floor(spec.CostOf(unit)); got.Cmp(new(big.Int).Div(quotient.Num(), quotient.Denom())) != 0 {
				t.Fatalf("⌊%v / %v⌋ is given as %v", x, unit, got)
			}
			// x/unit in lowest terms is x and unit over their divisor.
			if got := spec.Divisor([]spec.Cost{spec.CostOf(x), spec.CostOf(unit)}); got.Times(new(big.Rat).SetInt(quotient.Num())).Rat().Cmp(x) != 0 {
				t.Fatalf("the divisor of %v and %v is given as %v", x, unit, got)
			}
		}
	}
}

func TestBoundedDivisorAtItsLimits(t *testing.T) {
	for count, limit := range map[int]uint{1: 32_768, 8_192: 32_768, 8_193: 32_764, 16_384: 16_384, 70_000: 4_096} {
		for bits, want := range map[uint]string{limit - 1: "", limit: fmt.Sprintf("the values' common denominator is over the limit of %d bits", limit)} {
			values := slices.Concat(slices.Repeat([]spec.Cost{spec.NewCost(1, 1)}, count-1), []spec.Cost{{}, spec.CostOf(over(bits))})
			_, err := spec.BoundedDivisor(values)
			wantError(t, err, want)
		}
	}
}

func power(bits uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), bits) }
