//go:build unix

package main

import (
	"os"
	"syscall"
)

var (
	keyboardSignals = []os.Signal{os.Interrupt, syscall.SIGQUIT}
	endingSignals   = []os.Signal{syscall.SIGTERM, syscall.SIGHUP}
)
