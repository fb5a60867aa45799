package display

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

var resizeSeeds = flag.Int("resizes", 60, "how many random stories of resizes to play on each terminal")

const head = "a first line that is 42 columns long, HEAD\n"

// scenes returns views of the kinds that resizes spoil.
func scenes(text string) map[string]*view.View {
	right, below := lineOf("$ ", "short", ""), lineOf("$ ", "file", "")
	right.RightPrompt = "RIGHT"
	below.Below = view.Lines(strings.Repeat(strings.Repeat("hint ", 11)+"\n", 3), "")
	menu, chat := lineOf("$ ", "file", ""), lineOf("$ ", text, "")
	menu.Below, chat.Below = view.Lines(strings.Repeat(digits(58)+"\n", 4), ""), view.Lines(digits(42), "")
	openLine := lineOf("$ ", "hello", "\n")
	bar := lineOf("$ ", "hello", "")
	bar.Below = view.Lines(fmt.Sprintf("%-59s", "ready"), style.Reverse)
	return map[string]*view.View{
		"menu": menu, "footer": chat, "status bar": bar, "empty line below": openLine,
		"at the end": lineOf("$ ", text, ""), "at the start": lineOf("$ ", "", text), "in the middle": lineOf("$ ", text[:65], text[65:]),
		"two-line prompt": lineOf(head+"$ ", text, ""), "short under two lines": lineOf(head+"$ ", "ls", ""),
		"marks": lineOf("\x1b]133;A\a$ \x1b]133;B\a", text, ""), "right prompt": right, "rows below": below,
		"lines below": lineOf("$ ", "first", "\n"+text),
	}
}

func digits(n int) string {
	var text strings.Builder
	for i := 0; text.Len() < n; i++ {
		fmt.Fprint(&text, i, "-")
	}
	return text.String()[:n]
}

func freshLines(m vt.Model, cols int, v *view.View) []string {
	fresh := newBench(m, cols, 24)
	fresh.show(v)
	lines, _ := fresh.underEarlier()
	return lines
}

func TestAnAnswerLeavesOneCopy(t *testing.T) {
	drags := [][]int{{37}, {83}, {59, 50, 41, 33, 45, 58, 71}}
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for name, v := range scenes(digits(131)) {
			for _, widths := range drags {
				for _, late := range []bool{false, true} {
					// Without a name or a telling column, a prompt's first line is spared only by an answer that is not late.
					// xterm.js loses count of the rows under the cursor in a drag.
					if m.Mute || late && (m.Identity == "" || m.Identity == "0;100;0") && name == "short under two lines" ||
						m.Resizing == vt.SparesCursorLine && name == "lines below" && len(widths) > 1 {
						continue
					}
					b, cols := newBench(m, 60, 24), widths[len(widths)-1]
					b.lower(8) // nothing is to reach the scrollback
					b.show(v)
					b.drag(24, widths...)
					deliver := b.ask()
					if late {
						b.show(v)
					}
					deliver()
					b.show(v)
					got, whole := b.underEarlier()
					want := freshLines(m, cols, v)
					if m.Name == "Vim" && name == "short under two lines" && len(got) > 0 {
						got[0] = want[0] // it has been cut, like all output, and left alone
					}
					if m.BlanksCursorRow && name == "marks" && len(widths) > 1 {
						want = slices.Insert(want, 0, "") // nothing tells how much of the line the drag has left
					}
					if !whole || !slices.Equal(got, want) {
						t.Errorf("%s, at widths %v, late %v: the screen holds\n%q, want\n%q", name, widths, late, got, want)
					}
				}
			}
		}
	})
}

// xterm.js drops the rows under the cursor that a shorter window cannot hold, and kitty scrolls them up past the cursor.
func TestAShorterWindowLeavesOneCopy(t *testing.T) {
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for _, name := range []string{"menu", "footer", "status bar", "empty line below"} {
			for _, cols := range []int{60, 37} {
				for _, blankRows := range []int{2, 30} {
					b, v := newBench(m, 60, 24), scenes(digits(131))[name]
					b.lower(blankRows)
					b.show(v)
					b.drag(17, cols)
					if b.Reflow().InDoubt() {
						b.ask()()
					}
					b.show(v)
					got, whole := b.underEarlier()
					if !whole || !m.Mute && !slices.Equal(got, freshLines(m, cols, v)) {
						t.Errorf("%s under %d rows, at %d columns: the screen holds %q", name, blankRows, cols, got)
					}
				}
			}
		}
	})
}

