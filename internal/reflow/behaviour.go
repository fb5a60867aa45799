package reflow

import "strings"

// A behaviour is a reflow behaviour: what a terminal does with wrapped lines and the cursor when its width changes.
type behaviour int

const (
	unknownBehaviour behaviour = iota
	carriesCursor              // it rewraps, and keeps the cursor on its character: tmux, VTE, kitty, Alacritty, GNU Screen, Neovim, Ghostty
	cutsRows                   // it rewraps nothing: xterm, Vim
	sparesCursorLine           // it rewraps all but the cursor's line: xterm.js
	dropsCursor                // it rewraps, and leaves the cursor in its column on the line's first row: urxvt, Konsole
)

func everyBehaviour() []behaviour {
	return []behaviour{carriesCursor, cutsRows, sparesCursorLine, dropsCursor}
}

// rowsUp returns how far the top of a frame is above the cursor, given the frame after rewrapping.
func (h behaviour) rowsUp(z *resize, after *Frame, o *outcomes) int {
	switch h {
	case carriesCursor:
		return after.Cursor.Row
	case dropsCursor:
		first, _ := after.lineAround(after.Cursor.Row)
		return first
	case sparesCursorLine:
		return z.driftedRowsUp(after, o)
	}
	return z.before.Cursor.Row
}

// behaviourOf goes by the parameters of a terminal's secondary device attributes. The cursor's column tells carriesCursor
// from the rest, except by chance; this tells the rest apart, and decides those chances.
func behaviourOf(identity string) behaviour {
	model, rest, _ := strings.Cut(identity, ";")
	version, _, _ := strings.Cut(rest, ";")
	switch {
	case model == "85", version == "115": // urxvt, Konsole
		return dropsCursor
	case identity == "0;276;0": // xterm.js
		return sparesCursorLine
	case model == "41" && len(version) == 3: // xterm
		return cutsRows
	case model == "83", model == "84", isKitty(identity), isGhostty(identity): // GNU Screen, tmux
		return carriesCursor
	case (model == "65" || model == "61") && len(version) == 4: // VTE, older and newer
		return carriesCursor
	case model == "0" && len(version) == 4: // Alacritty
		return carriesCursor
	}
	return unknownBehaviour
}

// libvterm is the identity of both Vim, which rewraps nothing, and Neovim, which rewraps.
const libvterm = "0;100;0"

func isGhostty(identity string) bool { return identity == "1;10;0" }

func isKitty(identity string) bool { return strings.HasPrefix(identity, "1;4000;") }
