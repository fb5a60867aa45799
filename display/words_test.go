package display

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/view"
)

func TestWordWrap(t *testing.T) {
	for text, want := range map[string]string{
		"one two three":         "> one two\nthree▏",
		"one four":              "> one\nfour▏",
		"abcdefghi x":           ">\nabcdefghi\nx▏",
		"a bcdefghijklmnopq rs": "> a bcdefg\nhijklmnopq\n rs▏",
		"ab 世界世界":               "> ab 世界\n世界▏",
		"ab 世界。世":               "> ab 世\n界。世▏",
		"世界世界、世":                "> 世界世\n界、世▏",
		"世界世界」。":                "> 世界世\n界」。▏",
		"世界世「界」":                "> 世界世\n「界」▏",
		"世界世界 a":                "> 世界世\n界 a▏",
		"a bcdefghijklmnopq。":   "> a bcdefg\nhijklmnop\nq。▏",
		"a bcdefghij。":          "> a bcdefg\nhij。▏",
		"a bcdefghi❤\ufe0f":     "> a bcdefg\nhi❤\ufe0f▏",
		"a bcdefgh\x01\x01":     "> a bcdefg\nh^A^A▏",
		"one\ntwo three four":   "> one\ntwo three\nfour▏",
	} {
		screen := vt.New(10, 5)
		p := New(screen, nil)
		p.Resize(10, 5, false)
		v := view.View{Prompt: "> "}
		v.Drawing.WordWrap = true
		// Typing past the end and rubbing out makes words move both ways.
		show := func(typed string) {
			v.Unchanged, v.Text, v.Point = min(len(v.Text), len(typed)), []byte(typed), len(typed)
			p.Paint(&v)
		}
		for end := range text + strings.Repeat("x", 12) {
			show((text + strings.Repeat("x", 12))[:end])
		}
		for n := 11; n >= 0; n-- {
			show(text + strings.Repeat("x", n))
		}
		if err := p.Flush(); err != nil || screen.Text() != want {
			t.Errorf("%q is drawn as\n%s\nwant\n%s\n(%v)", text, screen.Text(), want, err)
		}
		p.Finish(&v, "\n")
		typed := strings.Split("> "+strings.ReplaceAll(text, "\x01", "^A"), "\n")
		if err := p.Flush(); err != nil || !slices.Equal(screen.Lines(), typed) {
			t.Errorf("%q copies as %q (%v)", text, screen.Lines(), err)
		}
	}
}
