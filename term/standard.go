package term

import (
	"os"
)

// Standard returns the Terminal of the standard streams, which an editor uses by default.
//
// It is New(os.Stdin, os.Stdout), unless the input is a terminal and the output is redirected, as in x=$(app) or
// app | tee log. Then the Terminal writes to the standard error if that is a terminal, and else to the terminal
// itself. What a program prints through an editor still goes to the standard output.
func Standard() *Terminal {
	if !isTerminal(os.Stdin) || isTerminal(os.Stdout) {
		return New(os.Stdin, os.Stdout)
	}
	screen := os.Stderr
	if !isTerminal(screen) {
		screen = openScreen(os.Stdin)
	}
	if screen == nil {
		return New(os.Stdin, os.Stdout)
	}
	t := New(os.Stdin, screen)
	t.traits.Redirected, t.traits.Drain = os.Stdout, drainer(os.Stdout)
	return t
}
