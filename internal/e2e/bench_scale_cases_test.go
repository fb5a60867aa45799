package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

const (
	boundKey              = "\x1d"
	up, down, left, right = "\x1b[A", "\x1b[B", "\x1b[D", "\x1b[C"
)

// everydayKeys type, delete, move and accept.
var everydayKeys = []string{"x", " ", "(", `"`, ")", "\x7f", "\x7f", left, right, up, down, "\x01", "\x05", "\x1b\r", "\r"}

// binding returns the init file that puts a command on boundKey, in the editing mode that it is for.
func binding(name string) string {
	if strings.HasPrefix(name, "vi-") {
		return "set editing-mode vi\nset keymap vi-command\n\"\\C-]\": " + name
	}
	return `"\C-]": ` + name
}

// runBound runs the command on boundKey twice, gives it the keys that it may wait for, and undoes it.
func runBound(in *timedInput, name string) time.Duration {
	if strings.HasPrefix(name, "vi-") {
		in.press("\x1b")
	}
	return in.press(boundKey, boundKey, "w", "e", "\x1f")
}

// BenchmarkScaleCommands runs every command in the middle of a long text.
func BenchmarkScaleCommands(b *testing.B) {
	for _, sample := range samples {
		runScale(b, sample.name, func(s *scale) {
			for _, name := range newTimedInput(b, readline.Options{}, "", 0).Config().CommandNames() {
				s.measure(name, func(size int) time.Duration {
					opts := readline.Options{MultiLine: true, Defaults: binding(name), Completer: completion.Words("select", "set")}
					return runBound(newTimedInput(b, opts, sample.text(size), size/2), name)
				})
			}
		})
	}
}

// BenchmarkScaleWholeText has counts and vi's operators work on all of a long text.
func BenchmarkScaleWholeText(b *testing.B) {
	emacs := []string{"M-9 9 9 9 9 9 M-u", "M-9 9 9 9 9 9 M-f", "M-9 9 9 9 9 9 M-d C-y", "M-9 9 9 9 9 9 C-f", "M-9 9 9 9 9 9 C-t"}
	vi := []string{"G", "d G u", "y G P", "g U G u", "g ~ G", "> G u", "< G", "V G J u", "V G r x", "V G ~", "9 9 9 9 9 9 J", "9 9 9 9 9 9 ~", "9 9 9 9 9 9 x", "9 9 9 9 9 9 w"}
	spell := strings.NewReplacer("M-", "\x1b", "C-y", "\x19", "C-f", "\x06", "C-t", "\x14")
	for _, sample := range samples {
		runScale(b, sample.name, func(s *scale) {
			for i, keys := range append(emacs, vi...) {
				s.measure(keys, func(size int) time.Duration {
					opts, first := readline.Options{MultiLine: true}, "\x06"
					if i >= len(emacs) {
						opts.Defaults, first = "set editing-mode vi", "\x1b"
					}
					return newTimedInput(b, opts, sample.text(size), 0).press(append([]string{first}, strings.Fields(spell.Replace(keys))...)...)
				})
			}
		})
	}
}

// A feature is options whose callbacks return as much as the text is long. Their results are made beforehand,
// so that only the editor's work is timed.
type feature struct {
	name string
	opts readline.Options
}

