package term

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/device"
)

const (
	pasteStart = "\x1b[200~"
	pasteEnd   = "\x1b[201~"
	maxPaste   = 64 << 20
	// longPaste is the length from which speed matters more than never taking
	// a byte past the end marker.
	longPaste = 16 << 10

	maxSequence = 4 << 10
	overlongKey = "\x1b[?~"
	// overlongStub is enough of a sequence's start to tell how it will end.
	overlongStub = 8
)

// A decoder cuts a stream of bytes into keys and pastes. How the stream is
// divided among calls of write makes no difference, unless paused says that a person typed it.
type decoder struct {
	eightBit bool
	keysOnly bool           // the brackets of a paste are keys like any other
	read     *device.Reader // may be nil
	// paused, if not nil, reports whether no more input is on its way after the bytes held.
	paused func(held []byte) bool

	buf      []byte
	head     int  // buf[head:] is unread
	scanned  int  // so many unread bytes are known not to end a sequence
	flushed  int  // so many unread bytes are to be delivered as characters
	overlong bool // the middle of the unfinished sequence has been dropped

	pasting     bool
	paste       strings.Builder // emptied once pasteLength passes the limit
	pasteLength int

	recent [32]string // spares an allocation for keys that come again
}

// Split cuts s into the keys that it would give if it were typed and followed
// by a pause. The brackets of a paste are keys like any other.
func Split(s string) []string {
	var keys []string
	d := decoder{buf: []byte(s)}
	for len(d.unread()) > 0 {
		d.flush()
		key, _ := d.nextKey()
		keys = append(keys, key)
	}
	return keys
}

func (d *decoder) unread() []byte { return d.buf[d.head:] }

func (d *decoder) write(p []byte) {
	if d.head > 0 {
		d.buf, d.head = append(d.buf[:0], d.unread()...), 0
	}
	d.buf = append(d.buf, p...)
}

func (d *decoder) discard(n int) {
	d.head += n
	d.flushed = max(d.flushed-n, 0)
	d.scanned, d.overlong = 0, false
}

// next returns the next event, if its bytes are all there.
func (d *decoder) next() (Event, bool) {
	if !d.pasting {
		key, ok := d.nextKey()
		if !ok {
			return Event{}, false
		}
		if key != pasteStart || d.keysOnly {
			return Event{Key, key}, true
		}
		d.pasting = true
	}
	return d.nextPaste()
}

func (d *decoder) nextKey() (string, bool) {
	n := d.keyLength()
	if n == 0 && d.paused != nil && !d.overlong && d.paused(d.unread()) {
		n = 1
	}
	if n == 0 {
		d.dropOverlongMiddle()
		return "", false
	}
	key := overlongKey
	if !d.overlong && n <= maxSequence {
		key = d.intern(d.unread()[:n])
	}
	d.discard(n)
	return key, true
}

// keyLength returns the length of the first unread key, or 0 if it is unfinished.
func (d *decoder) keyLength() int {
	p := d.unread()
	switch {
	case len(p) == 0:
		return 0
	case d.flushed > 0 && (d.overlong || d.flushed > maxSequence):
		return d.flushed
	case d.flushed > 0:
		p = p[:d.flushed]
	case p[0] == esc:
		n := sequenceLength(p, d.scanned)
		if n == 1 && d.overlong { // what is left of it is too short to show that it was not typed
			n = overlongLength(p)
		}
		if n == 0 {
			d.scanned = len(p) - 1 // the last byte may be half of ST
		}
		return n
	}
	n, complete := d.characterLength(p)
	if !complete && d.flushed == 0 {
		return 0
	}
	if n == 1 && p[0] >= utf8.RuneSelf && !d.eightBit && d.read != nil && d.read.OnLegacyByte != nil {
		d.eightBit = true
		d.read.OnLegacyByte()
		return d.keyLength()
	}
	return n
}

// characterLength is 1 for a byte that begins no character, and for a character that is not complete.
func (d *decoder) characterLength(p []byte) (n int, complete bool) {
	if d.eightBit {
		return d.charset().Size(p)
	}
	_, n = utf8.DecodeRune(p)
	return n, utf8.FullRune(p)
}

func (d *decoder) charset() cluster.Charset {
	if d.read == nil {
		return 0
	}
	return d.read.Charset
}

