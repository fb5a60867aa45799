package pattern_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/readline/readline/internal/pattern"
)

func found(p *pattern.Pattern, text string) string {
	start, end, ok := p.Find(text)
	if !ok {
		return "none"
	}
	return text[:start] + "<" + text[start:end] + ">" + text[end:]
}

func TestRegexpFindsWhatPackageRegexpDoes(t *testing.T) {
	parts := strings.Fields(`a b ab É é 1 - _ . * + ? *? {2} {1,2} {0,} { } ( (?: ) | ^ $ [ ] [^ [a-c] [[:alpha:]] [[:punct:]] \d \D \w \W \s \S \b \B \. \n \`)
	letters := []string{"a", "b", "A", "é", "1", " ", "\n", "-", ".", "{"}
	random, compared := rand.New(rand.NewPCG(1, 2)), 0
	some := func(from []string, most int) (text string) {
		for range random.IntN(most + 1) {
			text += from[random.IntN(len(from))]
		}
		return text
	}
	for range 30000 {
		expression := []string{"", "(?i)"}[random.IntN(2)] + some(parts, 7)
		ours, err := pattern.Regexp(expression, false)
		theirs, wantErr := regexp.Compile(expression)
		unsupported := err != nil && strings.Contains(err.Error(), "not supported")
		if (err == nil) != (wantErr == nil) && !unsupported {
			t.Fatalf("%q: got the error %v, want %v", expression, err, wantErr)
		}
		for i := 0; i < 5 && err == nil; i++ {
			text, want := some(letters, 8), "none"
			if at := theirs.FindStringIndex(text); at != nil {
				want = text[:at[0]] + "<" + text[at[0]:at[1]] + ">" + text[at[1]:]
			}
			if got := found(ours, text); got != want {
				t.Fatalf("%q: found %q, want %q", expression, got, want)
			}
			compared++
		}
	}
	if compared < 10000 {
		t.Errorf("only %d searches were compared", compared)
	}
}

func TestAFaultIsNamed(t *testing.T) {
	for expression, want := range map[string]string{
		"a(": "( is not closed", "a)": "not opened", "[a": "[ is not closed", `a\`: "comes last", "*": "nothing before", `\pL`: `\p is not supported`,
		"[z-a]": "upward", "a{2,1}": "upward", "[[:vowel:]]": "[:vowel:]", "(a{999}){999}": "too large", "(?s)a": "flags",
	} {
		if _, err := pattern.Regexp(expression, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", expression, err, want)
		}
	}
}

func TestGlob(t *testing.T) {
	for _, c := range []struct{ glob, text, want string }{
		{"g*t", "a git\nt!", "a <git\nt>!"}, {"^?it", "a git", "none"}, {"^?it", "éit", "<éit>"}, {"[!a-f]x", "ax gx", "ax <gx>"},
		{"a[b", "a[b", "<a[b>"}, {`\*\d`, "a*d", "a<*d>"}, {"[]x]", "a]", "a<]>"}, {"G?T", "git", "<git>"},
	} {
		p, err := pattern.Glob(c.glob, c.glob == "G?T")
		if err != nil {
			t.Fatalf("%q: %v", c.glob, err)
		}
		if got := found(p, c.text); got != c.want {
			t.Errorf("%q: found %q, want %q", c.glob, got, c.want)
		}
	}
}
