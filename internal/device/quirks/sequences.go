package quirks

import (
	"slices"
	"strings"
)

// ExtendedKeys returns the sequences by which a terminal is made to tell more keys apart, as far as they are harmless there.
func ExtendedKeys(name string, getenv func(string) string) Toggle {
	switch {
	case isEmacs(name): // it takes xterm's for a style
		return Toggle{}
	case hasKittyKeys(name, getenv):
		// kitty's flags are 1, to tell keys apart, and 4, to add the shifted key and the one on a US keyboard.
		return Toggle{"\x1b[>5u\x1b[>4;2m", "\x1b[>4m\x1b[<u"}
	}
	return Toggle{"\x1b[>4;2m", "\x1b[>4m"}
}

// hasKittyKeys knows the terminals that parse kitty's keyboard protocol. Of the others, JetBrains' prints the < of
// CSI < u, and SwiftTerm and ConEmu have taken such sequences for CSI u, which moves the cursor.
func hasKittyKeys(name string, getenv func(string) string) bool {
	if getenv("TERMINAL_EMULATOR") != "" { // JetBrains', which inherits the variables of the terminal that started it
		return false
	}
	family, _, _ := strings.Cut(strings.TrimPrefix(name, "xterm-"), "-")
	isSet := func(variable string) bool { return getenv(variable) != "" }
	return slices.Contains([]string{"kitty", "ghostty", "foot", "alacritty", "wezterm", "rio", "contour"}, family) ||
		slices.Contains([]string{"iTerm.app", "WezTerm", "ghostty", "vscode", "WarpTerminal", "rio"}, getenv("TERM_PROGRAM")) ||
		getenv("LC_TERMINAL") == "iTerm2" ||
		slices.ContainsFunc([]string{"KITTY_WINDOW_ID", "ALACRITTY_WINDOW_ID", "WT_SESSION", "NVIM"}, isSet)
}

// TakesPromptMarks reports whether a terminal of this TERM obeys or ignores OSC 133. Emacs's term prints it.
func TakesPromptMarks(name string) bool { return !isEmacs(name) }

func isEmacs(name string) bool { return name == "eterm" || strings.HasPrefix(name, "eterm-") }
