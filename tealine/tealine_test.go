package tealine_test

import (
	"context"
	"errors"
	"fmt"
	"go/build"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/tealine"
)

// slowWords completes after a second.
func slowWords(words ...string) completion.Completer {
	return completion.Func(func(ctx context.Context, req completion.Request) (completion.Result, error) {
		select {
		case <-time.After(time.Second):
		case <-ctx.Done():
		}
		return completion.Words(words...).Complete(ctx, req)
	})
}

func wait(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

func TestOnlyThePublicAPIIsUsed(t *testing.T) {
	pkg, err := build.ImportDir(".", 0)
	if err != nil || slices.ContainsFunc(pkg.Imports, func(path string) bool { return strings.Contains(path, "/internal/") }) {
		t.Errorf("the imports are %q, with the error %v", pkg.Imports, err)
	}
}

func TestTheValueWorksBeforeAnyUpdate(t *testing.T) {
	input := newInput(t, readline.Options{MultiLine: true})
	input.SetValue("one\r\ntwo")
	input.InsertString("\x1b!")
	if got := shown(input); input.Value() != "one\ntwo\x1b!" || !slices.Equal(got, []string{"> one", "two^[!"}) {
		t.Errorf("the value is %q, shown as %q", input.Value(), got)
	}
	copied := input
	if copied.Reset(); input.Value() != "" {
		t.Errorf("after the Reset of a copy the value is %q", input.Value())
	}
}

func TestABadOptionIsAnError(t *testing.T) {
	if _, err := tealine.New(readline.Options{Defaults: "set no-such on"}); err == nil || !strings.Contains(err.Error(), "no-such") {
		t.Errorf("the error is %v", err)
	}
}

func TestEndings(t *testing.T) {
	run(t, readline.Options{}, func(h *host) {
		h.press("a", "RET", "b", "C-c", "C-d", "Up")
		h.want("> a▏")
		if len(h.endings) != 3 {
			h.t.Fatalf("the messages are %v", h.endings)
		}
		line, interrupt, end := h.endings[0].(tealine.SubmitMsg), h.endings[1].(tealine.CancelMsg), h.endings[2].(tealine.CancelMsg)
		if line.Text != "a" || interrupt.Text != "b" || !errors.Is(interrupt.Err, readline.ErrInterrupt) || !errors.Is(end.Err, io.EOF) {
			t.Errorf("the messages are %v", h.endings)
		}
		if !line.From(h.Model) || !end.From(h.Model) || line.From(newInput(t, readline.Options{})) {
			t.Error("From names the wrong input")
		}
	})
}

func TestLinesTypedAheadKeepTheirOrderAndAreInTheHistoryFirst(t *testing.T) {
	hist := history.New()
	run(t, readline.Options{History: hist, Defaults: `C-t: "m1\rm2\r"`}, func(h *host) {
		h.onEnd = func() {
			if hist.Len() < len(h.lines) {
				t.Errorf("line %d has come before the history has it", len(h.lines))
			}
		}
		var want []string
		for i := range 500 {
			want = append(want, fmt.Sprint(i))
			h.program.Send(tea.KeyPressMsg{Text: fmt.Sprint(i)})
			h.program.Send(tea.KeyPressMsg{Code: tea.KeyEnter})
		}
		if h.press("C-t"); !slices.Equal(h.lines, append(want, "m1", "m2")) {
			t.Errorf("the lines are %q", h.lines)
		}
	})
}

func TestAMacroThatEntersLinesForEverEnds(t *testing.T) {
	run(t, readline.Options{Defaults: `C-t: "a\r\C-t"`}, func(h *host) {
		if h.press("C-t"); len(h.lines) == 0 || len(h.lines) > 20 {
			t.Errorf("%d lines were entered", len(h.lines))
		}
	})
}

func TestADroppedCommandHoldsUpNothing(t *testing.T) {
	run(t, readline.Options{}, func(h *host) {
		h.SetValue("a")
		h.Model.Update(tea.KeyPressMsg{Code: tea.KeyEnter})
		h.press("b", "RET", "Up", "Up")
		if h.want("> a▏"); !slices.Equal(h.lines, []string{"a", "b"}) {
			t.Errorf("the lines are %q", h.lines)
		}
	})
}

func TestUpdateLeavesSlowWorkToCommands(t *testing.T) {
	for keys, want := range map[string]string{"a\rb\t": "b", "a\x14": "", "~\x1b&": "~"} {
		hist, calls := history.New(), 0
		opts := readline.Options{
			History: hist, Defaults: "C-t: save-line", Getenv: func(name string) string { return map[string]string{"HOME": "/h"}[name] },
			Analyze: func(context.Context, string) readline.Analysis {
				calls++
				return readline.Analysis{}
			},
			Completer: completion.Func(func(context.Context, completion.Request) (completion.Result, error) {
				calls++
				return completion.Result{}, nil
			}),
		}
		run(t, opts, func(h *host) {
			calls = 0
			for _, msg := range decode(keys) { // their commands are not run
				h.Model.Update(msg)
				h.Model.View()
			}
			if hist.Len() > 0 || calls > 0 || h.Value() != want {
				t.Errorf("after %q there are %d entries and %d calls, and the input has %q", keys, hist.Len(), calls, h.Value())
			}
		})
	}
}

func TestCommandsThatDoIOGoOnLater(t *testing.T) {
	opts := readline.Options{Defaults: `C-t: save-line`, Getenv: func(name string) string { return map[string]string{"HOME": "/h"}[name] }}
	run(t, opts, func(h *host) {
		h.press("~", "M-&", "C-t")
		h.want("> ▏")
		h.press("Up")
		h.want("> /h▏")
	})
}

func TestAResultReachesItsOwnInput(t *testing.T) {
	for _, both := range []bool{true, false} { // whether the program gives messages to the blurred input too
		run(t, readline.Options{Completer: slowWords("apple")}, func(h *host) {
			first, second := h.Model, newInput(t, readline.Options{Completer: slowWords("avocado")})
			h.press("a", "TAB")
			first.Blur()
			second.Focus()
			if h.Model = second; both {
				h.others = append(h.others, first)
			}
			h.press("a", "TAB", "paste:!")
			wait(time.Second)
			if first.Value() != "apple " || second.Value() != "avocado !" || first.Cursor() != nil {
				t.Errorf("the inputs have %q and %q", first.Value(), second.Value())
			}
		})
	}
}

func TestTwoInputsShareAHistory(t *testing.T) {
	opts := readline.Options{History: history.New()}
	run(t, opts, func(h *host) {
		first, second := h.Model, newInput(t, opts)
		second.Focus()
		h.press("one", "RET")
		h.Model = second
		h.press("Up", "!")
		h.want("> one!▏")
		h.press("RET")
		h.Model = first
		h.press("Up")
		h.want("> one!▏")
	})
}

func TestSetValueDropsWhatWaitsForACompleter(t *testing.T) {
	run(t, readline.Options{Completer: slowWords("apple")}, func(h *host) {
		h.press("a", "TAB", "x", "RET")
		h.send(func() { h.SetValue("new") })
		wait(time.Second)
		if h.want("> new▏"); len(h.lines) > 0 {
			t.Errorf("%q was entered", h.lines)
		}
	})
}

func TestAnalyzeFollowsAValueThatIsSet(t *testing.T) {
	analyze := func(_ context.Context, text string) readline.Analysis { return readline.Analysis{Hint: "of " + text} }
	run(t, readline.Options{Analyze: analyze}, func(h *host) {
		h.SetValue("a")
		h.send(h.Focus()())
		h.want("> a▏", "of a")
		h.send(h.Do(func(s *commands.State) { s.Replace(0, 1, "b") })())
		h.want("> b▏", "of b")
	})
}

func TestUses(t *testing.T) {
	escape, tab, up := tea.KeyPressMsg{Code: tea.KeyEscape}, tea.KeyPressMsg{Code: tea.KeyTab}, tea.KeyPressMsg{Code: tea.KeyUp}
	run(t, readline.Options{Defaults: "set editing-mode vi", Completer: completion.Words("one")}, func(h *host) {
		want := func(when string, uses ...bool) {
			if got := []bool{h.Uses(escape), h.Uses(tab), h.Uses(up)}; !slices.Equal(got, uses) {
				t.Errorf("%s, the use of ESC, TAB and Up is %v, want %v", when, got, uses)
			}
		}
		want("at first", true, true, false)
		h.press("a", "RET", "ESC")
		want("in command mode", false, false, true)
		h.Blur()
		want("blurred", false, false, false)
	})
}

func TestEscapeAndReturnAreNotAltReturn(t *testing.T) {
	run(t, readline.Options{MultiLine: true, Defaults: "set editing-mode vi"}, func(h *host) {
		if h.press("a", "M-RET", "b", "ESC", "RET"); !slices.Equal(h.lines, []string{"a\nb"}) {
			t.Errorf("the lines are %q", h.lines)
		}
	})
}

func TestTheBellRingsOnce(t *testing.T) {
	for style, want := range map[string]int{"audible": 1, "none": 0} {
		run(t, readline.Options{Defaults: "set bell-style " + style}, func(h *host) {
			if h.press("C-b", "a"); h.bells != want {
				t.Errorf("with %s it rings %d times", style, h.bells)
			}
		})
	}
}

func TestTheTextIsUTF8InAnyLocale(t *testing.T) {
	run(t, readline.Options{Getenv: func(name string) string { return map[string]string{"LC_ALL": "C"}[name] }}, func(h *host) {
		h.press("é日本", "DEL")
		h.want("> é日▏")
	})
}
