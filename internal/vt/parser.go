package vt

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	bel = 0x07
	esc = 0x1b
	del = 0x7f
)

type parserState int

const (
	inText parserState = iota
	inEscape
	inCSI
	inString // OSC, DCS, SOS, PM or APC
)

// A parser holds the character or sequence that is not yet complete.
type parser struct {
	state   parserState
	pending []byte
}

// take returns the pending bytes and goes back to text.
func (p *parser) take() string {
	taken := string(p.pending)
	p.state, p.pending = inText, p.pending[:0]
	return taken
}

func (s *Screen) feed(b byte) {
	p := &s.parser
	switch {
	case p.state == inString:
		s.feedString(b)
	case p.state == inText:
		s.feedText(b)
	case b == esc || b >= del: // the sequence was cut short
		s.reject(p.take())
		s.feedText(b)
	case b < ' ':
		s.control(b)
	default:
		s.feedSequence(b)
	}
}

func (s *Screen) feedText(b byte) {
	p := &s.parser
	if len(p.pending) > 0 && utf8.RuneStart(b) { // the character was cut short
		s.character(p.take())
	}
	switch {
	case b == esc:
		p.state, p.pending = inEscape, append(p.pending, b)
	case b < ' ' || b == del:
		s.control(b)
	default:
		p.pending = append(p.pending, b)
		if utf8.FullRune(p.pending) {
			s.character(p.take())
		}
	}
}

func (s *Screen) character(char string) {
	r, size := utf8.DecodeRuneInString(char)
	switch {
	case r == utf8.RuneError && size == 1:
		s.reject(char)
		s.print(string(utf8.RuneError))
	case unicode.IsControl(r):
		s.reject(char)
	default:
		s.print(char)
	}
}

func (s *Screen) feedSequence(b byte) {
	p := &s.parser
	introducer := len(p.pending) == 1
	p.pending = append(p.pending, b)
	switch {
	case introducer && b == '[':
		p.state = inCSI
	case introducer && strings.IndexByte("]PX^_", b) >= 0:
		p.state = inString
	case p.state == inEscape && b >= '0':
		seq := p.take()
		if !s.escape(seq[1:]) {
			s.reject(seq)
		}
	case p.state == inCSI && b >= '@':
		seq := p.take()
		c, ok := parseCSI(seq[2:])
		if !ok || !s.csi(c) {
			s.reject(seq)
		}
	}
}

// feedString skips a control string. Only OSC is known, and only OSC may end with BEL.
func (s *Screen) feedString(b byte) {
	p := &s.parser
	isOSC, afterEscape := p.pending[1] == ']', p.pending[len(p.pending)-1] == esc
	if afterEscape && b != '\\' { // another sequence cut the string short
		s.reject(strings.TrimSuffix(p.take(), "\x1b"))
		s.feed(esc)
		s.feed(b)
		return
	}
	p.pending = append(p.pending, b)
	if afterEscape || isOSC && b == bel {
		seq := p.take()
		switch {
		case !isOSC:
			s.reject(seq)
		case strings.HasPrefix(seq, "\x1b]133;A"), strings.HasPrefix(seq, "\x1b]133;C"):
			for y := range s.rows {
				s.rows[y].prompt = y == s.cursor.y && seq[len("\x1b]133;")] == 'A'
			}
		}
	}
}

func (s *Screen) reject(seq string) { s.unknown = append(s.unknown, seq) }
