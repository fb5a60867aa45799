package completion

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

const (
	defaultBreaks = " \t\n\"\\'`@$><=;|&{("
	shellSpecials = " \t\n\"'`\\$><;|&(){}[]*?!#"
)

// Syntax says how an application's input falls into words. The zero Syntax is GNU Readline's.
type Syntax struct {
	// Breaks are the characters that end a word. Empty means blanks, newline and "\'`@$><=;|&{(
	Breaks string
	// Quoting makes quotes and backslashes keep a word together, as in a shell,
	// and quotes a candidate that holds spaces or other special characters.
	Quoting bool
}

// Request returns the request for the word before point, without the user's settings.
func (s Syntax) Request(text string, point int) Request {
	req := Request{Text: text, Point: point}
	breaks := cmp.Or(s.Breaks, defaultBreaks)
	if !s.Quoting {
		if i := strings.LastIndexAny(text[:point], breaks); i >= 0 {
			_, size := utf8.DecodeRuneInString(text[i:])
			req.Start = i + size
		}
		req.Word = text[req.Start:point]
		return req
	}
	req.Start, req.Word, _ = scan(text[:point], breaks)
	return req
}

// scan reads text as a shell does. It returns the start and the meaning of its last word,
// and the quote that is open at its end. A quote that opens the word and is still open stays outside it.
func scan(text, breaks string) (start int, word string, quote byte) {
	var meaning []byte
	opened := 0
	for i, size := 0, 0; i < len(text); i += size {
		var r rune
		switch r, size = utf8.DecodeRuneInString(text[i:]); {
		case r == '\\' && i+1 < len(text) && (quote == 0 || quote == '"' && strings.IndexByte("\"\\$`", text[i+1]) >= 0):
			meaning, size = append(meaning, text[i+1]), 2
		case quote != 0 && r == rune(quote):
			quote = 0
		case quote == 0 && (r == '"' || r == '\''):
			quote, opened = byte(r), i
		case quote == 0 && r == '\\':
		case quote == 0 && strings.ContainsRune(breaks, r):
			start, meaning = i+size, meaning[:0]
		default:
			meaning = append(meaning, text[i:i+size]...)
		}
	}
	if quote != 0 && opened == start {
		start++
	}
	return start, string(meaning), quote
}

// Quote returns word as it must be typed after the text before, and what ends it:
// a space, or the quote that is open.
func (s Syntax) Quote(before, word string) (typed, ending string) {
	if !s.Quoting {
		if strings.HasSuffix(before, `"`) || strings.HasSuffix(before, "'") {
			return word, before[len(before)-1:]
		}
		return word, " "
	}
	breaks := cmp.Or(s.Breaks, defaultBreaks)
	specials, closer := shellSpecials+breaks, ""
	switch _, _, quote := scan(before, breaks); quote {
	case '\'':
		return strings.ReplaceAll(word, "'", `'\''`), "' "
	case '"':
		specials, closer = "\"\\$`", `"`
	}
	var b strings.Builder
	for i, r := range word {
		_, size := utf8.DecodeRuneInString(word[i:])
		switch {
		case r == '\n' && closer == "": // after a backslash it would join two lines
			b.WriteString("'\n'")
			continue
		case strings.ContainsRune(specials, r):
			b.WriteByte('\\')
		}
		b.WriteString(word[i : i+size])
	}
	return b.String(), closer + " "
}
