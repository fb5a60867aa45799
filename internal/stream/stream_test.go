package stream_test

import (
	"testing"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/stream"
)

func TestAStyleIsWhatOutputLeavesOn(t *testing.T) {
	const link = "\x1b]8;;http://x\a"
	for text, want := range map[string]string{
		"plain\x1b[2K":                 "",
		"\x1b[31ma\x1b[1mb\x1b[32m":    "\x1b[1;32m",
		"\x1b[1;2;3;31m\x1b[22;39m":    "\x1b[3m",
		"\x1b[1m\x1b[m":                "",
		"\x1b[4m\x1b[0;7m":             "\x1b[7m",
		"\x1b[38;5;0;48;2;1;0;3;9m":    "\x1b[9;38;5;0;48;2;1;0;3m",
		"\x1b[4:3;58:5:1m\x1b[59m":     "\x1b[4:3m",
		"\x1b[4:3m\x1b[4:0m":           "",
		"\x1b[101;53m\x1b[49m\x1b[38m": "\x1b[53;38m",
		link + "a\x1b[0m":              link,
		link + "a\x1b]8;;\x1b\\":       "",
	} {
		var s stream.Style
		if s.Follow(text); s.On() != want || (s.Off() == "") != (want == "") {
			t.Errorf("%q leaves on %q, which %q turns off; want %q", text, s.On(), s.Off(), want)
		}
		if s.Follow(s.Off()); s != (stream.Style{}) {
			t.Errorf("after %q, Off leaves on %q", text, s.On())
		}
	}
}

func TestWholeLeavesOutWhatIsCut(t *testing.T) {
	for _, unit := range []string{"中", "😀", "\x1b[1;31m", "\x1b]8;;x\x1b\\", "\x1b]0;t\a", "\x1b(B", "\x1b7"} {
		const before = "a\x1b[0mé"
		for n := range len(unit) + 1 {
			want := len(before)
			if n == len(unit) {
				want += n
			}
			if got := stream.Whole([]byte(before + unit[:n])); got != want {
				t.Errorf("%q is whole up to %d, want %d", before+unit[:n], got, want)
			}
		}
	}
	for _, text := range []string{"\xff", "a\x80", "\x1b]never ended\n"} {
		if got := stream.Whole([]byte(text)); got != len(text) {
			t.Errorf("%q, which nothing can complete, is whole up to %d", text, got)
		}
	}
}

func TestIsPlain(t *testing.T) {
	for text, want := range map[string]bool{"a 世\x1b[1m\x1b]8;;x\a": true, "a\tb": false, "a\rb": false, "\x1b[2K": false, "\x7f": false} {
		if stream.IsPlain(text) != want {
			t.Errorf("IsPlain(%q) is not %v", text, want)
		}
	}
}

func TestAWrapperMovesAWordThatDoesNotFit(t *testing.T) {
	for text, want := range map[string]string{
		"one two three":        "one two\nthree",
		"123456789 x":          "123456789\nx",
		"one \x1b[1mtwo\x1b[m": "one \x1b[1mtwo\x1b[m",
		"a\tbcd":               "a\t\nbcd",
		"one two\nthree four":  "one two\nthree\nfour",
		"世界世界。世":               "世界世\n界。世",
	} {
		if got := new(stream.Wrapper).Append(nil, text, 10, cluster.Metrics{}); string(got) != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
	var w stream.Wrapper
	w.Append(nil, "one two t", 10, cluster.Metrics{})
	if got := w.Append(nil, "hree", 10, cluster.Metrics{}); string(got) != "\x1b[1D\x1b[K\nthree" {
		t.Errorf("a word whose start has been sent goes on as %q", got)
	}
}
