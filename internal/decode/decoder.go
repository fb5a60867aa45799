// Package decode cuts a terminal's bytes into keys and pastes, and knows the spellings of each key. It does no I/O.
package decode

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/cluster"
)

// The brackets of a paste.
const (
	PasteStart = "\x1b[200~"
	PasteEnd   = "\x1b[201~"
)

const (
	keptBuffer = 256
	maxPaste   = 64 << 20
	// longPaste is the length from which speed matters more than never taking
	// a byte past the end marker.
	longPaste = 16 << 10

	maxSequence = 4 << 10
	overlongKey = "\x1b[?~"
	// overlongStub is enough of a sequence's start to tell how it will end.
	overlongStub = 8
)

// Kind says what an Event is. Its values are those of term.EventKind.
type Kind int

// The kinds of Event.
const (
	Key Kind = iota + 1
	Paste
	PasteTooLong
)

// An Event is a key or a paste.
type Event struct {
	Kind Kind
	Text string
}

// A Decoder cuts a stream of bytes into keys and pastes, for one goroutine. How the stream is divided among calls
// of Add makes no difference, unless Paused says that a person typed it. The zero Decoder reads UTF-8.
type Decoder struct {
	// EightBit says that the input is in Charset, not UTF-8.
	EightBit bool
	Charset  cluster.Charset
	// OnLegacyByte, if set, makes the first byte that is not UTF-8 set EightBit, and is called then.
	OnLegacyByte func()
	// MaxPaste is the longest paste that is kept, in bytes. Zero means 64 MiB.
	MaxPaste int
	// KeysOnly makes the brackets of a paste keys like any other.
	KeysOnly bool
	// Paused, if set, reports whether no more input is on its way after the bytes held.
	Paused func(held []byte) bool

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
	d := Decoder{buf: []byte(s)}
	for len(d.Unread()) > 0 {
		d.flush()
		key, _ := d.nextKey()
		keys = append(keys, key)
	}
	return keys
}

// Unread returns the bytes that no event has taken. They are valid until the next call of Add.
func (d *Decoder) Unread() []byte { return d.buf[d.head:] }

// Add appends input.
func (d *Decoder) Add(p []byte) {
	if d.head > 0 {
		d.buf, d.head = append(d.buf[:0], d.Unread()...), 0
	}
	d.buf = append(d.buf, p...)
}

// Discard drops the first n unread bytes.
func (d *Decoder) Discard(n int) {
	d.head += n
	d.flushed = max(d.flushed-n, 0)
	d.scanned, d.overlong = 0, false
}

// Next returns the next event, if its bytes are all there.
func (d *Decoder) Next() (Event, bool) {
	if !d.pasting {
		key, ok := d.nextKey()
		if !ok {
			return Event{}, false
		}
		if key != PasteStart || d.KeysOnly {
			return Event{Key, key}, true
		}
		d.pasting = true
	}
	return d.nextPaste()
}

func (d *Decoder) nextKey() (string, bool) {
	n := d.keyLength()
	if n == 0 && d.Paused != nil && !d.overlong && d.Paused(d.Unread()) {
		n = 1
	}
	if n == 0 {
		d.dropOverlongMiddle()
		return "", false
	}
	key := overlongKey
	if !d.overlong && n <= maxSequence {
		key = d.intern(d.Unread()[:n])
	}
	d.Discard(n)
	return key, true
}

// keyLength returns the length of the first unread key, or 0 if it is unfinished.
func (d *Decoder) keyLength() int {
	p := d.Unread()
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
	if n == 1 && p[0] >= utf8.RuneSelf && !d.EightBit && d.OnLegacyByte != nil {
		d.EightBit = true
		d.OnLegacyByte()
		return d.keyLength()
	}
	return n
}

