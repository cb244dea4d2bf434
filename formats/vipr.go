package formats

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/spec"
)

const viprHeader = `% Minimum multicut. Nodes and arcs are numbered by position, from 0.
% vN = 1 cuts node N, and aN = 1 cuts arc N.
% dS_N can be positive only if the cut separates source S from node N.
VER 1.0
`

// WriteVIPR writes a multicut's certificate in the VIPR format of Cheung, Gleixner
// and Steffy, for checkers of integer programs. The problem is the compact program
// of [WriteLP], with exact costs. The cut is its solution, and the row of each path
// is derived from it. A certificate that is false is an error, and nothing is written.
//
// The output has O(sources × arcs) constraints, and each leaf names every cost.
func WriteVIPR(w io.Writer, in *spec.Instance, c *certificates.Certificate) error {
	if w == nil {
		return errors.New("there is nothing to write to")
	}
	if err := certificates.Check(in, c); err != nil {
		return err
	}
	if c.Problem != certificates.Multicut {
		return fmt.Errorf("only a multicut can be written as VIPR, not the problem %q", c.Problem)
	}
	model := newVIPRModel(in)
	out := bufio.NewWriter(w)
	out.WriteString(viprHeader)
	model.write(out)
	proof := newVIPRProof(model)
	if c.Status == certificates.Infeasible {
		out.WriteString("RTP infeas\nSOL 0\n")
		proof.path(c.Witness[0])
	} else {
		bound := c.LowerBound.String()
		if len(model.priced) == 0 {
			bound = "-inf" // checkers take no bound on an empty objective
		}
		fmt.Fprintf(out, "RTP range %s %v\n", bound, c.Cost)
		cut, _ := c.Cut.Elements(in)
		model.writeSolution(out, in.Marked(cut))
		proof.bound(c)
	}
	fmt.Fprintf(out, "DER %d\n", proof.next-model.constraints)
	out.WriteString(proof.text.String())
	return out.Flush()
}

// VIPR numbers variables and constraints from 0, in the order written.
type (
	viprVariable   int
	viprConstraint int
)

// viprModel is the compact program. The binary variables come first, and the
// first constraints are their bounds, 0 and 1 in turn.
type viprModel struct {
	in          *spec.Instance
	costs       []*spec.Cost
	cuttable    []spec.Element
	priced      []spec.Element // those that cost more than 0
	variable    []viprVariable // by element
	names       []string
	sources     []*viprSource
	sourceAt    map[spec.Node]*viprSource
	text        bytes.Buffer
	constraints viprConstraint
	bounds      viprConstraint
}

type viprSource struct {
	lpSource
	label map[spec.Node]viprVariable
	apart map[spec.Node]viprConstraint // a sink's label is at least 1
	start viprConstraint
	along map[spec.ArcID]viprConstraint
}

func newVIPRModel(in *spec.Instance) *viprModel {
	m := &viprModel{in: in, costs: in.Costs(), sourceAt: map[spec.Node]*viprSource{}}
	m.variable = make([]viprVariable, len(m.costs))
	for e, cost := range m.costs {
		if cost == nil {
			continue
		}
		name := lpVariable(in, spec.Element(e))
		m.variable[e], m.cuttable = m.declare(name), append(m.cuttable, spec.Element(e))
		m.constrain("%s_low G 0 1 %d 1", name, m.variable[e])
		m.constrain("%s_high L 1 1 %d 1", name, m.variable[e])
		if cost.Sign() > 0 {
			m.priced = append(m.priced, spec.Element(e))
		}
	}
	for _, source := range lpSources(in) {
		m.addLabels(source)
	}
	if m.constraints == 0 { // checkers need one
		m.constrain("zero E 0 1 %d 1", m.declare("zero"))
	}
	m.bounds = m.constraints
	for _, source := range m.sources {
		m.addRows(source)
	}
	return m
}

func (m *viprModel) declare(name string) viprVariable {
	m.names = append(m.names, name)
	return viprVariable(len(m.names) - 1)
}

