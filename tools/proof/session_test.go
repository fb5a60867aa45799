//go:build proof && linux

package proof

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/readline/readline/internal/console"
)

// demanding is an init file that changes much of what a key does, and of what is drawn.
const demanding = `
set editing-mode vi
set show-mode-in-prompt on
set autopairs on
set history-autosuggest on
set completion-ignore-case on
set show-all-if-ambiguous on
set enable-extended-keys on
set enable-prompt-marks on
set bell-style visible
set keyseq-timeout 50
"\e[A": history-search-backward
"\e[B": "a macro"
`

// A session is a program running on a console.
type session struct {
	*console.Console
	t    *testing.T
	wait func() int
}

func start(t *testing.T, inputrc, executable string, args ...string) session {
	t.Helper()
	c := console.Open(t, 100, 60, inputrc)
	return session{c, t, c.Start(exec.Command(executable, args...))}
}

// step types keys and waits for the screen to hold text.
func (s session) step(text string, typed ...string) {
	s.t.Helper()
	s.Type(typed...)
	s.Await(text)
}

// exits types keys, and checks the program's status and that it has left the terminal as it found it.
func (s session) exits(status int, typed ...string) {
	s.t.Helper()
	s.Type(typed...)
	console.Equal(s.t, s.wait(), status)
	s.WantModes(console.Cooked)
}

// A pair is two builds of a program: as it was published, and on our packages.
type pair struct{ original, switched string }

// agree plays a script to the original, and to the switched program with no init file and with a demanding one.
// The script returns what must be the same for all three.
func (p pair) agree(t *testing.T, name string, args []string, script func(session) string) {
	t.Run(name, func(t *testing.T) {
		var want string
		play := func(t *testing.T, inputrc, executable string) string {
			t.Setenv("USQL_HISTORY", console.File(t, "")) // usql ignores HOME
			return script(start(t, inputrc, executable, args...))
		}
		if !t.Run("original", func(t *testing.T) { want = play(t, "", p.original) }) {
			return
		}
		t.Run("no init file", func(t *testing.T) { console.Equal(t, play(t, "", p.switched), want) })
		t.Run("a demanding init file", func(t *testing.T) { console.Equal(t, play(t, demanding, p.switched), want) })
	})
}

// screen returns all that the program has left on the screen.
func (s session) screen() string {
	s.t.Helper()
	s.Sent()
	return s.Screen.Text()
}

// transcript is screen without the mode string that the demanding init file puts before each prompt.
func (s session) transcript() string {
	s.t.Helper()
	return strings.ReplaceAll(s.screen(), "(ins)", "")
}

// answer waits for a read with this prompt, and types keys.
func (s session) answer(prompt string, typed ...string) {
	s.t.Helper()
	s.Await(prompt)
	s.AwaitRaw()
	s.Type(typed...)
}

// after returns the transcript from the end of text on.
func (s session) after(text string) string {
	s.t.Helper()
	s.Await(text)
	_, rest, _ := strings.Cut(s.transcript(), text)
	return rest
}
