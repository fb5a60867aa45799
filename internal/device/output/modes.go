package output

import (
	"github.com/readline/readline/internal/device/quirks"
)

// The places in Modes.
const (
	Paste = iota
	Keypad
	Meta
	ExtendedKeys
	modeCount
)

// Modes has the sequences of each mode that is on, and the zero Toggle for each that is off.
type Modes [modeCount]quirks.Toggle

const unknownCursor = -1

// Hold lets the modes and the cursor be changed, until Reset.
func (w *Writer) Hold() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.held = true
}

// SetModes sends the difference between the present modes and those given.
func (w *Writer) SetModes(want Modes) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.held {
		return nil
	}
	return w.send(w.change(want, w.cursor), false)
}

// SetCursor sends a DECSCUSR shape, if it is a change.
func (w *Writer) SetCursor(shape int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.held {
		_ = w.send(w.change(w.modes, shape), false) // the next Write reports a broken output
	}
}

// CursorChanged says that the cursor has a shape that SetCursor did not send.
func (w *Writer) CursorChanged() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.held {
		w.cursor = unknownCursor
	}
}

// Repeat sends the present modes and cursor again.
func (w *Writer) Repeat() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	p := w.newPiece()
	// kitty's flags are a stack: a second push would outlast the one pop.
	p.data = append(p.data, w.modes[ExtendedKeys].Off...)
	for _, mode := range w.modes {
		p.data = append(p.data, mode.On...)
	}
	if w.cursor > 0 {
		p.data = appendCursor(p.data, w.cursor)
	}
	return w.send(p, false)
}

// Reset turns every mode off and gives the cursor the user's shape. With hurry it waits no longer than Grace,
// whatever the context.
func (w *Writer) Reset(hurry bool) error {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.held = false
	return w.send(w.change(Modes{}, 0), hurry)
}

// change records a state, and returns the piece that leads to it.
func (w *Writer) change(want Modes, cursor int) *piece {
	p := w.newPiece()
	for i, have := range w.modes {
		if have != want[i] {
			p.data = append(append(p.data, have.Off...), want[i].On...)
		}
	}
	if cursor != w.cursor {
		p.data = appendCursor(p.data, cursor)
	}
	w.modes, w.cursor = want, cursor
	return p
}

func appendCursor(buf []byte, shape int) []byte {
	return append(buf, '\x1b', '[', '0'+byte(shape), ' ', 'q')
}
