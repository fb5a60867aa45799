package main

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline"
	"github.com/readline/readline/style"
)

type kind int

const (
	punctuation kind = iota
	name
	keyword
	number
	literal
	comment
)

type token struct {
	kind  kind
	start int
	text  string
	open  bool // a quote or comment that is not closed
}

func (t token) end() int { return t.start + len(t.text) }

// enclosures are the tokens that run up to a closing mark.
var enclosures = []struct {
	opener, closer string
	kind           kind
}{{"--", "\n", comment}, {"/*", "*/", comment}, {"'", "'", literal}, {`"`, `"`, name}, {"`", "`", name}, {"[", "]", name}}

func tokens(text string) iter.Seq[token] {
	return func(yield func(token) bool) {
		for rest := text; ; {
			rest = strings.TrimLeft(rest, " \t\r\n\f")
			if rest == "" {
				return
			}
			t := firstToken(rest)
			t.start = len(text) - len(rest)
			if !yield(t) {
				return
			}
			rest = rest[len(t.text):]
		}
	}
}

func firstToken(text string) token {
	for _, e := range enclosures {
		for rest, ok := strings.CutPrefix(text, e.opener); ok; rest = rest[1:] {
			_, rest, ok = strings.Cut(rest, e.closer)
			doubled := e.opener == e.closer && strings.HasPrefix(rest, e.closer)
			if !doubled {
				return token{kind: e.kind, text: text[:len(text)-len(rest)], open: !ok}
			}
		}
	}
	numeric := '0' <= text[0] && text[0] <= '9'
	rest := strings.TrimLeftFunc(text, func(r rune) bool {
		return r >= utf8.RuneSelf || unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || numeric && r == '.'
	})
	switch word := text[:len(text)-len(rest)]; {
	case word == "":
		return token{kind: punctuation, text: text[:1]}
	case numeric:
		return token{kind: number, text: word}
	case keywords()[strings.ToUpper(word)]:
		return token{kind: keyword, text: word}
	default:
		return token{kind: name, text: word}
	}
}

// isComplete reports whether Return should run text, rather than begin a new line.
func isComplete(text string) (complete bool) {
	if !mayEnd(text) {
		return isBlank(text)
	}
	for part := range parts(text) {
		complete = endsPart(part)
	}
	return complete
}

func endsPart(text string) bool { return isBlank(text) || endsStatement(text) }

// isBlank reports whether text has nothing to wait for.
func isBlank(text string) bool {
	for t := range tokens(text) {
		if t.kind != comment || t.open && strings.HasPrefix(t.text, "/*") {
			return false
		}
	}
	return true
}

// mayEnd styles only at the last line, so that a piped statement of many lines is not scanned once for each.
func mayEnd(text string) bool {
	text = strings.TrimSpace(text)
	last := text[strings.LastIndexByte(text, '\n')+1:]
	return isDotCommand(last) || strings.HasSuffix(last, ";") || strings.HasSuffix(last, "*/") || strings.Contains(last, "--")
}

// styles can be read on white and on black, which the basic blue and green cannot.
var styles = map[kind]style.Style{keyword: style.Bold + style.Color(32), number: style.Magenta, literal: style.Color(28), comment: style.Dim}

func highlight(s readline.Status) (spans []style.Span) {
	for t := range tokens(s.Text) {
		if kindStyle, ok := styles[t.kind]; ok {
			spans = append(spans, style.Span{Start: t.start, End: t.end(), Style: kindStyle})
		}
	}
	return spans
}

// quote returns an identifier as it must be typed.
func quote(identifier string) string {
	if identifier != "" && !strings.ContainsAny(identifier, "\"`[") && firstToken(identifier) == (token{kind: name, text: identifier}) {
		return identifier
	}
	return `"` + strings.ReplaceAll(identifier, `"`, `""`) + `"`
}

// identifier returns what a name means, without its quotes.
func (t token) identifier() string {
	for _, e := range enclosures {
		if inner, ok := strings.CutPrefix(t.text, e.opener); ok {
			return strings.ReplaceAll(strings.TrimSuffix(inner, e.closer), e.closer+e.closer, e.closer)
		}
	}
	return t.text
}
