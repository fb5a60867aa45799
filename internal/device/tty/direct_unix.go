//go:build unix && !aix

package tty

import (
	"runtime"
	"strconv"
	"sync"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device/source"
)

// directOutput is a descriptor of our own for the output's tty, on which a write never blocks. The application's
// cannot be made so, since the shell and every child share its flags. Where there is none, nothing is written.
type directOutput struct {
	mu     sync.Mutex // keeps write from a closed descriptor
	isOpen bool
	fd     int
}

func (o *directOutput) open(shared int) {
	name := nameOf(shared)
	if name == "" {
		return
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	fd, err := unix.Open(name, unix.O_WRONLY|unix.O_NONBLOCK|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	o.fd, o.isOpen = fd, err == nil
}

// nameOf returns a path that opens the same tty as fd, or "".
func nameOf(fd int) string {
	if runtime.GOOS == "linux" {
		// The controlling terminal opens even after su. A master must not be opened again: that makes a new pair.
		const masterMajor, masterMinor = 5, 2
		var info unix.Stat_t
		if unix.Fstat(fd, &info) != nil || uint64(info.Rdev) == unix.Mkdev(masterMajor, masterMinor) { //nolint:unconvert // its type varies
			return ""
		}
	}
	_, isControlling := source.IoctlInt(unix.IoctlGetInt(fd, unix.TIOCGPGRP))
	switch {
	case isControlling:
		return controllingTerminal
	case runtime.GOOS == "linux":
		return "/proc/self/fd/" + strconv.Itoa(fd)
	}
	return ""
}

// write leaves errors to the write on the application's descriptor that follows.
func (o *directOutput) write(p []byte) int {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.isOpen {
		return 0
	}
	n, _ := unix.Write(o.fd, p)
	return max(n, 0)
}

func (o *directOutput) close() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.isOpen {
		o.isOpen = false
		_ = unix.Close(o.fd) // nothing is buffered in it
	}
}
