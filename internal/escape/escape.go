// Package escape reads the escape sequences in prompts and colour settings.
package escape

import (
	"strings"

	"github.com/readline/readline/style"
)

// Len returns the length of the escape sequence at the start of s, which begins with ESC.
func Len(s string) int {
	if len(s) < 2 {
		return len(s)
	}
	end := 2
	switch s[1] {
	case '[':
		for end < len(s) && ' ' <= s[end] && s[end] < '@' {
			end++
		}
		return min(end+1, len(s))
	case ']', 'P', '_', '^':
		for ; end < len(s); end++ {
			if s[end] == '\a' || s[end] == '\\' && s[end-1] == '\x1b' {
				return end + 1
			}
		}
		return end
	}
	for end < len(s) && ' ' <= s[end-1] && s[end-1] < '0' {
		end++
	}
	return end
}

// SGR returns the parameters of seq if it is a sequence that sets the style of text.
func SGR(seq string) (params string, ok bool) {
	if len(seq) < 3 || seq[1] != '[' || seq[len(seq)-1] != 'm' {
		return "", false
	}
	params = seq[2 : len(seq)-1]
	return params, strings.Trim(params, "0123456789:;") == ""
}

// Strip returns a prompt without its escape sequences, and without what it marks as invisible.
func Strip(prompt string) string {
	var plain strings.Builder
	invisible := false
	for i := 0; i < len(prompt); i++ {
		switch b := prompt[i]; {
		case b == '\x1b':
			i += Len(prompt[i:]) - 1
		case b == '\x01' || b == '\x02':
			invisible = b == '\x01'
		case !invisible:
			plain.WriteByte(b)
		}
	}
	return plain.String()
}

// OnlyColors returns text without the escape sequences that do anything but set its style.
func OnlyColors(text string) string {
	var kept strings.Builder
	for {
		start := strings.IndexByte(text, '\x1b')
		if start < 0 {
			return kept.String() + text
		}
		end := start + Len(text[start:])
		kept.WriteString(text[:start] + Colors(text[start:end]))
		text = text[end:]
	}
}

// Colors returns the sequences in text that set the style, and nothing else.
func Colors(text string) (colors string) {
	for {
		start := strings.IndexByte(text, '\x1b')
		if start < 0 {
			return colors
		}
		end := start + Len(text[start:])
		if _, ok := SGR(text[start:end]); ok {
			colors += text[start:end]
		}
		text = text[end:]
	}
}

// Style returns the style that a setting asks for, as SGR sequences or as their bare parameters.
func Style(setting string) style.Style {
	if setting != "" && !strings.Contains(setting, "\x1b") {
		return style.Style(setting + ";")
	}
	return style.Style(strings.ReplaceAll(strings.ReplaceAll(Colors(setting), "\x1b[", ""), "m", ";"))
}

// WithoutColor returns those of attrs that are not colours.
func WithoutColor(attrs style.Style) (kept style.Style) {
	params := strings.Split(strings.TrimSuffix(string(attrs), ";"), ";")
	for i := 0; i < len(params); i++ {
		switch p := strings.TrimLeft(params[i], "0"); {
		case (p == "38" || p == "48" || p == "58") && i+1 < len(params):
			i += 2
			if strings.TrimLeft(params[i-1], "0") == "2" {
				i += 2
			}
		case len(p) == 1, len(p) == 2 && p[0] == '2', strings.HasPrefix(p, "4:"):
			kept += style.Style(p + ";")
		}
	}
	return kept
}