func (m *viprModel) constrain(format string, values ...any) viprConstraint {
	fmt.Fprintf(&m.text, format+"\n", values...)
	m.constraints++
	return m.constraints - 1
}

func (m *viprModel) atLeast0(e spec.Element) viprConstraint { return 2 * viprConstraint(m.variable[e]) }
func (m *viprModel) atMost1(e spec.Element) viprConstraint  { return m.atLeast0(e) + 1 }

func (m *viprModel) addLabels(source lpSource) {
	s := &viprSource{lpSource: source, label: map[spec.Node]viprVariable{}, apart: map[spec.Node]viprConstraint{}}
	m.sources, m.sourceAt[s.node] = append(m.sources, s), s
	for v := range spec.Node(len(m.in.Nodes)) {
		if s.between[v] {
			s.label[v] = m.declare(fmt.Sprintf("d%d_%d", s.node, v))
		}
		if s.between[v] && s.sinks[v] {
			s.apart[v] = m.constrain("apart%d_%d G 1 1 %d 1", s.node, v, s.label[v])
		}
	}
}

func (m *viprModel) addRows(s *viprSource) {
	// less subtracts those of the elements that have variables, after count other terms.
	less := func(count int, elements ...spec.Element) string {
		terms := ""
		for _, e := range elements {
			if m.costs[e] != nil {
				count, terms = count+1, fmt.Sprintf("%s %d -1", terms, m.variable[e])
			}
		}
		return fmt.Sprint(count, terms)
	}
	s.start = m.constrain("start%d L 0 %s %d 1", s.node, less(1, m.in.NodeElement(s.node)), s.label[s.node])
	s.along = map[spec.ArcID]viprConstraint{}
	for a := range spec.ArcID(len(m.in.Arcs)) {
		if arc := m.in.Arcs[a]; s.hasRow(arc) {
			s.along[a] = m.constrain("along%d_%d L 0 %s %d 1 %d -1", s.node, a,
				less(2, m.in.NodeElement(arc.To), m.in.ArcElement(a)), s.label[arc.To], s.label[arc.From])
		}
	}
}

func (m *viprModel) write(out *bufio.Writer) {
	fmt.Fprintf(out, "VAR %d\n", len(m.names))
	for _, name := range m.names {
		fmt.Fprintln(out, name)
	}
	fmt.Fprintf(out, "INT %d\n", len(m.cuttable))
	for _, e := range m.cuttable {
		fmt.Fprintln(out, m.variable[e])
	}
	fmt.Fprintf(out, "OBJ min\n%d\n", len(m.priced))
	for _, e := range m.priced {
		fmt.Fprintln(out, m.variable[e], m.costs[e])
	}
	fmt.Fprintf(out, "CON %d %d\n%s", m.constraints, m.bounds, m.text.Bytes())
}

// writeSolution gives 1 to what is cut, and to the labels of what a source then cannot reach.
func (m *viprModel) writeSolution(out *bufio.Writer, removed []bool) {
	var ones []viprVariable
	for _, e := range m.cuttable {
		if removed[e] {
			ones = append(ones, m.variable[e])
		}
	}
	var left []spec.Arc
	for a, arc := range m.in.Arcs {
		if !removed[m.in.ArcElement(spec.ArcID(a))] && !removed[arc.From] && !removed[arc.To] {
			left = append(left, spec.Arc{From: arc.From, To: arc.To})
		}
	}
	graph := spec.NewDigraph(len(m.in.Nodes), left)
	for _, s := range m.sources {
		reached := reachWithin(graph, []spec.Node{s.node}, spec.Out, nil)
		for v, label := range s.label {
			if !reached[v] || removed[v] {
				ones = append(ones, label)
			}
		}
	}
	slices.Sort(ones)
	fmt.Fprintf(out, "SOL 1\ncut %d", len(ones))
	for _, variable := range ones {
		fmt.Fprintf(out, " %d 1", variable)
	}
	out.WriteString("\n")
}
