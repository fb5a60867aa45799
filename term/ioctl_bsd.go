//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package term

import "golang.org/x/sys/unix"

const (
	ioctlGetTermios = unix.TIOCGETA
	ioctlSetTermios = unix.TIOCSETA
	ioctlQueued     = 0x4004667f // FIONREAD
	disabledKey     = 0xff
)

// restartOutput does what C-q does.
func restartOutput(fd int) {
	_ = unix.IoctlSetInt(fd, unix.TIOCSTART, 0) // if it fails, C-q still works
}
