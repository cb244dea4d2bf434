//go:build !unix

package main

import (
	"os"
	"syscall"
)

// endingSignals are those that would end the program.
func endingSignals() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }
