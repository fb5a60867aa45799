// Package readlinetest tests a prompt on an emulated terminal: it types keys, and shows what a person would see.
//
//	readlinetest.Run(t, 20, 5, func(t *testing.T, s *readlinetest.Session) {
//		s.Start(readline.Options{Completer: completion.Words("select")}, "> ")
//		s.Type("se", "TAB")
//		s.WantScreen("> select ▏")
//		s.Type("RET")
//		s.WantLines("select ")
//	})
//
// [Run] gives the test a [Session], on a fake clock. [Session.Start] reads lines in a loop; for an application with its
// own loop, use [Session.Terminal] or [Session.Editor], and [Session.Go]. [Session.Type] lists the names of the keys.
package readlinetest

import (
	"cmp"
	"context"
	"errors"
	"math"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/term"
)

// pause outlasts the default keyseq-timeout.
const pause = time.Second

// A Session is a terminal with a person at it. Its methods are for the test's own goroutine,
// and return when the application has dealt with them and waits again.
type Session struct {
	// ReadSize, if not 0, cuts what is typed into reads of at most so many bytes.
	ReadSize int

	t          *testing.T
	ctx        context.Context
	keyboard   *keyboard
	screen     *vt.Screen
	terminal   *term.Terminal
	apps       sync.WaitGroup
	lastStroke string

	mu    sync.Mutex
	sent  []byte
	lines []string
	err   error
}

// A wire carries output to the screen, and keeps it for Sent.
type wire struct{ *Session }

func (w wire) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.sent = append(w.sent, p...)
	return w.screen.Write(p)
}

// Run calls test with a blank terminal. It does so in a [synctest] bubble, so that nothing depends on
// timing: the clock is fake, [time.Sleep] advances it at once, and every goroutine that test starts must end.
func Run(t *testing.T, cols, rows int, test func(t *testing.T, s *Session)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		s := &Session{t: t, ctx: ctx, keyboard: newKeyboard(), screen: vt.New(cols, rows)}
		s.screen.Emulate(vt.Model{Identity: vt.TmuxIdentity})
		s.screen.AnswerTo(s.keyboard.press)
		s.terminal = term.NewRemote(s.keyboard, wire{s}, "xterm-256color", term.Size{Cols: cols, Rows: rows})
		defer func() {
			cancel()
			s.keyboard.close()
			s.apps.Wait()
			time.Sleep(time.Minute) // for goroutines that end by a timer, such as that of chroma's lexers
		}()
		test(t, s)
	})
}

// Terminal returns the terminal, for an application that makes its own editor. It is a remote one,
// so that editor has an empty environment unless its options give a Getenv.
func (s *Session) Terminal() *term.Terminal { return s.terminal }

// Go runs an application in a goroutine. When the test ends, its context is cancelled and its input ends.
func (s *Session) Go(app func(ctx context.Context)) {
	s.apps.Go(func() { app(s.ctx) })
	synctest.Wait()
}

// Editor returns an editor on the terminal. Unless opts say otherwise it has no init file and an empty environment.
func (s *Session) Editor(opts readline.Options) *readline.Editor {
	s.t.Helper()
	opts.Terminal = s.terminal
	if opts.InitFile == "" {
		opts.InitFile = os.DevNull
	}
	if opts.Getenv == nil {
		opts.Getenv = func(string) string { return "" }
	}
	ed, err := readline.New(opts)
	if err != nil {
		s.t.Fatal(err)
	}
	return ed
}

// Start makes an Editor and reads lines from it, until an error other than an interrupt.
func (s *Session) Start(opts readline.Options, prompt string) *readline.Editor {
	s.t.Helper()
	ed := s.Editor(opts)
	s.Go(func(ctx context.Context) {
		for err := error(nil); err == nil || errors.Is(err, readline.ErrInterrupt); {
			var line string
			line, err = ed.ReadLine(ctx, prompt)
			s.mu.Lock()
			s.err = err
			if err == nil {
				s.lines = append(s.lines, line)
			}
			s.mu.Unlock()
		}
	})
	return ed
}

// Type presses keys:
//
//	C-a  M-f  M-C-y     with Control, or after ESC
//	RET TAB S-TAB ESC DEL SPC Up Down Left Right Home End Insert Delete PageUp PageDown F1 to F12
//	S-RET C-Backspace C-Left M-Right C-Delete
//	                    those with Shift, Control or Alt, as xterm sends them
//	C-x C-e             C-x and another key, in one string
//	paste:text          a bracketed paste
//	raw:text            those bytes in one write
//	anything else       typed one character at a time
//
// A second passes after ESC and after a bare "raw:", which is how to wait for a question that has popped up.
func (s *Session) Type(typed ...string) {
	for _, key := range typed {
		for _, stroke := range keys.Typed(key) {
			for piece := range slices.Chunk([]byte(stroke), cmp.Or(max(s.ReadSize, 0), math.MaxInt)) {
				s.keyboard.press(piece)
				synctest.Wait()
			}
			if opensString(s.lastStroke + stroke) {
				time.Sleep(reportPause)
				synctest.Wait()
			}
			s.lastStroke = stroke
		}
		if keys.Pauses(key) {
			time.Sleep(pause)
			synctest.Wait()
		}
	}
}

// reportPause is how long the decoder waits to tell M-_ and its like from the start of a terminal's report.
const reportPause = 20 * time.Millisecond

func opensString(text string) bool {
	return slices.ContainsFunc([]string{"]", "P", "_", "^", "X"}, func(opener string) bool { return strings.Contains(text, "\x1b"+opener) })
}

// Resize changes the size of the terminal, which rewraps its lines as tmux does. A second passes.
func (s *Session) Resize(cols, rows int) {
	s.screen.Resize(cols, rows)
	s.terminal.Resize(term.Size{Cols: cols, Rows: rows})
	time.Sleep(pause)
	synctest.Wait()
}

// Screen returns the visible rows, without trailing blanks. ▏ stands before the cursor, styles are marked
// as in «bold fg1»this«» (but not on a blank that they leave unchanged), and a last line "(bell)" says that the
// bell has rung since the previous call.
func (s *Session) Screen() string {
	synctest.Wait()
	return s.screen.Snapshot()
}

// Transcript returns the scrollback and the screen as a copy from the terminal would: plain, with wrapped lines joined.
func (s *Session) Transcript() []string {
	synctest.Wait()
	return s.screen.Lines()
}

// Sent returns the bytes that the terminal has been sent since the previous call.
func (s *Session) Sent() string {
	synctest.Wait()
	s.mu.Lock()
	defer s.mu.Unlock()
	sent := string(s.sent)
	s.sent = nil
	return sent
}

// Lines returns the lines that the reads of Start have returned, and the error of the last read.
func (s *Session) Lines() ([]string, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.lines), s.err
}

// WantScreen fails the test unless Screen gives these rows.
func (s *Session) WantScreen(rows ...string) {
	s.t.Helper()
	if got, want := s.Screen(), strings.Join(rows, "\n"); got != want {
		s.t.Errorf("the screen shows\n%s\nand should show\n%s", got, want)
	}
}

// WantLines fails the test unless Lines gives these lines.
func (s *Session) WantLines(lines ...string) {
	s.t.Helper()
	if got, _ := s.Lines(); !slices.Equal(got, lines) {
		s.t.Errorf("the lines read are %q, and should be %q", got, lines)
	}
}

// Emulator is for the library's own tests, and is not part of the API.
func (s *Session) Emulator() *vt.Screen { return s.screen }
