package display

import (
	"strings"
	"testing"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

func TestLegacyCharactersStayWhole(t *testing.T) {
	const sun, book = "\x93\xfa", "\x96\x7b" // in Shift JIS; the last byte is also {
	var sent strings.Builder
	p, v := New(&sent, nil), lineOf(sun+">", "a"+book, "")
	v.Bytewise, v.Drawing.Charset = true, cluster.ShiftJIS
	p.Resize(5, 5, false)
	p.Paint(v)
	v.Point = 1
	p.Paint(v)
	if want := sun + ">a " + book + "\r"; p.Flush() != nil || sent.String() != want {
		t.Errorf("it sends %q, want %q", sent.String(), want)
	}
}

// Each part of a view in a legacy encoding takes the columns that it takes in UTF-8.
func TestLegacyTextIsLaidOutAsUnicodeIs(t *testing.T) {
	for _, c := range []struct {
		charset cluster.Charset
		legacy  string
		unicode string
	}{
		{0, "\xe9", "é"},
		{cluster.EUC, "\xc7\xd1", "한"},
		{cluster.EUCJP, "\xc6\xfc", "日"},
		{cluster.EUCJP, "\x8e\xb1", "ｱ"},
		{cluster.EUCJP, "\x8f\xb0\xa1", "丂"},
		{cluster.ShiftJIS, "\x95\x5c", "表"}, // its last byte is a backslash
		{cluster.ShiftJIS, "\xb1", "ｱ"},
		{cluster.GBK, "\xd2\xbb", "一"}, // it is valid UTF-8 too, for a narrow letter
		{cluster.GB18030, "\x81\x39\xee\x39", "㐀"},
		{cluster.Big5, "\xa4\x40", "一"},
	} {
		draw := func(char string, bytewise bool) string {
			var sent strings.Builder
			p, v := New(&sent, nil), lineOf(char+"> ", strings.Repeat(char, 2), "\n"+strings.Repeat(char, 19))
			v.RightPrompt, v.Suggestion, v.Below = char, char, view.Lines(char+"\n"+strings.Repeat(char, 19), "")
			v.Bytewise = bytewise
			v.Drawing.Charset, v.Drawing.List.End, v.Drawing.List.Pos = c.charset, 1, len(char)
			p.Resize(18, 12, false)
			p.Paint(v)
			p.Print(view.Lines("listed "+char, ""))
			p.Paint(v)
			_ = p.Flush() // it cannot fail
			screen := vt.New(18, 12)
			_, _ = screen.Write([]byte(strings.NewReplacer(char, c.unicode, "…", "~").Replace(sent.String()))) // nor can this
			return screen.Text()
		}
		if got, want := draw(c.legacy, true), draw(c.unicode, false); got != want {
			t.Errorf("%q is drawn as\n%s\nwant\n%s", c.legacy, got, want)
		}
	}
}

// A terminal would join half a character to the next byte that we send, and take 0x9b for CSI.
func TestStrayLegacyBytesAreSpelledOut(t *testing.T) {
	var sent strings.Builder
	p, v := New(&sent, nil), lineOf("\xc6 ", "\xc6", "")
	v.Below = view.Lines("\x9b2J\xc6", "")
	v.Bytewise, v.Drawing.Charset = true, cluster.EUCJP
	p.Paint(v)
	if want := beginUpdate + `\306 \306` + "\r\n" + `\2332J\306`; p.Flush() != nil || !strings.HasPrefix(sent.String(), want) {
		t.Errorf("it sends %q, want %q", sent.String(), want)
	}
}
