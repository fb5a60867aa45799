package main

import (
	"iter"
	"strings"
)

type kind int

const (
	argument kind = iota
	command
	keyword
	operator
	comment
	document // the lines of a here-document, with the one that ends it
)

type token struct {
	kind  kind
	start int
	text  string
	open  bool // it ends inside quotes, after a backslash, or before the end of a here-document
}

const operators = "\n;|&<>()"

// depths gives the keywords, and how each changes the depth of blocks.
var depths = map[string]int{
	"if": 1, "for": 1, "while": 1, "until": 1, "case": 1, "{": 1,
	"then": 0, "elif": 0, "else": 0, "do": 0, "!": 0,
	"fi": -1, "done": -1, "esac": -1, "}": -1,
}

// tokens reads just enough of the shell's grammar to colour a line and to see whether it is finished.
func tokens(text string) iter.Seq[token] {
	return func(yield func(token) bool) {
		l := lexer{text: text, wantCommand: true}
		for l.skipBlanks(); l.at < len(text) || len(l.documents) > 0; l.skipBlanks() {
			if !yield(l.next()) {
				return
			}
		}
	}
}

type lexer struct {
	text        string
	at          int
	last        token
	wantCommand bool
	substituted []bool         // for each open parenthesis, whether it follows a $
	documents   []hereDocument // those whose lines are still to come
}

type hereDocument struct {
	end      string
	indented bool // <<- lets tabs stand before the end
}

func (l *lexer) inDocument() bool {
	return len(l.documents) > 0 && (l.last.text == "\n" || l.last.kind == document || l.at == len(l.text))
}

func (l *lexer) skipBlanks() {
	for l.at < len(l.text) && !l.inDocument() {
		switch {
		case l.text[l.at] == ' ' || l.text[l.at] == '\t':
			l.at++
		case strings.HasPrefix(l.text[l.at:], "\\\n"):
			l.at += 2
		default:
			return
		}
	}
}

func (l *lexer) next() token {
	t, rest := token{start: l.at}, l.text[l.at:]
	switch {
	case l.inDocument():
		t.kind = document
		t.text, t.open = l.documents[0].lines(rest)
		l.documents = l.documents[1:]
	case rest[0] == '#':
		t.kind = comment
		t.text, _, _ = strings.Cut(rest, "\n")
	case strings.Contains(operators, rest[:1]):
		t.kind, t.text = operator, l.operator(rest)
	default:
		t.text, t.open = word(rest)
		t.kind = l.classify(t.text)
	}
	l.at, l.last = l.at+len(t.text), t
	return t
}

func (l *lexer) operator(rest string) string {
	op := rest[:1]
	for _, long := range []string{"<<-", "<<", ">>", ">&", "<&", "&&", "||", ";;"} {
		if strings.HasPrefix(rest, long) {
			op = long
			break
		}
	}
	l.wantCommand = !strings.ContainsAny(op, "<>") && op != ";;"
	switch n := len(l.substituted); {
	case op == "(":
		l.substituted = append(l.substituted, strings.HasSuffix(l.last.text, "$") || l.inArithmetic())
		l.wantCommand = !l.inArithmetic()
	case op == ")" && n > 0:
		l.wantCommand, l.substituted = !l.substituted[n-1], l.substituted[:n-1]
	}
	return op
}

// inArithmetic reports whether a $(( is open, in which << is a shift and words are no commands.
func (l *lexer) inArithmetic() bool {
	return strings.LastIndex(l.text[:min(l.at+1, len(l.text))], "$((") > strings.LastIndex(l.text[:l.at], "))")
}

func (l *lexer) classify(word string) kind {
	_, reserved := depths[word]
	switch {
	case l.last.kind == operator && strings.HasPrefix(l.last.text, "<<") && !l.inArithmetic():
		l.documents = append(l.documents, hereDocument{unquote(word), l.last.text == "<<-"})
	case reserved && (l.wantCommand || word == "esac"):
		l.wantCommand = word != "for" && word != "case"
		return keyword
	case l.wantCommand && !strings.Contains(word, "="):
		l.wantCommand = false
		return command
	}
	return argument
}

// lines returns the start of text up to the end of the document.
func (d hereDocument) lines(text string) (lines string, open bool) {
	length := 0
	for line := range strings.Lines(text) {
		length += len(line)
		if d.indented {
			line = strings.TrimLeft(line, "\t")
		}
		if strings.TrimSuffix(line, "\n") == d.end {
			return text[:length], false
		}
	}
	return text, true
}

func word(text string) (word string, open bool) {
	var quote byte
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case b == '\\' && quote != '\'':
			i++
			if i == len(text) {
				return text, true
			}
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'':
			quote = b
		case strings.IndexByte(operators+" \t", b) >= 0:
			return text[:i], false
		}
	}
	return text, quote != 0
}