// overlongLength returns where a control byte ends a string whose middle has been dropped.
func overlongLength(p []byte) int {
	end := 2 + bytes.IndexFunc(p[2:], func(r rune) bool { return r < ' ' || r == del })
	if p[end] == bel {
		return end + 1
	}
	return end
}

// dropOverlongMiddle bounds the memory that an unfinished sequence takes.
func (d *decoder) dropOverlongMiddle() {
	p := d.unread()
	// One byte more than the limit may be the ESC of the next key.
	if len(p) <= maxSequence+1 {
		return
	}
	p[overlongStub] = p[len(p)-1]
	d.buf = d.buf[:d.head+overlongStub+1]
	d.scanned, d.overlong = overlongStub, true
}

func (d *decoder) intern(p []byte) string {
	if len(p) == 1 {
		return string(p) // the runtime has these in a table
	}
	var hash uint
	for _, b := range p {
		hash = hash*31 + uint(b)
	}
	slot := &d.recent[hash%uint(len(d.recent))]
	if *slot != string(p) {
		*slot = string(p)
	}
	return *slot
}

func (d *decoder) nextPaste() (Event, bool) {
	p := d.unread()
	end := bytes.Index(p, []byte(pasteEnd))
	if end >= 0 {
		d.movePaste(end)
		d.discard(len(pasteEnd))
		return d.endPaste(), true
	}
	// What may be the start of the end marker stays unread.
	keep := min(len(p), len(pasteEnd)-1)
	for string(p[len(p)-keep:]) != pasteEnd[:keep] {
		keep--
	}
	d.movePaste(len(p) - keep)
	return Event{}, false
}

// movePaste moves n unread bytes into the paste.
func (d *decoder) movePaste(n int) {
	d.pasteLength = min(d.pasteLength+n, d.pasteLimit()+1)
	if d.pasteLength > d.pasteLimit() {
		d.paste.Reset()
	} else {
		d.paste.Grow(n) // doubles, where Write alone would add a quarter
		d.paste.Write(d.unread()[:n])
	}
	d.discard(n)
}

func (d *decoder) endPaste() Event {
	event := Event{Paste, d.paste.String()}
	if d.pasteLength > d.pasteLimit() {
		event.Kind = PasteTooLong
	}
	d.paste.Reset()
	d.pasting, d.pasteLength = false, 0
	return event
}

// finish is next for when no more bytes will come.
func (d *decoder) finish() (Event, bool) {
	event, ok := d.next()
	if ok {
		return event, true
	}
	if d.pasting {
		d.movePaste(len(d.unread()))
		return d.endPaste(), true
	}
	d.flush()
	return d.next()
}

func (d *decoder) hasKey() bool { return !d.pasting && d.keyLength() > 0 }

func (d *decoder) holding() bool { return !d.pasting && len(d.unread()) > 0 && d.keyLength() == 0 }

func (d *decoder) held() string {
	if !d.holding() {
		return ""
	}
	return d.intern(d.unread())
}

func (d *decoder) flush() {
	if d.holding() {
		d.flushed = len(d.unread())
	}
}

// demand says how much input the event under way can use.
func (d *decoder) demand() demand {
	if !d.pasting {
		return demand{certain: 1}
	}
	return demand{certain: len(pasteEnd) - len(d.unread()), bulk: d.pasteLength >= longPaste}
}

// reclaim turns an unfinished paste back into unread bytes, and puts earlier
// before them.
func (d *decoder) reclaim(earlier []byte) {
	var paste []byte
	if d.pasting {
		paste = []byte(pasteStart + d.endPaste().Text)
	}
	if len(earlier)+len(paste) > 0 {
		d.buf, d.head = slices.Concat(earlier, paste, d.unread()), 0
		d.scanned, d.flushed, d.overlong = 0, 0, false
	}
}

// shrink frees what a burst of input made the buffer grow to.
func (d *decoder) shrink() {
	if len(d.unread()) == 0 && cap(d.buf) > smallBuffer {
		d.buf, d.head = nil, 0
	}
}

func (d *decoder) pasteLimit() int {
	if d.read == nil || d.read.MaxPaste == 0 {
		return maxPaste
	}
	return d.read.MaxPaste
}
