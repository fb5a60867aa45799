package completion_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/readline/readline/completion"
)

var shell = completion.Syntax{Quoting: true}

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"":                      `[] <nil>`,
		` a  b\ c	"d e"'f' '' `: `["a" "b c" "d ef" ""] <nil>`,
		`--env=prod a;b`:        `["--env=prod" "a;b"] <nil>`,
		`"a\"b\n" 'c\' \é`:      `["a\"b\\n" "c\\" "é"] <nil>`,
		"a \\\n b\\\nc \\\n":    `["a" "bc"] <nil>`,
		`é "my db`:              `[] the " at character 3 is not closed`,
		`"a" it's`:              `[] the ' at character 7 is not closed`,
		`a\`:                    `[] nothing follows the last backslash`,
	} {
		if escapes(text) {
			continue
		}
		words, err := shell.Split(text)
		if got := fmt.Sprintf("%q %v", words, err); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
	words, err := completion.Syntax{}.Split(`it's a\ b`)
	if !slices.Equal(words, []string{"it's", `a\`, "b"}) || err != nil {
		t.Errorf("without Quoting: %q, %v", words, err)
	}
}

func TestSplitUndoesQuote(t *testing.T) {
	word := rapid.StringOfN(rapid.SampledFrom([]rune("a é\n\r\t\u00a0\"'\\$`;=(*")), 1, 8, -1)
	rapid.Check(t, func(t *rapid.T) {
		want, line := rapid.SliceOf(word).Draw(t, "words"), ""
		for _, w := range want {
			line += rapid.SampledFrom([]string{"", `"`, "'"}).Draw(t, "quote")
			typed, ending := shell.Quote(line, w)
			line += typed + ending
		}
		if got, err := shell.Split(line); !slices.Equal(got, want) || err != nil {
			t.Fatalf("%s splits into %q, %v", line, got, err)
		}
	})
}

func TestFields(t *testing.T) {
	want := []completion.Field{{Start: 1, End: 6, Word: "a b"}, {Start: 7, End: 11, Word: "c d"}}
	if got := slices.Collect(shell.Fields(` a" "b "c d`)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		``:                   `[] ""`,
		`use my\ db `:        `["use" "my db"] ""`,
		`use "my db" "a `:    `["use" "my db"] "a "`,
		`deploy --env=`:      `["deploy"] "--env="`,
		`deploy '' --env=pr`: `["deploy" ""] "--env=pr"`,
	} {
		if escapes(text) {
			continue
		}
		earlier, current := shell.Request(text+" later", len(text)).Words()
		if got := fmt.Sprintf("%q %q", earlier, current); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}
