package e2e_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

const (
	wrappedLine    = "abcdefghijklmnopqrstuvwxyz0123456789"
	cursorQuestion = "\x1b[6n"
)

// A slowLink is a session with one line accepted and one wrapped, whose terminal answers only when the test says.
type slowLink struct {
	*session
	editor *readline.Editor
	screen *vt.Screen
	answer string
}

func onSlowLink(t *testing.T, m vt.Model, test func(t *testing.T, l *slowLink)) {
	t.Helper()
	readlinetest.Run(t, 20, 12, func(t *testing.T, s *session) {
		l := &slowLink{session: s, screen: s.Emulator()}
		l.screen.Emulate(m)
		l.screen.AnswerTo(func(p []byte) { l.answer += string(p) })
		l.editor = s.Start(readline.Options{}, "> ")
		s.Type("earlier", "RET", wrappedLine)
		test(t, l)
	})
}

// setWidth is Resize with no time passing.
func (l *slowLink) setWidth(cols int) {
	l.screen.Resize(cols, 12)
	l.Terminal().Resize(term.Size{Cols: cols, Rows: 12})
	synctest.Wait()
}

func (l *slowLink) pass(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

func (l *slowLink) deliver() {
	answer := l.answer
	l.answer = ""
	if answer != "" {
		l.Type("raw:" + answer)
	}
}

func (l *slowLink) wantTranscript(t *testing.T, want ...string) {
	t.Helper()
	if got := l.Transcript(); !slices.Equal(got, want) {
		t.Errorf("the terminal holds %q, want %q", got, want)
	}
}

func TestAnOrdinaryReadAsksNothing(t *testing.T) {
	onSlowLink(t, vt.Model{}, func(t *testing.T, l *slowLink) {
		l.Type("C-a", "x", "RET", "short")
		l.Resize(15, 12)
		l.Type("RET")
		if sent := l.Sent(); l.answer != "" || strings.Contains(sent, cursorQuestion) {
			t.Errorf("it sent %q", sent)
		}
	})
}

func TestADragAsksOnceAndDrawsNothing(t *testing.T) {
	onSlowLink(t, vt.Model{}, func(t *testing.T, l *slowLink) {
		l.Sent()
		for cols := 21; cols < 50; cols++ {
			l.setWidth(cols)
			l.pass(250 * time.Millisecond)
		}
		fmt.Fprintln(l.editor, "news")
		l.pass(100 * time.Millisecond)
		if sent := l.Sent(); sent != "\x1b[>c"+cursorQuestion {
			t.Errorf("it sent %q", sent)
		}
		l.deliver()
		l.wantTranscript(t, "> earlier", "news", "> "+wrappedLine)
	})
}

func TestKeysDoNotWaitForAnAnswer(t *testing.T) {
	for _, m := range vt.Models() {
		for _, delay := range []time.Duration{0, 400 * time.Millisecond, 3 * time.Second} {
			for _, cols := range []int{14, 50} {
				onSlowLink(t, m, func(t *testing.T, l *slowLink) {
					l.setWidth(cols)
					l.pass(delay)
					l.Type("!")
					if got := l.Transcript(); got[0] != "> earlier" || got[len(got)-1] != "> "+wrappedLine+"!" {
						t.Errorf("%s at %d columns, before an answer: the terminal holds %q", m.Name, cols, got)
					}
					l.deliver()
					if !m.Mute {
						l.wantTranscript(t, "> earlier", "> "+wrappedLine+"!")
					}
					began := time.Now()
					l.Type("RET")
					for lines, _ := l.Lines(); len(lines) < 2 && time.Since(began) < time.Second; lines, _ = l.Lines() {
						l.pass(10 * time.Millisecond)
					}
					l.WantLines("earlier", wrappedLine+"!")
					if waited := time.Since(began); waited > 300*time.Millisecond || waited > 0 && !m.Mute {
						t.Errorf("%s: Return took %v", m.Name, waited)
					}
				})
			}
		}
	}
}

func TestAnAnswerInTheMiddleOfAKey(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{"\x1b", "bX", "X" + wrappedLine},
		{"\x1b[", "HX", "X" + wrappedLine},
		{"\x1b[1;", "5DX", "X" + wrappedLine},
		{"\x1bO", "HX", "X" + wrappedLine},
		{"\xe4\xb8", "\x96", wrappedLine + "世"},
		{"\x16", "\x01", wrappedLine + "\x01"},
		{"\x18", "\x7fX", "X"},
		{"\x1b[200~a", "b\x1b[201~", wrappedLine + "ab"},
	} {
		for _, readSize := range []int{0, 1, 3} {
			onSlowLink(t, vt.Model{Identity: vt.TmuxIdentity}, func(t *testing.T, l *slowLink) {
				l.setWidth(50)
				l.pass(400 * time.Millisecond)
				l.ReadSize = readSize
				l.Type("raw:"+c.before+l.answer+c.after, "RET", "raw:")
				l.WantLines("earlier", c.want)
				if got := l.Transcript(); len(got) != 3 || got[0] != "> earlier" {
					t.Errorf("inside %q, in reads of %d: the terminal holds %q", c.before, readSize, got)
				}
			})
		}
	}
}

func TestAnAnswerAfterReturnReachesNoLine(t *testing.T) {
	for _, delay := range []time.Duration{0, 3 * time.Second} {
		onSlowLink(t, vt.Model{Identity: vt.TmuxIdentity}, func(_ *testing.T, l *slowLink) {
			l.setWidth(50)
			l.pass(400 * time.Millisecond)
			l.Type("RET", "ne")
			l.pass(delay)
			l.Type("C-v")
			l.deliver()
			l.Type("xt", "RET")
			l.WantLines("earlier", wrappedLine, "next")
		})
	}
}

func TestASlowOrMuteTerminalIsNotAskedAgain(t *testing.T) {
	for _, m := range []vt.Model{{Mute: true}, {Identity: vt.TmuxIdentity}} {
		onSlowLink(t, m, func(t *testing.T, l *slowLink) {
			l.setWidth(50)
			l.pass(3 * time.Second)
			l.deliver()
			l.Resize(13, 12)
			l.Resize(30, 12)
			if n := strings.Count(l.Sent(), cursorQuestion); n != 1 {
				t.Errorf("it asked %d times", n)
			}
			if !m.Mute { // what it has said once is enough
				l.wantTranscript(t, "> earlier", "> "+wrappedLine)
			}
		})
	}
}
