package tty

import (
	"os"

	"golang.org/x/sys/windows"
)

// Quieten turns off echo and line editing, and leaves C-c on.
func Quieten(console *os.File) error {
	var modes uint32
	handle := windows.Handle(console.Fd())
	if err := windows.GetConsoleMode(handle, &modes); err != nil {
		return err
	}
	return windows.SetConsoleMode(handle, modes&^(windows.ENABLE_ECHO_INPUT|windows.ENABLE_LINE_INPUT))
}
