//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
)

// endingSignals are those that would end the program. Under nohup, a hangup is not one.
func endingSignals() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT}
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
}
