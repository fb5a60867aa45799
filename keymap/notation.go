package keymap

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Meta says which bytes a key with the Meta modifier stands for.
type Meta int

// The two ways in which terminals send Meta.
const (
	MetaPrefix Meta = iota // ESC, then the key
	MetaBit                // the key with its eighth bit set
)

const esc = "\x1b"

// Unescape returns the bytes that s stands for in the notation of init files,
// such as `\C-x\C-r` or `\e[A`. A backslash before any other character quotes it.
func Unescape(s string, meta Meta) string {
	var keys []byte
	var control, metafy bool
	for s != "" {
		switch {
		case len(s) > 3 && strings.HasPrefix(s, `\C-`):
			control, s = true, s[3:]
		case len(s) > 3 && strings.HasPrefix(s, `\M-`):
			metafy, s = true, s[3:]
		default:
			b, n := unescapeByte(s)
			keys = appendKey(keys, b, control, metafy, meta)
			control, metafy, s = false, false, s[n:]
		}
	}
	return string(keys)
}

// unescapeByte reads one byte in any of its spellings, and returns the length of that spelling.
func unescapeByte(s string) (b byte, n int) {
	if s[0] != '\\' || len(s) == 1 {
		return s[0], 1
	}
	if i := strings.IndexByte("abdefnrtv", s[1]); i >= 0 {
		return "\a\b\x7f\x1b\f\n\r\t\v"[i], 2
	}
	if value, digits := leadingNumber(s[1:], 8, 3); digits > 0 {
		return value, 1 + digits
	}
	if value, digits := leadingNumber(s[2:], 16, 2); s[1] == 'x' && digits > 0 {
		return value, 2 + digits
	}
	return s[1], 2
}

func leadingNumber(s string, base, most int) (value byte, digits int) {
	for digits = min(most, len(s)); digits > 0; digits-- {
		if n, err := strconv.ParseUint(s[:digits], base, 16); err == nil {
			return byte(n), digits
		}
	}
	return 0, 0
}

func appendKey(keys []byte, b byte, control, metafy bool, meta Meta) []byte {
	switch {
	case control && b == '?':
		b = 0x7f
	case control:
		b &= 0x1f
	}
	switch {
	case metafy && meta == MetaBit:
		b |= 0x80
	case metafy:
		keys = append(keys, esc...)
	}
	return append(keys, b)
}

// ParseName returns the bytes of a key that is spelled out in English, such as Control-o or Meta-Rubout.
// As in GNU Readline, a word that names no key stands for its first character; the error says so.
func ParseName(name string, meta Meta) (string, error) {
	if name == "" {
		return "", errors.New("no key before the colon")
	}
	split := strings.LastIndexByte(name[:len(name)-1], '-') + 1
	modifiers, base := strings.ToLower(name[:split]), name[split:]
	control := strings.Contains(modifiers, "c-") || strings.Contains(modifiers, "control-") || strings.Contains(modifiers, "ctrl-")
	metafy := strings.Contains(modifiers, "m-") || strings.Contains(modifiers, "meta")
	key, known := namedKey(base)
	var err error
	if !known {
		_, size := utf8.DecodeRuneInString(base)
		key = base[:size]
		if size < len(base) {
			err = fmt.Errorf("no key is named %q, so this binds %q; a key sequence needs double quotes", base, key)
		}
	}
	return string(appendKey(nil, key[0], control, metafy, meta)) + key[1:], err
}

func namedKey(name string) (string, bool) {
	switch strings.ToUpper(name) {
	case "DEL", "RUBOUT":
		return "\x7f", true
	case "ESC", "ESCAPE":
		return esc, true
	case "LFD", "NEWLINE":
		return "\n", true
	case "RET", "RETURN":
		return "\r", true
	case "SPC", "SPACE":
		return " ", true
	case "TAB":
		return "\t", true
	}
	return "", false
}

// Escape spells keys so that Unescape reads them back. Printable UTF-8 stays as it is.
func Escape(keys string) string {
	var b strings.Builder
	for i := 0; i < len(keys); {
		r, size := utf8.DecodeRuneInString(keys[i:])
		switch {
		case r == 0x1b:
			b.WriteString(`\e`)
		case r == 0x7f:
			b.WriteString(`\C-?`)
		case r < ' ':
			b.WriteString(`\C-` + Escape(strings.ToLower(string(r|0x40))))
		case r == '\\' || r == '"':
			b.WriteString(`\` + string(r))
		case r == utf8.RuneError || !strconv.IsGraphic(r):
			size = 1
			fmt.Fprintf(&b, `\%03o`, keys[i])
		default:
			b.WriteRune(r)
		}
		i += size
	}
	return b.String()
}
