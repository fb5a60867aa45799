package quirks

import (
	"strings"
	"testing"
)

func TestExtendedKeysGoOnlyWhereTheyAreHarmless(t *testing.T) {
	const xterms, both = "\x1b[>4m", "\x1b[>4m\x1b[<u"
	for _, c := range []struct{ name, env, off string }{
		{"xterm-kitty", "", both},
		{"foot-extra", "", both},
		{"xterm-256color", "TERM_PROGRAM=iTerm.app", both},
		{"xterm-256color", "KITTY_WINDOW_ID=1", both},
		{"xterm-256color", "KITTY_WINDOW_ID=1 TERMINAL_EMULATOR=JetBrains-JediTerm", xterms},
		{"xterm-256color", "", xterms},
		{"tmux-256color", "TERM_PROGRAM=tmux", xterms},
		{"eterm-color", "KITTY_WINDOW_ID=1", ""},
	} {
		env := map[string]string{}
		for _, setting := range strings.Fields(c.env) {
			name, value, _ := strings.Cut(setting, "=")
			env[name] = value
		}
		if got := ExtendedKeys(c.name, func(name string) string { return env[name] }); got.Off != c.off {
			t.Errorf("%s with %q is sent %q, want it to end with %q", c.name, c.env, got, c.off)
		}
	}
}
