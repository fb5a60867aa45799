package decode

import (
	"slices"
	"strings"
	"testing"
)

func TestEquivalents(t *testing.T) {
	// E stands for ESC. Each key is followed by its equivalents.
	for _, c := range [][]string{
		{"a"}, {"é"}, {"E"}, {""}, {"E[A"}, {"E[3~"}, {"E[1;5C"}, {"EOP"}, {"E[Z"}, {"E[[A"}, {"E[I"}, {"E[M"},
		{"E[1;5R"}, {"E[?1u"}, {"E[201~"}, {"E[27~"}, {"E[u"}, {"E]11;a"}, {"E[99999999999999999999u"},
		{"E[1~", "E[H"}, {"E[7~", "E[H"}, {"EOH", "E[H"}, {"E[4~", "E[F"}, {"E[8~", "E[F"}, {"EOA", "E[A"},
		{"EOc", "E[1;5C"}, {"E[5C", "E[1;5C"}, {"EO5C", "E[1;5C"}, {"EO1;5D", "E[1;5D"}, {"E[a", "E[1;2A"},
		{"E[1;9C", "E[1;3C"}, {"E[1;10D", "E[1;4D"},
		{"E[3^", "E[3;5~"}, {"E[2$", "E[2;2~"}, {"E[7@", "E[1;6H"},
		{"E[11~", "EOP"}, {"E[13~", "EOR"}, {"E[P", "EOP"},
		{"EOM", "\r"}, {"EOp", "0"}, {"EOy", "9"}, {"EOk", "+"}, {"EOX", "="},

		{"E[27;2;13~", "E[13;2u", "\r"},
		{"E[27;4;60~", "E[60;4u", "E<"},
		{"E[27;4;47~", "E[47;4u", "E/"}, // Shift gives / on a German keyboard
		{"E[27;2;9~", "E[9;2u", "E[Z"},
		{"E[27;6;95~", "E[95;6u", "\x1f"},

		{"E[97;5u", "\x01"}, {"E[102;3u", "Ef"}, {"E[104;7u", "E\b"}, {"E[27u", "E"}, {"E[9;2u", "E[Z"},
		{"E[32;5u", "\x00"}, {"E[127;3u", "E\x7f"}, {"E[127;5u", "\b"}, {"E[47;5u", "\x1f"}, {"E[13;5u", "\r"},
		{"E[98;4u", "EB"}, {"E[44;4u", "E<"}, {"E[45;6u", "\x1f"}, {"E[233;3u", "Eé"},
		{"E[97;69u", "E[97;5u", "\x01"}, {"E[1;129A", "E[A"}, {"E[3;65~", "E[3~"},
		{"E[55:47;4u", "E[55;4u", "E/"},
		{"E[1089::99;5u", "E[1089;5u", "\x03"},
		{"E[1080::98;3u", "E[1080;3u", "Eи", "Eb"},
		{"E[27;5;1089~", "E[1089;5u", "\x03"}, {"E[968;5u", "\x03"}, // xterm, on Russian and Greek layouts
		{"E[59:46:44;4u", "E[59;4u", "E."}, {"E[60:62;4u", "E[60;4u", "E>"}, // French and German
		{"E[246::59;3u", "E[246;3u", "Eö"},
		{"E[97;5:1u", "E[97;5u", "\x01"}, {"E[1;1:2A", "E[A"}, {"E[97;5:3u"}, {"E[1;1:3A"},
		{"E[57414u", "E[13u", "\r"}, {"E[57400;129u", "E[57400u", "E[49u", "1"},
		{"E[57417;5u", "E[1;5D"}, {"E[57426u", "E[3~"},
		{"E[99;9u"},  // Command-c is not M-c
		{"E[57441u"}, // Shift alone
		{"E[55296u"}, // a surrogate
		{"E[97;17u"}, // Hyper
	} {
		for i := range c {
			c[i] = strings.ReplaceAll(c[i], "E", "\x1b")
		}
		if got := Equivalents(c[0]); !slices.Equal(got, c[1:]) {
			t.Errorf("Equivalents(%q) = %q, want %q", c[0], got, c[1:])
		}
	}
}
