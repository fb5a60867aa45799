package line_test

import (
	"math"
	"strings"
	"testing"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
)

func lineOf(text string) *line.Line { return line.New(buffer.New(text), line.Rules{MultiLine: true}) }

func want(t *testing.T, l *line.Line, shown string) {
	t.Helper()
	p := l.Shown()
	if got := p.Text[:p.Out(l.Point())] + "▏" + p.Text[p.Out(l.Point()):]; got != shown {
		t.Errorf("got %q, want %q", got, shown)
	}
}

func TestEveryPositionIsSnappedToACharacter(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(*line.Line)
		want string
	}{
		"move inside":      {func(l *line.Line) { l.MoveTo(2) }, "a▏世e\u0301"},
		"move past":        {func(l *line.Line) { l.MovePast(2) }, "a世▏e\u0301"},
		"before an accent": {func(l *line.Line) { l.MoveTo(5) }, "a世▏e\u0301"},
		"far out":          {func(l *line.Line) { l.MoveTo(math.MinInt) }, "▏a世e\u0301"},
		"delete backward":  {func(l *line.Line) { l.Delete(math.MaxInt, 3) }, "a▏"},
		"replace":          {func(l *line.Line) { l.Replace(2, 6, "x") }, "ax▏e\u0301"},
		"joining":          {func(l *line.Line) { l.MoveTo(1); l.Insert("\u0301") }, "a\u0301▏世e\u0301"},
	} {
		t.Run(name, func(t *testing.T) {
			l := lineOf("a世e\u0301")
			c.edit(l)
			want(t, l, c.want)
		})
	}
}

func TestRuboutTakesASignOfABrahmicSyllableAndAWholeEmoji(t *testing.T) {
	for text, left := range map[string]string{"कि": "क▏", "a👍🏽": "a▏", "ae\u0301": "a▏"} {
		l := lineOf(text)
		l.Rubout()
		want(t, l, left)
	}
}

func TestAGroupIsOneStepToUndoAndRedo(t *testing.T) {
	l := lineOf("one two")
	l.Together(func() {
		l.Recase(0, 3, line.Upper)
		l.Delete(3, 7)
	})
	l.Undo()
	if l.Text() != "one two" || l.Undo() {
		t.Errorf("undoing gave %q, or had a second step", l.Text())
	}
	l.Redo()
	want(t, l, "ONE▏")
}

func TestMovingBetweenLinesCountsCharacters(t *testing.T) {
	l := lineOf("世界x\n\nabc")
	l.MoveTo(l.Len() - 1)
	if moved := l.MoveDown(-5, l.Column()); moved != -2 {
		t.Errorf("moved %d lines", moved)
	}
	want(t, l, "世界▏x\n\nabc")
}

func TestAChipIsOneCharacterThatKeepsItsText(t *testing.T) {
	l := lineOf("a")
	l.InsertChip("1\n2", "[2]")
	l.Insert("b")
	l.MoveTo(l.Step(-2))
	want(t, l, "a▏[2]b")
	if whole := l.Whole(); whole.Text != "a1\n2b" || whole.In(2) != l.Point() || whole.Past(2) != l.Step(1) {
		t.Errorf("got %+v", whole)
	}
	killed := l.Expand(l.Slice(l.Point(), l.Step(1)))
	l.Delete(l.Point(), l.Step(1))
	want(t, l, "a▏b")
	l.Insert(l.Fold(killed))
	want(t, l, "a[2]▏b")
}

func TestAnEditPastTheLimitIsRefusedWhole(t *testing.T) {
	l, refused := lineOf("a"), 0
	l.TooLong = func() { refused++ }
	l.InsertTimes("x", buffer.Limit)
	l.InsertChip(strings.Repeat("x", buffer.Limit-1), "[big]")
	l.Insert("y")
	if want(t, l, "a[big]▏"); refused != 2 {
		t.Errorf("%d edits were refused, want 2", refused)
	}
}
