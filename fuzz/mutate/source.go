package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/planarcut/planarcut/fuzz/internal/overlay"
)

// source is a package without its tests, parsed and typed.
type source struct {
	dir       string
	positions *token.FileSet
	files     []*ast.File
	text      map[*ast.File]string
	types     *types.Package
	info      *types.Info
}

// listed is a package as go list describes it.
type listed struct {
	ImportPath, Dir, Export string
	GoFiles                 []string
}

// load reads the package in a folder of the module.
func load(root, folder string) (*source, error) {
	text, err := overlay.Output(exec.Command("go", "list", "-C", root, "-deps", "-export", "-json=ImportPath,Dir,Export,GoFiles", "./"+folder))
	if err != nil {
		return nil, err
	}
	var last listed // a package follows all that it imports
	compiled := map[string]string{}
	for decoder := json.NewDecoder(strings.NewReader(text)); decoder.More(); compiled[last.ImportPath] = last.Export {
		if err := decoder.Decode(&last); err != nil {
			return nil, fmt.Errorf("go list: %w", err)
		}
	}
	s := &source{dir: last.Dir, positions: token.NewFileSet(), text: map[*ast.File]string{}}
	for _, name := range last.GoFiles {
		content, err := os.ReadFile(filepath.Join(s.dir, name))
		if err != nil {
			return nil, err
		}
		file, err := parser.ParseFile(s.positions, name, content, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		s.files, s.text[file] = append(s.files, file), string(content)
	}
	open := func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) }
	config := types.Config{Importer: importer.ForCompiler(s.positions, "gc", open)}
	s.info = &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	s.types, err = config.Check(last.ImportPath, s.positions, s.files, s.info)
	return s, err
}
