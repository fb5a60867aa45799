package config

import (
	"strings"
	"sync"
	"testing"

	"github.com/readline/readline/keymap"
)

func TestBindings(t *testing.T) {
	for _, tt := range []struct {
		text, keymap, keys string
		want               keymap.Binding
	}{
		{`"\C-xr": kill-region`, "emacs", "\x18r", killRegion},
		{`"\C-xr":kill-region   # a remark`, "emacs", "\x18r", killRegion},
		{`"\C-xr": Kill_Region`, "emacs", "\x18r", killRegion},
		{`"\C-xr": kill-the-region`, "emacs", "\x18r", killRegion},
		{`"\M-\C-w": kill-region`, "emacs", "\x1b\x17", killRegion},
		{`"\e[1;5\x41": kill-region`, "emacs", "\x1b[1;5A", killRegion},
		{`"é": kill-region`, "emacs", "é", killRegion},
		{`"\"": kill-region`, "emacs", `"`, killRegion},
		{`Control-o: kill-region`, "emacs", "\x0f", killRegion},
		{`Meta-Rubout: kill-region`, "emacs", "\x1b\x7f", killRegion},
		{"\t TAB : kill-region", "emacs", "\t", killRegion},
		{`:: kill-region`, "emacs", ":", killRegion},
		{`"\C-a":`, "emacs", "\x01", keymap.Binding{}},
		{`"\C-o": "> out\n" and a remark`, "emacs", "\x0f", macro("> out\n")},
		{`"\C-o": 'say "a"\''`, "emacs", "\x0f", macro(`say "a"'`)},
		{`"\C-o": ""`, "emacs", "\x0f", macro("")},
		{"set keymap vi\nK: kill-region", "vi-command", "K", killRegion},
		{"set editing-mode vi\n\"jk\": kill-region", "vi-insert", "jk", killRegion},
		{"set keymap emacs-ctlx\nr: kill-region", "emacs", "\x18r", killRegion},
		{"set keymap emacs-meta\nw: kill-region", "emacs", "\x1bw", killRegion},
		{"set keymap Leader\nw: kill-region", "leader", "w", killRegion},
	} {
		c, diagnostics := applied(tt.text)
		if got := c.Keymap(tt.keymap).Lookup(tt.keys); got != tt.want || diagnostics != "" {
			t.Errorf("after %s, %q is %+v, want %+v; %s", tt.text, tt.keys, got, tt.want, diagnostics)
		}
	}
}

func TestMetaFollowsTheLocale(t *testing.T) {
	for _, tt := range []struct{ locale, settings, keys string }{
		{"en_US.UTF-8", "", "\x1bw"},
		{"C", "", "\x1bw"},
		{"C", "set convert-meta off\n", "\xf7"},
		{"de_DE.ISO-8859-1", "", "\xf7"},
		{"de_DE.ISO-8859-1", "set force-meta-prefix on\n", "\x1bw"},
	} {
		c := New(testSetup(map[string]string{"LANG": tt.locale}))
		if err := c.Apply("rc", tt.settings+`"\M-w": kill-region`); err != nil || c.Keymap("emacs").Lookup(tt.keys) != killRegion {
			t.Errorf("in %s after %q, M-w is not %q; %v", tt.locale, tt.settings, tt.keys, err)
		}
	}
}

func TestValues(t *testing.T) {
	for _, tt := range []struct{ line, name, want string }{
		{"set autopairs", "autopairs", "on"},
		{`set completion-selection-style "a #b" # a remark`, "completion-selection-style", "a #b"},
		{"SET AutoPairs ON", "autopairs", "on"},
		{"set history_autosuggest 1 # a remark", "history-autosuggest", "on"},
		{"set meta-flag off", "input-meta", "off"},
		{"set bell-style off", "bell-style", "none"},
		{"set prefer-visible-bell on", "bell-style", "visible"},
		{"set enable-bracketed-paste off", "enable-active-region", "off"},
		{"set keyseq-timeout 50ms", "keyseq-timeout", "50"},
		{"set keyseq-timeout -3", "keyseq-timeout", "0"},
		{"set history-size 99999999999", "history-size", "2147483647"},
		{`set comment-begin "-- "`, "comment-begin", "-- "},
		{`set vi-cmd-mode-string \1\e[2 q\2`, "vi-cmd-mode-string", "\x01\x1b[2 q\x02"},
		{`set isearch-terminators "\C-j\e" remark`, "isearch-terminators", "\n\x1b"},
		{`set active-region-start-color '\e[01;33m' # yellow`, "active-region-start-color", "\x1b[01;33m"},
		{"set cursor-vi blinking_beam", "cursor-vi-command", "blinking-beam"},
	} {
		if c, diagnostics := applied(tt.line); c.Text(tt.name) != tt.want || diagnostics != "" {
			t.Errorf("after %s, %s is %q, want %q; %s", tt.line, tt.name, c.Text(tt.name), tt.want, diagnostics)
		}
	}
}

