package completion

import (
	"runtime"
	"strings"
	"unicode/utf8"
)

const (
	onWindows = runtime.GOOS == "windows"

	defaultBreaks   = " \t\n\"\\'`@$><=;|&{("
	shellSpecials   = " \t\n\"'`\\$><;|&(){}[]*?!#"
	specialInQuotes = "\"\\$`"
)

// Syntax says how an application's input falls into words. The zero Syntax is GNU Readline's.
type Syntax struct {
	// Breaks are the characters that end the word to be completed. Empty means blanks, newline and "\'`@$><=;|&{(
	Breaks string
	// Quoting makes quotes and backslashes keep a word together, as in a shell,
	// and quotes a candidate that holds spaces or other special characters.
	// On Windows a backslash is an ordinary character, as in C:\Users, and only quotes do that.
	Quoting bool
}

func (s Syntax) breaks() string {
	switch {
	case s.Breaks != "":
		return s.Breaks
	case s.Quoting && onWindows:
		return strings.ReplaceAll(defaultBreaks, `\`, "")
	}
	return defaultBreaks
}

// Request returns the request for the word before point, without the user's settings.
func (s Syntax) Request(text string, point int) Request {
	req := Request{Text: text, Point: point, Syntax: s}
	breaks := s.breaks()
	if !s.Quoting {
		i := strings.LastIndexAny(text[:point], breaks)
		if i >= 0 {
			_, size := utf8.DecodeRuneInString(text[i:])
			req.Start = i + size
		}
		req.Word = text[req.Start:point]
		return req
	}
	req.Start, req.Word, _ = scan(text[:point], breaks)
	return req
}

// quoting is the state of reading a text as a shell does.
type quoting struct {
	quote    byte // the one that is open, or 0
	opened   int  // its offset
	dangling bool // the text ends in a backslash that quotes nothing yet
}

// next reads the character, quote or escape at offset i. It is bare if it is a character that nothing quotes.
func (q *quoting) next(text string, i int) (meaning string, size int, bare bool) {
	r, size := utf8.DecodeRuneInString(text[i:])
	rest := text[i+size:]
	switch {
	case r == '\\' && onWindows:
	case r == '\\' && q.quote != '\'' && strings.HasPrefix(rest, "\n"): // it joins two lines
		return "", 2, false
	case r == '\\' && q.quote == 0 && rest == "":
		q.dangling = true
		return "", 1, false
	case r == '\\' && (q.quote == 0 || q.quote == '"' && rest != "" && strings.Contains(specialInQuotes, rest[:1])):
		return rest[:1], 2, false
	case q.quote != 0 && r == rune(q.quote):
		q.quote = 0
		return "", 1, false
	case q.quote == 0 && (r == '"' || r == '\''):
		q.quote, q.opened = byte(r), i
		return "", 1, false
	}
	return text[i : i+size], size, q.quote == 0
}

// scan returns the start and the meaning of the last word of text, and the quote that is open at its end.
// A quote that opens the word and is still open stays outside it.
func scan(text, breaks string) (start int, word string, quote byte) {
	var q quoting
	var meaning []byte
	for i := 0; i < len(text); {
		piece, size, bare := q.next(text, i)
		i += size
		if bare && strings.ContainsAny(piece, breaks) {
			start, meaning = i, meaning[:0]
		} else {
			meaning = append(meaning, piece...)
		}
	}
	if q.quote != 0 && q.opened == start {
		start++
	}
	return start, string(meaning), q.quote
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
	breaks := s.breaks()
	specials, closer := shellSpecials+breaks, ""
	_, _, quote := scan(before, breaks)
	if onWindows {
		return quoteOnWindows(word, quote, strings.ReplaceAll(shellSpecials, `\`, "")+breaks)
	}
	switch quote {
	case '\'':
		return strings.ReplaceAll(word, "'", `'\''`), "' "
	case '"':
		specials, closer = specialInQuotes, `"`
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

// quoteOnWindows is Quote without backslashes. Each kind of quote stands inside the other.
func quoteOnWindows(word string, open byte, specials string) (typed, ending string) {
	inDouble := strings.ReplaceAll(word, `"`, `"'"'"`)
	switch {
	case open == '\'':
		return strings.ReplaceAll(word, "'", `'"'"'`), "' "
	case open == '"':
		return inDouble, `" `
	case strings.ContainsAny(word, specials):
		return `"` + inDouble + `"`, " "
	}
	return word, " "
}
