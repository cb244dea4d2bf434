package testcases

import (
	"math/big"
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

// prover splits until a greedy packing of paths and random inequalities reaches the target.
type prover struct {
	Case
	proof  certificates.Proof
	rows   [][]int64 // paths and then inequalities: a coefficient by element, and last the right side
	target spec.Cost
}

// proof takes all simple paths.
func (c Case) proof(paths []spec.Path, target spec.Cost) *certificates.Proof {
	p, costs := prover{Case: c, proof: certificates.Proof{Paths: paths}, target: target}, c.In.Costs()
	for _, path := range paths {
		row := append(make([]int64, len(costs)), 1)
		for _, e := range c.In.Elements(path) {
			if costs[e] != nil {
				row[e]++
			}
		}
		p.rows = append(p.rows, row)
	}
	for range min(len(paths), c.random.IntN(6)) {
		p.derive()
	}
	p.subtree(c.cuttable(), nil)
	return &p.proof
}

func (p *prover) derive() {
	q, sum := certificates.Inequality{Divisor: 2 + p.random.Int64N(2)}, make([]int64, len(p.rows[0]))
	chosen := []int{p.random.IntN(len(p.rows)), p.random.IntN(len(p.rows)), p.random.IntN(len(p.rows))}
	slices.Sort(chosen)
	for _, i := range chosen {
		if i < len(p.proof.Paths) {
			q.Paths = append(q.Paths, certificates.PathID(i))
		} else {
			q.Inequalities = append(q.Inequalities, certificates.InequalityID(i-len(p.proof.Paths)))
		}
		multiplier := q.Divisor - 1 - p.random.Int64N(q.Divisor-1)
		q.Multipliers = append(q.Multipliers, multiplier)
		for e := range sum {
			sum[e] += multiplier * p.rows[i][e]
		}
	}
	for e := range sum {
		sum[e] = (sum[e] + q.Divisor - 1) / q.Divisor
	}
	if slices.Max(q.Multipliers) == 1 {
		q.Multipliers = nil
	}
	p.proof.Inequalities, p.rows = append(p.proof.Inequalities, q), append(p.rows, sum)
}

func (p *prover) subtree(undecided, cut []spec.Element) {
	leaf, value := p.leaf(undecided, cut)
	enough := p.In.CostOf(cut).Add(value.RoundUp(p.In.CostDivisor())).Cmp(p.target) >= 0
	if len(undecided) == 0 || enough && p.random.IntN(4) > 0 {
		p.proof.Tree = append(p.proof.Tree, leaf)
		return
	}
	p.proof.Tree = append(p.proof.Tree, p.splitOn(undecided[0]))
	p.subtree(undecided[1:], append(slices.Clip(cut), undecided[0]))
	p.subtree(undecided[1:], cut)
}

func (c Case) splitOn(e spec.Element) certificates.Step {
	if a, isArc := c.In.ArcOf(e); isArc {
		return certificates.Step{Arc: &a}
	}
	return certificates.Step{Node: new(c.In.Nodes[e].Name)}
}

func (p *prover) leaf(undecided, cut []spec.Element) (leaf certificates.Step, value spec.Cost) {
	room := p.In.Costs()
	for i, row := range slices.Backward(p.rows) {
		gain, weight := row[len(row)-1], p.target
		for _, e := range cut {
			gain -= row[e]
		}
		for _, e := range undecided {
			if row[e] > 0 {
				weight = least(weight, room[e].Times(big.NewRat(1, row[e])))
			}
		}
		if gain <= 0 || weight.Sign() == 0 {
			continue
		}
		for _, e := range undecided {
			room[e] = new(room[e].Sub(weight.Times(big.NewRat(row[e], 1))))
		}
		if value = value.Add(weight.Times(big.NewRat(gain, 1))); i < len(p.proof.Paths) {
			leaf.Paths, leaf.Values = append(leaf.Paths, certificates.PathID(i)), append(leaf.Values, weight)
		} else {
			leaf.Inequalities, leaf.Weights = append(leaf.Inequalities, certificates.InequalityID(i-len(p.proof.Paths))), append(leaf.Weights, weight)
		}
	}
	return leaf, value
}
