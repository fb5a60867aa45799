package plainline

import (
	"testing"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
)

func TestEncodings(t *testing.T) {
	for _, input := range []string{"é\n", "é\r\n", "\ufeffé\n", "\xff\xfe\xe9\x00\r\x00\n\x00", "\xfe\xff\x00\xe9\x00\n"} {
		var line Buffer
		for i := range len(input) {
			if ended := line.Add(input[i]); ended != (i == len(input)-1) {
				t.Errorf("%q: byte %d ends the line: %v", input, i, ended)
			}
		}
		if got := line.Take(); got != "é" {
			t.Errorf("%q gives %q", input, got)
		}
	}
}

func TestEachDriverHasItsConventions(t *testing.T) {
	for _, c := range []struct {
		tty, windows bool
		keys, text   string
		last         Outcome
	}{
		{keys: "a\x16\x03", text: "a", last: Interrupted},
		{tty: true, keys: "a\x16\x03", text: "a\x03", last: Continues},
		{keys: "a\x04\x04", text: "a", last: Continues},
		{tty: true, keys: "a\x04\x04", text: "a", last: Ended},
		{keys: "\r\n", last: Continues},
		{tty: true, keys: "\r\n", last: Ended},
		{keys: "\x1a", last: Continues},
		{windows: true, keys: "\x1a", last: EOF},
	} {
		d := Discipline{
			Line: new(Buffer), Decoder: new(decode.Decoder), Special: device.NoDriver().SpecialKeys(), TTY: c.tty, Windows: c.windows,
		}
		var last Outcome
		for _, key := range decode.Split(c.keys) {
			last = d.Take(key)
		}
		if text := d.Line.Take(); text != c.text || last != c.last {
			t.Errorf("%+v: got %q and %v", c, text, last)
		}
	}
}
