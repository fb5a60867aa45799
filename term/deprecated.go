package term

import (
	"github.com/readline/readline/internal/device/quirks"
)

// Widths returns how the terminal measures a character of several code points, such as an emoji with a skin tone,
// if it is known to add them up. For any other terminal it returns nil.
//
// Deprecated: The editor no longer needs it, since it draws so that terminals which count otherwise show the line right.
func (t *Terminal) Widths() func(character string) int { return quirks.Widths(t.name, t.Getenv) }
