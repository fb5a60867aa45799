package history_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/readline/readline/history"
)

const newest = "cat /tmp/a.txt b.c aa"

func events(t failer) *history.History {
	return add(t, history.New(), "one", "ls -l 'q r' x/y.z", "make a|b baa", newest)
}

func TestExpand(t *testing.T) {
	for line, want := range map[string]string{
		"sudo !!":            "sudo " + newest,
		"!1 !-4":             "one one",
		"!ma;!o":             "make a|b baa;one",
		"!?q r?:0 !?ne":      "ls one",
		"!?q r?%":            "'q r'",
		"!?ne? !??":          "one one",
		"a b !#:1":           "a b b",
		"!^ !$":              "/tmp/a.txt aa",
		"!*":                 "/tmp/a.txt b.c aa",
		"<!1*> !1$":          "<> one",
		"!:0 !ls:2":          "cat 'q r'",
		"!ma:1-3":            "a | b",
		"!!:-1":              "cat /tmp/a.txt",
		"!!:2* !!:2-":        "b.c aa b.c",
		"!!:2-$":             "b.c aa",
		"!^:h !^:t !^:r":     "/tmp a.txt /tmp/a",
		"!^:e !^:t:r !$:h":   ".txt a aa",
		"!ls:2:q":            `''\''q r'\'''`,
		"!!:2*:x":            "'b.c' 'aa'",
		"!^:q:t":             "'a.txt'",
		"^a^X":               "cXt /tmp/a.txt b.c aa",
		"^cat^less^ -N":      "less /tmp/a.txt b.c aa -N",
		"^ aa":               "cat /tmp/a.txt b.c",
		"!!:gs/a/XX/":        "cXXt /tmp/XX.txt b.c XXXX",
		"!!:Gs/a/X/":         "cXt /tmp/X.txt b.c Xa",
		"!$:s/a/X/:&":        "XX",
		`!1:s/n/[&\&]/`:      "o[n&]e",
		`!^:s/\/tmp/~/`:      "~/a.txt",
		"!1:s→n→N→":          "oNe",
		"!?ne?:s//NE/":       "oNE",
		`"!o" "'!1'" "a #!o`: `"one" "'one'" "a #one`,
		"a # !!\n!1":         "a # !!\none",
	} {
		if got, err := events(t).Expand(line); got != want || err != nil {
			t.Errorf("Expand(%q) = %q, %v; want %q", line, got, err, want)
		}
	}
}

func TestExpandLeavesAlone(t *testing.T) {
	for _, line := range []string{
		"", "hi!", "a ! b", "a != b", "!(x)", `\!!`, "'!!'", "'!!", `"hi!"`, "$!x", "${!v}", "[!a]", " ^a^b", "a #!!", `\`,
	} {
		if got, err := events(t).Expand(line); got != line || err != nil {
			t.Errorf("Expand(%q) = %q, %v", line, got, err)
		}
	}
}

// The expansions are bash 5.2's. Each reference is written as ! if bash expands it, and as ¡ if it does not.
func TestQuotesBeginAfreshInASubstitution(t *testing.T) {
	for _, marked := range []string{
		`"$(echo '¡1')"`, `"$(echo "!1:0")"`, `"$(echo !1)"`, `$(echo "'!1'")`, "\"`echo '¡1'`\"", `"<(echo '¡1')"`,
		`"$(echo '¡1') '!1'"`, `"$(echo "$(echo '¡1')")"`, `"$(echo ')' '¡1')"`, `"$(echo '¡1' !1)"`, `"$(echo '¡1'`,
		`"$((1 '!1'))"`, `"${x:-'!1'}"`, `"\$(echo '!1')"`, `"$(echo \'!1')"`, `"a'$(echo '¡1')"`, `$'\'¡1'`, `"$'!1'"`,
		`"$(echo "hi¡")"`,
	} {
		line, want := strings.ReplaceAll(marked, "¡", "!"), strings.NewReplacer("!1:0", "one", "!1", "one", "¡", "!").Replace(marked)
		if got, err := events(t).Expand(line); got != want || err != nil {
			t.Errorf("Expand(%q) = %q, %v; want %q", line, got, err, want)
		}
	}
}

func TestAWordDesignatorOpensNoSubstitution(t *testing.T) {
	got, err := events(t).Expand(`"!1$(a '!1')"`)
	if got != `"one(a 'one')"` || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestExpandErrors(t *testing.T) {
	for line, want := range map[string]string{
		"x !nope y":                    "!nope: event not found",
		"!0":                           "!0: event not found",
		"!5":                           "!5: event not found",
		"!-5":                          "!-5: event not found",
		"!-99999999999999999999":       "event not found",
		"!??":                          "!??: event not found",
		"!!:4":                         "!!:4: bad word specifier",
		"!!:2-1":                       "!!:2-1: bad word specifier",
		"!1^":                          "!1^: bad word specifier",
		"!!:z":                         "!!:z: unrecognized history modifier",
		"!!:&":                         "!!:&: no previous substitution",
		"^zz^y":                        "^zz^y: substitution failed",
		"a" + strings.Repeat("!#", 40): "exceeds 64 MiB",
		"!!" + strings.Repeat(":gs/a/"+strings.Repeat("a", 999)+"/", 4): "exceeds 64 MiB",
	} {
		got, err := events(t).Expand(line)
		if wantError(t, err, want); got != line {
			t.Errorf("Expand(%q) returned %.40q, not the line", line, got)
		}
	}
	_, err := history.New().Expand("!!")
	wantError(t, err, "!!: event not found")
}

func TestExpandPrintOnly(t *testing.T) {
	if got, err := events(t).Expand("!1:p x"); got != "one x" || !errors.Is(err, history.ErrPrintOnly) {
		t.Errorf("Expand = %q, %v", got, err)
	}
}

func TestExpandRemembersUntilClear(t *testing.T) {
	h := events(t)
	_, err := h.Expand("^a^X")
	check(t, err)
	if got, err := h.Expand("!ma:g&"); got != "mXke X|b bXX" || err != nil {
		t.Errorf("Expand = %q, %v", got, err)
	}
	check(t, h.Clear())
	_, err = add(t, h, "a").Expand("!!:&")
	wantError(t, err, "no previous substitution")
}

func FuzzExpand(f *testing.F) {
	for _, line := range []string{"!!:1-2:gs/a/&/:q", "^a^b", `"!?a?%" '!x' !#`, "$(a) 2>&1"} {
		f.Add(line)
	}
	f.Fuzz(func(t *testing.T, line string) {
		got, err := add(t, events(t), line).Expand(line)
		failed := err != nil && !errors.Is(err, history.ErrPrintOnly)
		if (failed || !strings.ContainsAny(line, "!^")) && got != line {
			t.Errorf("Expand(%q) = %q, %v", line, got, err)
		}
	})
}
