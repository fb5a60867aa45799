//go:build !unix

package main

import (
	"os"
	"syscall"
)

var (
	keyboardSignals = []os.Signal{os.Interrupt}
	endingSignals   = []os.Signal{syscall.SIGTERM}
)
