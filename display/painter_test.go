package display

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

var (
	plainPieces    = []string{"a", "b", " ", "select id, name from users ", "0123456789", "世", "界世界", "e\u0301"}
	disputedPieces = []string{"👨\u200d👩\u200d👧", "❤\ufe0f", "🇯🇵", "👍🏽", "कि", "क्षि", "น้ำ", "\u1112\u1161\u11ab", "1\ufe0f\u20e3", "ｶﾞ"}
)

// edit makes one random change or move in v.
func edit(random *rand.Rand, v *view.View, pieces []string) {
	text := cluster.Text{Bytes: v.Text}
	v.Unchanged = v.Point
	switch n := random.IntN(10); {
	case n < 5 && len(v.Text) < 150:
		piece := pieces[random.IntN(len(pieces))]
		v.Text, v.Point = slices.Insert(v.Text, v.Point, []byte(piece)...), v.Point+len(piece)
	case n < 7:
		v.Text = slices.Delete(v.Text, v.Point, text.Step(v.Point, 1+random.IntN(2)*random.IntN(12)))
	case n < 8:
		v.Point = text.Step(v.Point, random.IntN(5)-2)
	default:
		v.Point = random.IntN(len(v.Text) + 1)
	}
	v.Point = cluster.Text{Bytes: v.Text}.Snap(v.Point)
}

// What is shown is what will run: the screen holds the characters that printing the line would put there,
// with the cursor between the same two. On one row, the columns are the same too.
func TestEditsShowTheLine(t *testing.T) {
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for seed := range uint64(12) {
			random := rand.New(rand.NewPCG(seed, 1))
			cols := []int{23, 40, 400}[seed%3]
			b, v := newBench(m, cols, 3+600/cols), lineOf([]string{"> ", "❤\ufe0f "}[random.IntN(2)], "", "")
			for range 60 {
				edit(random, v, slices.Concat(plainPieces, disputedPieces))
				b.show(v)
				printed := newBench(m, 400, 4)
				printed.Send(v.Prompt + string(v.Text[:v.Point]) + "\x1b7" + string(v.Text[v.Point:]) + "\x1b8")
				printed.flush()
				got, want := b.screen.Text(), printed.screen.Text()
				if squeeze(got) != squeeze(want) || cols == 400 && got != want {
					t.Fatalf("seed %d: the screen shows\n%s\nwant\n%s", seed, got, want)
				}
			}
			b.Finish(v, "\n")
			b.flush()
			if lines, _ := b.underEarlier(); len(lines) != 1 {
				t.Fatalf("seed %d: the finished line copies as %q", seed, lines)
			}
		}
	})
}

// Styles and soft wraps too must not depend on the frames that came before.
func TestEditsLeaveWhatAFreshPaintDraws(t *testing.T) {
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for seed := range uint64(15) {
			random := rand.New(rand.NewPCG(seed, 2))
			cols, pieces := 20+random.IntN(50), append(slices.Clone(plainPieces), "\n", "\t")
			b, v := newBench(m, cols, 30), lineOf("\x1b[1m>\x1b[0m ", "", "")
			v.RightPrompt, v.Scroll = []string{"", "[right]"}[seed%2], seed%7 == 0
			v.Drawing.WordWrap = seed%5 == 0
			if seed%3 == 0 {
				pieces = append(pieces, disputedPieces...)
				v.Below = view.Lines(strings.Repeat("❤\ufe0f🇯🇵", 30), style.Bold)
			}
			for range 60 {
				edit(random, v, pieces)
				v.Spans = []style.Span{{Start: 8, End: 30, Style: style.Reverse}}[:random.IntN(8)/7]
				sent := b.show(v)
				fresh := newBench(m, cols, 30)
				fresh.layout.left = b.layout.left
				fresh.show(v)
				if b.screen.Snapshot() != fresh.screen.Snapshot() || !slices.Equal(b.screen.Lines(), fresh.screen.Lines()) {
					t.Fatalf("seed %d: after %q the screen shows\n%s\n%q\nwant\n%s\n%q",
						seed, sent, b.screen.Box(), b.screen.Lines(), fresh.screen.Box(), fresh.screen.Lines())
				}
			}
		}
	})
}

func TestPlainTextWrapsSoftly(t *testing.T) {
	text := strings.Repeat("café e\u0301 😀😀", 2) + strings.Repeat("x", 70)
	b := newBench(vt.Model{}, 30, 10)
	b.show(lineOf("> ", text, ""))
	if lines, _ := b.underEarlier(); !slices.Equal(lines, []string{"> " + text}) {
		t.Errorf("the line copies as %q", lines)
	}
}

