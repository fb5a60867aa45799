package quirks

import (
	"strings"
	"unicode"
)

// reflows gives the deprecated Capabilities.Reflows. The editor goes by package reflow, which asks the terminal itself.
func reflows(name string, getenv func(string) string) bool {
	family, _, _ := strings.Cut(name, "-")
	switch family {
	case "linux", "st", "stterm", "ansi", "pcansi", "cons25", "wsvt25", "sun", "hurd", "mach", "Eterm", "dumb":
		return false
	case "xterm":
		// Most terminals that go by this name reflow, but xterm does not. Its
		// variable is inherited by those started from it, which set their own.
		for _, other := range [...]string{"TMUX", "STY", "TERM_PROGRAM", "VTE_VERSION", "KONSOLE_VERSION", "KITTY_WINDOW_ID"} {
			if getenv(other) != "" {
				return true
			}
		}
		return getenv("XTERM_VERSION") == ""
	}
	isDEC := len(family) > 2 && family[:2] == "vt" && unicode.IsDigit(rune(family[2]))
	return !isDEC
}
