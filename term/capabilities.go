package term

import (
	"strings"

	"github.com/xo/terminfo"
)

// Capabilities are what the editor needs to know of a terminal's type. A string
// is "" if the terminal lacks the feature.
type Capabilities struct {
	StandoutOn, StandoutOff string
	// FlashOn and FlashOff are the visible bell, before and after its pause.
	FlashOn, FlashOff string

	// What each key sends in keypad mode.
	Up, Down, Left, Right, Home, End, Delete, Insert, PageUp, PageDown string

	// Reflows says that the terminal rewraps its lines when its width changes.
	Reflows bool
}

// Capabilities returns the terminal's entry in terminfo, without padding, or
// ANSI defaults if the entry is missing or damaged. The first call reads files.
func (t *Terminal) Capabilities() Capabilities { return t.capabilities().Capabilities }

// A description adds the capabilities that only this package uses.
type description struct {
	Capabilities
	keypad, meta toggle
	notANSI      bool // it moves and erases with other sequences than ours, or not at all
}

func describe(name string, getenv func(string) string) description {
	d := description{
		Capabilities: Capabilities{
			StandoutOn: "\x1b[7m", StandoutOff: "\x1b[27m",
			Up: "\x1b[A", Down: "\x1b[B", Right: "\x1b[C", Left: "\x1b[D", Home: "\x1b[H", End: "\x1b[F",
			Insert: "\x1b[2~", Delete: "\x1b[3~", PageUp: "\x1b[5~", PageDown: "\x1b[6~",
		},
		keypad: toggle{"\x1b[?1h\x1b=", "\x1b[?1l\x1b>"},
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
		if !letter && !isDigit(b) && (i == 0 || strings.IndexByte("+-._", b) < 0) {
			return false
		}
	}
	return name != "" && len(name) <= 128
}

func describeEntry(entry *terminfo.Terminfo) description {
	get := func(capability int) string { return stripPadding(string(entry.Strings[capability])) }
	// A mode that cannot be left is not entered.
	pair := func(on, off int) toggle {
		if get(on) == "" || get(off) == "" {
			return toggle{}
		}
		return toggle{get(on), get(off)}
	}
	standout := pair(terminfo.EnterStandoutMode, terminfo.ExitStandoutMode)
	erase := get(terminfo.ClrEol)
	flashOn, flashOff, _ := cutPadding(string(entry.Strings[terminfo.FlashScreen]))
	return description{
		Capabilities: Capabilities{
			StandoutOn: standout.on, StandoutOff: standout.off,
			FlashOn: flashOn, FlashOff: stripPadding(flashOff),
			Up: get(terminfo.KeyUp), Down: get(terminfo.KeyDown),
			Left: get(terminfo.KeyLeft), Right: get(terminfo.KeyRight),
			Home: get(terminfo.KeyHome), End: get(terminfo.KeyEnd),
			Delete: get(terminfo.KeyDc), Insert: get(terminfo.KeyIc),
			PageUp: get(terminfo.KeyPpage), PageDown: get(terminfo.KeyNpage),
		},
		keypad:  pair(terminfo.KeypadXmit, terminfo.KeypadLocal),
		meta:    keepingMetaMode(pair(terminfo.MetaOn, terminfo.MetaOff)),
		notANSI: get(terminfo.CursorDown) != "" && !strings.HasPrefix(erase, "\x1b[") && !strings.HasPrefix(erase, "\x9b"),
	}
}

// keepingMetaMode has xterm save its Meta mode and restore it. The mode is usually on to begin with,
// and once it is turned off, Alt-b sends a bare b to every later program.
func keepingMetaMode(meta toggle) toggle {
	if meta.on != "\x1b[?1034h" {
		return meta
	}
	return toggle{"\x1b[?1034s" + meta.on, "\x1b[?1034r"}
}

// obeysEscapes reports whether a terminal of this TERM takes ANSI's sequences. The common names are spared
// the reading of terminfo before the first prompt, and a name with no entry is taken to be a new terminal's.
func (t *Terminal) obeysEscapes() bool {
	if t.name == "" || isDumbName(t.name) {
		return false
	}
	switch family, _, _ := strings.Cut(t.name, "-"); family {
	case "xterm", "screen", "screen.xterm", "tmux", "linux", "rxvt", "alacritty", "foot", "wezterm", "st", "putty", "vt100", "vt220":
		return true
	}
	return !t.capabilities().notANSI
}

// isDumbName knows the names that must give plain lines even where terminfo lacks them.
func isDumbName(name string) bool {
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
	isDEC := len(family) > 2 && family[:2] == "vt" && isDigit(family[2])
	return !isDEC
}
