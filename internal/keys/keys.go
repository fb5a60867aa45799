// Package keys is the notation in which tests say what is typed.
//
//	C-a  M-f  M-C-y       Control and ESC-prefixed keys
//	RET TAB S-TAB ESC DEL SPC Up Down Left Right Home End
//	Insert Delete PageUp PageDown F1 to F12
//	                      named keys, as xterm sends them
//	S-RET C-Left M-Right  those with Shift, Control or Alt
//	C-x C-e               a key after C-x, in one string
//	@kill-region          that command, through the key that [Bindings] binds to it
//	paste:text            a bracketed paste
//	raw:text              those bytes in one write; raw: alone is a pause
//	anything else         typed one character at a time
package keys

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/readline/readline/internal/keyname"
)

// Strokes returns the writes that key stands for. The one write of a bare raw: is empty.
func Strokes(key string) []string {
	if text, ok := strings.CutPrefix(key, "paste:"); ok {
		return []string{"\x1b[200~" + text + "\x1b[201~"}
	}
	if text, ok := strings.CutPrefix(key, "raw:"); ok {
		return []string{text}
	}
	if sequence, ok := keyname.Sequence(key); ok {
		return []string{sequence}
	}
	if rest, ok := strings.CutPrefix(key, "C-x "); ok {
		return append(Strokes("C-x"), Strokes(rest)...)
	}
	switch {
	case key == "ESC":
		return []string{"\x1b"}
	case key == "SPC":
		return []string{" "}
	case isCommand(key):
		return []string{"\x1b" + commandSequence(key)}
	case strings.HasPrefix(key, "M-") && len(key) > 2:
		return []string{"\x1b" + strings.Join(Strokes(key[2:]), "")}
	case key == "C-?":
		return Strokes("DEL")
	case key == "C-SPC":
		return Strokes("C-@")
	case strings.HasPrefix(key, "C-") && len(key) == 3:
		return []string{string(rune(key[2] & 0x1f))}
	}
	return strings.Split(key, "")
}

// Typed is Strokes for a test that has bound no @command, to which @main is five characters.
func Typed(key string) []string {
	if isCommand(key) {
		return strings.Split(key, "")
	}
	return Strokes(key)
}

// Resolved returns keys with the bytes of each @command in its place, for a caller of Typed.
func Resolved(keys ...string) []string {
	keys = slices.Clone(keys)
	for i, key := range keys {
		if isCommand(key) {
			keys[i] = "raw:" + Strokes(key)[0]
		}
	}
	return keys
}

// Pauses reports whether the typist waits out keyseq-timeout after key.
func Pauses(key string) bool { return key == "ESC" || key == "raw:" }

// Bindings returns the init-file lines that bind each @command among keys in the vi-command, vi-insert and emacs
// keymaps. Every line ends with a newline, and emacs is left as the current keymap.
func Bindings(keys []string) string {
	distinct := slices.Compact(slices.Sorted(slices.Values(keys)))
	var b strings.Builder
	for _, keymap := range []string{"vi-command", "vi-insert", "emacs"} {
		fmt.Fprintf(&b, "set keymap %s\n", keymap)
		for _, key := range distinct {
			if isCommand(key) {
				fmt.Fprintf(&b, "\"\\e%s\": %s\n", commandSequence(key), key[1:])
			}
		}
	}
	return b.String()
}

// isCommand leaves short keys such as @ and @a to be typed.
func isCommand(key string) bool { return len(key) > 3 && key[0] == '@' }

// commandSequence returns what follows ESC in a function key that no terminal sends, derived from the name alone.
func commandSequence(key string) string {
	return fmt.Sprintf("[9%06d~", crc32.ChecksumIEEE([]byte(key))%1e6)
}
