package display

import "strings"

// A habit is what a terminal does with wrapped lines and the cursor when its width changes.
type habit int

const (
	unknownHabit     habit = iota
	carriesCursor          // it rewraps, and keeps the cursor on its character: tmux, VTE, kitty, Alacritty, GNU Screen
	cutsRows               // it rewraps nothing: xterm, Vim
	sparesCursorLine       // it rewraps all but the cursor's line: xterm.js
	dropsCursor            // it rewraps, and leaves the cursor in its column on the line's first row: urxvt, Konsole
)

func everyHabit() []habit { return []habit{carriesCursor, cutsRows, sparesCursorLine, dropsCursor} }

// rowsUp returns how far the top of a frame is above the cursor, given the frame after rewrapping.
func (h habit) rowsUp(z *resize, after *frame, o *outcomes) int {
	switch h {
	case carriesCursor:
		return after.cursor.row
	case dropsCursor:
		first, _ := after.lineAround(after.cursor.row)
		return first
	case sparesCursorLine:
		return z.driftedRowsUp(after, o)
	}
	return z.before.cursor.row
}

// habitOf goes by the parameters of a terminal's secondary device attributes. The cursor's column tells carriesCursor
// from the rest, except by chance; this tells the rest apart, and decides those chances.
func habitOf(identity string) habit {
	model, rest, _ := strings.Cut(identity, ";")
	version, _, _ := strings.Cut(rest, ";")
	switch {
	case model == "85", version == "115": // urxvt, Konsole
		return dropsCursor
	case identity == "0;276;0": // xterm.js
		return sparesCursorLine
	case model == "41" && len(version) == 3: // xterm
		return cutsRows
	case model == "83", model == "84", model == "65", isKitty(identity): // GNU Screen, tmux, VTE
		return carriesCursor
	case model == "0" && len(version) == 4: // Alacritty
		return carriesCursor
	}
	return unknownHabit
}

func isKitty(identity string) bool { return strings.HasPrefix(identity, "1;4000;") }