// characterLength is 1 for a byte that begins no character, and for a character that is not complete.
func (d *Decoder) characterLength(p []byte) (n int, complete bool) {
	if d.EightBit {
		return d.Charset.Size(p)
	}
	_, n = utf8.DecodeRune(p)
	return n, utf8.FullRune(p)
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
func (d *Decoder) dropOverlongMiddle() {
	p := d.Unread()
	// One byte more than the limit may be the ESC of the next key.
	if len(p) <= maxSequence+1 {
		return
	}
	p[overlongStub] = p[len(p)-1]
	d.buf = d.buf[:d.head+overlongStub+1]
	d.scanned, d.overlong = overlongStub, true
}

func (d *Decoder) intern(p []byte) string {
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

func (d *Decoder) nextPaste() (Event, bool) {
	p := d.Unread()
	end := bytes.Index(p, []byte(PasteEnd))
	if end >= 0 {
		d.movePaste(end)
		d.Discard(len(PasteEnd))
		return d.endPaste(), true
	}
	// What may be the start of the end marker stays unread.
	keep := min(len(p), len(PasteEnd)-1)
	for string(p[len(p)-keep:]) != PasteEnd[:keep] {
		keep--
	}
	d.movePaste(len(p) - keep)
	return Event{}, false
}

// movePaste moves n unread bytes into the paste.
func (d *Decoder) movePaste(n int) {
	d.pasteLength = min(d.pasteLength+n, d.pasteLimit()+1)
	if d.pasteLength > d.pasteLimit() {
		d.paste.Reset()
	} else {
		d.paste.Grow(n) // doubles, where Write alone would add a quarter
		d.paste.Write(d.Unread()[:n])
	}
	d.Discard(n)
}

func (d *Decoder) endPaste() Event {
	event := Event{Paste, d.paste.String()}
	if d.pasteLength > d.pasteLimit() {
		event.Kind = PasteTooLong
	}
	d.paste.Reset()
	d.pasting, d.pasteLength = false, 0
	return event
}

// Finish is Next for when no more bytes will come.
func (d *Decoder) Finish() (Event, bool) {
	event, ok := d.Next()
	if ok {
		return event, true
	}
	if d.pasting {
		d.movePaste(len(d.Unread()))
		return d.endPaste(), true
	}
	d.flush()
	return d.Next()
}

// HasKey reports whether a whole key is unread.
func (d *Decoder) HasKey() bool { return !d.pasting && d.keyLength() > 0 }

// Holding reports whether the unread bytes are the start of a key.
func (d *Decoder) Holding() bool { return !d.pasting && len(d.Unread()) > 0 && d.keyLength() == 0 }

// Held returns the start of a key, or "".
func (d *Decoder) Held() string {
	if !d.Holding() {
		return ""
	}
	return d.intern(d.Unread())
}

func (d *Decoder) flush() {
	if d.Holding() {
		d.flushed = len(d.Unread())
	}
}

// TakeHeld gives up waiting for the rest of a key, and returns the held bytes as keys of one character each.
func (d *Decoder) TakeHeld() (keys []string) {
	for d.flush(); d.flushed > 0; {
		key, _ := d.nextKey()
		keys = append(keys, key)
	}
	return keys
}

// Pasting reports whether a paste has begun and not ended.
func (d *Decoder) Pasting() bool { return d.pasting }

// Needs returns how many more bytes are certain to belong to the event under way,
// and whether that is a paste long enough to be read in bulk.
func (d *Decoder) Needs() (certain int, bulk bool) {
	if !d.pasting {
		return 1, false
	}
	return len(PasteEnd) - len(d.Unread()), d.pasteLength >= longPaste
}

// Remove takes Unread()[from:to] out of the input.
func (d *Decoder) Remove(from, to int) {
	d.buf, d.scanned = slices.Delete(d.buf, d.head+from, d.head+to), 0
	d.flushed = min(d.flushed, from)
}

// Reclaim turns an unfinished paste back into unread bytes, and puts earlier
// before them.
func (d *Decoder) Reclaim(earlier []byte) {
	var paste []byte
	if d.pasting {
		paste = []byte(PasteStart + d.endPaste().Text)
	}
	if len(earlier)+len(paste) > 0 {
		d.buf, d.head = slices.Concat(earlier, paste, d.Unread()), 0
		d.scanned, d.flushed, d.overlong = 0, 0, false
	}
}

// Shrink frees what a burst of input made the buffer grow to.
func (d *Decoder) Shrink() {
	if len(d.Unread()) == 0 && cap(d.buf) > keptBuffer {
		d.buf, d.head = nil, 0
	}
}

func (d *Decoder) pasteLimit() int { return cmp.Or(d.MaxPaste, maxPaste) }
