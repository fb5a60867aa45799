// Package vt is a small terminal emulator for tests.
//
// It understands what a line editor sends to an xterm, and [Screen.Unknown] lists the rest.
// Text and styles follow libvterm, so that screens recorded there can be expected here. Unlike libvterm, it gives a
// grapheme cluster one cell, blanks what is left of a half-overwritten wide character, and reflows as tmux does.
// A [Model] makes it measure, resize and answer as another terminal.
package vt

import (
	"fmt"
	"slices"
	"sync"
)

// The DEC private modes that the emulator itself sets or obeys.
const (
	modeAutowrap      = 7
	modeCursorVisible = 25
	modeKeypad        = 66
)

// A Screen is a terminal's display and scrollback. It is safe for concurrent use.
type Screen struct {
	mu         sync.Mutex
	parser     parser
	model      Model
	send       func(answer []byte)
	cols       int
	rows       []row
	scrollback []row
	cursor     cursor
	saved      cursor
	extendable bool // the cursor has not moved since the last character, so the next may join its cluster
	rang       bool

	modes           map[int]bool
	cursorShape     int
	kittyFlags      []int // a stack
	modifyOtherKeys int
	unknown         []string
}

type cursor struct {
	x, y int
	pen  style
	// pendingWrap is set once a character reaches the right margin. The cursor stays on it until the next one wraps.
	pendingWrap bool
}

// New returns a blank screen. It panics if the size is below 1x1.
func New(cols, rows int) *Screen {
	checkSize(cols, rows)
	s := &Screen{cols: cols, modes: map[int]bool{modeAutowrap: true, modeCursorVisible: true}}
	for range rows {
		s.rows = append(s.rows, newRow(cols, style{}))
	}
	return s
}

func checkSize(cols, rows int) {
	if cols < 1 || rows < 1 {
		panic(fmt.Sprintf("vt: a screen of %dx%d is smaller than 1x1", cols, rows))
	}
}

// Write interprets p, which may end in the middle of a character or a sequence. It never fails.
// LF is a bare line feed, as on a terminal in raw mode.
func (s *Screen) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, b := range p {
		s.feed(b)
	}
	return len(p), nil
}

// Mode reports whether DEC private mode n is set, such as 2004 for bracketed paste.
// Modes 7 (autowrap) and 25 (visible cursor) start set. Mode 66 is the application keypad, also set by ESC =.
func (s *Screen) Mode(n int) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.modes[n]
}

// CursorShape returns the argument of the last DECSCUSR, or 0 for the terminal's default.
func (s *Screen) CursorShape() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.cursorShape
}

// KittyFlags returns the kitty keyboard flags last pushed and not yet popped, or 0.
func (s *Screen) KittyFlags() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.kittyFlags) == 0 {
		return 0
	}
	return s.kittyFlags[len(s.kittyFlags)-1]
}

// ModifyOtherKeys returns the level of xterm's modifyOtherKeys, 0 when it is off.
func (s *Screen) ModifyOtherKeys() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.modifyOtherKeys
}

// Unknown returns the sequences, control characters and invalid bytes that the screen did not understand, in order.
func (s *Screen) Unknown() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.unknown)
}
