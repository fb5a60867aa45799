// Package stream follows a program's output as it goes to a terminal: the style that it leaves on, where a write has
// cut a character or an escape sequence, and where its words wrap.
package stream

import (
	"strconv"
	"strings"

	"github.com/readline/readline/internal/escape"
)

// The attributes that SGR sets apart from each other.
const (
	bold = iota
	dim
	italic
	underline
	blink
	reverse
	conceal
	strike
	overline
	foreground
	background
	underlineColor
	attributeCount
)

// A Style is what output has turned on and not off again. The zero Style is plain text.
type Style struct {
	attributes [attributeCount]string // the SGR parameters of each
	link       string                 // the OSC 8 sequence of an open hyperlink
}

// On returns the sequences that turn s on.
func (s *Style) On() string {
	var params []string
	for _, p := range s.attributes {
		if p != "" {
			params = append(params, p)
		}
	}
	if params == nil {
		return s.link
	}
	return "\x1b[" + strings.Join(params, ";") + "m" + s.link
}

// Off returns the sequences that turn s off.
func (s *Style) Off() (off string) {
	if s.link != "" {
		off = "\x1b]8;;\x1b\\"
	}
	if s.attributes != [attributeCount]string{} {
		off += "\x1b[0m"
	}
	return off
}

// Follow makes s the style after text, in which no sequence is cut.
func (s *Style) Follow(text string) {
	for {
		start := strings.IndexByte(text, '\x1b')
		if start < 0 {
			return
		}
		seq := text[start : start+escape.Len(text[start:])]
		text = text[start+len(seq):]
		if params, ok := escape.SGR(seq); ok {
			s.set(strings.Split(params, ";"))
		} else if rest, ok := strings.CutPrefix(seq, linkStart); ok {
			s.link = strings.Clone(seq)
			if _, target, _ := strings.Cut(rest, ";"); target == "\a" || target == "\x1b\\" {
				s.link = ""
			}
		}
	}
}

const linkStart = "\x1b]8;"

func (s *Style) set(params []string) {
	for i := 0; i < len(params); i++ {
		code, _, hasParts := strings.Cut(params[i], ":")
		n, _ := strconv.Atoi(code) // an empty one means 0
		first := i
		if (n == 38 || n == 48 || n == 58) && !hasParts && i+1 < len(params) {
			i += map[string]int{"5": 2, "2": 4}[params[i+1]]
		}
		value := strings.Clone(strings.Join(params[first:min(i+1, len(params))], ";"))
		switch attribute, on := meaning(n); {
		case n == 0:
			s.attributes = [attributeCount]string{}
		case n == 22:
			s.attributes[bold], s.attributes[dim] = "", ""
		case attribute < 0:
		case on && value != "4:0":
			s.attributes[attribute] = value
		default:
			s.attributes[attribute] = ""
		}
	}
}

// meaning returns the attribute that an SGR code turns on or off, or -1.
func meaning(code int) (attribute int, on bool) {
	switches := [...]int{-1, bold, dim, italic, underline, blink, blink, reverse, conceal, strike}
	switch {
	case code < 10:
		return switches[code], true
	case code == 21:
		return underline, true
	case 23 <= code && code <= 29:
		return switches[code-20], false
	case 30 <= code && code <= 39, 90 <= code && code <= 97:
		return foreground, code != 39
	case 40 <= code && code <= 49, 100 <= code && code <= 107:
		return background, code != 49
	case code == 53 || code == 55:
		return overline, code == 53
	case code == 58 || code == 59:
		return underlineColor, code == 58
	}
	return -1, false
}
