package spec

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// Check returns nil exactly when the arcs of k, directions ignored, form a
// subdivision of K5 or K3,3 in g and nothing else. Nodes in the error are
// positions. It takes O(|k| log |k|) time.
func (k Kuratowski) Check(g *Digraph) error {
	around, err := k.steps(g)
	if err != nil {
		return err
	}
	var branches []Node
	for _, v := range slices.Sorted(maps.Keys(around)) {
		if len(around[v]) != 2 {
			branches = append(branches, v)
		}
	}
	degree, known := map[int]int{5: 4, 6: 3}[len(branches)]
	if !known {
		return fmt.Errorf("%d nodes have a degree other than 2, but K5 has 5 and K3,3 has 6", len(branches))
	}
	joined, walked := map[Arc]bool{}, 0
	for _, v := range branches {
		if len(around[v]) != degree {
			return fmt.Errorf("the node at position %d has degree %d, not %d", v, len(around[v]), degree)
		}
		for _, step := range around[v] {
			end, arcs := follow(around, step)
			// A cycle through v alone is met twice, once from each end.
			if joined[Arc{v, end}] {
				return fmt.Errorf("the branch nodes at positions %d and %d lie on a cycle with no other", v, end)
			}
			joined[Arc{v, end}], walked = true, walked+arcs
		}
	}
	if walked != 2*len(k) {
		return errors.New("some arcs form a cycle apart from the rest")
	}
	// A simple 4-regular graph on 5 nodes is K5. A simple cubic graph on 6 is
	// K3,3 or the prism, whose every node is in a triangle.
	for _, u := range branches {
		for _, v := range branches {
			if degree == 3 && joined[Arc{branches[0], u}] && joined[Arc{u, v}] && joined[Arc{v, branches[0]}] {
				return errors.New("the arcs form a prism, which is planar, and not K3,3")
			}
		}
	}
	return nil
}

// steps returns the arcs of k at each node.
func (k Kuratowski) steps(g *Digraph) (map[Node][]Step, error) {
	around, listed := map[Node][]Step{}, map[ArcID]bool{}
	for _, a := range k {
		if a < 0 || int(a) >= len(g.arcs) {
			return nil, fmt.Errorf("there is no arc %d", a)
		}
		arc := g.arcs[a]
		if listed[a] {
			return nil, fmt.Errorf("arc %d is listed twice", a)
		}
		if arc.From == arc.To {
			return nil, fmt.Errorf("arc %d is a loop", a)
		}
		listed[a] = true
		around[arc.From] = append(around[arc.From], Step{a, arc.To})
		around[arc.To] = append(around[arc.To], Step{a, arc.From})
	}
	return around, nil
}

// follow goes on from a branch node's step through nodes of degree 2.
func follow(around map[Node][]Step, step Step) (end Node, arcs int) {
	for arcs = 1; len(around[step.Node]) == 2; arcs++ {
		if next := around[step.Node]; next[0].Arc == step.Arc {
			step = next[1]
		} else {
			step = next[0]
		}
	}
	return step.Node, arcs
}
