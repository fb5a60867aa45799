package term

import "golang.org/x/sys/unix"

const (
	ioctlGetTermios = unix.TCGETS
	ioctlSetTermios = unix.TCSETS
	ioctlQueued     = 0x4004667f // FIONREAD
	disabledKey     = 0
)

// restartOutput does what C-q does. The driver restarts only output that the same call has stopped.
func restartOutput(fd int) {
	if unix.IoctlSetInt(fd, unix.TCXONC, unix.TCOOFF) == nil {
		_ = unix.IoctlSetInt(fd, unix.TCXONC, unix.TCOON) // it fails only where the first did
	}
}
