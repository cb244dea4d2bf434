package invariants_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/planarcut/planarcut/spec"
)

// trial is one case of a comparison between checkers and their twins.
type trial struct {
	*maker
	t        *testing.T
	seed     uint64
	verdicts map[string]*[2]int
}

// compare runs seeded cases. A third are meant to be legal, in a third the maker
// slips, and in a third [trial.damage] acts. Each checker must accept a share of
// the cases and refuse a share.
func compare(t *testing.T, cases uint64, slips []string, run func(trial)) {
	t.Parallel()
	verdicts := map[string]*[2]int{}
	for seed := range cases {
		c := trial{&maker{Rand: rand.New(rand.NewPCG(seed, 0))}, t, seed, verdicts}
		if seed%3 == 1 && slips != nil {
			c.slip = choose(c.maker, slips...)
		}
		run(c)
	}
	for checker, count := range verdicts {
		if t.Logf("%s accepted %d and refused %d", checker, count[0], count[1]); 50*min(count[0], count[1]) < count[0]+count[1] {
			t.Errorf("the cases of %s are one-sided", checker)
		}
	}
}

func (c trial) count(checker string, err error) {
	if c.verdicts[checker] == nil {
		c.verdicts[checker] = new([2]int)
	}
	if err == nil {
		c.verdicts[checker][0]++
	} else {
		c.verdicts[checker][1]++
	}
}

// damage makes a small change or two anywhere in what its arguments point to.
// Numbers drawn anew are below n, or just out of range.
func (c trial) damage(n int, targets ...any) {
	if c.seed%3 != 2 {
		return
	}
	for range choose(c.maker, 1, 1, 2) {
		if net, is := choose(c.maker, targets...).(*spec.Network); is && c.oneIn(2) {
			c.damageNetwork(net)
			continue
		}
		// Choosing the field first keeps the many small lists from crowding out the few.
		sites := map[string][]reflect.Value{}
		var fields []string
		for _, target := range targets {
			if _, is := target.(*spec.Network); !is {
				visit(reflect.ValueOf(target).Elem(), reflect.TypeOf(target).String(), func(field string, v reflect.Value) {
					if sites[field] = append(sites[field], v); len(sites[field]) == 1 {
						fields = append(fields, field)
					}
				})
			}
		}
		c.change(choose(c.maker, sites[choose(c.maker, fields...)]...), n)
	}
}

func visit(v reflect.Value, field string, found func(string, reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				visit(v.Field(i), v.Type().Name()+"."+v.Type().Field(i).Name, found)
			}
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			// Lists may share their memory.
			v.Set(reflect.AppendSlice(reflect.Zero(v.Type()), v))
			found(field, v)
		}
		for i := range v.Len() {
			visit(v.Index(i), field+"[]", found)
		}
	case reflect.Int32, reflect.Int64, reflect.Uint8:
		found(field, v)
	}
}

func (c trial) change(v reflect.Value, n int) {
	switch {
	case v.CanUint():
		v.SetUint(c.Uint64N(3))
	case v.CanInt():
		v.SetInt(choose(c.maker, v.Int()-1, v.Int()+1, c.Int64N(int64(n+1)), c.Int64N(int64(n+1)), int64(n), -1, math.MaxInt32))
	case v.Len() == 0 || c.oneIn(4):
		extra := reflect.New(v.Type().Elem()).Elem()
		if extra.CanInt() {
			c.change(extra, n)
		}
		v.Set(reflect.Append(v, extra))
	default:
		switch i := c.IntN(v.Len()); c.IntN(5) {
		case 0:
			v.SetLen(0)
		case 1:
			v.Set(reflect.Append(v, v.Index(i)))
		case 2:
			reflect.Swapper(v.Interface())(i, c.IntN(v.Len()))
		default:
			v.Set(reflect.AppendSlice(v.Slice(0, i), v.Slice(i+1, v.Len())))
		}
	}
}

func (c trial) damageNetwork(net *spec.Network) {
	n, arcs := net.Graph.Order(), slices.Clone(net.Graph.Arcs())
	switch v := c.IntN(n); c.IntN(6) {
	case 0:
		net.Length[v] += choose[spec.Ticks](c.maker, -1, 1)
	case 1:
		net.Cost[v] = choose(c.maker, nil, spec.NewWeight(-1), spec.NewWeight(0))
	case 2:
		for u := range n {
			net.Length[u] *= spec.Ticks(c.IntN(20) / 19)
		}
	case 3:
		arcs = arcs[:max(0, len(arcs)-1)]
	default:
		arcs = append(arcs, spec.Arc{From: spec.Node(v), To: spec.Node(c.IntN(n))})
	}
	net.Graph = spec.NewDigraph(n, arcs)
}
