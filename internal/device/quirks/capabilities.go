// Package quirks says how terminals differ, from their names, their environment and terminfo.
package quirks

import (
	"strings"

	"github.com/xo/terminfo"
)

// Capabilities is term.Capabilities.
type Capabilities struct {
	StandoutOn, StandoutOff, FlashOn, FlashOff                         string
	Up, Down, Left, Right, Home, End, Delete, Insert, PageUp, PageDown string
	Reflows                                                            bool
}

// A Toggle is the pair of sequences that enable and disable a mode.
type Toggle struct{ On, Off string }

// A Description adds the capabilities that only the Terminal uses.
type Description struct {
	Capabilities
	Keypad, Meta Toggle
	notANSI      bool // it moves and erases with other sequences than ours, or not at all
}

// Describe reads the terminfo entry of a TERM, and falls back to ANSI's sequences.
func Describe(name string, getenv func(string) string) Description {
	d := Description{
		Capabilities: Capabilities{
			StandoutOn: "\x1b[7m", StandoutOff: "\x1b[27m",
			Up: "\x1b[A", Down: "\x1b[B", Right: "\x1b[C", Left: "\x1b[D", Home: "\x1b[H", End: "\x1b[F",
			Insert: "\x1b[2~", Delete: "\x1b[3~", PageUp: "\x1b[5~", PageDown: "\x1b[6~",
		},
		Keypad: Toggle{"\x1b[?1h\x1b=", "\x1b[?1l\x1b>"},
	}
	entry := loadEntry(name)
	if entry != nil {
		d = describeEntry(entry)
	}
	d.Reflows = reflows(name, getenv)
	return d
}

func loadEntry(name string) (entry *terminfo.Terminfo) {
	if !isEntryName(name) {
		return nil
	}
	defer func() {
		if recover() != nil { // the parser trusts some of a file's offsets
			entry = nil
		}
	}()
	entry, err := terminfo.Load(name)
	if err != nil {
		return nil
	}
	return entry
}

// isEntryName keeps a name from reaching outside the terminfo directories.
func isEntryName(name string) bool {
	for i := range len(name) {
		b := name[i]
		letter := 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z'
		if !letter && (b < '0' || b > '9') && (i == 0 || strings.IndexByte("+-._", b) < 0) {
			return false
		}
	}
	return name != "" && len(name) <= 128
}

func describeEntry(entry *terminfo.Terminfo) Description {
	get := func(capability int) string { return stripPadding(string(entry.Strings[capability])) }
	// A mode that cannot be left is not entered.
	pair := func(on, off int) Toggle {
		if get(on) == "" || get(off) == "" {
			return Toggle{}
		}
		return Toggle{get(on), get(off)}
	}
	standout := pair(terminfo.EnterStandoutMode, terminfo.ExitStandoutMode)
	erase := get(terminfo.ClrEol)
	flashOn, flashOff, _ := cutPadding(string(entry.Strings[terminfo.FlashScreen]))
	return Description{
		Capabilities: Capabilities{
			StandoutOn: standout.On, StandoutOff: standout.Off,
			FlashOn: flashOn, FlashOff: stripPadding(flashOff),
			Up: get(terminfo.KeyUp), Down: get(terminfo.KeyDown),
			Left: get(terminfo.KeyLeft), Right: get(terminfo.KeyRight),
			Home: get(terminfo.KeyHome), End: get(terminfo.KeyEnd),
			Delete: get(terminfo.KeyDc), Insert: get(terminfo.KeyIc),
			PageUp: get(terminfo.KeyPpage), PageDown: get(terminfo.KeyNpage),
		},
		Keypad:  pair(terminfo.KeypadXmit, terminfo.KeypadLocal),
		Meta:    keepingMetaMode(pair(terminfo.MetaOn, terminfo.MetaOff)),
		notANSI: get(terminfo.CursorDown) != "" && !strings.HasPrefix(erase, "\x1b[") && !strings.HasPrefix(erase, "\x9b"),
	}
}

// keepingMetaMode has xterm save its Meta mode and restore it. The mode is usually on to begin with,
// and once it is turned off, Alt-b sends a bare b to every later program.
func keepingMetaMode(meta Toggle) Toggle {
	if meta.On != "\x1b[?1034h" {
		return meta
	}
	return Toggle{"\x1b[?1034s" + meta.On, "\x1b[?1034r"}
}

// ObeysEscapes reports whether a terminal of this TERM takes ANSI's sequences. The common names are spared
// the reading of terminfo before the first prompt, and a name with no entry is taken to be a new terminal's.
func ObeysEscapes(name string, describe func() Description) bool {
	if name == "" || IsDumbName(name) {
		return false
	}
	switch family, _, _ := strings.Cut(name, "-"); family {
	case "xterm", "screen", "screen.xterm", "tmux", "linux", "rxvt", "alacritty", "foot", "wezterm", "st", "putty", "vt100", "vt220":
		return true
	}
	return !describe().notANSI
}

// IsDumbName knows the names that must give plain lines even where terminfo lacks them.
func IsDumbName(name string) bool {
	switch family, _, _ := strings.Cut(name, "-"); family {
	case "dumb", "unknown", "emacs", "network", "dialup", "9term", "vt50", "vt52":
		return true
	}
	return strings.HasSuffix(name, "-vt52")
}

// cutPadding cuts s around its first delay, such as "$<100/>".
func cutPadding(s string) (before, after string, found bool) {
	before, rest, _ := strings.Cut(s, "$<")
	delay, after, found := strings.Cut(rest, ">")
	if !found || strings.Trim(delay, "0123456789.*/") != "" {
		return s, "", false
	}
	return before, after, true
}

func stripPadding(s string) string {
	before, after, found := cutPadding(s)
	if !found {
		return s
	}
	return before + stripPadding(after)
}
