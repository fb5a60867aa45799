package tealine_test

import (
	"fmt"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// An init file binds the bytes that a terminal sends, and Bubble Tea has made a message of them.
func TestABindingToASequenceWorks(t *testing.T) {
	sequences := strings.Fields(`[A [B [C [D [H [F [2~ [3~ [5~ [6~ [Z OP OQ OR OS [15~ [17~ [21~ [23~ [24~ [25~ [34~
		[1;5C [1;3D [1;2A [1;6H [3;5~ [1;2P [15;2~ [13;2u [13;5u [127;5u [97;6u [115;9u [11~ [14~ [1;5A Oa [b . < _ B é`)
	for i := range sequences {
		sequences[i] = "\x1b" + sequences[i]
	}
	for b := range rune(' ') {
		if b != '\x03' && b != '\x04' && b != '\x18' && b != '\x1b' { // those end a read, or are prefixes
			sequences = append(sequences, string(b), "\x1b"+string(b))
		}
	}
	for _, sent := range append(sequences, "\x7f", "\x1b\x7f", "\x1b ") {
		var bound strings.Builder
		for _, b := range []byte(sent) {
			fmt.Fprintf(&bound, `\%03o`, b)
		}
		hit := map[string]commands.Func{"hit": func(s *commands.State) { s.Insert("hit") }}
		input := newInput(t, readline.Options{Commands: hit, Defaults: fmt.Sprintf("set bind-tty-special-chars off\n\"%s\": hit", &bound)})
		input.Focus()
		for _, msg := range decode(sent) {
			input.Update(msg)
		}
		if input.Value() != "hit" {
			t.Errorf("%q gives %q", sent, input.Value())
		}
	}
}

// Bubble Tea turns on kitty's protocol and modifyOtherKeys, which spell the usual keys otherwise.
func TestExtendedKeysDoWhatThePlainOnesDo(t *testing.T) {
	for _, c := range []struct{ name, sent, want string }{
		{"C-a", "\x1b[97;5u", "> ▏a b"},
		{"C-a with NumLock", "\x1b[97;133u", "> ▏a b"},
		{"C-a of modifyOtherKeys", "\x1b[27;5;97~", "> ▏a b"},
		{"C-a on a Russian layout", "\x1b[1092::97;5u", "> ▏a b"},
		{"M-b on a Russian layout", "\x1b[1080::98;3u", "> a ▏b"},
		{"M-2 x", "\x1b[50;3ux", "> a bxx▏"},
		{"M-# with the shifted key", "\x1b[51:35;4u\x10", "> #a b▏"},
		{"C-/", "\x1b[47;5u", "> ▏"},
		{"Shift-Backspace", "\x1b[127;2u", "> a ▏"},
		{"Shift-Space", "\x1b[32;2u", "> a b ▏"},
		{"Shift-Return", "\x1b[13;2u", "> a b\n▏"},
		{"the keypad's Left", "\x1b[57417u", "> a ▏b"},
		{"the keypad's 1 and Enter", "\x1bOq\x1bOM\x10", "> a b1▏"},
		{"Shift alone, and the release of x", "\x1b[57441;2u\x1b[120;1:3u", "> a b▏"},
		{"Super-x", "\x1b[120;9u", "> a b▏"},
	} {
		run(t, readline.Options{MultiLine: true}, func(h *host) {
			h.press("a b", "raw:"+c.sent)
			if got := strings.Join(shown(h.Model), "\n"); got != c.want {
				t.Errorf("%s gives %q, want %q", c.name, got, c.want)
			}
		})
	}
}

// Tests of programs make their own messages, often with only one of the fields.
func TestAMessageMadeByHand(t *testing.T) {
	run(t, readline.Options{}, func(h *host) {
		for _, key := range []tea.KeyPressMsg{{Code: 'a'}, {Text: "bc"}, {Code: tea.KeySpace}, {Code: 'é'}, {}, {Code: -1}} {
			h.send(key)
		}
		h.want("> abc é▏")
	})
}
