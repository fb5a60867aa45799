package cluster

import (
	"testing"
	"unicode"

	"github.com/mattn/go-runewidth"
	"github.com/rivo/uniseg"
)

func TestCommonCharactersAgreeWithTheTables(t *testing.T) {
	var table runewidth.Condition
	for r := range rune(0x10000) {
		if isAccent(r) && (!unicode.Is(unicode.Mn, r) || uniseg.GraphemeClusterCount("a"+string(r)) != 1) {
			t.Errorf("%U is taken for an accent", r)
		}
		width := commonWidth(r)
		if width > 0 && (width != table.RuneWidth(r) || isRecentlyWide(r) || IsControl(r) || uniseg.GraphemeClusterCount("a"+string(r)) != 2) {
			t.Errorf("%U is taken for a plain character of %d columns", r, width)
		}
	}
}

func TestCommonRun(t *testing.T) {
	for _, c := range []struct {
		text, want           string
		bytes, columns, took int
	}{
		{"aя世\n", "aя世", 99, 99, 4},
		{"aя世", "aя", 99, 3, 2},
		{"aя世", "aя", 5, 99, 2},
		{"яи\u0306", "я", 99, 99, 1},
		{"я\xff", "я", 99, 99, 1},
		{"", "", 99, 99, 0},
	} {
		if size, columns := CommonRun([]byte(c.text), c.bytes, c.columns); c.text[:size] != c.want || columns != c.took {
			t.Errorf("%q begins with %q in %d columns, want %q in %d", c.text, c.text[:size], columns, c.want, c.took)
		}
	}
}
