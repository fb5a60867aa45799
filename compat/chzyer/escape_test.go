package readline

import (
	"regexp"
	"slices"
	"testing"
)

// The grammar is plainer as a pattern, but package regexp would grow every program that switches.
func FuzzEscapeSequences(f *testing.F) {
	grammar := regexp.MustCompile(`\x1b(?:\[([0-9:;]*)m|\[[ -?]*[@-~]|\][^\a\x1b]*(?:\a|\x1b\\)|[0-~])`)
	for _, seed := range []string{
		"a\x1b[1;38:5:1mb\x1b[m", "\x1b[?25l\x1b[>4m\x1b[2 q\x1bm", "\x1b]8;;é\a\x1b]2;t\x1b\\\x1b]0\x1b7", "\x1b[1é\x1b\x1b[", "\x1b]\xff\x1b",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var got [][]int
		for start, end := range escapeSequences(text) {
			found := []int{start, end, -1, -1}
			if params, ok := styleParams(text[start:end]); ok {
				found[2], found[3] = start+2, start+2+len(params)
			}
			got = append(got, found)
		}
		if want := grammar.FindAllStringSubmatchIndex(text, -1); !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%q has sequences at %v, want %v", text, got, want)
		}
	})
}
