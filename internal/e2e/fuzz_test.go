package e2e_test

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"pgregory.net/rapid"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/term"
)

const (
	typedKeys = `a b w e d c y p x . u v V i 0 2 $ ( ) " ' ; - ! ~ / f t s S r R o q @ g j k é 世 👨‍👩‍👧 ❤️ 👍🏽 कि ́ 🇩 foo se print true 10 SPC SPC
		RET M-RET TAB TAB S-TAB ESC ESC DEL Up Down Left Right PageUp PageDown Delete Insert C-a C-e C-k C-u C-w C-y M-y C-_ C-r C-s C-g C-o
		C-t C-v C-x M-b M-f M-d M-t M-2 M-- M-0 M-. M-p M-x M-?`
	switches = `autocomplete autopairs completion-menu history-autosuggest horizontal-scroll-mode mark-modified-lines show-mode-in-prompt
		blink-matching-paren skip-completed-text show-all-if-ambiguous completion-ignore-case history-preserve-point byte-oriented
		multiline-column-numbered colored-completion-prefix menu-complete-display-prefix usage-hint-always enable-prompt-marks`
)

// choices turn a fuzzer's bytes into decisions.
type choices []byte

func (c *choices) next(n int) int {
	if len(*c) == 0 {
		return 0
	}
	choice := int((*c)[0]) % n
	*c = (*c)[1:]
	return choice
}

func pick[T any](c *choices, from []T) T { return from[c.next(len(from))] }

// A trial is a random application and what is typed at it.
type trial struct {
	terminal   vt.Model
	cols, rows int
	prompt     string
	opts       readline.Options
	keys       []string
}

func allCommands(t testing.TB) []string {
	ed, err := readline.New(readline.Options{InitFile: os.DevNull})
	must(t, err)
	return slices.DeleteFunc(ed.Config().CommandNames(), func(name string) bool { return strings.HasPrefix(name, "dump-") })
}

func newTrial(t *testing.T, c *choices, names []string) trial {
	tr := trial{cols: pick(c, []int{20, 9, 1, 2, 40, 13}), rows: pick(c, []int{50, 5, 1, 2, 3})}
	tr.terminal = pick(c, vt.Models())
	tr.prompt = pick(c, []string{"> ", "", "\x1b[1m日本\x1b[0m\n$ ", "a long prompt that wraps> "})
	tr.opts.Completer = completion.Words("select", "set", "session", "世界", "foo bar", "food")
	for range c.next(4) {
		name := pick(c, slices.Sorted(maps.Keys(features)))
		if name != "files" && name != "narrow" && name != "own" {
			addFeature(t, &tr.opts, name)
		}
	}
	for range c.next(4) {
		tr.opts.Defaults += "set " + pick(c, strings.Fields(switches)) + " on\n"
	}
	mode := pick(c, []string{"emacs", "vi"})
	for len(*c) > 0 && len(tr.keys) < 200 {
		switch n := c.next(32); {
		case n < 20:
			tr.keys = append(tr.keys, pick(c, strings.Fields(typedKeys)))
		case n < 29:
			tr.keys = append(tr.keys, "@"+pick(c, names))
		case n < 30:
			tr.keys = append(tr.keys, "paste:"+pick(c, []string{"one two", "a\r\n\tb\x1b[1m", "\xff\u202e", "世界世界世界世界世界世界"}))
		case n < 31:
			tr.keys = append(tr.keys, "raw:"+string([]byte{byte(c.next(256))}))
		default:
			tr.keys = append(tr.keys, fmt.Sprint("resize:", 1+c.next(30), "x", 1+c.next(9)))
		}
	}
	tr.opts.Defaults += keys.Bindings(tr.keys) + "set editing-mode " + mode
	return tr
}

func (tr trial) String() string {
	return fmt.Sprintf("%s at %dx%d, prompt %q, keys %q, after\n%s", tr.terminal.Name, tr.cols, tr.rows, tr.prompt, tr.keys, tr.opts.Defaults[:strings.Index(tr.opts.Defaults+"set keymap", "set keymap")])
}

// play types the keys, and checks that the screen made by differences is the one that a fresh paint makes.
func (tr trial) play(t *testing.T) (failure string) {
	readlinetest.Run(t, tr.cols, tr.rows, func(_ *testing.T, s *session) {
		s.Emulator().Emulate(tr.terminal)
		tr.opts.BeforeKey = func(st *commands.State) bool { // counts multiply quickly
			return len(st.Text()) < 1<<12 && max(st.Count(), -st.Count()) < 100
		}
		tr.opts.History = historyOf("foo bar", "select 世界 é", "a\nb\tc;", "print (1, \"x\")", "")
		ed := s.Start(tr.opts, tr.prompt)
		resizes, oneRow := 0, tr.rows == 1
		for _, key := range tr.keys {
			var cols, rows int
			if _, err := fmt.Sscanf(key, "resize:%dx%d", &cols, &rows); err == nil {
				s.Resize(cols, rows)
				resizes, oneRow = resizes+1, rows == 1
			} else {
				s.Type(keys.Resolved(key)...)
			}
		}
		time.Sleep(time.Minute)
		synctest.Wait()
		// Sideways, a fresh paint may choose another window; and the emulator knows no eight-bit characters.
		if _, err := s.Lines(); err != nil || oneRow || ed.Config().On("horizontal-scroll-mode") || ed.Config().On("byte-oriented") {
			return
		}
		diffed := strings.TrimSuffix(s.Screen(), "\n(bell)")
		fmt.Fprintln(ed, "\x1b[H\x1b[2J")
		fresh := s.Screen()
		endsWith := func(a, b string) bool { return strings.HasSuffix("\n"+a, "\n"+strings.TrimLeft(b, "\n")) }
		// A resize may push the top of the line into the scrollback, which cannot be drawn in; a second may bring it back.
		if resizes < 2 && !endsWith(diffed, fresh) && (resizes == 0 || !endsWith(fresh, diffed)) {
			failure = fmt.Sprintf("the screen shows\n%s\nbut a fresh paint shows\n%s", diffed, fresh)
		}
	})
	return failure
}

