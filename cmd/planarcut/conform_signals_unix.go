//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
)

// endingSignals leaves a hangup alone under nohup.
func endingSignals() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT}
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
}
