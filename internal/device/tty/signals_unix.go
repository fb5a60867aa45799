//go:build unix && !aix

package tty

import (
	"context"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

// signalTimeout is how long a signal to ourselves may take to act. In a
// process with threads, kill can return before it has.
const signalTimeout = 250 * time.Millisecond

// A signalWatch turns SIGWINCH and SIGCONT into events, during one hold.
type signalWatch struct {
	// Each has a channel, so that a storm of one cannot crowd out the other.
	resized, continued chan os.Signal
	quit, done         chan struct{}
}

// watchSignals does not wait for the subscription, which starts two threads and would delay the prompt.
// A resize that comes before it shows in the size.
func watchSignals(host device.Host, size func() device.Size) *signalWatch {
	w := &signalWatch{
		resized: make(chan os.Signal, 1), continued: make(chan os.Signal, 1),
		quit: make(chan struct{}), done: make(chan struct{}),
	}
	before := size()
	go func() {
		defer close(w.done)
		signal.Notify(w.resized, unix.SIGWINCH)
		defer signal.Stop(w.resized)
		signal.Notify(w.continued, unix.SIGCONT)
		defer signal.Stop(w.continued)
		if size() != before {
			host.Resized()
		}
		for {
			select {
			case <-w.resized:
				host.Resized()
			case <-w.continued:
				host.Continued()
			case <-w.quit:
				return
			}
		}
	}()
	return w
}

func (w *signalWatch) stop() {
	close(w.quit)
	<-w.done
}

func inBackground(fd int) bool {
	foreground, ok := source.IoctlInt(unix.IoctlGetInt(fd, unix.TIOCGPGRP))
	own, err := unix.Getpgid(0)
	return ok && err == nil && foreground > 0 && own != foreground
}

// AwaitForeground stops a background job before it looks at the modes, which are the shell's own until the job
// is brought forward. A shell's kill continues the job so that it can end, so each stop waits a while for that.
// Left to the driver, the job would stop again at once.
func (d *tty) AwaitForeground(ctx context.Context) error {
	const step, steps = 10 * time.Millisecond, 50
	for waited := 0; inBackground(d.in.fd); waited++ {
		if ctx != nil && waited < steps {
			if err := ctx.Err(); err != nil {
				return err
			}
			time.Sleep(step)
			continue
		}
		continued, _ := stopGroup(unix.SIGTTOU)
		if !continued {
			break // the signal is ignored or the group is orphaned, and the driver knows what to do then
		}
		waited = 0
	}
	return nil
}

func (*tty) Suspend() error {
	_, err := stopGroup(unix.SIGTSTP)
	return err
}

// stopGroup sends a signal to the process group, and reports whether the process was stopped and continued.
func stopGroup(stop unix.Signal) (bool, error) {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	if err := unix.Kill(0, stop); err != nil {
		return false, os.NewSyscallError("kill", err)
	}
	// A single timer would expire during the stop, and could then beat SIGCONT,
	// which the next hold would take for a stop from outside.
	const slices = 10
	for range slices {
		select {
		case <-continued:
			return true, nil
		case <-time.After(signalTimeout / slices):
		}
	}
	return false, nil
}

func (*tty) Quit() error {
	if err := unix.Kill(0, unix.SIGQUIT); err != nil {
		return os.NewSyscallError("kill", err)
	}
	time.Sleep(signalTimeout)
	return nil
}
