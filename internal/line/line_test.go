package line_test

import (
	"math"
	"strings"
	"testing"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/line"
)

func lineOf(text string) *line.Line { return line.New(buffer.New(text), line.Rules{MultiLine: true}) }

func want(t *testing.T, l *line.Line, shown string) {
	t.Helper()
	d := l.Labeled()
	at := d.Offset(l.Point(), false)
	if got := string(d.Text[:at]) + "▏" + string(d.Text[at:]); got != shown {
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

func chip(text, label string) buffer.Clip {
	return buffer.Clip{Text: text, Chips: []cluster.Chip{{End: len(text), Label: label}}}
}

func TestEditsAroundAndInAChip(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(*line.Line)
		want string
	}{
		"a step passes it":           {func(l *line.Line) { l.MoveTo(l.Step(-2)) }, "a▏[2]b"},
		"the point stays out":        {func(l *line.Line) { l.MoveTo(3) }, "a▏[2]b"},
		"its newline ends no line":   {func(l *line.Line) { l.MoveTo(l.Start()) }, "▏a[2]b"},
		"an accent does not join it": {func(l *line.Line) { l.MoveTo(4); l.Insert("\u0301"); l.Rubout() }, "a[2]▏b"},
		"rubout takes it whole":      {func(l *line.Line) { l.MoveTo(4); l.Rubout() }, "a▏b"},
		"undo brings it back":        {func(l *line.Line) { l.Delete(0, 5); l.Undo() }, "a[2]b▏"},
		"a copy carries it":          {func(l *line.Line) { l.InsertClip(l.Copy(1, 5), 2) }, "a[2]b[2]b[2]b▏"},
		"the same text is no chip":   {func(l *line.Line) { l.Insert("x\ny") }, "a[2]bx\ny▏"},
		"a replacement cuts it":      {func(l *line.Line) { l.Replace(2, 3, "--") }, "ax--▏yb"},
		"which is one step to undo":  {func(l *line.Line) { l.Replace(2, 3, "--"); l.Undo() }, "a[2]▏b"},
		"a change after it":          {func(l *line.Line) { l.Replace(0, 5, "ax\nycd") }, "a[2]cd▏"},
		"a change before it":         {func(l *line.Line) { l.Replace(0, 5, "x\nyb") }, "[2]b▏"},
		"case reaches into it":       {func(l *line.Line) { l.Recase(0, 2, line.Upper) }, "AX▏\nyb"},
		"it is expanded":             {func(l *line.Line) { l.ExpandChip(1) }, "ax\nyb▏"},
	} {
		t.Run(name, func(t *testing.T) {
			l := lineOf("a")
			l.InsertClip(chip("x\ny", "[2]"), 1)
			l.Insert("b")
			c.edit(l)
			want(t, l, c.want)
		})
	}
}

func TestAnEditPastTheLimitIsRefusedWhole(t *testing.T) {
	for limit, name := range map[int]string{0: "64 MiB", 64 << 10: "64 KiB", 100: "100 bytes"} {
		l, refused := line.New(buffer.New("a"), line.Rules{Limit: limit}), ""
		l.Refuse = func(err error) { refused += err.Error() + ";" }
		l.InsertTimes("x", l.MaxBytes())
		l.InsertClip(chip(strings.Repeat("x", l.MaxBytes()-1), "[big]"), 1)
		l.Replace(0, 1, "yy")
		if want(t, l, "a[big]▏"); refused != strings.Repeat("the line would be longer than the limit of "+name+";", 2) {
			t.Errorf("the refusals are %q", refused)
		}
	}
}
