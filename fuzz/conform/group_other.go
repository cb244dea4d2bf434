//go:build !unix

package conform

import (
	"os"
	"os/exec"
)

func ownGroup(*exec.Cmd) {}

// killGroup reaches only the program itself here.
func killGroup(leader *os.Process) { _ = leader.Kill() }
