package recall

import "testing"

func TestAGlobIsTranslated(t *testing.T) {
	for _, c := range []struct{ glob, text, want string }{
		{"g*t", "a git\nt!", "a <git\nt>!"}, {"^?it", "a git", "a git"}, {"^?it", "éit", "<éit>"}, {"[!a-f]x", "ax gx", "ax <gx>"},
		{"a[b", "a[b", "<a[b>"}, {`\*\d`, "a*d", "a<*d>"}, {"[]x]", "a]", "a<]>"}, {"G?T", "git", "<git>"}, {"a.(*", "ab( a.(", "ab( <a.(>"},
		{`[a\-c]`, "b-", "b<->"}, {"[[:digit:]-]", "a1-", "a<1><->"}, {"\xff?", "a\xffb", "a<\xffb>"}, {`a\`, "", "error"}, {"[z-a]", "", "error"},
	} {
		got := "error"
		if re, err := compile(globToRegexp(c.glob), c.glob == "G?T"); err == nil {
			got = re.ReplaceAllString(c.text, "<$0>")
		}
		if got != c.want {
			t.Errorf("%q: found %q, want %q", c.glob, got, c.want)
		}
	}
}
