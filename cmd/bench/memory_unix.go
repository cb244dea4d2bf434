//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

// peakMemory returns a finished process's peak resident bytes, or 0 if unknown.
func peakMemory(process *os.ProcessState) int64 {
	if process == nil {
		return 0
	}
	usage, known := process.SysUsage().(*syscall.Rusage)
	if !known {
		return 0
	}
	unit := int64(1024)
	if runtime.GOOS == "darwin" {
		unit = 1
	}
	return unit * widen(usage.Maxrss)
}

// widen hides that the field has 32 bits on some systems.
func widen[T int32 | int64](n T) int64 { return int64(n) }
