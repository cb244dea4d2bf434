package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/planarcut/planarcut/fuzz/internal/overlay"
)

// fault is a mistake, and the property whose checker must notice it.
type fault struct {
	property, mistake string
	edits             []edit
}

// edit replaces text that occurs exactly once in a file under impl.
type edit struct{ file, old, new string }

// patience ends a probe that a fault has sent into an endless loop.
const patience = 5 * time.Minute

// apply returns the changed text of each file, by path.
func apply(root string, edits []edit) (map[string]string, error) {
	changed := map[string]string{}
	for _, e := range edits {
		path := filepath.Join(root, "impl", e.file)
		if _, read := changed[path]; !read {
			source, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			changed[path] = strings.ReplaceAll(string(source), "\r\n", "\n")
		}
		if count := strings.Count(changed[path], e.old); count != 1 {
			return nil, fmt.Errorf("%s has %q %d times, not once", e.file, e.old, count)
		}
		changed[path] = strings.Replace(changed[path], e.old, e.new, 1)
	}
	return changed, nil
}

// probe builds fuzz/internal/probe with the edits in place, and runs it.
func probe(root string, edits []edit, mode string, properties ...string) (string, error) {
	changed, err := apply(root, edits)
	if err != nil {
		return "", err
	}
	dir, err := os.MkdirTemp("", "planarcut-fault-")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	program := filepath.Join(dir, "probe.exe")
	if err := overlay.Compile(filepath.Join(root, "fuzz", "internal", "probe"), changed, program, "build"); err != nil {
		return "", err
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	return overlay.Output(exec.CommandContext(ctx, program, append([]string{mode}, properties...)...))
}
