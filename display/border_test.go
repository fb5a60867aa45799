package display

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

// boxed puts v in a box for a screen of so many columns.
func boxed(v *view.View, cols int) *view.View {
	rule := strings.Repeat("─", max(cols-3, 0))
	v.Drawing.Above, v.Drawing.Below = "╭"+rule+"╮", "╰"+rule+"╯"
	v.Drawing.RowPrompt = func(drawing.TextRow) (left, right string) { return "│", "│" }
	return v
}

func TestABox(t *testing.T) {
	const top, bottom = "╭───────────╮\n", "\n╰───────────╯"
	for _, c := range []struct {
		name, prompt, text string
		change             func(*view.View)
		want, final        string
	}{
		{"empty", "> ", "", nil, top + "│> ▏         │" + bottom, "│>"},
		{"wrapped", "> ", "0123456789世界\nb", func(v *view.View) { v.Continuation = func(int) string { return ". " } },
			top + "│> 012345678│\n│9世界      │\n│. b▏        │" + bottom, "│> 0123456789世界\n│. b"},
		{"full", "> ", "012345678", nil, top + "│> 012345678│\n│▏           │" + bottom, "│> 012345678"},
		{"by words", "> ", "one two three", func(v *view.View) { v.Drawing.WordWrap = true },
			top + "│> one two  │\n│three▏      │" + bottom, "│> one two three"},
		{"under a first line", "dir\n> ", "a", nil, "dir\n" + top + "│> a▏        │" + bottom, "dir\n│> a"},
		{"a long prompt", "(reverse-search): ", "a", nil, top + "│(reverse-se│\n│arch): a▏   │" + bottom, "│(reverse-search): a"},
		{"a right prompt", "> ", "a", func(v *view.View) { v.RightPrompt = "db" }, top + "│> a▏      db│" + bottom, "│> a       db"},
		{"a list", "> ", "a", func(v *view.View) { v.Below = view.Lines("list", "") }, top + "│> a▏        │" + bottom + "\nlist", "│> a"},
		{"taller than the screen", "> ", "1\n2\n3\n4\n5\n6\n7\n8", nil,
			top + "│3          │\n│4          │\n│5          │\n│6          │\n│7          │\n│8▏          │" + bottom,
			"│> 1\n│2\n│3\n│4\n│5\n│6\n│7\n│8"},
		{"sideways", "> ", "0123456789abc", func(v *view.View) { v.Scroll = true }, top + "│<89abc▏     │" + bottom, "<789abc"},
	} {
		screen := vt.New(14, 8)
		p, v := New(screen, nil), boxed(lineOf(c.prompt, c.text, ""), 14)
		p.Resize(14, 8, false)
		if c.change != nil {
			c.change(v)
		}
		p.Paint(v)
		if err := p.Flush(); err != nil || screen.Text() != c.want {
			t.Errorf("%s: the screen shows\n%s\nwant\n%s\n(%v)", c.name, screen.Text(), c.want, err)
		}
		p.Finish(v, "\n")
		if err := p.Flush(); err != nil || strings.Join(screen.Lines(), "\n") != c.final {
			t.Errorf("%s: the finished text copies as %q, want %q (%v)", c.name, screen.Lines(), c.final, err)
		}
	}
}

func TestTheRightEdgeIsStraightWhateverTheWidths(t *testing.T) {
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for _, char := range disputedPieces {
			b := newBench(m, 30, 10)
			for _, text := range []string{char, char + "a", "b" + char + "a", "bca"} {
				b.show(boxed(lineOf("> ", text, ""), 30))
				if row := b.screen.Lines()[3]; strings.Count(row, "│") != 2 {
					t.Errorf("the row of %+q is %q", text, row)
				}
				b.Send("\x1b7\x1b[4;29H \x1b8")
				b.flush()
				if rows := b.screen.Lines(); strings.Count(rows[3], "│") != 1 {
					t.Errorf("without its 29th column the row of %+q is %q", text, rows[3])
				}
				b.Send("\x1b7\x1b[4;29H│\x1b8")
			}
		}
	})
}

// A line number that grows moves the breaks of rows whose text has not changed.
func TestRowPromptsMayChangeWithTheText(t *testing.T) {
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for seed := range uint64(6) {
			random := rand.New(rand.NewPCG(seed, 4))
			cols, rows := []int{3, 9, 16, 25, 31, 40}[seed], []int{200, 6}[seed/4]
			b, v := newBench(m, cols, rows), boxed(lineOf("> ", "", ""), cols)
			v.Drawing.WordWrap = seed%2 == 1
			v.Drawing.RowPrompt = func(r drawing.TextRow) (left, right string) {
				return fmt.Sprintf("%*d ", 1+len(v.Text)%3, r.Line), "|"
			}
			for range 50 {
				edit(random, v, slices.Concat(plainPieces, disputedPieces[1:4], []string{"\n", "\n", "\t", "\x01"}))
				sent := b.show(v)
				fresh := newBench(m, cols, rows)
				fresh.layout.top = b.layout.top
				fresh.show(v)
				if got, want := b.screen.Text(), fresh.screen.Text(); rows > 6 && got != want || !slices.EqualFunc(b.shown.rows, fresh.shown.rows, sameText) {
					t.Fatalf("seed %d: after %q the screen shows\n%s\nwant\n%s", seed, sent, got, want)
				}
			}
		}
	})
}

func sameText(a, b row) bool { return string(a.text) == string(b.text) }

func TestRowPromptsAreToldTheirRow(t *testing.T) {
	b, v := newBench(vt.Model{}, 20, 10), lineOf("", "abcdefghijklmn\nx", "")
	v.Drawing.RowPrompt = func(r drawing.TextRow) (left, right string) {
		return fmt.Sprintf("%d %2d %5v ", r.Line, r.Start, r.Wrapped), ""
	}
	b.show(v)
	if got := b.screen.Text(); got != "one\ntwo\n1  0 false abcdefgh\n1  8  true ijklmn\n2 15 false x▏" {
		t.Errorf("the screen shows\n%s", got)
	}
}

func TestABoxFitsAnyWindow(t *testing.T) {
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 5))
		cols, rows := 1+random.IntN(14), 1+random.IntN(5)
		screen := vt.New(cols, rows)
		p, v := New(screen, nil), boxed(lineOf([]string{"", "> ", "a\n世界 ❤\ufe0f a long prompt"}[seed%3], "", ""), 9)
		p.Resize(cols, rows, false)
		v.Scroll, v.Drawing.WordWrap, v.RightPrompt, v.Suggestion = seed%7 == 0, seed%2 == 0, "r", "more。"[:seed%2*7]
		for range 20 {
			edit(random, v, slices.Concat(plainPieces, disputedPieces, []string{"\n", "\t", "\x01", "。"}))
			p.Paint(v)
			tooWide := slices.ContainsFunc(p.shown.rows, func(r row) bool { return r.width() > cols })
			if at := p.shown.cursor; tooWide || len(p.shown.rows) > rows || at.col >= cols {
				t.Fatalf("seed %d: %q does not fit %d by %d", seed, v.Text, cols, rows)
			}
		}
		p.Finish(v, "\n")
	}
}