func TestAGivenWidthIsTrusted(t *testing.T) {
	screen := vt.New(10, 5)
	p := New(screen, func(string) int { return 2 })
	p.Resize(10, 5, false)
	p.Paint(lineOf("", strings.Repeat("👍🏽", 6), ""))
	if err := p.Flush(); err != nil || screen.Text() != strings.Repeat("👍🏽", 5)+"\n👍🏽▏" || len(screen.Lines()) != 1 {
		t.Errorf("the screen shows\n%s\n(%v)", screen.Text(), err)
	}
}

func TestOnlyTheChangeIsSent(t *testing.T) {
	for _, c := range []struct {
		name     string
		right    string
		from, to [2]string // the text before and after the cursor
		want     string
	}{
		{"an insertion", "", [2]string{"", "hello world"}, [2]string{"X", "hello world"}, "\x1b[@X"},
		{"a deletion", "", [2]string{"", "hello world"}, [2]string{"", "world"}, "\x1b[6P"},
		{"a rubout", "", [2]string{"he", "llo"}, [2]string{"h", "llo"}, "\b\x1b[P"},
		{"a wide insertion", "", [2]string{"世", "世界"}, [2]string{"世界", "世界"}, "\x1b[2@界"},
		{"beside a right prompt", "[db]", [2]string{"", "hello"}, [2]string{"X", "hello"}, "\x1b[5C\x1b[P\x1b[5D\x1b[@X"},
		{"typing after a disputed character", "", [2]string{"👍🏽", ""}, [2]string{"👍🏽a", ""}, "a"},
		{"an insertion after one", "", [2]string{"👍🏽", "tail"}, [2]string{"👍🏽a", "tail"}, "\x1b[@a"},
		{"a move across one", "", [2]string{"", "a👍🏽bc"}, [2]string{"a👍🏽b", "c"}, "\x1b[C👍🏽b"},
		{"a move to just after one", "", [2]string{"", "👍🏽bc"}, [2]string{"👍🏽", "bc"}, "👍🏽b\b"},
		{"a move between two", "", [2]string{"", "👍🏽👍🏽c"}, [2]string{"👍🏽", "👍🏽c"}, "👍🏽\x1b7👍🏽c\x1b8"},
		{"a deletion before one", "", [2]string{"", "a👍🏽"}, [2]string{"", "👍🏽"}, "\x1b[K👍🏽\r\x1b[2C"},
		{"an accent before a letter", "", [2]string{"", "tail"}, [2]string{"e\u0301", "tail"}, "e\u0301tail\x1b[4D"},
		{"an accent at the end of a row", "", [2]string{"", "\nb"}, [2]string{"e\u0301", "\nb"}, "e\u0301\x1b[K"},
		{"a key in the first of two lines", "", [2]string{"a", "\nb"}, [2]string{"ax", "\nb"}, "x"},
		{"a move to another line", "", [2]string{"", "\nabc"}, [2]string{"\nab", "c"}, "\x1b[B"},
		{"a change in two lines", "", [2]string{"a", "\nb"}, [2]string{"ax", "\nbxyz"}, beginUpdate + "x\x1b[B\x1b[3Dxyz\x1b[A" + endUpdate},
	} {
		b := newBench(vt.Model{}, 40, 5)
		from, to := lineOf("> ", c.from[0], c.from[1]), lineOf("> ", c.to[0], c.to[1])
		from.RightPrompt, to.RightPrompt = c.right, c.right
		b.show(from)
		sent := b.show(to)
		if sent != c.want {
			t.Errorf("%s sends %q, want %q", c.name, sent, c.want)
		}
	}
}

func longLine() string {
	var text strings.Builder
	for i := 0; text.Len() < 1500; i++ {
		fmt.Fprint(&text, "word", i, " ")
	}
	return text.String()[:1500]
}

func TestAKeyAtTheStartOfALongLineSendsLittle(t *testing.T) {
	b, text := newBench(vt.Model{}, 80, 24), longLine()
	b.show(lineOf("> ", "", text))
	for _, typed := range []string{"X", ""} {
		sent := b.show(lineOf("> ", typed, text))
		if len(sent) > len(text)/4 {
			t.Errorf("%d bytes are sent: %q", len(sent), sent)
		}
	}
}

func TestSuggestionNeedsNoFaintText(t *testing.T) {
	for noColor, want := range map[bool]string{false: "> a▏«fg242»b«»", true: "> a▏«dim underline»b«»"} {
		b, v := newBench(vt.Model{}, 20, 5), lineOf("> ", "a", "")
		v.Suggestion, v.Drawing.NoColor = "b", noColor
		b.show(v)
		if got := b.screen.Snapshot(); got != "one\ntwo\n"+want {
			t.Errorf("the screen shows %q, want %q", got, want)
		}
	}
}

func BenchmarkKeyAtTheStartOfALongLine(b *testing.B) {
	p, text := New(io.Discard, nil), longLine()
	views := []*view.View{lineOf("> ", "", text), lineOf("> ", "X", text)}
	for i := 0; b.Loop(); i++ {
		p.Paint(views[i%2])
		_ = p.Flush() // it cannot fail
	}
}
