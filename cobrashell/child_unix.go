//go:build unix

package cobrashell

import (
	"os"
	"os/exec"
	"syscall"
)

func keySignals() []os.Signal { return []os.Signal{syscall.SIGINT, syscall.SIGQUIT} }
func endSignals() []os.Signal { return []os.Signal{syscall.SIGTERM, syscall.SIGHUP} }

func terminate(p *os.Process) error { return p.Signal(syscall.SIGTERM) }

func interrupted(exit *exec.ExitError) bool {
	status, ok := exit.Sys().(syscall.WaitStatus)
	return ok && status.Signaled() && status.Signal() == syscall.SIGINT
}

// detach gives cmd a session of its own, so that it cannot open /dev/tty to ask for a password,
// and so that the processes which it starts are cancelled with it.
func detach(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
