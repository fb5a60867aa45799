//go:build darwin || dragonfly || freebsd || linux || netbsd || openbsd || solaris

package tealine

import (
	"os"

	"github.com/charmbracelet/x/termios"
	"golang.org/x/sys/unix"
)

func mayBeRaw(terminal *os.File) bool {
	modes, err := termios.GetTermios(int(terminal.Fd()))
	return err != nil || modes.Lflag&unix.ICANON == 0
}
