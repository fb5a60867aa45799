//go:build unix && !aix

package tty

import (
	"os"
	"sync"

	"golang.org/x/sys/unix"
)

// Quieten turns off echo, line editing and flow control, and leaves the signal keys on.
func Quieten(file *os.File) error {
	return change(file.Fd(), func(modes *unix.Termios) {
		modes.Lflag &^= unix.ECHO | unix.ICANON
		modes.Iflag &^= unix.IXON
		modes.Cc[unix.VMIN], modes.Cc[unix.VTIME] = 1, 0
	})
}

// DisableFlowControl has C-s and C-q arrive as keys until restore is called, which any goroutine may do, and more
// than once. The editor leaves them to the driver, as GNU Readline does, but the original libraries take them.
func DisableFlowControl[Stream comparable](keyboard Stream) (restore func()) {
	fd, isFile := Descriptor(keyboard)
	wasOn := false
	if isFile {
		_ = change(fd, func(modes *unix.Termios) { // what is no terminal has no flow control
			wasOn = modes.Iflag&unix.IXON != 0
			modes.Iflag &^= unix.IXON
		})
	}
	return sync.OnceFunc(func() {
		if fd, isOpen := Descriptor(keyboard); isOpen && wasOn {
			_ = change(fd, func(modes *unix.Termios) { modes.Iflag |= unix.IXON }) // the terminal may have hung up
		}
	})
}

func change(fd uintptr, edit func(*unix.Termios)) error {
	modes, err := unix.IoctlGetTermios(int(fd), getModes)
	if err != nil {
		return err
	}
	edit(modes)
	return unix.IoctlSetTermios(int(fd), setModes, modes)
}
