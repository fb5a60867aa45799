//go:build linux || darwin || freebsd

package liner_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/readline/readline/compat/liner"
	"github.com/readline/readline/internal/console"
)

// quiet is the terminal's modes between prompts.
const quiet = "isig opost"

// A shell is a State on a terminal.
type shell struct {
	*console.Console
	*liner.State
}

func newConsole(t *testing.T, inputrc string) *console.Console {
	c := console.Open(t, 30, 12, inputrc)
	c.Adopt()
	return c
}

func newLiner(t *testing.T) *liner.State {
	state := liner.NewLiner()
	t.Cleanup(func() { console.Must(t, state.Close()) })
	return state
}

func open(t *testing.T, inputrc string) shell { return shell{newConsole(t, inputrc), newLiner(t)} }

func (s shell) line() (string, error)     { return s.Prompt("> ") }
func (s shell) password() (string, error) { return s.PasswordPrompt("pw: ") }
func (s shell) read() console.Read        { return s.Read(s.line) }

func TestModesOfTwoStates(t *testing.T) {
	outer := open(t, "")
	console.Equal(t, outer.Sent(), "")
	outer.WantModes(quiet)

	inner := shell{outer.Console, liner.NewLiner()}
	r := inner.read()
	inner.WantModes(console.Raw)
	r.Ends("inner", nil, "raw:inner\router\r")
	console.Must(t, inner.Close())
	outer.WantModes(quiet)
	console.Returns(t, console.Go(outer.Console, outer.line), "outer", nil)
	outer.WantModes(quiet)

	console.Must(t, outer.Close())
	outer.WantModes(console.Cooked)
}

func TestCloseEndsAPrompt(t *testing.T) {
	s := open(t, "")
	r := s.read()
	console.Must(t, s.Close())
	r.Ends("", io.EOF)
	s.WantModes(console.Cooked)
}

