package prox

import "github.com/planarcut/planarcut/internal/engine/reduced"

// Flow returns the current flow made feasible, and its value: each path is
// scaled by its worst overload, and then takes up what room is left.
func (s *Solver) Flow() ([]reduced.Flow, float64) {
	cost := s.problem.Cost
	load, room := make([]float64, len(cost)), append([]float64(nil), cost...)
	for _, c := range s.pool {
		for _, v := range c.path.Nodes {
			load[v] += c.flow
		}
		s.work += 5 * reduced.Work(len(c.path.Nodes))
	}
	values := make([]float64, len(s.pool))
	for i, c := range s.pool {
		overload := 1.0
		for _, v := range c.path.Nodes {
			overload = max(overload, load[v]/cost[v])
		}
		values[i] = c.flow / overload
		for _, v := range c.path.Nodes {
			room[v] -= values[i]
		}
	}
	var flow []reduced.Flow
	total := 0.0
	for i, c := range s.pool {
		extra := room[c.path.Nodes[0]]
		for _, v := range c.path.Nodes {
			extra = min(extra, room[v])
		}
		if extra > 0 {
			values[i] += extra
			for _, v := range c.path.Nodes {
				room[v] -= extra
			}
		}
		if values[i] > 0 {
			flow, total = append(flow, reduced.Flow{Path: c.path, Value: values[i]}), total+values[i]
		}
	}
	return flow, total
}
