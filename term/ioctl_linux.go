package term

import "golang.org/x/sys/unix"

const (
	ioctlGetTermios = unix.TCGETS
	ioctlSetTermios = unix.TCSETS
	ioctlQueued     = unix.TIOCINQ
	ioctlDrain      = unix.TCSBRK // with an argument other than 0
	disabledKey     = 0
)
