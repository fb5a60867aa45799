//go:build proof

package xtermjs_test

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

const (
	prompt  = "$ "
	earlier = "one\ntwo\n"
	height  = 24
)

// A window is xterm.js with earlier output in it. Its clock is synctest's, so no result depends on the machine's speed.
type window struct {
	t        *testing.T
	emulator *emulator
	terminal *term.Terminal
	keyboard *io.PipeWriter
	answers  chan string
}

func (w *window) do(req request) reply {
	r, err := w.emulator.do(req)
	if err != nil {
		w.t.Errorf("xterm.js: %v", err)
	}
	return r
}

func (w *window) Write(p []byte) (int, error) {
	answers := w.do(request{Write: p}).Answers
	if answers != "" {
		w.answers <- answers
	}
	return len(p), nil
}

// open leaves the cursor on the bottom row, where it usually is.
func (w *window) open(cols int) {
	w.do(request{Open: &term.Size{Cols: cols, Rows: height}, Write: []byte(strings.Repeat("\n", height) + strings.ReplaceAll(earlier, "\n", "\r\n"))})
}

// edit returns the screen after use has worked with a read in a new window.
func (w *window) edit(cols int, opts readline.Options, use func()) screen {
	w.open(cols)
	in, keyboard := io.Pipe()
	w.terminal = term.NewRemote(in, w, "xterm-256color", term.Size{Cols: cols, Rows: height})
	w.keyboard, w.answers = keyboard, make(chan string, 1)
	opts.Terminal, opts.InitFile = w.terminal, os.DevNull
	editor, err := readline.New(opts)
	if err != nil {
		w.t.Fatal(err)
	}
	go func() { _, _ = editor.ReadLine(context.Background(), prompt) }() // only the screen is judged
	defer synctest.Wait()
	defer func() { _ = keyboard.Close() }() // it cannot fail
	synctest.Wait()
	use()
	return w.do(request{}).Screen
}

func (w *window) send(text string) {
	_, _ = io.WriteString(w.keyboard, text) // the pipe is open
	synctest.Wait()
}

func (w *window) press(names ...string) {
	for _, name := range names {
		for _, stroke := range keys.Strokes(name) {
			w.send(stroke)
		}
	}
}

// drag goes through the sizes, and then gives the editor time to ask and be answered.
func (w *window) drag(sizes []term.Size) {
	for _, size := range sizes {
		w.do(request{Resize: &size})
		w.terminal.Resize(size)
		synctest.Wait()
	}
	for range 10 {
		select {
		case answer := <-w.answers:
			w.send(answer)
		case <-time.After(100 * time.Millisecond):
		}
	}
}

func inWindow(t *testing.T, e *emulator, name string, test func(t *testing.T, w *window)) {
	t.Run(name, func(t *testing.T) {
		synctest.Test(t, func(t *testing.T) { test(t, &window{t: t, emulator: e}) })
	})
}

// After an edit the terminal shows what it would if the line were simply printed.
func TestEdits(t *testing.T) {
	long := strings.Repeat("0123456789", 14)
	type edit struct {
		keys          []string
		before, after string // the cursor
	}
	edits := map[string]edit{
		"insertion in a wrapped line": {[]string{long, "C-a", "C-f", "XYZ"}, "0XYZ", long[1:]},
		"deletion in a wrapped line":  {[]string{long, "C-a", "C-d", "C-d"}, "", long[2:]},
	}
	for _, char := range []string{"कि", "น้ำ", "❤\ufe0f", "👍🏽", "👨\u200d👩\u200d👧", "漢"} {
		edits[char] = edit{[]string{"echo " + char + " b", "C-a", "C-d", "C-e", "c", "C-b", "C-b", "a"}, "cho " + char + " a", "bc"}
	}
	e := startEmulator(t)
	for name, edit := range edits {
		inWindow(t, e, name, func(t *testing.T, w *window) {
			got := w.edit(60, readline.Options{}, func() { w.press(edit.keys...) })
			w.open(60)
			want := w.do(request{Write: []byte(prompt + edit.before + "\x1b7" + edit.after + "\x1b8")}).Screen
			if got != want {
				t.Errorf("the screen is\n%v\nwant\n%v", got, want)
			}
		})
	}
}

func widths(cols ...int) (sizes []term.Size) {
	for _, n := range cols {
		sizes = append(sizes, term.Size{Cols: n, Rows: height})
	}
	return sizes
}

// After a resize the terminal shows what it would if it had had that size all along.
func TestResizes(t *testing.T) {
	long := strings.Repeat("0123456789", 13)
	var files []string
	for i := range 12 {
		files = append(files, fmt.Sprintf("file_number_%02d.txt", i))
	}
	footer := func(readline.Status) (string, []style.Span) { return strings.Repeat("-", 50), nil }
	scenes := map[string]struct {
		opts readline.Options
		keys []string
	}{
		"end of a wrapped line":   {keys: []string{long}},
		"start of a wrapped line": {keys: []string{long, "C-a"}},
		"right prompt":            {readline.Options{RightPrompt: func(readline.Status) string { return "RIGHT" }}, []string{"short"}},
		"footer":                  {readline.Options{WordWrap: true, Footer: footer}, []string{strings.Repeat("some words ", 12)}},
		"menu":                    {readline.Options{Completer: completion.Words(files...), Defaults: "set completion-menu on"}, []string{"file_", "TAB", "TAB"}},
	}
	moves := map[string][]term.Size{"narrow": widths(41), "wide": widths(83), "drag": widths(59, 47, 38, 52, 70), "corner": {{Cols: 41, Rows: 15}}}
	e := startEmulator(t)
	for name, scene := range scenes {
		for move, sizes := range moves {
			inWindow(t, e, name+"/"+move, func(t *testing.T, w *window) {
				got := w.edit(60, scene.opts, func() {
					w.press(scene.keys...)
					w.drag(sizes)
				})
				want := w.edit(sizes[len(sizes)-1].Cols, scene.opts, func() { w.press(scene.keys...) })
				if got != want || !strings.Contains(got.Text, earlier+prompt) {
					t.Errorf("the screen is\n%v\nwant\n%v", got, want)
				}
			})
		}
	}
}
