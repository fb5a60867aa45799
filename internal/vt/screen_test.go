package vt_test

import (
	"io"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/readline/readline/internal/vt"
)

const family = "👨\u200d👩\u200d👧"

func write(s *vt.Screen, text string) { _, _ = io.WriteString(s, text) }

func screenWith(cols, rows int, text string) *vt.Screen {
	s := vt.New(cols, rows)
	write(s, text)
	return s
}

func TestSnapshot(t *testing.T) {
	for _, tt := range []struct {
		name        string
		cols, rows  int
		input, want string
	}{
		{"blank", 4, 2, "", "▏"},
		{"bare line feed", 6, 3, "ab\nc\r\nd", "ab\n  c\nd▏"},
		{"backspace stops at the margin", 6, 2, "\r\na\b\bb", "\nb▏"},
		{"tabs", 12, 1, "a\tb\t", "a       b  ▏"},
		{"pending wrap", 3, 2, "abc", "ab▏c"},
		{"wrap", 3, 2, "abcd", "abc\nd▏"},
		{"CR cancels a pending wrap", 3, 2, "abc\rx", "x▏bc"},
		{"SGR keeps a pending wrap", 3, 2, "abc\x1b[mx", "abc\nx▏"},
		{"EL at a pending wrap eats a cell", 3, 2, "abc\x1b[K", "ab▏"},
		{"autowrap off", 3, 2, "\x1b[?7labcde", "ab▏e"},
		{"scroll", 3, 2, "a\r\nb\r\nc", "b\nc▏"},
		{"index", 3, 2, "a\x1bDb", "a\n b▏"},
		{"reverse index", 3, 2, "a\x1bMb", " b▏\na"},
		{"one cell", 1, 1, "ab日", "▏日"},
		{"wide at the margin", 3, 2, "ab日", "ab\n日▏"},
		{"wide fills the row", 3, 2, "a日", "a▏日"},
		{"left half overwritten", 6, 1, "日b\rx", "x▏ b"},
		{"right half overwritten", 6, 1, "日b\x1b[2Gx", " x▏b"},
		{"wide over two wide", 7, 1, "日本b\x1b[2G語", " 語▏ b"},
		{"wide pushed half off", 4, 1, "ab日\r\x1b[@", "▏ ab"},
		{"wide half deleted", 6, 1, "日b\r\x1b[P", "▏ b"},
		{"combining mark", 6, 1, "e\u0301x\x1b[2G", "e\u0301▏x"},
		{"combining mark at the margin", 2, 2, "ae\u0301", "a▏e\u0301"},
		{"mark with no base", 4, 1, "\u0301a", "a▏"},
		{"ZWJ emoji", 6, 1, family + "x\x1b[3G", family + "▏x"},
		{"flags", 8, 1, "🇩🇪🇫🇷x\x1b[3G", "🇩🇪▏🇫🇷x"},
		{"VS16", 6, 1, "❤\ufe0fx\x1b[3G", "❤\ufe0f▏x"},
		{"VS16 widens at the margin", 3, 2, "ab❤\ufe0f", "ab\n❤\ufe0f▏"},
		{"ambiguous is narrow", 6, 1, "§x\x1b[2G", "§▏x"},
		{"moves", 6, 4, "\x1b[2B\x1b[3Ca\x1b[A\x1b[2Db", "\n  b▏\n   a"},
		{"moves stop at the edges", 3, 2, "\x1b[9;9Ha\x1b[9A\x1b[9D", "▏\n  a"},
		{"next and previous line", 4, 3, "a\x1b[2Eb\x1b[Fc", "a\nc▏\nb"},
		{"save and restore", 6, 2, "a\x1b7\r\nb\x1b8c", "ac▏\nb"},
		{"EL 1", 6, 1, "abcd\x1b[2G\x1b[1K", " ▏ cd"},
		{"EL 2", 6, 1, "abcd\x1b[2K", "    ▏"},
		{"ED 0", 3, 3, "abcdefgh\x1b[2;2H\x1b[J", "abc\nd▏"},
		{"ED 1", 3, 3, "abcdefgh\x1b[2;2H\x1b[1J", "\n ▏ f\ngh"},
		{"ED 2", 3, 3, "abcdefgh\x1b[2;2H\x1b[2J", "\n ▏"},
		{"ICH", 5, 1, "abcd\x1b[2G\x1b[2@", "a▏  bc"},
		{"DCH", 5, 1, "abcd\x1b[2G\x1b[2P", "a▏d"},
		{"ECH", 5, 1, "abcd\x1b[2G\x1b[2X", "a▏  d"},
		{"attributes", 4, 1, "\x1b[1;2;3;4;7ma\x1b[22;23;24;27mb", "«bold dim italic reverse underline»a«»b▏"},
		{"16 colors", 4, 1, "\x1b[30;47ma\x1b[91;102mb\x1b[39;49m", "«fg0 bg7»a«fg9 bg10»b▏«»"},
		{"256 colors", 4, 1, "\x1b[38;5;200;1ma\x1b[0;48:5:17mb", "«bold fg200»a«bg17»b▏«»"},
		{"RGB", 4, 1, "\x1b[38;2;0;1;2ma\x1b[38:2::0:1:3mb", "«fg16777474»a«fg16777475»b▏«»"},
		{"a blank has no ink", 6, 1, "\x1b[1;31ma b\x1b(B\x1b[m", "«bold fg1»a«» «bold fg1»b▏«»"},
		{"erasing uses the pen", 3, 1, "a\x1b[41m\x1b[K", "a▏«bg1»"},
		{"OSC", 6, 1, "\x1b]8;;é\aa\x1b]8;;\x1b\\b", "ab▏"},
		{"bell", 4, 1, "a\a", "a▏\n(bell)"},
	} {
		t.Run(tt.name, func(t *testing.T) {
			for size := 1; size <= max(len(tt.input), 1); size++ {
				s := vt.New(tt.cols, tt.rows)
				for chunk := range slices.Chunk([]byte(tt.input), size) {
					write(s, string(chunk))
				}
				if got := s.Snapshot(); got != tt.want || len(s.Unknown()) > 0 {
					t.Fatalf("in writes of %d bytes: got %q, want %q; unknown %q", size, got, tt.want, s.Unknown())
				}
			}
		})
	}
}

