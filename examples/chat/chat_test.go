package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/readlinetest"
)

const (
	placeholder = "> ▏Send a message"
	ready       = "ready · / commands · @ files"
)

type session struct {
	*readlinetest.Session
	t    *testing.T
	chat *chat
}

// chatting runs the program with the slow echo, on a fake clock.
func chatting(t *testing.T, cols, rows int, historyPath string, test func(s session)) {
	t.Helper()
	readlinetest.Run(t, cols, rows, func(t *testing.T, s *readlinetest.Session) {
		c := &chat{terminal: s.Terminal(), stderr: s.Terminal()}
		s.Go(func(ctx context.Context) {
			if err := c.run(ctx, historyPath, nil); err == nil {
				fmt.Fprint(c.terminal, "[left]")
			}
		})
		test(session{s, t, c})
	})
}

func (s session) useVi() {
	s.chat.editor.Do(func(state *commands.State) { state.Run("vi-editing-mode") })
	synctest.Wait()
}

var styleMarks = regexp.MustCompile(`«[^»]*»`)

// shows fails the test unless the screen has these rows, in whatever styles.
func (s session) shows(rows ...string) {
	s.t.Helper()
	synctest.Wait()
	if got, want := styleMarks.ReplaceAllString(s.Screen(), ""), strings.Join(rows, "\n"); got != want {
		s.t.Fatalf("the screen is\n%s\nwant\n%s", got, want)
	}
}

func TestStreamsWhileTheNextMessageIsTyped(t *testing.T) {
	chatting(t, 40, 12, os.DevNull, func(s session) {
		s.shows(placeholder, ready)
		s.Type("one two three", "RET", "draft")
		time.Sleep(wordTime)
		s.shows("> one two three", "one two", "> draft▏", "replying · ESC stops")
		time.Sleep(time.Minute)
		s.shows("> one two three", "one two three", "> draft▏", ready)
	})
}

func TestQueuedMessagesAreAnsweredInOrderBeforeLeaving(t *testing.T) {
	for _, leave := range [][]string{{"C-d"}, {"/quit", "RET"}} {
		chatting(t, 40, 12, os.DevNull, func(s session) {
			s.Type("a", "RET", "b", "RET", "c", "RET")
			s.shows("> a", "a", placeholder, "replying, 2 queued · ESC stops")
			s.Type(leave...)
			time.Sleep(time.Minute)
			s.shows("> a", "a", "> b", "b", "> c", "c", "[left]▏")
		})
	}
}

func TestStoppingKeepsTheQueueAndTheDraft(t *testing.T) {
	for _, stop := range []string{"ESC", "C-c"} {
		chatting(t, 40, 12, os.DevNull, func(s session) {
			s.Type("long reply", "RET", "next", "RET", "draft", stop)
			time.Sleep(time.Minute)
			s.shows("> long reply", "long", "[stopped]", "> next", "next", "> draft▏", ready)
			s.Type("C-c")
			s.shows("> long reply", "long", "[stopped]", "> next", "next", placeholder, ready)
		})
	}
}

func TestEscapeInViEditsFirst(t *testing.T) {
	long := strings.Repeat("a ", 19) + "a"
	stopped := func(s session) bool { return slices.Contains(s.Transcript(), "[stopped]") }
	chatting(t, 60, 12, os.DevNull, func(s session) {
		s.useVi()
		s.Type(long, "RET", "xdraft", "ESC", "0x")
		if stopped(s) {
			s.t.Fatal("the ESC that ended the insertion stopped the reply")
		}
		s.Type("ESC")
		if !stopped(s) || !slices.Contains(s.Transcript(), "> draft") {
			s.t.Fatalf("want a stopped reply and the edited draft:\n%s", s.Screen())
		}
	})
	chatting(t, 60, 12, os.DevNull, func(s session) {
		s.useVi()
		s.Type("long reply", "RET", "ESC", "k")
		s.shows("> long reply", "long", "[stopped]", "> ▏long reply", ready)
	})
}

func TestSlashCommands(t *testing.T) {
	chatting(t, 50, 12, os.DevNull, func(s session) {
		s.Type("/")
		s.shows("> /▏",
			"  /help  -- show the commands and keys",
			"  /quit  -- leave when the replies are done",
			"  /retry -- send the last message again",
			"  3 matches", ready)
		s.Type("x", "RET")
		s.shows("> /x▏", "/x is not a command; /help lists them", ready, "(bell)")
		s.Type("/y", "RET")
		time.Sleep(time.Minute)
		s.Type("/r", "TAB", "RET")
		time.Sleep(time.Minute)
		s.shows("> /x/y", "/x/y", "> /x/y", "/x/y", placeholder, ready)
	})
}