// Whatever comes of the query, output is never erased and the line is shown whole.
func TestResizesNeverEraseOutput(t *testing.T) {
	seeds := []uint64{332, 401, 409, 724} // in these, kitty sinks its cursor
	for seed := range uint64(*resizeSeeds) {
		seeds = append(seeds, seed)
	}
	onEveryModel(t, func(t *testing.T, m vt.Model) {
		for _, seed := range seeds {
			random := rand.New(rand.NewPCG(seed, 3))
			pieces := append(slices.Clone(plainPieces), "\n")
			if seed%3 == 0 {
				pieces = append(pieces, disputedPieces...)
			}
			b := newBench(m, 40, 60)
			b.lower(random.IntN(2) * 60)
			v := lineOf([]string{"$ ", head + "$ ", "\x1b]133;A\a$ "}[random.IntN(3)], "", "")
			v.RightPrompt = []string{"", "RIGHT"}[random.IntN(2)]
			v.Below = view.Lines(strings.Repeat([]string{digits(50), "ready" + strings.Repeat(" ", 30)}[seed%2]+"\n", random.IntN(6)), "")
			var story []string
			for range 4 {
				for range 12 {
					edit(random, v, pieces)
					b.show(v)
				}
				widths := []int{20 + random.IntN(50), 20 + random.IntN(50), 20 + random.IntN(50)}[:1+random.IntN(3)]
				answer := []string{"at once", "late", "never"}[random.IntN(3)]
				rows := []int{60, 60, 50, 40}[random.IntN(4)]
				story = append(story, fmt.Sprintf("%q|%q at %v by %d, answered %s", v.Text[:v.Point], v.Text[v.Point:], widths, rows, answer))
				b.drag(rows, widths...)
				if b.Reflow().InDoubt() && answer != "never" {
					deliver := b.ask()
					if answer == "late" {
						b.show(v)
					}
					deliver()
				}
				b.show(v)
				got, whole := b.underEarlier()
				// The prompt's first line may have been left as the terminal cut it.
				want := squeeze(strings.Join(freshLines(m, widths[len(widths)-1], v), ""))
				want = strings.TrimPrefix(want, squeeze(head))
				if !whole || !strings.HasSuffix(squeeze(strings.Join(got, "")), want) {
					t.Fatalf("seed %d, prompt %q:\n%s\nthe screen holds %q, which should end in %q", seed, v.Prompt, strings.Join(story, "\n"), got, want)
				}
			}
		}
	})
}

func TestOnlyAWrappedLineIsInDoubt(t *testing.T) {
	for text, want := range map[string]bool{"short": false, digits(50): true, digits(100): true} {
		b := newBench(vt.Model{}, 60, 24)
		b.show(lineOf("$ ", text, ""))
		b.drag(30, 60)
		if b.Reflow().InDoubt() {
			t.Errorf("a new height puts %q in doubt", text)
		}
		b.drag(30, 37)
		if got := b.Reflow().InDoubt(); got != want {
			t.Errorf("%q is in doubt: %v", text, got)
		}
	}
}

func TestResizeBelievesItsCaller(t *testing.T) {
	for reflowed, m := range map[bool]vt.Model{true: {}, false: {Resizing: vt.CutsRows}} {
		b, v := newBench(m, 60, 24), lineOf("$ ", digits(131), "")
		for _, cols := range []int{60, 30, 90} {
			b.screen.Resize(cols, 24)
			b.Resize(cols, 24, reflowed)
			b.show(v)
			if got, whole := b.underEarlier(); !whole || !slices.Equal(got, freshLines(m, cols, v)) {
				t.Errorf("reflowed %v, %d columns: the screen holds %q", reflowed, cols, got)
			}
		}
	}
}

// In kitty 0.26, with 24 rows, the cursor stayed on row 20 while the three rows under it became six.
func TestKittyLeavesItsCursorBehind(t *testing.T) {
	for row, want := range map[int]string{20: beginUpdate + "\r\x1b[3A \x1b[J\r" + endUpdate, 17: "\r \x1b[J\r"} {
		b := newBench(vt.Model{}, 60, 24)
		b.show(scenes(digits(131))["rows below"])
		b.drag(24, 40)
		b.Reflow().Settle(device.CursorReport{Row: row, Col: len("$ file"), Identity: "1;4000;26"})
		sent := b.flush()
		if sent != want {
			t.Errorf("with the cursor on row %d it sends %q, want %q", row, sent, want)
		}
	}
}
