package invariants_test

import (
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

type elements = []spec.Element

// problem is an instance as its paths and prices.
type problem struct {
	// price is nil for what cannot be cut.
	price []*big.Rat
	// paths has every simple path of each pair.
	paths  [][]elements
	demand []*big.Rat
	log    int64
}

func logOrder(in *spec.Instance) (log int64) {
	n := len(in.Nodes)
	for _, arc := range in.Arcs {
		if arc.Cost != nil {
			n++
		}
	}
	for log = 1; 1<<log < n; {
		log++
	}
	return log
}

func problemOf(in *spec.Instance) problem {
	p := problem{price: make([]*big.Rat, len(in.Nodes)+len(in.Arcs)), log: logOrder(in)}
	for v, node := range in.Nodes {
		terminal := slices.ContainsFunc(in.Pairs, func(pair spec.Pair) bool { return int(pair.Source) == v || int(pair.Sink) == v })
		if node.Cost != nil && (in.CutTerminals || !terminal) {
			p.price[v] = node.Cost.Rat()
		}
	}
	for a, arc := range in.Arcs {
		if arc.Cost != nil {
			p.price[len(in.Nodes)+a] = arc.Cost.Rat()
		}
	}
	for _, pair := range in.Pairs {
		p.paths, p.demand = append(p.paths, simplePaths(in, elements{spec.Element(pair.Source)}, pair.Sink)), append(p.demand, pair.Demand.Rat())
	}
	return p
}

func simplePaths(in *spec.Instance, start elements, sink spec.Node) (paths []elements) {
	at := spec.Node(start[len(start)-1])
	if at == sink {
		return []elements{start}
	}
	for a, arc := range in.Arcs {
		if arc.From == at && !slices.Contains(start, spec.Element(arc.To)) {
			paths = append(paths, simplePaths(in, slices.Concat(start, elements{spec.Element(len(in.Nodes) + a), spec.Element(arc.To)}), sink)...)
		}
	}
	return paths
}

func sum[T any](items []T, term func(int, T) *big.Rat) *big.Rat {
	total := new(big.Rat)
	for i, item := range items {
		if value := term(i, item); value != nil {
			total.Add(total, value)
		}
	}
	return total
}

func times(a, b *big.Rat) *big.Rat {
	if a == nil || b == nil {
		return nil
	}
	return new(big.Rat).Mul(a, b)
}

func when(condition bool, value *big.Rat) *big.Rat {
	if condition {
		return value
	}
	return nil
}

var one = big.NewRat(1, 1)

func (p problem) guarantee() *big.Rat { return big.NewRat(72*p.log*(18*p.log+23), 1) }

func (p problem) areLengths(x []spec.Length) bool {
	return len(x) == len(p.price) && !slices.ContainsFunc(x, func(length spec.Length) bool { return length.Sign() < 0 })
}

func (p problem) volume(x []spec.Length) *big.Rat {
	return sum(p.price, func(e int, price *big.Rat) *big.Rat { return times(price, x[e].Rat()) })
}

// distance is nil for a pair with no path.
func (p problem) distance(pair int, x []spec.Length) (least *big.Rat) {
	for _, path := range p.paths[pair] {
		if length := sum(path, func(_ int, e spec.Element) *big.Rat { return x[e].Rat() }); least == nil || length.Cmp(least) < 0 {
			least = length
		}
	}
	return least
}

func (p problem) feasible(x []spec.Length) bool {
	for pair := range p.paths {
		if d := p.distance(pair, x); d != nil && d.Cmp(one) < 0 {
			return false
		}
	}
	return true
}

// cost is nil unless cut lists distinct elements that can be cut.
func (p problem) cost(cut elements) *big.Rat {
	for i, e := range cut {
		if e < 0 || int(e) >= len(p.price) || p.price[e] == nil || slices.Contains(cut[:i], e) {
			return nil
		}
	}
	return sum(cut, func(_ int, e spec.Element) *big.Rat { return p.price[e] })
}

func blocks(cut elements, paths ...elements) bool {
	return !slices.ContainsFunc(paths, func(path elements) bool {
		return !slices.ContainsFunc(path, func(e spec.Element) bool { return slices.Contains(cut, e) })
	})
}

func (p problem) isMulticut(cut elements) bool {
	return p.cost(cut) != nil && blocks(cut, slices.Concat(p.paths...)...)
}

func (p problem) theorem11(x []spec.Length, cut elements) bool {
	return p.areLengths(x) && p.isMulticut(cut) && p.cost(cut).Cmp(times(p.guarantee(), p.volume(x))) <= 0
}

func (p problem) distribution(x []spec.Length, cuts []elements, chances []spec.Ratio) bool {
	holds := p.areLengths(x) && len(cuts) == len(chances) && sum(chances, func(_ int, r spec.Ratio) *big.Rat { return r.Rat() }).Cmp(one) == 0
	for i, cut := range cuts {
		holds = holds && p.isMulticut(cut) && chances[i].Sign() >= 0
	}
	for e, length := range x {
		holds = holds && sum(cuts, func(i int, cut elements) *big.Rat {
			return when(slices.Contains(cut, spec.Element(e)), chances[i].Rat())
		}).Cmp(times(p.guarantee(), length.Rat())) <= 0
	}
	return holds
}

// sparsity is nil for a list that is no cut, or that separates no demand.
func (p problem) sparsity(cut elements) *big.Rat {
	demand := sum(p.demand, func(pair int, demand *big.Rat) *big.Rat { return when(blocks(cut, p.paths[pair]...), demand) })
	if demand.Sign() == 0 {
		return nil
	}
	return times(p.cost(cut), demand.Inv(demand))
}

// only keeps some of the pairs, and tells whether all of those exist.
func (p problem) only(pairs []spec.PairID) (problem, bool) {
	part := problem{price: p.price, log: p.log}
	for id := range p.paths {
		if slices.Contains(pairs, spec.PairID(id)) {
			part.paths, part.demand = append(part.paths, p.paths[id]), append(part.demand, p.demand[id])
		}
	}
	return part, !slices.ContainsFunc(pairs, func(id spec.PairID) bool { return id < 0 || int(id) >= len(p.paths) })
}

func (p problem) corollary14(x []spec.Length, witness spec.Reduction) bool {
	best := p.sparsity(witness.Cut)
	if !p.areLengths(x) || best == nil {
		return false
	}
	if p.sparsity(nil) != nil {
		return best.Sign() == 0
	}
	spread := sum(p.demand, func(pair int, demand *big.Rat) *big.Rat { return times(demand, p.distance(pair, x)) })
	good := false
	for _, round := range witness.Rounds {
		part, exist := p.only(round.Pairs)
		if own := p.sparsity(round.Cut); !exist || !part.theorem11(round.Lengths, round.Cut) || !part.feasible(round.Lengths) || own != nil && own.Cmp(best) < 0 {
			return false
		}
		demand := sum(part.demand, func(_ int, demand *big.Rat) *big.Rat { return demand })
		good = good || demand.Sign() > 0 && times(p.volume(round.Lengths), spread).Cmp(times(times(big.NewRat(2*p.log+4, 1), p.volume(x)), demand)) <= 0
	}
	return good
}

// passes returns what a walk passes, or nil unless it joins its pair.
func passes(in *spec.Instance, path spec.Path) elements {
	if path.Pair < 0 || int(path.Pair) >= len(in.Pairs) {
		return nil
	}
	passed := elements{spec.Element(in.Pairs[path.Pair].Source)}
	for _, a := range path.Arcs {
		if a < 0 || int(a) >= len(in.Arcs) || spec.Element(in.Arcs[a].From) != passed[len(passed)-1] {
			return nil
		}
		passed = append(passed, spec.Element(len(in.Nodes)+int(a)), spec.Element(in.Arcs[a].To))
	}
	if passed[len(passed)-1] != spec.Element(in.Pairs[path.Pair].Sink) {
		return nil
	}
	return passed
}

func weakDuality(in *spec.Instance, x []spec.Length, paths []spec.Path, values []spec.Cost) bool {
	p := problemOf(in)
	holds := p.areLengths(x) && p.feasible(x) && len(paths) == len(values)
	for i, path := range paths {
		holds = holds && passes(in, path) != nil && values[i].Sign() >= 0
	}
	for e, price := range p.price {
		if price == nil {
			holds = holds && x[e].Sign() == 0
			continue
		}
		holds = holds && sum(paths, func(i int, path spec.Path) *big.Rat {
			return sum(passes(in, path), func(_ int, passed spec.Element) *big.Rat { return when(int(passed) == e, values[i].Rat()) })
		}).Cmp(price) <= 0
	}
	return holds && sum(values, func(_ int, value spec.Cost) *big.Rat { return value.Rat() }).Cmp(p.volume(x)) <= 0
}
