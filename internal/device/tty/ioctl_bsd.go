//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package tty

import "golang.org/x/sys/unix"

// The ioctls for a tty's modes, and the value of a special key that is turned off.
const (
	GetTermios  = unix.TIOCGETA
	SetTermios  = unix.TIOCSETA
	DisabledKey = 0xff
)

// restartOutput does what C-q does.
func restartOutput(fd int) {
	_ = unix.IoctlSetInt(fd, unix.TIOCSTART, 0) // if it fails, C-q still works
}
