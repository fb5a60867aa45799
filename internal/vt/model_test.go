package vt

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

// cursorAfter returns what the model answers when asked for its cursor, after text and any new widths.
func cursorAfter(name, text string, widths ...int) (answer string) {
	models := Models()
	s := New(60, 24)
	s.Emulate(models[slices.IndexFunc(models, func(m Model) bool { return m.Name == name })])
	s.AnswerTo(func(p []byte) { answer += string(p) })
	_, _ = io.WriteString(s, text) // it cannot fail
	for _, cols := range widths {
		s.Resize(cols, 24)
	}
	_, _ = io.WriteString(s, "\x1b[6n")
	return answer
}

// The widths are those measured in the real terminals.
func TestModelWidths(t *testing.T) {
	for text, widths := range map[string][4]int{
		"👨\u200d👩\u200d👧": {6, 6, 2, 18}, "❤\ufe0f": {1, 2, 1, 1}, "1\ufe0f\u20e3": {1, 2, 1, 1}, "🇯🇵": {2, 2, 2, 4}, "👍🏽": {4, 2, 2, 4},
		"कि": {2, 1, 2, 2}, "क्षि": {3, 2, 3, 3}, "น้ำ": {2, 2, 2, 2}, "\u1112\u1161\u11ab": {2, 4, 2, 4},
	} {
		for i, name := range []string{"xterm", "kitty", "Konsole", "Vim"} {
			if got, want := cursorAfter(name, text), fmt.Sprintf("\x1b[1;%dR", widths[i]+1); got != want {
				t.Errorf("after %+q, %s answers %q, want %q", text, name, got, want)
			}
		}
	}
}

func TestModelResizing(t *testing.T) {
	text := "\x1b]133;A\a" + fmt.Sprintf("%0142d", 0)
	for name, want := range map[string]string{
		"VTE": "\x1b[2;53R", "xterm": "\x1b[3;23R", "xterm.js": "\x1b[3;23R", "urxvt": "\x1b[1;23R", "kitty": "\x1b[3;1R", "mute": "",
	} {
		if got := cursorAfter(name, text, 90); got != want {
			t.Errorf("widened, %s answers %q, want %q", name, got, want)
		}
	}
	for name, want := range map[string]string{"VTE": "\x1b[2;1R", "xterm.js": "\x1b[3;1R"} {
		if got := cursorAfter(name, fmt.Sprintf("\n\n$ \r\n%050d\x1b[A\r", 0), 40); got != want {
			t.Errorf("when a row under the cursor wraps, %s answers %q, want %q", name, got, want)
		}
	}
}

// Measured with @xterm/headless 6.0.0: of four rows under the cursor, the second is cut and the rest wrap.
func TestXtermJSSparesTheRowThatTheCursorReaches(t *testing.T) {
	s, row := New(6, 9), "\r\n12345"
	s.Emulate(Model{Resizing: SparesCursorLine})
	_, _ = io.WriteString(s, "$"+strings.Repeat(row, 4)+"\x1b[4A") // it cannot fail
	s.Resize(4, 9)
	if got, want := s.Lines(), []string{"$", "12345", "1234", "12345", "12345"}; !slices.Equal(got, want) {
		t.Errorf("the lines are %q, want %q", got, want)
	}
}
