package history_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

// Each want is what history_tokenize of GNU History 8.2 returns, joined by "·".
func TestWords(t *testing.T) {
	for entry, want := range map[string]string{
		"":                          "",
		" \t\n":                     "",
		"a\nb\tc":                   "a·b·c",
		`foo.bar(x) "two" 'one'`:    `foo.bar·(·x·)·"two"·'one'`,
		"[1,2] {k:v} --flag=on #c":  "[1,2]·{k:v}·--flag=on·#c",
		"a|b||c&&d;;e":              "a·|·b·||·c·&&·d·;;·e",
		"x 2>&1 3<&- &>f >|g 2>>h":  "x·2>&1·3<&-·&>·f·>|·g·2>>·h",
		"<<<a <<-b 12|x a2>b":       "<<<·a·<<-·b·12·|·x·a2·>·b",
		"$(a (b) c)d <(e f) @(g|h)": "$(a (b) c)d·<(e f)·@(g|h)",
		"<() a $() b":               "<()·a·$() b",
		"a\\ b \"c\\\" d\" `e f`":   "a\\ b·\"c\\\" d\"·`e f`",
		`'a\' b "unclosed c`:        `'a\'·b·"unclosed c`,
		`end\`:                      `end\`,
		"世界\u3000é 👍":               "世界\u3000é·👍",
	} {
		if got := history.Words(entry); !slices.Equal(got, strings.FieldsFunc(want, func(r rune) bool { return r == '·' })) {
			t.Errorf("Words(%q) = %q, want %q", entry, got, want)
		}
	}
}
