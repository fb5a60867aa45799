//go:build unix && !aix

package liner

import (
	"os"

	"golang.org/x/sys/unix"
)

// quieten turns off echo and line editing, and leaves the signal keys on.
func quieten(tty *os.File) error {
	fd := int(tty.Fd())
	modes, err := unix.IoctlGetTermios(fd, getModes)
	if err != nil {
		return err
	}
	modes.Lflag &^= unix.ECHO | unix.ICANON
	modes.Cc[unix.VMIN], modes.Cc[unix.VTIME] = 1, 0
	return unix.IoctlSetTermios(fd, setModes, modes)
}