func featuresFor(text string) []feature {
	var spans []style.Span
	for pos := 0; pos+5 < len(text); pos += 10 {
		spans = append(spans, style.Span{Start: pos, End: pos + 5, Style: style.Bold})
	}
	problems := make([]readline.Problem, len(spans)/100)
	for i := range problems {
		problems[i] = readline.Problem{Start: i * 1000, Message: "wrong"}
	}
	long := func(readline.Status) string { return text }
	return []feature{
		{"nothing", readline.Options{}},
		{"Modern", readline.Options{Defaults: readline.Modern}},
		{"vi", readline.Options{Defaults: "set editing-mode vi\nset show-mode-in-prompt on"}},
		{"sideways", readline.Options{Defaults: "set horizontal-scroll-mode on"}},
		{"brackets", readline.Options{Defaults: "set autopairs on\nset highlight-matching-paren on\nset blink-matching-paren on"}},
		{"numbered", readline.Options{Defaults: "set multiline-column-numbered on"}},
		{"autocomplete", readline.Options{Defaults: "set autocomplete on", Completer: completion.Words("xa", "xb")}},
		{"Triggers", readline.Options{Triggers: "@/", Completer: completion.Words("xa", "xb")}},
		{"IndentUnit", readline.Options{IndentUnit: "    ", IsComplete: func(string) bool { return false }}},
		{"WordWrap", readline.Options{WordWrap: true}},
		{"Highlight", readline.Options{Highlight: func(readline.Status) []style.Span { return spans }}},
		{"Footer", readline.Options{Footer: func(readline.Status) (string, []style.Span) { return text, spans }}},
		{"Hint", readline.Options{Hint: long}},
		{"Suggest", readline.Options{Suggest: func(string) string { return text }}},
		{"Display", readline.Options{Display: func(s readline.Status) (string, int) { return text, s.Point }}},
		{"Validate", readline.Options{Validate: func(string) error { return &readline.Problem{Start: len(text) / 3, Message: text} }}},
		{"Analyze", readline.Options{Analyze: func(context.Context, string) readline.Analysis {
			return readline.Analysis{Spans: spans, Problems: problems, Hint: text}
		}}},
		{"RowPrompt", readline.Options{RowPrompt: func(readline.Status, readline.Row) (string, string) { return "│ ", " │" }}},
		{"Border", readline.Options{Border: func(readline.Status) (string, string) { return text, text }}},
		{"Prompt", readline.Options{Prompt: long}},
		{"RightPrompt", readline.Options{RightPrompt: long}},
	}
}

// BenchmarkScaleFeatures presses the everyday keys in a long text, with each option and callback.
func BenchmarkScaleFeatures(b *testing.B) {
	for _, sample := range samples {
		runScale(b, sample.name, func(s *scale) {
			for i, f := range featuresFor("") {
				for half, place := range places {
					s.measure(f.name+" at the "+place, func(size int) time.Duration {
						text := sample.text(size)
						opts := featuresFor(text)[i].opts
						opts.MultiLine = true
						in := newTimedInput(b, opts, text, size*half/2)
						return in.press(everydayKeys...)
					})
				}
			}
		})
	}
}

// BenchmarkScaleChips edits a text that has a chip in every hundred bytes.
func BenchmarkScaleChips(b *testing.B) {
	runScale(b, "chips", func(s *scale) {
		for name, keys := range map[string][]string{"everyday keys": everydayKeys, "kill and yank": {"\x15", "\x19", "\x1f", "\x1f"}} {
			s.measure(name, func(size int) time.Duration {
				in := newTimedInput(b, readline.Options{MultiLine: true, Paste: func(text string) (string, string) { return text, "[chip]" }}, "", 0)
				for range size / 100 {
					in.Paste(prose(99))
					in.Key(" ")
				}
				in.Frame()
				return in.press(keys...)
			})
		}
	})
}

// bySize remembers what is slow to make.
func bySize[T any](build func(size int) T) func(size int) T {
	built := map[int]T{}
	return func(size int) T {
		if _, ok := built[size]; !ok {
			built[size] = build(size)
		}
		return built[size]
	}
}

func numberedWords(size int) []string {
	words := make([]string, size)
	for i := range words {
		words[i] = fmt.Sprintf("select_%07d", i*7919%size)
	}
	return words
}

