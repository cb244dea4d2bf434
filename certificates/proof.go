package certificates

import (
	"errors"
	"fmt"
	"slices"

	"github.com/planarcut/planarcut/spec"
)

// prover walks a proof tree. Every multicut agrees with the decisions on the way
// to exactly one leaf, and must meet that leaf's flow in undecided elements.
type prover struct {
	*packer
	tree           []Step
	next           int
	index          map[spec.Name]spec.Node
	divisor, claim spec.Cost
}

func checkProof(in *spec.Instance, proof *Proof, claim spec.Cost) error {
	packer, err := newPacker(in, "proof.paths", proof.Paths)
	if err != nil {
		return err
	}
	for i, inequality := range proof.Inequalities {
		if err := packer.derive(inequality); err != nil {
			return fmt.Errorf("proof.inequalities[%d]: %w", i, err)
		}
	}
	p := prover{packer: packer, tree: proof.Tree, index: in.Index(), divisor: in.CostDivisor(), claim: claim}
	if err := p.subtree(spec.Cost{}); err != nil {
		return err
	}
	if p.next < len(p.tree) {
		return fmt.Errorf("proof.tree[%d]: the tree is already complete", p.next)
	}
	return nil
}

// derive recomputes an inequality from its multipliers, and lists it after the earlier ones.
func (p *packer) derive(q Inequality) error {
	multipliers, terms := q.Multipliers, len(q.Paths)+len(q.Inequalities)
	if len(multipliers) == 0 {
		multipliers = slices.Repeat([]int64{1}, terms)
	}
	switch {
	case !positionsIn(p.paths, q.Paths) || !positionsIn(p.inequalities, q.Inequalities):
		return errors.New("it needs positions in proof.paths, and of earlier inequalities")
	case len(multipliers) != terms || terms > 0 && slices.Min(multipliers) < 0:
		return errors.New("it needs a multiplier of 0 or more for each path and inequality, or none")
	case q.Divisor <= 0:
		return errors.New("the divisor is not positive")
	}
	for i, id := range q.Paths {
		p.add(p.paths[id], uint64(multipliers[i]))
	}
	for i, id := range q.Inequalities {
		p.add(p.inequalities[id], uint64(multipliers[len(q.Paths)+i]))
	}
	r, err := p.roundUp(uint64(q.Divisor))
	p.inequalities = append(p.inequalities, r)
	return err
}

// subtree checks the steps from p.next on, given the cost of what is cut above.
func (p *prover) subtree(spent spec.Cost) error {
	if p.next == len(p.tree) {
		return errors.New("proof.tree: a branch is missing at the end")
	}
	step, place := p.tree[p.next], fmt.Sprintf("proof.tree[%d]", p.next)
	p.next++
	if step.Node == nil && step.Arc == nil {
		return p.leaf(place, step, spent)
	}
	on, err := resolve(p.in, p.index, listOf(step.Node), listOf(step.Arc))
	if err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	cost := p.capacity[on[0]]
	if len(on) > 1 || len(step.Paths)+len(step.Values)+len(step.Inequalities)+len(step.Weights) > 0 || cost == nil || cost == removed {
		return fmt.Errorf("%s: a split needs one undecided node or arc that can be cut, and nothing else", place)
	}
	p.capacity[on[0]] = removed
	if err := p.subtree(spent.Add(*cost)); err != nil {
		return err
	}
	p.capacity[on[0]] = nil
	err = p.subtree(spent)
	p.capacity[on[0]] = cost
	return err
}

func (p *prover) leaf(place string, step Step, spent spec.Cost) error {
	if len(step.Paths) != len(step.Values) || !positionsIn(p.paths, step.Paths) {
		return fmt.Errorf("%s: a leaf needs positions in proof.paths, and a value for each", place)
	}
	if len(step.Inequalities) != len(step.Weights) || !positionsIn(p.inequalities, step.Inequalities) {
		return fmt.Errorf("%s: a leaf needs positions in proof.inequalities, and a weight for each", place)
	}
	value, err := p.value(place, step)
	if proved := spent.Add(value.RoundUp(p.divisor)); err == nil && proved.Cmp(p.claim) < 0 {
		return fmt.Errorf("lower_bound: %v is more than the %v that %s proves", p.claim, proved, place)
	}
	return err
}

func listOf[T spec.Name | spec.ArcID](optional *T) []T {
	if optional == nil {
		return nil
	}
	return []T{*optional}
}

func positionsIn[ID PathID | InequalityID](rows []row, ids []ID) bool {
	return !slices.ContainsFunc(ids, func(id ID) bool { return id < 0 || int(id) >= len(rows) })
}
