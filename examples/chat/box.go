package main

import (
	"strings"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

// addBox draws a box round the message while it is typed.
func addBox(o *readline.Options) {
	side := style.Dim.Wrap("│")
	o.Border = func(s readline.Status) (above, below string) {
		rule := strings.Repeat("─", max(s.Width-2, 0))
		return style.Dim.Wrap("╭" + rule + "╮"), style.Dim.Wrap("╰" + rule + "╯")
	}
	o.RowPrompt = func(_ readline.Status, row readline.Row) (left, right string) {
		if row.Wrapped {
			return side + " " + o.Continuation, " " + side
		}
		return side + " ", " " + side
	}
}
