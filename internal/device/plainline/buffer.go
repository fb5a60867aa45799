// Package plainline gathers lines that are not edited: from a file or a pipe, or key by key as a tty's driver would.
package plainline

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const maxKeptBuffer = 32 << 10

type encoding int

const (
	undecided encoding = iota
	asIs
	utf16LE
	utf16BE
)

// A Buffer gathers a plain line over any number of calls, for one goroutine.
type Buffer struct {
	text     []byte
	skipping bool   // the rest of a refused line is still to come
	typed    bool   // text is being edited by a Discipline
	echoed   bool   // the text is on the screen
	lastKey  string // that a Discipline took, if it affects the next
	afterCR  bool   // a typed line has just ended in CR

	encoding  encoding
	firstByte byte // of a UTF-16 code unit, if halfUnit
	halfUnit  bool
	surrogate rune // the first of a pair, or 0
}

// Add takes one byte of input, and reports whether it ends a line.
func (l *Buffer) Add(b byte) bool {
	switch l.encoding {
	case undecided:
		if l.addMark(b) {
			return false
		}
	case utf16LE, utf16BE:
		return l.addUTF16(b)
	}
	if b == '\n' {
		return l.end()
	}
	if !l.skipping {
		l.text = append(l.text, b)
	}
	return false
}

// addMark takes b if it can belong to a byte-order mark.
func (l *Buffer) addMark(b byte) bool {
	start := string(append(l.text, b))
	for e, mark := range [...]string{asIs: "\xef\xbb\xbf", utf16LE: "\xff\xfe", utf16BE: "\xfe\xff"} {
		if start == mark {
			l.encoding, l.text = encoding(e), l.text[:0]
			return true
		}
		if strings.HasPrefix(mark, start) {
			l.text = append(l.text, b)
			return true
		}
	}
	l.encoding = asIs
	return false
}

func (l *Buffer) addUTF16(b byte) bool {
	l.halfUnit = !l.halfUnit
	if l.halfUnit {
		l.firstByte = b
		return false
	}
	r := rune(l.firstByte)<<8 | rune(b)
	if l.encoding == utf16LE {
		r = rune(b)<<8 | rune(l.firstByte)
	}
	if l.surrogate != 0 {
		pair := utf16.DecodeRune(l.surrogate, r)
		l.surrogate = 0
		l.addRune(pair)
		if pair != utf8.RuneError {
			return false
		}
	}
	switch {
	case r == '\n':
		return l.end()
	case isHighSurrogate(r):
		l.surrogate = r
	default:
		l.addRune(r)
	}
	return false
}

func isHighSurrogate(r rune) bool { return 0xd800 <= r && r < 0xdc00 }

func (l *Buffer) addRune(r rune) {
	if !l.skipping {
		l.text = utf8.AppendRune(l.text, r)
	}
}

// end meets a line end, and reports whether there is a line to deliver.
func (l *Buffer) end() bool {
	skipped := l.skipping
	l.text, l.skipping = l.text[:l.length()], false
	return !skipped
}

// length leaves out a last CR, which may be half of a line end.
func (l *Buffer) length() int {
	n := len(l.text)
	if n > 0 && l.text[n-1] == '\r' {
		return n - 1
	}
	return len(l.text)
}

// Exceeds reports whether the line is longer than limit bytes.
func (l *Buffer) Exceeds(limit int) bool {
	return len(l.text) > limit && l.length() > limit && (l.typed || l.encoding != undecided)
}

// Refuse drops the line, and what is still to come of it.
func (l *Buffer) Refuse() {
	l.Clear()
	l.skipping = true
}

// Take returns the text and clears it.
func (l *Buffer) Take() string {
	defer l.Clear()
	return string(l.text)
}

// Text returns the unfinished line.
func (l *Buffer) Text() []byte { return l.text }

// EndsAtLF reports whether the next LF byte is known to end the line.
func (l *Buffer) EndsAtLF() bool { return l.encoding == asIs }

// SkipsLF reports whether next, the byte after a typed line, is the rest of that line's CR LF.
func (l *Buffer) SkipsLF(next byte) bool {
	skips := l.afterCR && next == '\n'
	l.afterCR = false
	return skips
}

// Released says that the hold has ended, and with it the prompt under which the text was echoed.
func (l *Buffer) Released(secret bool) {
	l.echoed = false
	if secret && l.typed {
		l.Clear() // half a secret must not open the next line
	}
}

// Clear forgets the line, and overwrites it.
func (l *Buffer) Clear() {
	clear(l.text)
	l.text, l.skipping, l.lastKey = l.text[:0], false, ""
	if cap(l.text) > maxKeptBuffer {
		l.text = nil
	}
}
