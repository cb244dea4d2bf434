package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The digests are of what the release wrote: the lengths, and then the instance.
func TestGenKeepsItsBytes(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "instance.json")
	for args, want := range map[string]string{
		"grid": "3b7579c7eb921000",
		"mesh --nodes 2000 --pairs 40 --costs mixed --spread 4 --far --seed 9": "d0ecb6c87e8aeee5",
		"triangulation --nodes 7 --pairs 30 --seed 0":                          "53077ae652734ce4",
		"spiral --nodes 300 --costs arc --spread 15":                           "b2bae41175c1a36f",
	} {
		lengths, errGen := exec.Command("planarcut", append(strings.Fields("gen "+args+" --lengths - -o"), path)...).Output()
		instance, errRead := os.ReadFile(path)
		if got := fmt.Sprintf("%.8x", sha256.Sum256(append(lengths, instance...))); got != want {
			t.Errorf("gen %s: the digest is %s, not %s (%v, %v)", args, got, want, errGen, errRead)
		}
	}
}
