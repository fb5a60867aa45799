package tealine_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/readline/readline"
	"github.com/readline/readline/completion"
	"github.com/readline/readline/style"
)

func (h *host) click(x, y int) { h.send(tea.MouseClickMsg{X: x, Y: y, Button: tea.MouseLeft}) }

func TestTheTextGrowsAndThenScrolls(t *testing.T) {
	run(t, readline.Options{MultiLine: true}, func(h *host) {
		h.SetHeight(3)
		h.SetMinHeight(2)
		h.want("> ▏", "")
		h.press("a", "M-RET", "b")
		h.want("> a", "b▏")
		h.press("paste:\rc\rd")
		h.want("b", "c", "d▏")
		h.press("Up", "Up", "Up")
		h.want("> a▏", "b", "c")
	})
}

func TestTheFieldsTakeEffectAtOnceAndLast(t *testing.T) {
	run(t, readline.Options{Placeholder: "first"}, func(h *host) {
		h.want("> ▏first")
		h.Prompt, h.Placeholder = "$ ", "second"
		h.want("$ ▏second")
		h.press("a", "RET")
		h.want("$ ▏second")
	})
}

func TestAClickMovesThePoint(t *testing.T) {
	run(t, readline.Options{MultiLine: true}, func(h *host) {
		h.SetHeight(2)
		h.SetPosition(10, 5)
		h.SetValue("one\n日本語\nthree")
		h.click(13, 5)
		h.want("日▏本語", "three")
		for _, outside := range [][2]int{{9, 6}, {30, 6}, {10, 4}, {10, 7}} {
			h.click(outside[0], outside[1])
		}
		h.send(tea.MouseClickMsg{X: 10, Y: 6, Button: tea.MouseRight})
		h.want("日▏本語", "three")
		h.click(29, 6)
		h.want("日本語", "three▏")

		h.SetHeight(1)
		h.SetValue("0123456789abcdefghijklmnopqrstuvwxyz")
		h.click(10+strings.Index(shown(h.Model)[0], "w"), 5)
		if row := shown(h.Model)[0]; !strings.Contains(row, "▏w") {
			t.Errorf("a click on the w of a row that has scrolled sideways gives %q", row)
		}
	})
}

func TestAListIsInTheViewOrApartFromIt(t *testing.T) {
	run(t, readline.Options{Completer: completion.Words("one", "only"), Defaults: "set autocomplete on"}, func(h *host) {
		h.press("x o")
		h.want("> x o▏", "    one", "    only", "    2 matches")
		h.SetOverlay(true)
		h.want("> x o▏")
		if list, x, y := h.List(); ansi.Strip(list) != "one      \nonly     \n2 matches" || x != 4 || y != 1 {
			t.Errorf("the list is %q at %d, %d", list, x, y)
		}
		h.SetHeight(1)
		h.SetWidth(40)
		h.press("paste:"+strings.Repeat("-", 25), " ", "paste:"+strings.Repeat("-", 10), " o")
		if _, x, _ := h.List(); x != h.Cursor().X-1 {
			t.Errorf("under %q the list is at column %d", shown(h.Model), x)
		}
		h.press("ESC")
		if list, _, _ := h.List(); list != "" {
			t.Errorf("after ESC the list is %q", list)
		}
	})
}

func box(opts readline.Options) readline.Options {
	opts.RowPrompt = func(_ readline.Status, row readline.Row) (left, right string) { return fmt.Sprint("|", row.Line), "|" }
	opts.Border = func(s readline.Status) (above, below string) {
		return strings.Repeat("^", s.Width), strings.Repeat("_", s.Width)
	}
	return opts
}

func TestRowPromptsAndBorders(t *testing.T) {
	opts := readline.Options{MultiLine: true, Completer: completion.Words("one", "only"), Defaults: "set autocomplete on"}
	run(t, box(opts), func(h *host) {
		h.Prompt = " "
		h.SetWidth(12)
		h.SetHeight(4)
		h.SetValue("a\nb\nxyz")
		h.click(3, 2)
		h.click(3, 0) // the text has a row under this border
		h.want("^^^^^^^^^^^", "|2b       |", "|3x▏yz     |", "___________")
		h.press("Up", "Up")
		h.click(3, 3) // and now under this one
		h.want("^^^^^^^^^^^", "|1 a▏      |", "|2b       |", "___________")
		h.send(h.Reset)
		h.press("o")
		h.want("^^^^^^^^^^^", "|1 o▏      |", "___________", "   one", "   only", "   2 matches")
	})
}

