//go:build unix && !aix

package tty

import (
	"os"
	"runtime"
	"strconv"
	"strings"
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
	// Only the controlling terminal can have us in its foreground. It opens under this name even after su.
	foreground, ok := source.IoctlInt(unix.IoctlGetInt(fd, unix.TIOCGPGRP))
	if own, err := unix.Getpgid(0); ok && err == nil && own == foreground && own > 0 {
		return controllingTerminal
	}
	// Only a pseudo-terminal's slave is safe to open again: a master would make a new pair, and a serial line raise DTR.
	link := "/proc/self/fd/" + strconv.Itoa(fd)
	if name, _ := os.Readlink(link); runtime.GOOS == "linux" && strings.HasPrefix(name, "/dev/pts/") && name != "/dev/pts/ptmx" {
		return link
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
