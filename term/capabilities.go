package term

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
