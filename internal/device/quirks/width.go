package quirks

import (
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"
)

// Widths is that of term.Terminal, for a TERM and an environment.
func Widths(name string, getenv func(string) string) func(string) int {
	adding := func(character string) int { return AddWidths(character, false) }
	family, _, _ := strings.Cut(name, "-")
	switch program, version := getenv("TERM_PROGRAM"), getenv("TERM_PROGRAM_VERSION"); {
	case program == "tmux" && strings.HasPrefix(version, "3.3"):
		return func(character string) int { return AddWidths(character, true) }
	case program == "tmux" && strings.HasPrefix(version, "3.2"): // the first to name itself
		return adding
	case program == "tmux", family == "tmux": // it knows clusters from 3.4 on
		return nil
	case family == "screen", family == "linux", family == "alacritty", program == "vscode":
		return adding
	case name == "xterm" || name == "xterm-256color":
		if program == "" && (getenv("XTERM_VERSION") != "" || getenv("VTE_VERSION") != "") {
			return adding
		}
	}
	return nil
}

// AddWidths measures as wcwidth does. With joins, what follows a zero-width joiner takes no columns.
func AddWidths(character string, joins bool) (width int) {
	var previous rune
	for _, r := range character {
		switch {
		case joins && previous == '\u200d', unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case 0x1160 <= r && r <= 0x11ff: // the vowels and finals of Hangul
		default:
			narrowAmbiguous := runewidth.Condition{}
			width += max(narrowAmbiguous.RuneWidth(r), 1)
		}
		previous = r
	}
	return width
}
