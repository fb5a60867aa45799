package config

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/readline/readline/keymap"
)

// A value is a variable's text, and its number if it has one: 1 for on, or the index of a choice.
type value struct {
	text   string
	number int
}

// A kind reads a variable's value from the rest of a set line. An error that is a warning
// comes with the value that GNU Readline would take; after any other the variable stays as it was.
type kind interface {
	parse(c *Config, rest string) (value, error)
}

// A warning is about a value that is taken all the same.
type warning struct{ error }

type (
	boolean      struct{}
	number       struct{ least, otherwise int }
	choice       []string
	bell         struct{}
	keymapChoice struct{}
	verbatim     struct{} // text as it is written
	escaped      struct{} // text with the escapes of key sequences
	keys         struct{} // the same, ending at a blank unless quoted
	colors       struct{} // the same, ending at a comment
)

func onOff(on bool) value {
	if on {
		return value{text: "on", number: 1}
	}
	return value{text: "off"}
}

func (boolean) parse(_ *Config, rest string) (value, error) {
	switch word := strings.ToLower(firstWord(rest)); word {
	case "", "on", "1":
		return onOff(true), nil
	case "off", "0":
		return onOff(false), nil
	default:
		return onOff(false), warning{fmt.Errorf("%q is neither on nor off, and counts as off", word)}
	}
}

func (k number) parse(_ *Config, rest string) (value, error) {
	word := firstWord(unquote(rest, `"`))
	digits := word[:len(word)-len(strings.TrimLeft(strings.TrimLeft(word, "+-"), "0123456789"))]
	n, err := strconv.ParseInt(digits, 10, 32)
	if errors.Is(err, strconv.ErrSyntax) {
		n, err = int64(k.otherwise), warning{fmt.Errorf("%q is not a number, and counts as %d", word, k.otherwise)}
	} else {
		err = nil // ParseInt gives the nearest number in range
	}
	clamped := max(int(n), k.least)
	return value{text: strconv.Itoa(clamped), number: clamped}, err
}

func (k choice) parse(_ *Config, rest string) (value, error) {
	word := normalName(firstWord(unquote(rest, `"`)))
	i := slices.Index(k, word)
	if i >= 0 {
		return value{text: word, number: i}, nil
	}
	return value{}, fmt.Errorf("%q is not one of %s", word, strings.Join(k, ", "))
}

func (bell) parse(c *Config, rest string) (value, error) {
	switch strings.ToLower(firstWord(rest)) {
	case "", "on":
		rest = "audible"
	case "off":
		rest = "none"
	}
	return choice{"none", "visible", "audible"}.parse(c, rest)
}

func (keymapChoice) parse(c *Config, rest string) (value, error) {
	word := firstWord(unquote(rest, `"`))
	for _, name := range []string{strings.ToLower(word), normalName(word)} {
		switch canonical, prefix := keymapName(name); {
		case canonical == keymap.ViCommand:
			return value{text: "vi"}, nil
		case prefix != "":
			return value{text: name}, nil
		case c.keymaps[canonical] != nil:
			return value{text: canonical}, nil
		}
	}
	return value{}, fmt.Errorf("no keymap is named %q", word)
}

func (verbatim) parse(_ *Config, rest string) (value, error) {
	return value{text: unquote(rest, `"`)}, nil
}

func (escaped) parse(c *Config, rest string) (value, error) {
	return value{text: keymap.Unescape(unquote(rest, `"`), c.meta())}, nil
}

func (keys) parse(c *Config, rest string) (value, error) {
	if !startsWithAny(rest, `"'`) {
		rest = firstWord(rest)
	}
	return value{text: keymap.Unescape(unquote(rest, `"'`), c.meta())}, nil
}

func (colors) parse(c *Config, rest string) (value, error) {
	if !startsWithAny(rest, `"'`) {
		rest, _, _ = strings.Cut(strings.ReplaceAll(rest, "\t", " "), " #")
	}
	return value{text: keymap.Unescape(unquote(strings.TrimRight(rest, blanks), `"'`), c.meta())}, nil
}

const blanks = " \t"

// cutWord splits s at its first run of blanks.
func cutWord(s string) (word, rest string) {
	i := strings.IndexAny(s, blanks)
	if i >= 0 {
		return s[:i], strings.TrimLeft(s[i:], blanks)
	}
	return s, ""
}

func firstWord(s string) string {
	word, _ := cutWord(s)
	return word
}

func startsWithAny(s, chars string) bool { return s != "" && strings.IndexByte(chars, s[0]) >= 0 }

// closingQuote returns the index of the quote that closes the one at s[0], or len(s).
func closingQuote(s string) int {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case s[0]:
			return i
		case '\\':
			i++
		}
	}
	return len(s)
}

// unquote returns what is inside the quotes if s begins with one of quotes, and else s.
func unquote(s, quotes string) string {
	if startsWithAny(s, quotes) {
		return s[1:closingQuote(s)]
	}
	return s
}
