//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
)

// meddling is an init file whose every line would spoil the answer of a Listener that owns the line.
const meddling = `
set autopairs on
set show-mode-in-prompt on
set editing-mode vi
"\e[B": "macro"
"x": "macro"
`

// owner returns a read whose Listener takes the text out of the line after each key. In the answer, the rune of a key
// that brought no text stands in angle brackets.
func owner(t *testing.T, cfg *readline.Config) func() (string, error) {
	var answer strings.Builder
	cfg.UniqueEditLine, cfg.HistoryLimit = true, -1
	rl := instance(t, cfg)
	cfg.SetListener(func(line []rune, _ int, key rune) ([]rune, int, bool) {
		answer.WriteString(string(line))
		if len(line) == 0 && key != 0 && key != readline.CharEnter {
			fmt.Fprintf(&answer, "<%d>", key)
		}
		return nil, 0, true
	})
	return func() (string, error) {
		_, err := rl.Readline()
		return answer.String(), err
	}
}

func TestAListenerThatOwnsTheLineGetsEveryKey(t *testing.T) {
	for name, tc := range map[string]struct {
		cfg    readline.Config
		typed  []string
		answer string
	}{
		"brackets":          {typed: []string{"f(x)"}, answer: "f(x)"},
		"ESC and letters":   {typed: []string{"ab", "ESC", "hello"}, answer: "abhello"},
		"ESC and digits":    {typed: []string{"1", "ESC", "23"}, answer: "123"},
		"ESC and commands":  {typed: []string{"M-#", "M-.", "M-é", "ESC", "ESC", "a", "ESC"}, answer: "#.éa"},
		"ESC in a password": {cfg: readline.Config{EnableMask: true}, typed: []string{"1", "ESC", "23", "C-v", "Left"}, answer: "123<22><2>"},
		"named keys":        {typed: []string{"Down", "ESC", "Up", "M-b", "raw:\x1b[1;5C", "F5", "DEL"}, answer: "<14><16><-1><6><127>"},
		"GNU's own keys":    {typed: []string{"C-x", "a", "C-o", "b", "C-v", "c", "C-]", "d"}, answer: "<24>a<15>b<22>c<29>d"},
		"vi moves": {
			cfg: readline.Config{VimMode: true}, typed: []string{"a", "C-n", "ESC", "hjklo#2/", "ib", "ESC", "cwc"},
			answer: "a<14><2><14><16><6>bc",
		},
	} {
		t.Run(name, func(t *testing.T) {
			c := newConsole(t, meddling)
			c.ReadKeys(owner(t, &tc.cfg)).Ends(tc.answer, nil, append(tc.typed, "RET")...)
			if sent := c.Sent(); strings.Contains(sent, "ins") || strings.Contains(sent, "\a") {
				t.Errorf("the editor has sent %q", sent)
			}
		})
	}
}

func TestTheInitFileAppliesWhileTheEditorShowsTheLine(t *testing.T) {
	s := open(t, meddling, &readline.Config{})
	listen(s.rl.Config)
	s.read().Ends("macro", nil, "x", "RET")
	s.rl.SetPrompt("\x1b[?25l")
	s.ReadKeys(s.rl.Readline).Ends("x", nil, "x", "RET")
	s.rl.SetPrompt("> ")
	s.read().Ends("macro", nil, "x", "RET")
}
