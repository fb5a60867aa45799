//go:build !unix

package cobrashell

import (
	"os"
	"os/exec"
	"syscall"
)

func keySignals() []os.Signal { return []os.Signal{os.Interrupt} }
func endSignals() []os.Signal { return []os.Signal{syscall.SIGTERM} }

func terminate(p *os.Process) error { return p.Kill() }

// interrupted is false, because on Windows a process that C-c ends has an exit status like any other.
func interrupted(*exec.ExitError) bool { return false }

func detach(*exec.Cmd) {}