func TestConditions(t *testing.T) {
	for test, want := range map[string]bool{
		"mode=emacs": true, "mode=vi": false,
		"term=xterm": true, "term=xterm-256color": true, "term=xterm-256": false, "term=rxvt": false,
		"myapp": true, "Go": true, "Bash": false, "MyApp # a remark": true,
		"version >= 7.0": true, "version==8.3": true, "version > 8.3": false, "version < 9": true, "version != 8.3": false, "version <= 8.2": false,
		"editing-mode == emacs": true, "bell-style != audible": false, "mark-directories = On": true,
	} {
		c, diagnostics := applied("$if " + test + "\nset autopairs on\n$else\nset autocomplete on\n$endif")
		if c.On("autopairs") != want || c.On("autocomplete") == want || diagnostics != "" {
			t.Errorf("$if %s is not %v; %s", test, want, diagnostics)
		}
	}
}

func TestNothingCountsInABranchThatIsNotTaken(t *testing.T) {
	c, diagnostics := applied("$if Bash\n$if Go\nset autopairs on\n$else\nset autopairs on\n$endif\n$include nowhere\nnonsense\n$endif\nset autocomplete on")
	if c.On("autopairs") || !c.On("autocomplete") || diagnostics != "" {
		t.Errorf("autopairs is %s and autocomplete %s; %s", c.Text("autopairs"), c.Text("autocomplete"), diagnostics)
	}
}

func TestABadLineIsNamedAndStopsNothing(t *testing.T) {
	for line, want := range map[string]string{
		"set colour on":                 `no variable is named "colour"`,
		"set autocomplete yes":          `autocomplete: "yes" is neither on nor off, and counts as off`,
		"set history-size many":         `history-size: "many" is not a number, and counts as 500`,
		"set editing-mode nano":         `editing-mode: "nano" is not one of emacs, vi`,
		"set keymap nano":               `keymap: no keymap is named "nano"`,
		`"\C-a": fly`:                   `no command is named "fly", so the key is now unbound`,
		`"\C-a: yank`:                   "the key sequence has no closing quote",
		`"\C-a": "text`:                 "the macro has no closing quote",
		`"": yank`:                      "the key sequence is empty",
		"F12: yank":                     `no key is named "F12", so this binds "F"; a key sequence needs double quotes`,
		"yank":                          "neither a setting nor a binding: no colon follows the key",
		"$else":                         "$else has no $if",
		"$endif":                        "$endif has no $if",
		"$if Go":                        "$if has no $endif",
		"$if\n$endif":                   "$if has no test",
		"$if version >= new\n$endif":    `"new" is not a version`,
		"$if bell-style < a\n$endif":    `a variable cannot be tested with "<"`,
		"$unless \x1b[2J":               `no directive is named "$unless"`,
		`"` + longKeys + `": "too far"`: "the key sequence is longer than the limit of 4 KiB",
	} {
		if c, got := applied("# first\n" + line + "\nset autopairs on"); got != "rc:2: "+want || !c.On("autopairs") {
			t.Errorf("%.40s: got %s, and autopairs %s; want %s", line, got, c.Text("autopairs"), want)
		}
	}
}

var longKeys = strings.Repeat("k", maxKeys+1)

func TestCommandsAreAskedForOnlyWhenAKeyIsBound(t *testing.T) {
	c, asked := New(Setup{}), 0
	c.SetCommands(sync.OnceValue(func() map[string]string {
		asked++
		return map[string]string{"kill-region": "kill-region"}
	}))
	if err := c.Apply("rc", "set autopairs on"); err != nil || asked != 0 {
		t.Errorf("asked %d times for a setting; %v", asked, err)
	}
	if err := c.Apply("rc", "a: kill-region\nb: kill-region"); err != nil || asked != 1 {
		t.Errorf("asked %d times for two bindings; %v", asked, err)
	}
}

func BenchmarkNew(b *testing.B) {
	for b.Loop() {
		New(Setup{})
	}
}
