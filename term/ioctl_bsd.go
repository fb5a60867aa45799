//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package term

import "golang.org/x/sys/unix"

const (
	ioctlGetTermios = unix.TIOCGETA
	ioctlSetTermios = unix.TIOCSETA
	ioctlQueued     = 0x4004667f // FIONREAD
	ioctlDrain      = unix.TIOCDRAIN
	disabledKey     = 0xff
)
