package vt

import "fmt"

// A Model is the ways in which real terminals differ, as measured. The zero Model reflows as tmux does,
// and gives a grapheme cluster one cell.
type Model struct {
	Name     string
	Resizing Resizing
	Widths   Widths
	Identity string // the parameters of its secondary device attributes; if "", it ignores that query
	Mute     bool   // it answers no query
	// BlanksPrompt erases, at a resize, all from the row of the last OSC 133 A that no OSC 133 C has followed.
	BlanksPrompt bool
	// BlanksCursorRow erases only the cursor's row, if such a mark is on its line.
	BlanksCursorRow bool
	// SinksCursor keeps, at a resize, the rows under the cursor that no longer fit. It scrolls them up,
	// and leaves the cursor behind.
	SinksCursor bool
	// Slips says where a resize leaves a cursor that has no character under it.
	Slips Slipping
}

// TmuxIdentity is the Identity of tmux.
const TmuxIdentity = "84;0;0"

// Resizing is what a terminal does with soft-wrapped lines when its width changes.
type Resizing int

const (
	// CarriesCursor rewraps, and keeps the cursor on its character.
	CarriesCursor Resizing = iota
	// CutsRows rewraps nothing, and cuts off what no longer fits.
	CutsRows
	// SparesCursorLine rewraps every line but the cursor's, which it cuts. As in xterm.js, rows gained or lost
	// under the cursor move it too.
	SparesCursorLine
	// DropsCursor rewraps, and leaves the cursor in its column, on the first row of its line.
	DropsCursor
)

// Slipping is how a terminal that carries the cursor treats one that is after the last character of its line.
type Slipping int

const (
	// StaysAfterText keeps it there.
	StaysAfterText Slipping = iota
	// SlipsAtFullRow puts it on that character if the text fills its last row, as Neovim does.
	SlipsAtFullRow
	// SlipsAtMargin stops it at the first new margin that splits its old row, as Ghostty does.
	SlipsAtMargin
)

// Widths is how a terminal measures a cluster of several code points.
type Widths int

// Sum adds up the code points, and the last three do so with exceptions.
const (
	ByCluster Widths = iota
	Sum
	KittyWidths
	KonsoleWidths
	VimWidths
)

// Models returns one Model for each behaviour that has been measured, and two for terminals that have not.
func Models() []Model {
	return []Model{
		{Name: "unknown"},
		{Name: "mute", Resizing: CutsRows, Widths: Sum, Mute: true},
		{Name: "VTE", Widths: Sum, Identity: "65;7006;1"},
		{Name: "kitty", Widths: KittyWidths, Identity: "1;4000;26", BlanksPrompt: true, SinksCursor: true},
		{Name: "Neovim", Identity: "0;100;0", Slips: SlipsAtFullRow},
		{Name: "Ghostty", Identity: "1;10;0", Slips: SlipsAtMargin, BlanksCursorRow: true},
		{Name: "xterm", Resizing: CutsRows, Widths: Sum, Identity: "41;379;0"},
		{Name: "Vim", Resizing: CutsRows, Widths: VimWidths, Identity: "0;100;0"},
		{Name: "xterm.js", Resizing: SparesCursorLine, Widths: Sum, Identity: "0;276;0"},
		{Name: "urxvt", Resizing: DropsCursor, Widths: Sum, Identity: "85;95;0"},
		{Name: "Konsole", Resizing: DropsCursor, Widths: KonsoleWidths, Identity: "1;115;0"},
	}
}

// Emulate makes the screen behave as m from now on.
func (s *Screen) Emulate(m Model) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.model = m
}

// AnswerTo has the answers to queries given to send, which must not call the Screen. By default they are dropped.
func (s *Screen) AnswerTo(send func(answer []byte)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.send = send
}

func (s *Screen) answer(format string, args ...any) {
	if s.send != nil && !s.model.Mute {
		s.send(fmt.Appendf(nil, format, args...))
	}
}
