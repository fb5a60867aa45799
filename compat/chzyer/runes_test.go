package readline_test

import (
	"fmt"
	"testing"

	readline "github.com/readline/readline/compat/chzyer"
	"github.com/readline/readline/compat/chzyer/runes"
	"github.com/readline/readline/internal/console"
)

var rs readline.Runes

func TestWidths(t *testing.T) {
	for r, want := range map[rune]int{'a': 1, '─': 1, '\x1b': 0, '\u0301': 0, '\u200d': 0, '你': 2, '，': 2, '😀': 2, '\t': 4} {
		if got := rs.Width(r); got != want {
			t.Errorf("%q has width %d, want %d", r, got, want)
		}
	}
	console.Swap(t, &readline.TabWidth, 2)
	text := []rune("a你\t")
	console.Equal(t, string(rs.Backspace(text)), "\b\b\b\b\b")
	console.Equal(t, string(runes.Backspace(text)), "\b\b\b")
}

func TestColorFilter(t *testing.T) {
	for text, want := range map[string]string{
		"a\x1b[1;31mé\x1b[m": "aé", "a\x1b[2Kb m": "ab m", "a\x1b": "a\x1b", "a\x1b[1": "a1", "": "",
	} {
		console.Equal(t, string(rs.ColorFilter([]rune(text))), want)
	}
}

func TestSearchingAndComparing(t *testing.T) {
	text, sub := []rune("éABababAB"), []rune("ab")
	console.Equal(t, []int{rs.IndexAll(text, sub), rs.IndexAllEx(text, sub, true), rs.IndexAllEx(text, sub, false)}, []int{3, 1, 3})
	console.Equal(t, []int{rs.IndexAllBck(text, sub), rs.IndexAllBckEx(text, sub, true), rs.IndexAllBckEx(text, sub, false)}, []int{5, 7, 5})
	console.Equal(t, []int{rs.Index('B', text), rs.Index('x', text), rs.IndexAll(sub, text), rs.IndexAllBck(sub, text)}, []int{2, -1, -1, -1})

	console.Equal(t, []bool{rs.Equal(text[3:5], sub), rs.Equal(text[1:3], sub), rs.EqualFold(text[1:3], sub)}, []bool{true, false, true})
	console.Equal(t, []bool{rs.HasPrefix(text[1:], sub), rs.HasPrefixFold(text[1:], sub), rs.HasPrefixFold(sub, text)}, []bool{false, true, false})
	console.Equal(t, []bool{rs.EqualRune('a', 'A', true), rs.EqualRune('a', 'A', false), rs.EqualRuneFold('é', 'É')}, []bool{true, false, false})
	console.Equal(t, string(rs.TrimSpaceLeft([]rune(" \t\u3000a "))), "a ")

	rs.Copy(sub)[0] = 'x'
	console.Equal(t, string(sub), "ab")
}

func TestAggregate(t *testing.T) {
	for want, candidates := range map[string][][]rune{
		"[é b] 2 [[c] [] [d]]": {[]rune("ébc"), []rune("éb"), []rune("ébd")},
		"[] 0 [[a] [b]]":       {{'a'}, {'b'}},
		"[] 0 []":              nil,
	} {
		shared, size := rs.Aggregate(candidates)
		console.Equal(t, fmt.Sprintf("%c %d %c", shared, size, candidates), want)
	}
}

func TestIsWordBreak(t *testing.T) {
	for r, want := range map[rune]bool{'a': false, 'Z': false, '0': false, '_': true, ' ': true, 'é': true, readline.MetaForward: true} {
		console.Equal(t, readline.IsWordBreak(r), want)
	}
}
