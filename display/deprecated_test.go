package display

import (
	"testing"

	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

func TestAViewsMenuIsStillDrawn(t *testing.T) {
	b, v := newBench(vt.Model{}, 30, 8), lineOf("> ", "a", "")
	v.Below = view.Lines("hint", "")
	v.Menu = &view.Menu{
		Items: []view.Item{{Text: "ab"}, {Text: "ac"}, {Text: "ad"}}, Rows: []view.MenuRow{{First: 0, End: 2}, {First: 2, End: 3}},
		Selected: -1, ItemWidth: 2,
	}
	b.show(v)
	if got := b.screen.Text(); got != "one\ntwo\n> a▏\nhint\nab  ac\nad" {
		t.Errorf("the screen shows\n%s", got)
	}
	b.Finish(v, "\n")
	b.flush()
	if got := b.screen.Text(); got != "one\ntwo\n> a\n▏" {
		t.Errorf("at the end the screen shows\n%s", got)
	}
}
