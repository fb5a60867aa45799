package term

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// ErrLineTooLong is wrapped by ReadLine's error for a line over its limit.
var ErrLineTooLong = errors.New("line too long")

// ReadLine reads a plain line, for a terminal that is not Interactive. It
// blocks until it can return a Line, a Wake or an Interrupt; after a Wake, the
// next call goes on with the same line.
//
// A line ends in LF or CR LF, or at the end of input, after which the error is
// [io.EOF]. A byte-order mark at the very start is dropped, and UTF-16 that it
// announces is converted. No byte past the line end is taken from a pipe, a tty
// or a regular file; from any other reader, Read returns the surplus.
//
// As soon as a line is longer than limit bytes the error is [ErrLineTooLong],
// and the next call skips what is left of that line.
//
// On a remote terminal and a Windows console ReadLine does a driver's work: it
// echoes unless NoEcho is set, ends the line at CR too, and obeys the Erase,
// WordErase, Kill, EOF and Interrupt keys.
func (t *Terminal) ReadLine(limit int) (Event, error) {
	echo := t.device.echo(t)
	if echo != nil {
		return t.readTypedLine(echo, limit)
	}
	defer t.restUnlessHeld()
	defer t.giveBack()
	t.decoder.reclaim(nil)
	for {
		// With Continue taken, NoEcho is in force again.
		kind, _ := t.takeNoticeFairly(continueNotice | wakeNotice)
		if kind == Wake {
			return Event{Kind: Wake}, nil
		}
		for i, b := range t.decoder.unread() {
			switch ended := t.line.add(b); {
			case ended:
				t.decoder.discard(i + 1)
				return t.line.take(Line), nil
			case t.line.exceeds(limit):
				t.decoder.discard(i + 1)
				return Event{}, t.line.refuse(limit)
			}
		}
		t.decoder.discard(len(t.decoder.unread()))
		if t.readErr != nil {
			return t.endOfLines()
		}
		if t.awaitInput(forever) {
			t.absorb(t.source.read(demand{certain: 1, line: t.line.encoding == asIs}))
		}
	}
}

// giveBack returns undelivered bytes to a source that can take them.
func (t *Terminal) giveBack() {
	file, ok := t.source.(*fileSource)
	n := len(t.decoder.unread())
	if ok && n > 0 && file.rewind(n) {
		t.decoder.discard(n)
	}
}

// endOfLines returns a last line that has no line end, and then the error. A
// line that a fault has cut short is kept: it is not what its author wrote.
func (t *Terminal) endOfLines() (Event, error) {
	if errors.Is(t.readErr, io.EOF) {
		t.line.skipping = false
		if len(t.line.text) > 0 {
			return t.line.take(Line), nil
		}
	}
	return Event{}, t.takeReadError()
}

type encoding int

const (
	undecided encoding = iota
	asIs
	utf16LE
	utf16BE
)

// A lineBuffer gathers a plain line over any number of calls.
type lineBuffer struct {
	text     []byte
	skipping bool   // the rest of a refused line is still to come
	typed    bool   // text is being edited by readTypedLine
	echoed   bool   // the text is on the screen
	lastKey  string // that readTypedLine took, if it affects the next
	afterCR  bool   // a typed line has just ended in CR

	encoding  encoding
	firstByte byte // of a UTF-16 code unit, if halfUnit
	halfUnit  bool
	surrogate rune // the first of a pair, or 0
}

// add takes one byte of input, and reports whether it ends a line.
func (l *lineBuffer) add(b byte) bool {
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
func (l *lineBuffer) addMark(b byte) bool {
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

func (l *lineBuffer) addUTF16(b byte) bool {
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

func (l *lineBuffer) addRune(r rune) {
	if !l.skipping {
		l.text = utf8.AppendRune(l.text, r)
	}
}

// end meets a line end, and reports whether there is a line to deliver.
func (l *lineBuffer) end() bool {
	skipped := l.skipping
	l.text, l.skipping = l.text[:l.length()], false
	return !skipped
}

// length leaves out a last CR, which may be half of a line end.
func (l *lineBuffer) length() int {
	n := len(l.text)
	if n > 0 && l.text[n-1] == '\r' {
		return n - 1
	}
	return len(l.text)
}

func (l *lineBuffer) exceeds(limit int) bool {
	return len(l.text) > limit && l.length() > limit && (l.typed || l.encoding != undecided)
}

func (l *lineBuffer) refuse(limit int) error {
	l.clear()
	l.skipping = true
	return fmt.Errorf("%w: the limit is %d bytes", ErrLineTooLong, limit)
}

func (l *lineBuffer) take(kind EventKind) Event {
	event := Event{kind, string(l.text)}
	l.clear()
	return event
}

func (l *lineBuffer) clear() {
	clear(l.text)
	l.text, l.skipping, l.lastKey = l.text[:0], false, ""
	if cap(l.text) > maxKeptBuffer {
		l.text = nil
	}
}
