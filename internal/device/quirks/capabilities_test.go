package quirks

import "testing"

func TestReflows(t *testing.T) {
	type env = map[string]string
	for _, c := range []struct {
		name string
		env  env
		want bool
	}{
		{"xterm-256color", nil, true},
		{"xterm-256color", env{"XTERM_VERSION": "XTerm(390)"}, false},
		{"xterm-256color", env{"XTERM_VERSION": "XTerm(390)", "TMUX": "x"}, true},
		{"xterm-kitty", env{"XTERM_VERSION": "XTerm(390)", "KITTY_WINDOW_ID": "1"}, true},
		{"screen", env{"XTERM_VERSION": "XTerm(390)"}, true},
		{"vte-256color", nil, true},
		{"linux", nil, false}, {"vt100", nil, false}, {"vt220-w", nil, false}, {"st-256color", nil, false},
	} {
		if got := reflows(c.name, func(name string) string { return c.env[name] }); got != c.want {
			t.Errorf("%s with %v: got %v, want %v", c.name, c.env, got, c.want)
		}
	}
}
