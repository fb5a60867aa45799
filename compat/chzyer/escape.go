package readline

import (
	"iter"
	"strings"

	"github.com/readline/readline/style"
)

// escapeSequences yields the start and the end of each whole sequence in text.
func escapeSequences(text string) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := 0; start < len(text); {
			length := sequenceLength(text[start:])
			if length > 0 && !yield(start, start+length) {
				return
			}
			start += max(length, 1)
		}
	}
}

// sequenceLength returns the length of the escape sequence that text begins with, or 0.
func sequenceLength(text string) int {
	if len(text) < 2 || text[0] != CharEsc || text[1] < '0' || text[1] > '~' {
		return 0
	}
	body := text[2:]
	switch text[1] {
	case '[':
		end := strings.IndexFunc(body, func(r rune) bool { return r < ' ' || r > '?' })
		if end >= 0 && '@' <= body[end] && body[end] <= '~' {
			return 2 + end + 1
		}
	case ']':
		rest := strings.TrimLeftFunc(body, func(r rune) bool { return r != CharBell && r != CharEsc })
		for _, terminator := range []string{bell, esc + `\`} {
			if strings.HasPrefix(rest, terminator) {
				return len(text) - len(rest) + len(terminator)
			}
		}
	}
	return 2
}

// styleParams returns the parameters of a sequence that sets the style of text.
func styleParams(sequence string) (params string, ok bool) {
	rest, isCSI := strings.CutPrefix(sequence, esc+"[")
	return strings.TrimSuffix(rest, "m"), isCSI && strings.TrimLeft(rest, "0123456789:;") == "m"
}

// splitStyles takes the escape sequences out of painted text, and returns its colours as spans.
func splitStyles(painted string) (string, []style.Span) {
	var plain strings.Builder
	var spans []style.Span
	var current style.Style
	keep := func(text string) {
		if current != "" && text != "" {
			spans = append(spans, style.Span{Start: plain.Len(), End: plain.Len() + len(text), Style: current})
		}
		plain.WriteString(text)
	}
	from := 0
	for start, end := range escapeSequences(painted) {
		keep(painted[from:start])
		from = end
		if params, ok := styleParams(painted[start:end]); ok {
			current = restyle(current, params)
		}
	}
	keep(painted[from:])
	return plain.String(), spans
}

// restyle returns the style after an SGR sequence.
func restyle(current style.Style, params string) style.Style {
	first, rest, _ := strings.Cut(params, ";")
	if strings.Trim(first, "0") == "" {
		current, params = "", rest
	}
	if params == "" {
		return current
	}
	return current + style.Style(params+";")
}