func TestViews(t *testing.T) {
	s := screenWith(12, 4, "\x1b[1ma\x1b[m\r\n日本\a")
	for _, tt := range []struct{ name, got, want string }{
		{"Text", s.Text(), "a\n日本▏"},
		{"Box", s.Box(), "┌────────────┐\n│«bold»a«»   │\n│日本▏       │\n└────────────┘"},
		{"Snapshot", s.Snapshot(), "«bold»a«»\n日本▏\n(bell)"},
		{"the next Snapshot", s.Snapshot(), "«bold»a«»\n日本▏"},
		{"a full Box", screenWith(2, 1, "ab").Box(), "┌──┐\n│a▏b│\n└──┘"},
	} {
		if tt.got != tt.want {
			t.Errorf("%s:\n%s\nwant:\n%s", tt.name, tt.got, tt.want)
		}
	}
}

func TestLines(t *testing.T) {
	for input, want := range map[string][]string{
		"abc defghijkl\r\n\r\nm  ": {"abc defghijkl", "", "m"},
		"abcd\r\ne":                {"abcd", "e"},
		"abc日本":                    {"abc日本"},
		"abcd \re":                 {"abcde"},
		"abcd \r\x1b[Ke":           {"abcd", "e"},
		"abcde\x1b[A\x1b[K":        {"a", "e"},
		"a\r\nb\r\nc\x1b[3J":       {"b", "c"},
	} {
		if got := screenWith(4, 2, input).Lines(); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestResize(t *testing.T) {
	for _, tt := range []struct {
		name         string
		cols, rows   int // from 6x3
		before, then string
		want         string
	}{
		{"wider joins", 10, 3, "abcdefgh", "", "abcdefgh▏"},
		{"hard breaks stay", 10, 3, "abcdef\r\ngh", "", "abcdef\ngh▏"},
		{"narrower pushes the top out", 3, 3, "abcdefgh", "", "def\ngh▏"},
		{"wider brings it back", 12, 3, "1\r\n2\r\nabcdefgh", "", "1\n2\nabcdefgh▏"},
		{"cursor keeps its character", 4, 3, "abcdefgh\x1b[1;5H", "", "abcd\n▏efgh"},
		{"cursor stays on the screen", 2, 3, "abcdefgh\x1b[H", "", "▏ab\ncd\nef"},
		{"wide characters", 5, 3, "日本語x\x1b[1;5H", "", "日本\n▏語x"},
		{"the gap before a wide one closes", 9, 3, "abcde日", "", "abcde日▏"},
		{"a wrap becomes pending", 4, 3, "abcd", "e", "abcd\ne▏"},
		{"a wrap stops pending", 8, 3, "abcdef", "g", "abcdefg▏"},
		{"shorter drops rows below the cursor", 6, 2, "a\r\nb\r\nc\x1b[A", "", "a\nb▏"},
		{"shorter scrolls", 6, 2, "a\r\nb\r\nc", "", "b\nc▏"},
		{"taller shows the scrollback", 6, 5, "a\r\nb\r\nc\r\nd", "", "a\nb\nc\nd▏"},
		{"one cell", 1, 1, "a日", "", "▏日"},
	} {
		s := screenWith(6, 3, tt.before)
		s.Resize(tt.cols, tt.rows)
		write(s, tt.then)
		if got := s.Text(); got != tt.want {
			t.Errorf("%s: got %q, want %q", tt.name, got, tt.want)
		}
	}
}

func TestResizeKeepsLines(t *testing.T) {
	want := []string{"one 日本語 " + family + " two", "", "three"}
	s := screenWith(7, 3, strings.Join(want, "\r\n"))
	for _, n := range []int{1, 30, 2, 5, 3} {
		s.Resize(n, n)
		if got := s.Lines(); !slices.Equal(got, want) {
			t.Fatalf("at %dx%d: got %q, want %q", n, n, got, want)
		}
	}
}

func TestModes(t *testing.T) {
	type modes struct {
		paste, cursor, keypad bool
		shape, kitty, other   int
	}
	s := vt.New(4, 1)
	for _, step := range []struct {
		input string
		want  modes
	}{
		{"", modes{cursor: true}},
		{"\x1b[?1;2004h\x1b[?25l\x1b=\x1b[6 q\x1b[>1u\x1b[>5u\x1b[>4;2m", modes{true, false, true, 6, 5, 2}},
		{"\x1b[?2004l\x1b>\x1b[ q\x1b[<u\x1b[>4m", modes{kitty: 1}},
		{"\x1b[<9u", modes{}},
	} {
		write(s, step.input)
		got := modes{s.Mode(2004), s.Mode(25), s.Mode(66), s.CursorShape(), s.KittyFlags(), s.ModifyOtherKeys()}
		if got != step.want || len(s.Unknown()) > 0 {
			t.Errorf("after %q: got %+v, want %+v; unknown %q", step.input, got, step.want, s.Unknown())
		}
	}
}

func TestUnknown(t *testing.T) {
	for seq, shown := range map[string]string{
		"\x1b[5n": "", "\x1b[?1049h": "", "\x1bc": "", "\x1b(0": "", "\x1bP1$r\x1b\\": "", "\x1b[38;5m": "",
		"\x1b[38;5;256m": "", "\x1b[4J": "", "\x1b[99999999999C": "", "\x01": "", "\x7f": "", "\u009b": "",
		"\x1b[1": "", "\x1b]0;title": "", "\xff": "\ufffd", "\xe6\x97": "\ufffd",
	} {
		s := screenWith(6, 1, "a"+seq+"\x1b[mb")
		if got, want := s.Text(), "a"+shown+"b▏"; got != want || !slices.Equal(s.Unknown(), []string{seq}) {
			t.Errorf("%q: got %q, want %q; unknown %q", seq, got, want, s.Unknown())
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	s := vt.New(5, 2)
	var wg sync.WaitGroup
	for i := range 8 {
		wg.Go(func() {
			write(s, "abc")
			s.Resize(i+1, 2)
			s.Snapshot()
		})
	}
	wg.Wait()
	if got, want := s.Lines(), []string{strings.Repeat("abc", 8)}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// FuzzScreen checks that no input, at any size, loses the cursor or depends on how it is split.
func FuzzScreen(f *testing.F) {
	f.Add("a日\x1b[2G\x1b[@❤\ufe0f\r\n🇩🇪\x1b[P\x1b[1J", uint8(3), uint8(2), uint8(0), uint8(1))
	f.Fuzz(func(t *testing.T, input string, cols, rows, newCols, newRows uint8) {
		size := func(n uint8) int { return int(n%8) + 1 }
		whole, split := vt.New(size(cols), size(rows)), vt.New(size(cols), size(rows))
		for range 2 {
			write(whole, input)
			for i := range len(input) {
				write(split, input[i:i+1])
			}
			whole.Resize(size(newCols), size(newRows))
			split.Resize(size(newCols), size(newRows))
			if a, b := whole.Snapshot(), split.Snapshot(); a != b || !strings.Contains(a, "▏") {
				t.Fatalf("whole %q, split %q", a, b)
			}
		}
	})
}