func TestTheCursorHasTheShapeThatTheInitFileAsksFor(t *testing.T) {
	for _, shapes := range []string{
		"set cursor-vi-insert blinking-beam\nset cursor-vi-command underline",
		"set show-mode-in-prompt on\nset vi-ins-mode-string \\1\\e[5 q\\2\nset vi-cmd-mode-string \\1\\e[4 q\\2",
	} {
		run(t, readline.Options{Defaults: "set editing-mode vi\n" + shapes}, func(h *host) {
			insert := *h.Cursor()
			h.press("ESC")
			if command := h.Cursor(); insert.Shape != tea.CursorBar || !insert.Blink || command.Shape != tea.CursorUnderline || command.Blink {
				t.Errorf("with %q the cursors are %v and %v", shapes, insert, command)
			}
			h.want("> ▏")
		})
	}
}

func TestAVirtualCursor(t *testing.T) {
	run(t, readline.Options{}, func(h *host) {
		h.SetVirtualCursor(true)
		for _, step := range [][2]string{{"日本", "> 日本\x1b[7m \x1b[27m"}, {"Left", "> 日\x1b[7m本\x1b[27m"}} {
			if h.press(step[0]); strings.TrimRight(h.Model.View(), " ") != step[1] || h.Cursor() != nil {
				t.Errorf("after %s the view is %q", step[0], h.Model.View())
			}
		}
	})
}

func TestRowsFitALipglossBorderAndHoldOnlyStyles(t *testing.T) {
	const odd = "❤️👍🏽🇩🇪👨‍👩‍👧 कि e\u0301 日本 1️⃣ ☺\u200b\u00ad"
	styles := regexp.MustCompile("\x1b\\[[0-9;:]*m|\x1b]8;[^\a\x1b]*(\a|\x1b\\\\)")
	text := func(readline.Status) string { return odd + "\x1b[2J\a" }
	plain := readline.Options{
		MultiLine: true, Completer: completion.Words("a"+odd, "ab", "a\x1b[H"), Hint: text, RightPrompt: text, Placeholder: odd,
		Footer:   func(s readline.Status) (string, []style.Span) { return text(s), nil },
		Defaults: readline.Modern + `set active-region-start-color \e[7m\e[?25l` + "\n",
	}
	wrapped, classic := plain, plain
	wrapped.WordWrap, wrapped.Continuation, classic.Defaults = true, "日\a", ""
	keys := append(strings.Split(odd, ""), strings.Fields("a a a SPC TAB TAB M-? M-RET Left Up C-a C-r C-g C-g RET F1 ESC paste:\t\x1b\u009b\xff")...)
	for seed, opts := range slices.Repeat([]readline.Options{plain, wrapped, classic, box(wrapped)}, 6) {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		run(t, opts, func(h *host) {
			h.Prompt = "\x1b]0;title\a\x01hidden\x02\x1b[1;31m\x1b]8;;file:///\x1b\\❤️\x1b]8;;\x1b\\\x1b[K\x1b(B> "
			for step := range 200 {
				if step%10 == 0 {
					h.SetWidth(1 + random.IntN(30))
					h.SetHeight(1 + random.IntN(5))
					h.SetListHeight(random.IntN(6))
					h.SetVirtualCursor(random.IntN(4) == 0)
				}
				h.press(keys[random.IntN(len(keys))])
				view := h.Model.View()
				for row := range strings.SplitSeq(view, "\n") {
					control := strings.ContainsFunc(styles.ReplaceAllString(row, ""), func(r rune) bool { return r < ' ' || 0x7f <= r && r < 0xa0 })
					if lipgloss.Width(row) != h.Width() || control {
						h.t.Fatalf("seed %d: in %d columns, a row of %d is %q", seed, h.Width(), lipgloss.Width(row), row)
					}
				}
				if c := h.Cursor(); lipgloss.Height(view) != h.Height() || c != nil && (c.X >= h.Width() || c.Y >= h.Height()) {
					h.t.Fatalf("seed %d: in %d columns and %d rows, the cursor is %v in %q", seed, h.Width(), h.Height(), c, view)
				}
			}
		})
	}
}
