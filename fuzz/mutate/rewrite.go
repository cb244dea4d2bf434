package main

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/planarcut/planarcut/internal/mutant"
)

// key names a mutant by its function and its change, so edits elsewhere leave it valid.
type key string

// mutation is one mutant of a package.
type mutation struct {
	id    mutant.ID
	key   key
	place token.Position
}

// rewriter wraps each place that can be mutated in a call of package mutant. It
// adds no lines, so a failure names the lines of the real file.
type rewriter struct {
	*source
	mutations []mutation
	repeats   map[key]int

	file     *ast.File
	function string
	imports  []string
	// before and after have the text to put around a node. dropFrom has the end of
	// the old text to leave out, by the place of an insertion.
	before, after map[ast.Node]string
	dropFrom      map[token.Pos]token.Pos
}

// instrument returns the package's mutants, and the files that hold them, by path.
func (s *source) instrument() ([]mutation, map[string]string) {
	r, files := &rewriter{source: s, repeats: map[key]int{}}, map[string]string{}
	for _, r.file = range s.files {
		r.before, r.after, r.dropFrom = map[ast.Node]string{}, map[ast.Node]string{}, map[token.Pos]token.Pos{}
		r.imports = []string{"github.com/planarcut/planarcut/internal/mutant"}
		count := len(r.mutations)
		for _, declaration := range r.file.Decls {
			r.function = nameOf(declaration)
			ast.PreorderStack(declaration, nil, r.mutate)
		}
		if len(r.mutations) > count {
			files[filepath.Join(s.dir, s.positions.Position(r.file.Package).Filename)] = r.render()
		}
	}
	return r.mutations, files
}

func nameOf(declaration ast.Decl) string {
	function, is := declaration.(*ast.FuncDecl)
	switch {
	case !is:
		return "var"
	case function.Recv == nil:
		return function.Name.Name
	}
	receiver, _, _ := strings.Cut(types.ExprString(function.Recv.List[0].Type), "[")
	return strings.TrimPrefix(receiver, "*") + "." + function.Name.Name
}

// add makes a mutant that changes node.
func (r *rewriter) add(node ast.Node, change string) mutant.ID {
	k := key(r.function + ": " + change)
	if r.repeats[k]++; r.repeats[k] > 1 {
		k += key(fmt.Sprintf(" #%d", r.repeats[k]))
	}
	id := mutant.ID(len(r.mutations) + 1)
	r.mutations = append(r.mutations, mutation{id, k, r.positions.Position(node.Pos())})
	return id
}

// wrap puts text around a node, inside what is there already.
func (r *rewriter) wrap(node ast.Node, before, after string) {
	r.before[node] += before
	r.after[node] = after + r.after[node]
}

func (r *rewriter) between(from, to token.Pos) string {
	return r.text[r.file][from-r.file.FileStart : to-r.file.FileStart]
}

// quote gives a node's text on one short line.
func (r *rewriter) quote(node ast.Node) string {
	const longest = 72
	text := []rune(strings.Join(strings.Fields(r.between(node.Pos(), node.End())), " "))
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return "`" + string(text) + "`"
}

// typeOf names an expression's type, under imports of the rewriter's own.
func (r *rewriter) typeOf(e ast.Expr) string {
	return types.TypeString(types.Default(r.info.TypeOf(e)), func(p *types.Package) string {
		if p == r.types {
			return ""
		}
		if !slices.Contains(r.imports, p.Path()) {
			r.imports = append(r.imports, p.Path())
		}
		return fmt.Sprint("_m", slices.Index(r.imports, p.Path()))
	})
}

func (r *rewriter) render() string {
	for i, path := range r.imports {
		r.after[r.file.Name] += fmt.Sprintf("; import _m%d %q", i, path)
	}
	var out strings.Builder
	done := r.file.FileStart
	insert := func(at token.Pos, text string) {
		if text == "" {
			return
		}
		if end, dropped := r.dropFrom[done]; dropped && end <= at {
			done = end
		}
		out.WriteString(r.between(done, at) + text)
		done = at
	}
	var open []ast.Node
	ast.Inspect(r.file, func(node ast.Node) bool {
		if node != nil {
			open = append(open, node)
			insert(node.Pos(), r.before[node])
			return true
		}
		node, open = open[len(open)-1], open[:len(open)-1]
		insert(node.End(), r.after[node])
		return true
	})
	return out.String() + r.between(done, r.file.FileEnd)
}
