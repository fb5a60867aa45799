package term

import (
	"os"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/output"
)

// Standard returns the Terminal of the standard streams, which an editor uses by default.
//
// It is New(os.Stdin, os.Stdout), unless the input is a terminal and the output is redirected, as in x=$(app) or
// app | tee log. Then the Terminal writes to the standard error if that is a terminal, and else to the terminal
// itself. What a program prints through an editor still goes to the standard output.
func Standard() *Terminal {
	t := New(os.Stdin, os.Stdout)
	if !t.Attended() || t.Interactive() || isTerminal(os.Stdout) {
		return t
	}
	screen := os.Stderr
	if !isTerminal(screen) {
		screen = t.driver.Screen()
	}
	if screen != nil {
		t = New(os.Stdin, screen)
		t.traits.Redirected, t.traits.Drain = os.Stdout, t.driver.Drainer(os.Stdout)
	}
	if t.traits.Drain != nil { // a pipe can stop taking output as a terminal can
		t.traits.Redirected = output.New(os.Stdout, device.NoDriver(), true)
	}
	return t
}

func isTerminal(file *os.File) bool { return New(file, nil).Attended() }
