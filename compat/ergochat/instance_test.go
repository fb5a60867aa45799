//go:build linux || darwin || freebsd

package readline_test

import (
	"fmt"
	"io"
	"net"
	"path/filepath"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/ergochat"
	"github.com/readline/readline/internal/console"
	"github.com/readline/readline/internal/vt"
)

// A shell is an Instance on a terminal.
type shell struct {
	*console.Console
	rl *readline.Instance
}

func open(t *testing.T, inputrc string, cfg *readline.Config) shell {
	c := console.Open(t, 40, 12, inputrc)
	c.Adopt()
	cfg.Prompt = "> "
	rl, err := readline.NewFromConfig(cfg)
	console.Must(t, err)
	t.Cleanup(func() { console.Must(t, rl.Close()) })
	return shell{c, rl}
}

func (s shell) read() console.Read { return s.Read(s.rl.ReadLine) }

func TestHowReadsEnd(t *testing.T) {
	s := open(t, "", &readline.Config{})
	s.read().Ends("one", nil, "one", "RET")
	s.read().Ends("", readline.ErrInterrupt, "half", "C-c")
	s.read().Ends("", io.EOF, "Delete", "C-d")
	fmt.Fprint(s.rl, "unfinished")
	s.rl.SetDefault("preset")
	s.read().Ends("preset!", nil, "!", "RET")
	r := s.read()
	s.Want("> one", "> half^C", "> ^D", "unfinished", "> preset!", "> ▏")
	s.Type("kept")
	s.Await("kept▏")
	s.rl.ClearScreen()
	s.Want("> kept▏")
	console.Must(t, s.rl.Close())
	r.Ends("", io.EOF)
}

func TestCallbacks(t *testing.T) {
	var filtered, heard []rune
	s := open(t, "", &readline.Config{
		FuncFilterInputRune: func(key rune) (rune, bool) {
			filtered = append(filtered, key)
			if key == '#' {
				return readline.MetaDeleteKey, true
			}
			return key, true
		},
		Listener: func(_ []rune, _ int, key rune) ([]rune, int, bool) {
			heard = append(heard, key)
			return nil, 0, false
		},
		Painter: func(line []rune, _ int) []rune { return []rune(strings.ToUpper(string(line))) },
	})
	s.read().Ends("c", nil, "abc", "Home", "Delete", "#", "S-TAB", "RET")
	s.Want("> C", "▏")
	const del = readline.MetaDeleteKey
	console.Equal(t, filtered, []rune{'a', 'b', 'c', readline.CharLineStart, del, '#', readline.MetaShiftTab, readline.CharEnter})
	console.Equal(t, heard, []rune{0, 'a', 'b', 'c', readline.CharLineStart, del, del, readline.MetaShiftTab})
}

func TestTheHistoryOutlivesAConfig(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	s := open(t, "", &readline.Config{HistoryFile: path})
	s.read().Ends("one", nil, "one", "RET")
	s.rl.GetConfig().Prompt = "of a copy"
	console.Equal(t, s.rl.GetConfig().Prompt, "> ")

	password := s.Read(func() (string, error) {
		secret, err := s.rl.ReadPassword("pw: ")
		return string(secret), err
	})
	password.Ends("sesame", nil, "sesame", "RET")
	s.read().Ends("one", nil, "Up", "RET")
	console.Must(t, s.rl.SetConfig(&readline.Config{Prompt: "$ "}))
	s.read().Ends("one!", nil, "Up", "!", "RET")
	s.rl.DisableHistory()
	s.read().Ends("unsaved", nil, "unsaved", "RET")
	s.rl.EnableHistory()
	s.rl.ResetHistory()
	s.read().Ends("", nil, "Up", "RET")
	s.Want("> one", "pw:", "> one", "$ one!", "$ unsaved", "$", "▏")
	console.Equal(t, console.Content(t, path), "one\none!\n")
}

func TestViModeLastsThroughAPassword(t *testing.T) {
	for inputrc, switches := range map[string]bool{"": true, "set editing-mode vi\n": false} {
		s := open(t, inputrc, &readline.Config{})
		if switches {
			s.rl.SetVimMode(true)
		}
		s.Read(func() (string, error) { return s.rl.ReadLineWithConfig(s.rl.GeneratePasswordConfig()) }).Ends("x", nil, "x", "RET")
		s.read().Ends("b", nil, "ab", "ESC", "0x", "RET")
		console.Equal(t, s.rl.IsVimMode(), true)
	}
}

func TestARemoteTerminalHasTheSizeThatItIsGiven(t *testing.T) {
	c, screen := console.Open(t, 80, 24, ""), vt.New(10, 4)
	server, client := net.Pipe()
	nothing := func() error { return nil }
	rl, err := readline.NewEx(&readline.Config{
		Prompt: "> ", Stdin: server, Stdout: screen, Stderr: screen, FuncMakeRaw: nothing, FuncExitRaw: nothing,
		FuncIsTerminal: func() bool { return true }, FuncGetSize: func() (int, int) { return 10, 4 }, FuncOnWidthChanged: func(func()) {},
	})
	console.Must(t, err)
	result := console.Go(c, rl.ReadLine)
	text := strings.Repeat("x", 60)
	fmt.Fprint(client, text+"\x01")
	c.Until("the start of a line that is higher than the window", func() bool { return strings.HasPrefix(screen.Text(), "> ▏xxxxxxxx\n") })
	fmt.Fprint(client, "\r")
	console.Returns(t, result, text, nil)
}

func TestANilConfigIsAnError(t *testing.T) {
	_, err := readline.NewFromConfig(nil)
	console.Equal(t, fmt.Sprint(err), "readline: the Config is nil")
	console.Equal(t, open(t, "", &readline.Config{}).rl.SetConfig(nil), err)
}
