package display

import (
	"testing"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

func TestAListStandsUnderItsWord(t *testing.T) {
	for _, c := range []struct {
		name, below string
		want        string
	}{
		{"between a hint and a footer", "hint\n/a\n/b\nfooter", "hint\n      /a\n      /b\nfooter"},
		{"too wide for that", "hint\n/a\n/0123456789", "hint\n    /a\n    /0123456789"},
		{"cut short", "hint\n/a", "hint\n      /a"},
	} {
		b, v := newBench(vt.Model{}, 16, 10), lineOf("> ", "see /", "")
		v.Below, v.Drawing.List = view.Lines(c.below, ""), drawing.Anchor{First: 1, End: 3, Pos: len("see ")}
		b.show(v)
		if got := b.screen.Text(); got != "one\ntwo\n> see /▏\n"+c.want {
			t.Errorf("%s: the screen shows\n%s", c.name, got)
		}
		b.Finish(v, "\n")
		b.flush()
		if got := b.screen.Text(); got != "one\ntwo\n> see /\n▏" {
			t.Errorf("%s: at the end the screen shows\n%s", c.name, got)
		}
	}
}
