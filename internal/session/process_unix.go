//go:build unix && !aix

package session

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/term"
)

func keySignals() []os.Signal { return []os.Signal{unix.SIGINT, unix.SIGQUIT} }
func fatalSignals() []os.Signal {
	return []os.Signal{unix.SIGTERM, unix.SIGHUP, unix.SIGINT, unix.SIGQUIT}
}

// raise sends a signal to this process. With threads, kill can return before the signal has acted.
func raise(s os.Signal) {
	number, ok := s.(unix.Signal)
	if ok && unix.Kill(os.Getpid(), number) == nil {
		time.Sleep(closeGrace)
	}
}

// runEditor makes the editor the terminal's foreground job,
// as it would be under a shell, so the keys that signal reach it alone, even if this program catches their signals.
func (t *turn) runEditor(argv []string, in, out *os.File) error {
	job := job{tty: int(in.Fd()), group: ownGroup()}
	job.controlled = job.inForeground()
	pid, err := start(argv, []*os.File{in, out, out}, &syscall.SysProcAttr{Foreground: job.controlled, Ctty: job.tty})
	if err != nil {
		return err
	}
	// The read cannot end while the editor has its terminal. A hang-up lets the editor save what it has.
	defer context.AfterFunc(t.ctx, func() {
		if job.controlled {
			_ = unix.Kill(-pid, unix.SIGHUP)
		} else {
			_ = unix.Kill(pid, unix.SIGHUP)
		}
	})()
	for {
		status, err := wait(pid)
		// On macOS and the BSDs, Stopped is false for SIGSTOP, with which nano suspends itself.
		if err != nil || status.Exited() || status.Signaled() {
			return cmp.Or(err, job.reclaim(pid), failure(status))
		}
		if job.controlled {
			t.suspendWith(job, pid)
		}
	}
}

// A job is this process's group, as the terminal knows it.
type job struct {
	tty, group int
	controlled bool // the terminal controls the job, which had it when the editor started
}

func (j job) inForeground() bool { return foregroundGroup(j.tty) == j.group }

// suspendWith stops this program because its editor has stopped, and continues the editor once the shell has
// given the terminal back. If the read is cancelled meanwhile, as by the shell's kill, the editor is hung up.
func (t *turn) suspendWith(j job, editor int) {
	_ = j.reclaim(editor)  // a shell takes the terminal from whoever has it
	_ = t.s.term.Suspend() // without job control the editor just goes on
	// Holding the terminal for plain lines changes nothing, and waits for the foreground.
	t.s.term.SetReader(device.Reader{Context: t.ctx})
	defer t.s.term.SetReader(device.Reader{})
	err := errors.Join(t.s.term.Acquire(term.Modes{Plain: true}), t.s.term.Release())
	if err != nil {
		_ = unix.Kill(-editor, unix.SIGHUP) // it fails only if the editor has gone
	} else {
		_ = moveForeground(j.tty, editor) // or else the editor stops again, and so do we
	}
	_ = unix.Kill(-editor, unix.SIGCONT)
}

// reclaim takes the terminal back from the editor's group, if that has it.
func (j job) reclaim(editor int) error {
	if !j.controlled || foregroundGroup(j.tty) != editor {
		return nil
	}
	return moveForeground(j.tty, j.group)
}

// moveForeground has a child make the change. From the background that raises SIGTTOU, which Go blocks in a new child,
// but which a program cannot ignore without ignoring it for good.
func moveForeground(tty, group int) error {
	pid, err := start([]string{"/bin/sh", "-c", ":"}, nil, &syscall.SysProcAttr{Foreground: true, Pgid: group, Ctty: tty})
	if err == nil {
		_, err = wait(pid)
	}
	return err
}

func start(argv []string, files []*os.File, sys *syscall.SysProcAttr) (pid int, err error) {
	child, err := os.StartProcess(argv[0], argv, &os.ProcAttr{Files: files, Sys: sys})
	if err != nil {
		return 0, err
	}
	pid = child.Pid
	return pid, child.Release() // its own Wait would not tell of a stop
}

func wait(pid int) (status unix.WaitStatus, err error) {
	for {
		_, err = unix.Wait4(pid, &status, unix.WUNTRACED, nil)
		if !errors.Is(err, unix.EINTR) {
			return status, os.NewSyscallError("wait", err)
		}
	}
}

func failure(status unix.WaitStatus) error {
	switch {
	case status.Signaled():
		return fmt.Errorf("signal: %v", status.Signal())
	case status.ExitStatus() != 0:
		return fmt.Errorf("exit status %d", status.ExitStatus())
	}
	return nil
}

func ownGroup() int {
	group, _ := unix.Getpgid(0) // it cannot fail for this process
	return group
}

// foregroundGroup returns -1 unless tty is the controlling terminal.
func foregroundGroup(tty int) int {
	group, err := unix.IoctlGetInt(tty, unix.TIOCGPGRP)
	if err != nil {
		return -1
	}
	return int(int32(group) | int32(int64(group)>>32)) // a C int, in whichever half of the Go int comes first
}
