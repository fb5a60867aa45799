//go:build linux || darwin || freebsd

package readline_test

import (
	"io"
	"os"
	"strings"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/internal/console"
)

// A muffler drops a lone BEL and returns err for it, as programs do to silence the bell.
type muffler struct {
	io.Writer
	err     error
	dropped int
}

func (m *muffler) Write(p []byte) (int, error) {
	if string(p) == "\a" {
		m.dropped++
		return 0, m.err
	}
	return m.Writer.Write(p)
}

func TestAnUnwrittenBellEndsNoRead(t *testing.T) {
	const link = "\x1b]8;;file:///\a"
	for _, hidesTTY := range []bool{false, true} {
		for _, err := range []error{nil, io.ErrShortWrite} {
			c := newConsole(t, "")
			out := &muffler{Writer: c.TTY, err: err}
			cfg := &readline.Config{Prompt: link + "> \x1b]8;;\a", Stdout: out}
			if hidesTTY {
				cfg.Stdin = io.NopCloser(struct{ io.Reader }{c.TTY})
			}
			s := shell{c, instance(t, cfg)}
			s.read().Ends("ab", nil, "raw:a\x06b\r")
			console.Equal(t, out.dropped, 1)
			console.Equal(t, strings.Contains(s.Sent(), link), true)
			s.Want("> ab", "▏")
		}
	}
}

func TestTheTerminalWrites(t *testing.T) {
	s := open(t, "", &readline.Config{})
	terminal := s.rl.Terminal
	terminal.Bell()
	terminal.Print("text")
	terminal.PrintRune('é')
	console.Equal(t, s.Sent(), "\atexté")
	console.Equal(t, terminal.IsReading(), false)

	r := s.read()
	console.Equal(t, terminal.IsReading(), true)
	terminal.Bell()
	console.Equal(t, strings.Count(s.Sent(), "\a"), 2)
	_, err := terminal.WriteStdin([]byte("half"))
	console.Must(t, err)
	s.Want("> half▏")
	console.Must(t, terminal.Close())
	r.Ends("", io.EOF)
}

func TestRawModeBetweenReads(t *testing.T) {
	s := open(t, "", &readline.Config{})
	console.Must(t, s.rl.Terminal.EnterRawMode())
	s.WantModes(console.Raw)
	s.read().Ends("line", nil, "line", "RET")
	s.WantModes(console.Raw)
	console.Must(t, s.rl.Terminal.ExitRawMode())
	s.WantModes(console.Cooked)

	console.Must(t, s.rl.Terminal.EnterRawMode())
	console.Must(t, s.rl.Close())
	s.WantModes(console.Cooked)
}

func TestLeavingRawModeDuringARead(t *testing.T) {
	s := open(t, "", &readline.Config{})
	r := s.read()
	s.Type("ac")
	s.Want("> ac▏")
	console.Must(t, s.rl.Terminal.ExitRawMode())
	s.WantModes(console.Cooked)
	console.Must(t, s.rl.Terminal.EnterRawMode())
	s.AwaitRaw()
	r.Ends("abc", nil, "Left", "b", "RET")
	s.Want("> abc", "▏")
	s.WantModes(console.Cooked)
}

func TestRawMode(t *testing.T) {
	c := newConsole(t, "")
	var mode readline.RawMode
	console.Must(t, mode.Exit())
	console.Must(t, mode.Enter())
	console.Must(t, mode.Enter())
	c.WantModes(console.Raw)
	console.Must(t, mode.Exit())
	c.WantModes(console.Cooked)

	os.Stdin = console.Pipe(t, "")
	if mode.Enter() == nil {
		t.Error("a pipe was made raw")
	}
}
