//go:build linux || solaris

package tty

import "golang.org/x/sys/unix"

// The ioctls for a tty's modes, and the value of a special key that is turned off.
const (
	GetTermios  = unix.TCGETS
	SetTermios  = unix.TCSETS
	DisabledKey = 0
)

// restartOutput does what C-q does. The driver restarts only output that the same call has stopped.
func restartOutput(fd int) {
	if unix.IoctlSetInt(fd, unix.TCXONC, unix.TCOOFF) == nil {
		_ = unix.IoctlSetInt(fd, unix.TCXONC, unix.TCOON) // it fails only where the first did
	}
}
