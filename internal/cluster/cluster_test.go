package cluster

import (
	"slices"
	"strings"
	"testing"
)

func TestEveryWalkFindsTheSameCharacters(t *testing.T) {
	for name, c := range map[string]struct {
		chars []string
		rules Text
	}{
		"accents":  {chars: []string{"a", "e\u0301\u0323", "世", "\r", "\n", "\u0301", "\xff", "\xe4", "z"}},
		"emoji":    {chars: []string{"👨‍👩‍👧", "👍🏽", "❤️", "1️⃣", "कि", "\u1100\u1161"}},
		"flags":    {chars: slices.Concat([]string{"🇩", " "}, slices.Repeat([]string{"🇩🇪", "🇪🇸"}, 40), []string{"🇫🇷\u0301", "🇩🇪", "🇩"})},
		"bytes":    {[]string{"\xc3", "\xa9", "a"}, Text{Bytewise: true}},
		"GBK":      {slices.Repeat([]string{"\xb0\xa1", "\x81a", "\xb0\xb0"}, 9), Text{Bytewise: true, Charset: GBK}},
		"chips":    {[]string{"e", "\u0301\nx🇩", "🇪🇸", "ab", "cd", "\u0301"}, Text{Chips: []Chip{{Start: 1, End: 9}, {Start: 17, End: 19}, {Start: 19, End: 21}}}},
		"controls": {chars: []string{"\u202e", "\u0301", "\x1b", "\u0301"}},
	} {
		text, starts, end := c.rules, []int(nil), 0
		text.Bytes = []byte(strings.Join(c.chars, ""))
		for i, char := range c.chars {
			start := end
			starts, end = append(starts, start), end+len(char)
			if text.Next(start) != end || text.Step(0, i) != start || text.Step(text.Len(), i-len(c.chars)) != start {
				t.Errorf("%s: steps miss %q at %d", name, char, start)
			}
			for pos := start; pos < end; pos++ {
				if text.Snap(pos) != start || text.Prev(pos+1) != start {
					t.Errorf("%s: byte %d belongs to %d, not %d", name, pos, start, text.Snap(pos))
				}
			}
		}
		slices.Reverse(starts)
		if got := slices.Collect(text.Backward(end)); !slices.Equal(got, starts) || text.Count(0, end) != len(starts) {
			t.Errorf("%s: walking back gives %v, want %v", name, got, starts)
		}
	}
}

func TestAChipHidesItsText(t *testing.T) {
	text := Text{Bytes: []byte("a(\n)b"), Chips: []Chip{{Start: 1, End: 4}}}
	if text.Byte(0) != 'a' || text.Byte(2) != 0 || text.Byte(4) != 'b' || text.Rune(1) != chipRune || text.Before(4) != chipRune {
		t.Errorf("the chip is read as %q and %q", text.Byte(2), text.Rune(1))
	}
}

func TestFitEscapesAndCuts(t *testing.T) {
	for _, c := range []struct {
		text  string
		limit int
		want  string
		width int
	}{
		{"plain", 3, "pla", 3}, {"世界x", 3, "世", 2}, {"e\u0301x", 1, "e\u0301", 1}, {"a\x1b[m\x7f", 9, "a^[[m^?", 7},
		{"\xff", 4, `\377`, 4}, {"\u202ea", 9, "<202e>a", 7}, {"\u0301", 9, "<0301>", 6}, {"\ta", 1, "", 0}, {"a", -1, "", 0},
	} {
		if got, width := (Metrics{}).Fit(c.text, c.limit); got != c.want || width != c.width {
			t.Errorf("%q in %d columns is %q of %d, want %q of %d", c.text, c.limit, got, width, c.want, c.width)
		}
	}
}
