package display

import (
	"fmt"
	"strings"
	"testing"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

// earlier is the output that stands above the frame.
var earlier = []string{"one", "two"}

// A bench is a painter on an emulated terminal.
type bench struct {
	*Painter
	screen  *vt.Screen
	sent    strings.Builder
	answers string
}

func newBench(m vt.Model, cols, rows int) *bench {
	b := &bench{screen: vt.New(cols, rows)}
	b.screen.Emulate(m)
	b.screen.AnswerTo(func(p []byte) { b.answers += string(p) })
	b.Painter = New(b, nil)
	b.Resize(cols, rows, false)
	b.Send(strings.Join(earlier, "\r\n") + "\r\n")
	return b
}

func (b *bench) Write(p []byte) (int, error) {
	b.sent.Write(p)
	return b.screen.Write(p)
}

// lower prints the earlier output again, under so many blank rows.
func (b *bench) lower(rows int) {
	b.Send("\x1b[H\x1b[J" + strings.Repeat("\n", rows) + strings.Join(earlier, "\r\n") + "\r\n")
}

// flush returns what it sends.
func (b *bench) flush() string {
	b.sent.Reset()
	_ = b.Flush() // the emulator cannot fail
	return b.sent.String()
}

func (b *bench) show(v *view.View) (sent string) {
	b.Paint(v)
	return b.flush()
}

// drag changes the terminal's width as a person does, with the painter told of each step.
func (b *bench) drag(rows int, widths ...int) {
	for _, cols := range widths {
		b.screen.Resize(cols, rows)
		b.Reflow().NoteSize(cols, rows)
		b.flush()
	}
}

// ask sends the editor's query, and returns a function that gives the painter the answer, if there was one.
func (b *bench) ask() (deliver func()) {
	b.answers = ""
	b.Send("\x1b[>c\x1b[6n")
	b.flush()
	identity, report, identified := strings.Cut(strings.TrimPrefix(b.answers, "\x1b[>"), "c")
	if !identified {
		identity, report = "", identity
	}
	return func() {
		var row, col int
		_, err := fmt.Sscanf(report, "\x1b[%d;%dR", &row, &col)
		if err == nil {
			b.Reflow().Settle(device.CursorReport{Row: row - 1, Col: col - 1, Identity: identity})
		}
	}
}

// underEarlier returns what a copy of all under the earlier output would give, and whether that output is whole.
func (b *bench) underEarlier() (lines []string, whole bool) {
	lines = b.screen.Lines()
	for len(lines) > 0 && lines[0] == "" {
		lines = lines[1:]
	}
	if len(lines) < len(earlier) || strings.Join(lines[:len(earlier)], " ") != strings.Join(earlier, " ") {
		return lines, false
	}
	return lines[len(earlier):], true
}

func onEveryModel(t *testing.T, test func(t *testing.T, m vt.Model)) {
	for _, m := range vt.Models() {
		t.Run(m.Name, func(t *testing.T) { test(t, m) })
	}
}

func lineOf(prompt, before, after string) *view.View {
	return &view.View{Prompt: prompt, Text: []byte(before + after), Point: len(before)}
}

// squeeze drops what depends on where rows break.
func squeeze(s string) string { return strings.NewReplacer(" ", "", "\n", "").Replace(s) }