func TestHowPromptsEnd(t *testing.T) {
	s := open(t, "")
	s.read().Ends("whole", nil, "half", "C-c", "whole", `C-\`, "C-z", "RET")
	s.Read(s.password).Ends("sesame", nil, "x", "C-c", "sesame", "RET")
	s.SetCtrlCAborts(true)
	s.read().Ends("", liner.ErrPromptAborted, "half", "C-c")
	s.Read(s.password).Ends("", liner.ErrPromptAborted, "C-c")
	s.read().Ends("", io.EOF, "C-d")
	fmt.Println("exit")
	s.read().Ends("on", nil, "on", "RET")
	s.Want("> half^C", "> whole", "pw: ^C", "pw:", "> half^C", "pw: ^C", "> exit", "> on", "▏")
	console.Equal(t, liner.ErrPromptAborted.Error(), "prompt aborted")
}

func TestSignalKeysStayOffWhileAPromptStartsAgain(t *testing.T) {
	s := open(t, "")
	const presses = 300
	r := s.read()
	for i := range presses {
		s.Type("C-c")
		if i%3 == 0 { // so that keys arrive at each stage of a restart
			s.Sent()
		}
	}
	r.Ends("", nil, "RET")
	console.Equal(t, strings.Count(s.Sent(), "^C"), presses) // the driver would have taken some
}

func TestRedirection(t *testing.T) {
	for name, tc := range map[string]struct {
		term      string
		in, out   bool // redirected
		prompts   bool
		passwords bool
	}{
		"input":      {"xterm", true, false, false, true},
		"output":     {"xterm", false, true, true, false},
		"both":       {"xterm", true, true, true, false},
		"no TERM":    {"", false, false, true, false},
		"dumb":       {"dumb", false, false, true, false},
		"cons25":     {"cons25", false, false, true, false},
		"dumb input": {"dumb", true, false, true, false},
	} {
		t.Run(name, func(t *testing.T) {
			c := newConsole(t, "")
			t.Setenv("TERM", tc.term)
			console.Equal(t, liner.TerminalSupported(), tc.term == "xterm")
			if tc.in {
				os.Stdin = console.Pipe(t, "a\tb\r\nsesame")
			} else {
				c.Type("a\tb", "RET")
			}
			printed := c.Sent
			if tc.out {
				out := console.Output(t)
				os.Stdout, printed = out, func() string { return console.Content(t, out.Name()) }
			}
			s := shell{c, newLiner(t)}
			s.WantModes(console.Cooked)
			console.Returns(t, console.Go(c, s.line), "a\tb", nil)
			console.Equal(t, strings.Contains(printed(), "> "), tc.prompts)
			password, err := console.Go(c, s.password)()
			console.Equal(t, password == "sesame", tc.passwords)
			console.Equal(t, err == nil, tc.passwords)
			console.Equal(t, errors.Is(err, liner.ErrNotTerminalOutput), name == "output")
		})
	}
}

func TestAPipeGivesWholeLinesAndKeepsEnding(t *testing.T) {
	c := newConsole(t, "")
	long := strings.Repeat("x", 5000)
	os.Stdin = console.Pipe(t, "\ufeffone\n"+long+"\n")
	first, second := shell{c, newLiner(t)}, shell{c, newLiner(t)}
	console.Returns(t, first.line, "one", nil)
	console.Returns(t, second.line, long, nil)
	console.Returns(t, first.line, "", io.EOF)
	console.Returns(t, first.line, "", io.EOF)
}

func TestAnUnprintablePromptIsRefused(t *testing.T) {
	s := open(t, "")
	for _, prompt := range []string{"\x1b[1m> ", "a\n", "\u200b"} {
		console.Returns(t, func() (string, error) { return s.Prompt(prompt) }, "", liner.ErrInvalidPrompt)
		console.Returns(t, func() (string, error) { return s.PasswordPrompt(prompt) }, "", liner.ErrInvalidPrompt)
	}
}

func TestAPromptThatLeavesNoRoomIsCooked(t *testing.T) {
	s := open(t, "")
	fits := strings.Repeat("日", 10)
	s.Read(func() (string, error) { return s.Prompt(fits) }).Ends("ba", nil, "a", "C-a", "b", "RET")
	result := console.Go(s.Console, func() (string, error) { return s.Prompt(fits + ">") })
	s.Await(">▏")
	s.WantModes(console.Cooked)
	s.Type("a", "C-a", "b", "RET")
	console.Returns(t, result, "a\x01b", nil)
	s.WantModes(quiet)
}

func TestCloseEndsAPlainRead(t *testing.T) {
	c := newConsole(t, "")
	t.Setenv("TERM", "dumb")
	s := shell{c, newLiner(t)}
	result := console.Go(c, s.line)
	s.Await("> ▏")
	s.WantModes(console.Cooked) // so C-c is a signal
	console.Must(t, s.Close())
	console.Returns(t, result, "", io.EOF)
}

func TestALongLineScrollsOrWraps(t *testing.T) {
	s := open(t, "")
	long := strings.Repeat("x", 40)
	s.read().Ends(long, nil, long, "RET")
	s.Sent()
	console.Equal(t, strings.Count(s.Screen.Text(), "\n"), 1)
	s.SetMultiLineMode(true)
	s.read().Ends(long, nil, "C-l", long, "RET")
	s.Want("> "+long[:28], long[28:], "▏")
}

func TestSuggestion(t *testing.T) {
	s := open(t, "")
	for pos, want := range map[int]string{0: "!été", 1: "é!té", 3: "été!", 9: "été!", -1: "été!"} {
		s.Read(func() (string, error) { return s.PromptWithSuggestion("> ", "été", pos) }).Ends(want, nil, "!", "RET")
	}
}

func TestBeep(t *testing.T) {
	s := open(t, "")
	for _, beep := range []bool{false, true} {
		s.SetBeep(beep)
		s.read().Ends("", nil, "TAB", "RET")
		console.Equal(t, strings.Contains(s.Sent(), "\a"), beep)
	}
}

func TestShouldRestart(t *testing.T) {
	s := open(t, "")
	unreadable, err := os.OpenFile(s.TTY.Name(), os.O_WRONLY|syscall.O_NOCTTY, 0)
	console.Must(t, err)
	t.Cleanup(func() { console.Must(t, unreadable.Close()) })
	os.Stdin = unreadable
	asked := 0
	s.SetShouldRestart(func(error) bool { asked++; return asked < 3 })
	s.Type("x")
	if _, err := console.Go(s.Console, s.line)(); !errors.Is(err, syscall.EBADF) || asked != 3 {
		t.Errorf("the error is %v, after %d questions", err, asked)
	}
}

func TestTheInitFileKnowsTheProgram(t *testing.T) {
	s := open(t, "$if "+filepath.Base(os.Args[0])+"\nset editing-mode vi\n\"\\C-o\": \"日e\u0301x\"\n$endif\n")
	s.read().Ends("日x", nil, "C-o", "ESC", "hx", "RET")
}

func TestAPasteWaitsForReturnAndComesALineAtATime(t *testing.T) {
	s := open(t, "")
	r := s.read()
	s.Type("paste:one\rtwo\x1b[2J\rsesame\r")
	s.Await("sesame")
	r.Ends("one", nil, "RET")
	console.Returns(t, s.line, "two\x1b[2J", nil)
	console.Returns(t, s.password, "sesame", nil)
	s.read().Ends("typed", nil, "typed", "RET")
	s.Want("> one", "> two^[[2J", "pw:", "> typed", "▏")
}

func TestAPasteOutlivesItsState(t *testing.T) {
	s := open(t, "")
	s.read().Ends("one", nil, "paste:one\rtwo", "RET")
	console.Must(t, s.Close())
	s.State = newLiner(t)
	console.Returns(t, console.Go(s.Console, s.line), "two", nil)
	s.Want("> one", "> two", "▏")
}
