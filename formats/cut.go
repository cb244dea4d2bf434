package formats

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/planarcut/planarcut/certificates"
	"github.com/planarcut/planarcut/formats/internal/strictjson"
	"github.com/planarcut/planarcut/formats/internal/table"
	"github.com/planarcut/planarcut/formats/internal/text"
	"github.com/planarcut/planarcut/formats/mipsolution"
	"github.com/planarcut/planarcut/spec"
)

// ReadCut reads a cut of the instance in any of these forms, told apart by their
// content: node ids, one to a line; a CSV table with a header; a JSON list of ids,
// cut object or certificate; or a solution from HiGHS, CBC or Gurobi of the model
// that [WriteLP] writes.
//
// Every member exists and is listed once, but the cut may still be invalid. If
// the file says that there is no cut, the error wraps [spec.ErrNoCut].
func ReadCut(r io.Reader, in *spec.Instance) (*certificates.Cut, error) {
	data, err := text.Read(r, "")
	if err != nil {
		return nil, err
	}
	content, c := string(data), &cutReader{in: in, names: newNames(len(in.Nodes))}
	for v, node := range in.Nodes {
		c.names.add(node.Name, spec.Node(v))
	}
	notAList := c.readList(content)
	if notAList != nil {
		c.elements = nil
		err = c.readStructured(content, notAList)
	}
	if err != nil {
		return nil, err
	}
	slices.Sort(c.elements)
	return NewCut(in, slices.Compact(c.elements)), nil
}

type cutReader struct {
	in       *spec.Instance
	names    names
	elements []spec.Element
}

var errSaysNoCut = fmt.Errorf("the file says that %w", spec.ErrNoCut)

func (c *cutReader) node(name string) (spec.Node, error) {
	if v, known := c.names.find(name); known {
		return v, nil
	}
	return 0, fmt.Errorf("there is no node %.60q", name)
}

func (c *cutReader) addNode(name string) error {
	v, err := c.node(name)
	c.elements = append(c.elements, c.in.NodeElement(v))
	return err
}

func (c *cutReader) addArc(position int) error {
	if position < 0 || position >= len(c.in.Arcs) {
		return fmt.Errorf("there is no arc %d", position)
	}
	c.elements = append(c.elements, c.in.ArcElement(spec.ArcID(position)))
	return nil
}

func (c *cutReader) readList(text string) error {
	for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		if err := c.addNode(line); err != nil {
			return fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	return nil
}

// readStructured returns otherwise for text that is in none of the other forms.
func (c *cutReader) readStructured(text string, otherwise error) error {
	switch strings.TrimSpace(text)[0] {
	case '{':
		return c.readJSON([]byte(text))
	case '[':
		names, err := strictjson.Read[[]spec.Name](strings.NewReader(text), "")
		if err != nil {
			return err
		}
		return c.addCut(&certificates.Cut{Nodes: *names})
	}
	if err := c.readSolution(text); !errors.Is(err, mipsolution.ErrUnknownFormat) {
		return err
	}
	if err := c.readTable(text); !errors.Is(err, table.ErrNoHeader) {
		return err
	}
	return otherwise
}

func (c *cutReader) readSolution(text string) error {
	found, err := mipsolution.Read(text, c.in)
	switch {
	case err != nil:
		return err
	case found.Status == mipsolution.Infeasible:
		return errSaysNoCut
	case found.Removed == nil:
		return errors.New("the solver stopped without a cut")
	}
	for e, removed := range found.Removed {
		if removed {
			c.elements = append(c.elements, spec.Element(e))
		}
	}
	return nil
}

// cutFile has the fields by which the JSON forms are told apart.
type cutFile struct {
	Status jsontext.Value `json:"status"`
	Cut    jsontext.Value `json:"cut"`
	Format jsontext.Value `json:"format"`
	// Gurobi leaves out the variables that are 0, and may write values as strings.
	Gurobi    jsontext.Value `json:"SolutionInfo"`
	Variables []struct {
		Name  string         `json:"VarName"`
		Value jsontext.Value `json:"X"`
	} `json:"Vars"`
}

func (c *cutReader) readJSON(text []byte) error {
	var file cutFile
	// A cut object has none of those fields. Its strict reading also words any fault.
	if json.Unmarshal(text, &file) == nil {
		switch {
		case string(file.Status) == `"infeasible"`:
			return errSaysNoCut
		case file.Gurobi != nil:
			lines := []string{"# Solution for model"}
			for _, variable := range file.Variables {
				lines = append(lines, variable.Name+" "+strings.Trim(string(variable.Value), `"`))
			}
			return c.readSolution(strings.Join(lines, "\n"))
		case file.Cut != nil:
			text = file.Cut
		case file.Format != nil:
			return fmt.Errorf(`a file of format %.60s has no "cut"`, file.Format)
		}
	}
	cut, err := strictjson.Read[certificates.Cut](bytes.NewReader(text), "")
	if err != nil {
		return err
	}
	return c.addCut(cut)
}

func (c *cutReader) addCut(cut *certificates.Cut) error {
	for _, name := range cut.Nodes {
		v, known := c.names.exact[name]
		if !known {
			return fmt.Errorf("there is no node %.60q", name)
		}
		c.elements = append(c.elements, c.in.NodeElement(v))
	}
	for _, arc := range cut.Arcs {
		if err := c.addArc(int(arc)); err != nil {
			return err
		}
	}
	return nil
}
