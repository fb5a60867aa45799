package motion_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/motion"
)

// check reads a text in which | is the point and «» enclose a chip, and wants the motion to find what ^ marks: a position, two for a range, or nothing.
func check(t *testing.T, find func(text motion.Text, pos int) []int, cases ...string) {
	t.Helper()
	for _, marked := range cases {
		var text motion.Text
		pos, want := 0, []int(nil)
		for _, r := range marked {
			switch at := text.Len(); r {
			case '|':
				pos = at
			case '^':
				want = append(want, at)
			case '«':
				text.Chips = append(text.Chips, cluster.Chip{Start: at})
			case '»':
				text.Chips[len(text.Chips)-1].End = at
			default:
				text.Bytes = append(text.Bytes, string(r)...)
			}
		}
		if got := find(text, pos); !slices.Equal(got, want) {
			t.Errorf("%q: found %v, want %v", marked, got, want)
		}
	}
}

func times(n int, move func(motion.Text, int, int) int) func(motion.Text, int) []int {
	return func(text motion.Text, pos int) []int { return []int{move(text, pos, n)} }
}

func when(ok bool, positions ...int) []int {
	if !ok {
		return nil
	}
	return positions
}

func TestWords(t *testing.T) {
	check(t, times(1, motion.Word), "|-- one^_two", "o|ne\u0301世^!", "a|  ^", "|«one two» x^")
	check(t, times(-2, motion.Word), "x ^one, tw|o", "^ one|", "^a «b c» d|", "^a"+strings.Repeat("🇩🇪", 99)+"b|")
	check(t, times(-1, motion.BigWord), "a ^b-c \t|", "a\n^b|")
	check(t, times(-1, motion.PathPart), "cd /usr/^lib// |", "cd ^/|")
	check(t, times(1, motion.ShellWord), `| a"b c"\ d^;e`, `|'a\'^ b`, "|a«' »b^ c", "a| ^")
	check(t, times(-2, motion.ShellWord), `a ^"b c">d|`, "^ a|")
}

func TestViWords(t *testing.T) {
	small, big := motion.Classifier(motion.Small), motion.Classifier(motion.Big)
	check(t, times(2, small.NextStart), "|a_é.. ^b", "|a b^")
	check(t, times(1, motion.Classifier(motion.ASCII).NextStart), "|a_^é")
	check(t, times(1, big.NextStart), "|a.b\n ^c")
	check(t, times(2, small.PrevStart), "a^..bc |d")
	check(t, times(1, small.NextEnd), "a|b c^d.", "|a^e\u0301 b")
	check(t, times(1, small.PrevEnd), "a^b c|d", "a^b|.")
	object := func(around bool) func(motion.Text, int) []int {
		return func(text motion.Text, pos int) []int {
			start, end := small.Object(text, pos, 1, around)
			return []int{start, end}
		}
	}
	check(t, object(false), "a ^b|c^ d", "a^ | ^b")
	check(t, object(true), "a ^b|c ^d", "a^ b|c^\nd", "a^ | b^ c", "  ^|a^")
}

func TestLines(t *testing.T) {
	check(t, func(text motion.Text, pos int) []int {
		return []int{motion.LineStart(text, pos), motion.LineEnd(text, pos)}
	}, "a\n^b|c^\nd", "a\n^|^\n", "a\n^«\n»b|«\n\n»^")
	for n, cases := range map[int][]string{2: {"|a\n\n^b", "|a\nb"}, -1: {"a\n^b\nc|", "a«\n»|"}} {
		check(t, func(text motion.Text, pos int) []int {
			start, missing := motion.Line(text, pos, n)
			return when(missing == 0, start)
		}, cases...)
	}
}

func TestFind(t *testing.T) {
	for n, cases := range map[int][]string{2: {"|xx«xx»^x\u0301x", "|xx"}, -2: {"x^x«x»x|x", "x|x"}} {
		check(t, func(text motion.Text, pos int) []int {
			at, ok := motion.Find(text, pos, n, "x")
			return when(ok, at)
		}, cases...)
	}
}

func TestPairs(t *testing.T) {
	check(t, func(text motion.Text, pos int) []int {
		at, ok := motion.Partner(text, pos)
		return when(ok, at)
	}, "|(a(b)«)»^)", "^[[]|]", "|(()")
	check(t, func(text motion.Text, pos int) []int {
		at, ok := motion.Opener(text, pos)
		return when(ok, at)
	}, `^(")(("()|)`, "a|)")
	for key, cases := range map[string][]string{"b": {"(^(a|b^))", "^(a|^)", "|a ^(b^)", "(a)|b"}, `"`: {`"a" ^"b\"|c^"`, `^"a|^" "b"`, "\"|a\n\""}} {
		check(t, func(text motion.Text, pos int) []int {
			first, last, ok := motion.Enclosing(text, pos, 1, key)
			return when(ok, first, last)
		}, cases...)
	}
}

func TestLiterals(t *testing.T) {
	check(t, func(text motion.Text, _ int) (edges []int) {
		for _, literal := range motion.Literals(string(text.Bytes)) {
			edges = append(edges, literal.Start, literal.End)
		}
		return edges
	}, `a ^"b\"("^ \" ^''^`, "^`a\n\\`^ (", "^\"a^\n(", "^'''a'\n'''^ don't {", "f^'a'^ ^'b^", `^"""a`+"\n^")
}