// check reports a failure with as few keys as show it.
func (tr trial) check(t *testing.T) {
	if tr.play(t) == "" {
		return
	}
	for i := 2*len(tr.keys) - 1; i >= 0; i-- {
		shorter, at := tr, i%len(tr.keys)
		shorter.keys = slices.Delete(slices.Clone(tr.keys), at, at+1)
		if len(shorter.keys) > 0 && shorter.play(t) != "" {
			tr = shorter
		}
	}
	t.Errorf("%v\n%s", tr, tr.play(t))
}

func FuzzKeys(f *testing.F) {
	random := rand.NewChaCha8([32]byte{})
	for i := range 500 {
		seed := make([]byte, 20+i%400)
		_, _ = random.Read(seed) // it cannot fail
		f.Add(seed)
	}
	names := allCommands(f)
	f.Fuzz(func(t *testing.T, data []byte) { newTrial(t, (*choices)(&data), names).check(t) })
}

func TestUndoingEverythingRestoresTheLine(t *testing.T) {
	const original = "select (a, 'é 世') from t;\nwhere x"
	random, names := rand.NewChaCha8([32]byte{1}), allCommands(t)
	for range 300 {
		data := make([]byte, 120)
		_, _ = random.Read(data) // it cannot fail
		tr := newTrial(t, (*choices)(&data), names)
		tr.opts.History, tr.opts.HistorySources = historyOf(original), nil
		readlinetest.Run(t, 40, 10, func(t *testing.T, s *session) {
			ed := s.Editor(tr.opts)
			o := read(t.Context(), s, ed, readline.Request{})
			ed.Do(func(st *commands.State) { st.Run("previous-history") })
			s.Type(keys.Resolved(tr.keys...)...)
			time.Sleep(time.Minute)
			synctest.Wait()
			if o.done {
				return
			}
			ed.Do(func(st *commands.State) {
				st.Run("beginning-of-history")
				st.Run("revert-line")
				st.Finish(nil)
			})
			o.want(t, original, nil)
			if t.Failed() {
				t.Fatal(tr)
			}
		})
	}
}

// Text that waits is handled in runs, which must do just what its keys do one by one.
func TestTypeAheadIsLikeTyping(t *testing.T) {
	pieces := []string{
		"one two ", "(x) 'y'", `"("`, "jjkk", "q", "a text of more than twenty bytes", "e\u0301", "\x02\x02", "\x1f", "\x1b3", "\x17\x19",
		"\x1b[2~", "\x18(", "\x18)", "\x18e", "\x12o", "\x16", "\r", "\x1b0", "\x1b.", "\x1bR", "\x1bu",
	}
	settings := []string{"", "set autopairs on", "set editing-mode vi", `"jk": "[\C-a]"`, "q: accept-line"}
	rapid.Check(t, func(rt *rapid.T) {
		keys := strings.Join(rapid.SliceOf(rapid.SampledFrom(pieces)).Draw(rt, "keys"), "")
		opts := readline.Options{Defaults: rapid.SampledFrom(settings).Draw(rt, "setting")}
		linesOf := func(keyboard io.Reader) (lines []string) {
			ed := editorOn(t, term.NewRemote(keyboard, io.Discard, "xterm", term.Size{}), opts)
			for err := error(nil); err == nil; {
				var line string
				line, err = ed.ReadLine(context.Background(), "> ")
				lines = append(lines, line)
			}
			return lines
		}
		rapid.SyncTest(rt, func(rt *rapid.T) {
			ahead, typed := linesOf(strings.NewReader(keys)), linesOf(iotest.OneByteReader(strings.NewReader(keys)))
			if !slices.Equal(ahead, typed) {
				rt.Fatalf("typed ahead %q, but one by one %q", ahead, typed)
			}
		})
	})
}

func TestAutopairsLeaveABurstAsItIs(t *testing.T) {
	text := strings.Repeat(`f(g("(", 'a'), [1]) it's; `, 400)
	scenario(t, readline.Options{Defaults: "set autopairs on"}, func(_ *testing.T, s *session, _ *readline.Editor) {
		s.Type("raw:" + text + "\r")
		s.WantLines(text)
	})
}