func TestHelpDoesNotCutIntoAReply(t *testing.T) {
	chatting(t, 50, 12, os.DevNull, func(s session) {
		s.Type("one two", "RET", "/help", "RET")
		time.Sleep(time.Minute)
		s.shows("> one two", "one two", "> /help", help()+placeholder, ready)
	})
}

func TestAMentionFindsAFile(t *testing.T) {
	dir := t.TempDir()
	if err := os.MkdirAll(filepath.Join(dir, "src"), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "src", "handler.go"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	chatting(t, 40, 12, os.DevNull, func(s session) {
		s.Type("see @hand", "TAB")
		s.shows("> see @src/handler.go ▏", ready)
	})
}

func TestALongPasteIsAChipAndIsSentWhole(t *testing.T) {
	chatting(t, 40, 12, os.DevNull, func(s session) {
		s.Type("paste:1\n2\n3\n4\n5\n6\n")
		s.shows("> [pasted 6 lines]▏", ready)
		s.Type("RET")
		time.Sleep(time.Minute)
		s.shows("> 1", "  [and 5 more lines]", "1", "2", "3", "4", "5", "6", placeholder, ready)
	})
}

func TestKeysForANewLine(t *testing.T) {
	for _, vi := range []bool{false, true} {
		chatting(t, 40, 12, os.DevNull, func(s session) {
			if vi {
				s.useVi()
			}
			s.Type("a", "S-RET", "b", "M-RET", "c")
			s.shows("> a", "  b", "  c▏", ready)
		})
	}
}

func TestTheFooterFitsASmallWindow(t *testing.T) {
	chatting(t, 10, 3, os.DevNull, func(s session) {
		s.Type("hi")
		s.shows("> hi▏", "ready")
	})
}

func TestAHistoryThatCannotBeOpenedIsOnlyReported(t *testing.T) {
	chatting(t, 200, 12, t.TempDir(), func(s session) {
		s.Type("hi", "RET")
		time.Sleep(time.Minute)
		s.Type("Up")
		rows := s.Transcript()
		if !strings.HasSuffix(rows[0], "history will not be saved") || !slices.Equal(rows[1:], []string{"> hi", "hi", "> hi", ready}) {
			s.t.Fatalf("the screen is\n%s", s.Screen())
		}
	})
}

func TestOutputIsDrawnAndNotObeyed(t *testing.T) {
	const output = "\x1b[2J\x1b]0;t\a\t日本\r\ne\u0301 👩\u200d👦 \xff\u009b\u202e 1%\r2%\r"
	const want = "^[[2J^[]0;t^G\t日本\ne\u0301 👩\u200d👦 \\377<009b><202e> 1%^M2%^M\n"
	for _, source := range []io.Reader{strings.NewReader(output), iotest.OneByteReader(strings.NewReader(output))} {
		var got strings.Builder
		stream(t.Context(), &got, io.NopCloser(source))
		if got.String() != want {
			t.Errorf("got %q\nwant %q", got.String(), want)
		}
	}
}

func TestApprovalIsAskedWhileTheNextMessageIsTyped(t *testing.T) {
	chatting(t, 40, 12, os.DevNull, func(s session) {
		s.Type("`no-such-program`", "RET", "tr")
		time.Sleep(2 * wordTime)
		s.Type("y now", "raw:")
		s.shows("> `no-such-program`", "`no-such-program`", "> try now", "Run `no-such-program`? [y/N] ▏")
		s.Type("n")
		s.shows("> `no-such-program`", "`no-such-program`", "[not run]", "> try now▏", ready)
	})
}

func TestTheBoxIsOnlyRoundTheDraft(t *testing.T) {
	readlinetest.Run(t, 16, 12, func(t *testing.T, s *readlinetest.Session) {
		c := &chat{terminal: s.Terminal(), stderr: s.Terminal(), boxed: true}
		s.Go(func(ctx context.Context) { _ = c.run(ctx, os.DevNull, nil) }) // the end of the test cancels it
		s.Type("hi", "RET", "one two three")
		time.Sleep(time.Minute)
		session{s, t, c}.shows("> hi", "hi", "╭─────────────╮", "│ > one two   │", "│   three▏     │", "╰─────────────╯", "ready")
	})
}

func TestReturnRunsTheOnlyCommandThatMatches(t *testing.T) {
	chatting(t, 40, 12, os.DevNull, func(s session) {
		s.Type("/qu", "RET")
		s.shows("[left]▏")
	})
}
