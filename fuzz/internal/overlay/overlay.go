// Package overlay compiles the module with some files changed, and leaves the
// checkout as it is.
package overlay

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// ModuleRoot returns the folder of this module, from anywhere in it.
func ModuleRoot() (string, error) {
	return Output(exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/planarcut/planarcut"))
}

// Compile runs a go command that makes program from the package in dir. changed
// has the new text of files, by path. Copies of them are left beside program.
func Compile(dir string, changed map[string]string, program string, command ...string) error {
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for path, text := range changed {
		overlay.Replace[path] = fmt.Sprint(program, ".", len(overlay.Replace), ".go")
		if err := os.WriteFile(overlay.Replace[path], []byte(text), 0o600); err != nil {
			return err
		}
	}
	index, err := json.Marshal(overlay)
	if err != nil {
		return err
	}
	path := filepath.Join(filepath.Dir(program), "overlay.json")
	if err := os.WriteFile(path, index, 0o600); err != nil {
		return err
	}
	build := exec.Command("go", append(command, "-buildvcs=false", "-ldflags=-s -w", "-overlay", path, "-o", program, ".")...)
	build.Dir = dir
	if _, err := Output(build); err != nil {
		return fmt.Errorf("does not compile: %w", err)
	}
	return nil
}

// Output runs a command and returns what it prints, or its complaint as an error.
func Output(cmd *exec.Cmd) (string, error) {
	var complaint strings.Builder
	cmd.Stderr = &complaint
	text, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s (%w)", strings.TrimSpace(complaint.String()), err)
	}
	return strings.TrimSpace(string(text)), nil
}
