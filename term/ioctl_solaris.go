package term

import "golang.org/x/sys/unix"

const (
	ioctlGetTermios = unix.TCGETS
	ioctlSetTermios = unix.TCSETS
	ioctlQueued     = 0x4004667f  // FIONREAD
	ioctlDrain      = unix.TCSBRK // with an argument other than 0
	disabledKey     = 0
)
