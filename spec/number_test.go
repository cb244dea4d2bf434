package spec_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/planarcut/planarcut/spec"
)

func TestReadingNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"0.1": "1/10", "-2.50": "-5/2", "1E3": "1000", "25e-2": "1/4", "6/4": "3/2", "-0": "0",
		"010": "10", "010/3": "10/3", "1/010": "1/10", "010.5": "21/2", `"1\/3"`: "1/3",
		"018446744073709551617": "18446744073709551617", "1e1000": "1" + strings.Repeat("0", 1000),
	} {
		var x spec.Cost
		if err := x.UnmarshalJSON([]byte(text)); err != nil || x.String() != want {
			t.Errorf("%s: got %v, %v; want %s", text, x, err, want)
		}
	}
	for _, text := range []string{
		"", " 1", "NaN", "Inf", "0x10", "0b1", "1p4", "1_000", "1/0", "1/-2", "1.5/2", "1/2/3", "/", ".", "e5", "1e", "--1",
		"1e1001", "1e-1001", "1e99999999999999999999", "1e5e999999999", strings.Repeat("1", spec.MaxDigits+1),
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

func power(bits uint) *big.Int { return new(big.Int).Lsh(big.NewInt(1), bits) }