// BenchmarkScaleLists runs every command beside a long history, and beside a completer of many words.
func BenchmarkScaleLists(b *testing.B) {
	entries := bySize(func(size int) *history.History {
		h := history.New()
		for i := range size {
			must(b, h.Add(fmt.Sprintf("select name from users where id = %d;", i)))
		}
		return h
	})
	words := bySize(func(size int) completion.Completer { return completion.Words(numberedWords(size)...) })
	for _, list := range []struct {
		name, text string
		opts       func(size int) readline.Options
	}{
		{"history that matches", "sel", func(size int) readline.Options { return readline.Options{History: entries(size)} }},
		{"history that does not", "sew", func(size int) readline.Options { return readline.Options{History: entries(size)} }},
		{"history behind a filter", "sel", func(size int) readline.Options {
			return readline.Options{History: entries(size), RecallFilter: func(history.Record) bool { return false }}
		}},
		{"words", "sel", func(size int) readline.Options { return readline.Options{Completer: words(size)} }},
	} {
		runScale(b, list.name, func(s *scale) {
			for _, name := range newTimedInput(b, readline.Options{}, "", 0).Config().CommandNames() {
				s.measure(name, func(size int) time.Duration {
					opts := list.opts(size)
					opts.Defaults = "set history-autosuggest on\n" + binding(name)
					in := newTimedInput(b, opts, list.text, len(list.text))
					runBound(in, name)
					return in.press("y", "\x7f", down, "\r")
				})
			}
		})
	}
}

// BenchmarkScaleChoose times Choose by the wall clock, since it needs a terminal.
func BenchmarkScaleChoose(b *testing.B) {
	words := bySize(numberedWords)
	runScale(b, "choices", func(s *scale) {
		for step, name := range []string{"first frame", "a letter", "a second letter"} {
			s.measure(name, func(size int) time.Duration {
				input, keys := io.Pipe()
				w := &stopwatch{keys: keys, seen: make(chan time.Time, 1), await: []byte("select_")}
				ed := editorOn(b, term.NewRemote(input, w, "xterm-256color", term.Size{Cols: 80, Rows: 24}), readline.Options{})
				choices, ended, start := words(size), make(chan error), time.Now()
				go func() {
					_, err := ed.Choose(b.Context(), "> ", choices...)
					ended <- err
				}()
				times := []time.Duration{(<-w.seen).Sub(start), w.until("S", "S"), w.until("E", "E")}
				must(b, keys.Close())
				if err := <-ended; !errors.Is(err, io.EOF) {
					b.Fatalf("Choose has ended with %v", err)
				}
				return times[step]
			})
		}
	})
}

// BenchmarkScaleTerminal takes a paste and accepts it on a terminal, where Return prints the whole text.
func BenchmarkScaleTerminal(b *testing.B) {
	runScale(b, "terminal", func(s *scale) {
		for _, sample := range samples {
			s.measure("paste and Return, "+sample.name, func(size int) time.Duration {
				return timeRead(b, "", "\x1b[200~"+sample.text(size)+"\x1b[201~\r")
			})
		}
	})
}

// timeRead times a whole read whose keys have all arrived.
func timeRead(b *testing.B, defaults, keys string) time.Duration {
	terminal := term.NewRemote(strings.NewReader(keys), io.Discard, "xterm", term.Size{Cols: 80, Rows: 24})
	ed, start := editorOn(b, terminal, readline.Options{Defaults: defaults, MultiLine: true}), threadTime()
	_, err := ed.ReadLine(b.Context(), "")
	must(b, err)
	return threadTime() - start
}

// BenchmarkScaleBursts types keys that arrive together, as a paste without brackets does. Its size is a tenth of the others'.
func BenchmarkScaleBursts(b *testing.B) {
	runScale(b, "bursts", func(s *scale) {
		s.manyKeys = true
		for _, defaults := range []string{"set autopairs off", "set autopairs on"} {
			for _, sample := range append([]sample{{"openers", "("}}, samples...) {
				s.measure(sample.name+", "+defaults, func(size int) time.Duration {
					return timeRead(b, defaults, strings.ReplaceAll(sample.text(size/10), "\n", "\x1b\r")+"\r")
				})
			}
		}
	})
}
