package escape_test

import (
	"testing"

	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
)

func TestLenEndsEachKindOfSequence(t *testing.T) {
	for sequence, rest := range map[string]string{
		"\x1b": "", "\x1b[": "", "\x1b[1;31m": "m", "\x1b[?25h": "x", "\x1b[2 q": "q", "\x1b]0;a\\b\a": "x",
		"\x1b]8;;u\x1b\\": "x", "\x1bP+q": "", "\x1b(B": "B", "\x1b7": "7",
	} {
		if got := escape.Len(sequence + rest); got != len(sequence) {
			t.Errorf("%q is %d bytes long before %q", sequence, got, rest)
		}
	}
}

func TestSequencesAreSortedIntoStylesAndOthers(t *testing.T) {
	const prompt = "\x01\x1b[1m!\x02a\x1b]0;title\ab\x1b[>4m\x1b[2K\x1b[4:3mc"
	for got, want := range map[string]string{
		escape.Strip(prompt):      "abc",
		escape.Colors(prompt):     "\x1b[1m\x1b[4:3m",
		escape.OnlyColors(prompt): "\x01\x1b[1m!\x02ab\x1b[4:3mc",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestASettingIsSequencesOrParameters(t *testing.T) {
	for setting, want := range map[string]style.Style{"": "", "1;31": "1;31;", "\x1b[1m\x1b[2J\x1b[38;5;9m": "1;38;5;9;"} {
		if got := escape.Style(setting); got != want {
			t.Errorf("%q gives %q, want %q", setting, got, want)
		}
	}
}

func TestWithoutColorKeepsTheOtherAttributes(t *testing.T) {
	for all, want := range map[style.Style]style.Style{
		"01;31;": "1;", "38;5;1;4;": "4;", "48;2;1;2;3;7;": "7;", "4:3;58:5:1;22;92;": "4:3;22;", "38;": "",
	} {
		if got := escape.WithoutColor(all); got != want {
			t.Errorf("%q gives %q, want %q", all, got, want)
		}
	}
}
