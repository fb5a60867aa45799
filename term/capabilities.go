package term

import (
	"github.com/readline/readline/internal/device/quirks"
)

// Capabilities are what the editor needs to know of a terminal's type. A string
// is "" if the terminal lacks the feature.
type Capabilities struct {
	StandoutOn, StandoutOff string
	// FlashOn and FlashOff are the visible bell, before and after its pause.
	FlashOn, FlashOff string

	// What each key sends in keypad mode.
	Up, Down, Left, Right, Home, End, Delete, Insert, PageUp, PageDown string

	// Reflows says that the terminal rewraps its lines when its width changes.
	//
	// Deprecated: It is a guess from TERM and the environment, which the editor does not use.
	Reflows bool
}

// Capabilities returns the terminal's entry in terminfo, without padding, or
// ANSI defaults if the entry is missing or damaged. The first call reads files.
func (t *Terminal) Capabilities() Capabilities { return Capabilities(t.describe().Capabilities) }

// Widths returns how the terminal measures a character of several code points, such as an emoji with a skin tone,
// if it is known to add them up. For any other terminal it returns nil.
func (t *Terminal) Widths() func(character string) int { return quirks.Widths(t.name, t.Getenv) }
