package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

// session runs test in each editing mode, on a cleared screen. Its clock is fake.
func session(t *testing.T, source string, test func(t *testing.T, s *readlinetest.Session)) {
	t.Helper()
	for _, mode := range []string{"emacs", "vi"} {
		t.Run(mode, func(t *testing.T) {
			inputrc := filepath.Join(t.TempDir(), "inputrc")
			if err := os.WriteFile(inputrc, []byte("set editing-mode "+mode+"\nC-l: clear-screen\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			t.Setenv("INPUTRC", inputrc)
			t.Setenv("LC_ALL", "C.UTF-8")
			readlinetest.Run(t, 70, 20, func(t *testing.T, s *readlinetest.Session) {
				s.Go(func(ctx context.Context) {
					if err := run(ctx, source, s.Terminal()); err != nil && !errors.Is(err, context.Canceled) {
						t.Error(err)
					}
				})
				s.Type("C-l")
				test(t, s)
			})
		})
	}
}

func TestAnEmptyLineRepeats(t *testing.T) {
	session(t, collatz, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("RET", "step", "RET", "RET")
		s.WantScreen("(line 1)", "(line 1) step", " > 2 next: n = start", "(line 2)", " > 3       steps = 0", "(line 3) ▏")
	})
}

func TestF10StepsAndKeepsTheLine(t *testing.T) {
	session(t, collatz, func(t *testing.T, s *readlinetest.Session) {
		s.Type("print n", "F10", "F10")
		s.WantScreen(" > 2 next: n = start", " > 3       steps = 0", "(line 3) print n▏")
		s.Type("C-l")
		if strings.HasSuffix(t.Name(), "/vi") {
			s.Type("ESC", "2", "F10")
			s.WantScreen(" >11 done: print start steps", "(line 11) print ▏n")
		}
	})
}

func TestOutputArrivesAboveThePrompt(t *testing.T) {
	session(t, collatz, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("continue", "RET", "C-l", "break at do")
		time.Sleep(1500 * time.Millisecond)
		s.WantScreen("start=2 steps=1", "start=3 steps=7", "(running) break at do▏")
		s.Type("TAB", "RET", "C-l", "print st")
		time.Sleep(time.Second)
		s.WantScreen("*>11 done: print start steps", "(line 11) print st▏")
	})
}

func TestInterruptPauses(t *testing.T) {
	session(t, collatz, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("continue", "RET", "C-l", "step", "RET", "C-c")
		time.Sleep(time.Minute)
		s.WantScreen("(running) step", "error: the target is running: pause it first", "(running) ^C", " >13       start = start + 1", "(line 13) ▏")
	})
}

func TestExitAndRestart(t *testing.T) {
	session(t, "a = 1\nsleep 5\n", func(_ *testing.T, s *readlinetest.Session) {
		s.Type("continue", "RET")
		time.Sleep(time.Second)
		s.Type("step", "RET", "restart", "RET")
		s.WantScreen("(line 1) continue", "the target has exited", "(exited) step",
			"error: the target has exited: restart it first", "(exited) restart", "(line 1) ▏")
	})
}

func TestCompletesTheTreeAndSymbols(t *testing.T) {
	session(t, collatz, func(t *testing.T, s *readlinetest.Session) {
		want := func(want string) {
			t.Helper()
			if got := strings.Join(s.Transcript(), "\n"); !strings.HasSuffix(got, want) {
				t.Errorf("got\n%s\nwant it to end in\n%s", got, want)
			}
		}
		s.Type("step 3", "RET", "print 1+s", "TAB")
		want("print 1+st\nprint EXPRESSION\nstart -- 1\nsteps -- 0")
		s.Type("C-c", "b", "TAB", "TAB")
		want("at    -- stop before a line\nclear -- stop there no more\nlist  -- show the breakpoints")
	})
}

func TestScripts(t *testing.T) {
	t.Setenv("INPUTRC", os.DevNull)
	for script, want := range map[string]string{
		"step\nset start = 27\nbreak at done\ncontinue\n\nprint steps\nquit\nprint 1": " > 2 next: n = start\n*>11 done: print start steps\n111\n<nil>",
		"break at 9\r\nbreak at 2\r\nbreak clear even\r\nbreak list\r\n":              "breakpoints at lines [2]\n<nil>",

		"jump":           "no such command: jump (try help)",
		"break":          "break needs a subcommand (try help)",
		"break at":       "at needs LINE|LABEL",
		"break at 15":    `"15" is not a label or a line from 1 to 14`,
		"break clear 3":  "line 3 has no breakpoint",
		"list all":       "list takes no argument",
		"step 0":         `"0" is not a count from 1 to 10000`,
		"set 1 = 2":      `"1 = 2" is not NAME = EXPRESSION`,
		"set n = true":   "true is not a 64-bit integer",
		"print int":      `"int" has no value`,
		"print 1/0":      "invalid operation: division by zero",
		"print unknown":  "undefined: unknown",
		"print \x1b[31m": "illegal character U+001B",
	} {
		var out strings.Builder
		fmt.Fprint(&out, run(t.Context(), collatz, term.New(strings.NewReader(script), &out)))
		if out.String() != want {
			t.Errorf("%q gave %q, want %q", script, &out, want)
		}
	}
}

func TestTypedEscapesAreDrawn(t *testing.T) {
	session(t, collatz, func(_ *testing.T, s *readlinetest.Session) {
		s.Type("paste:\x1b[2J", "RET")
		s.WantScreen("(line 1) ^[[2J", "error: no such command: ^[[2J (try help)", "(line 1) ▏")
	})
}
