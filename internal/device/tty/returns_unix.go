//go:build unix && !aix

package tty

import (
	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
)

// A returnMapping is what a tty's driver does to CR and LF as they arrive. What is typed ahead for a child has to
// end in LF, and it passes the driver while the terminal is still held.
type returnMapping uint8

const (
	folded  returnMapping = iota // CR becomes LF, so the two cannot be told apart
	swapped                      // CR becomes LF and LF becomes CR, which a read undoes
	asSent
)

func setReturnFlags(line *unix.Termios, mapping returnMapping) {
	line.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR
	if mapping != asSent {
		line.Iflag |= unix.ICRNL
	}
	if mapping == swapped {
		line.Iflag |= unix.INLCR
	}
}

// SetExactReturn counts a byte that arrives during the change as folded, if either mapping is:
// Return taken for C-j is a worse mistake than the reverse.
func (d *tty) SetExactReturn(exact bool) {
	r := &d.in.returns
	r.exact = exact
	mapping := r.wanted(d.modes)
	if !r.active || mapping == r.current {
		return
	}
	setReturnFlags(&d.current, mapping)
	queued := d.in.waiting()
	if d.apply(&d.current) != nil {
		return // the next read fails too, and reports it
	}
	if mapping != folded {
		queued = d.in.waiting()
	}
	r.change(mapping, queued)
}

// AsTyped gives back the CR of a key that the driver may have folded.
func (d *tty) AsTyped(key string, unread int) string {
	r := &d.in.returns
	if !r.active {
		return key
	}
	offset := r.taken - int64(unread) - 1
	r.forgetBefore(offset)
	switch {
	case key == "" || r.quoted:
	case key == "\n" && r.mappingAt(offset) == folded:
		key = "\r"
	default:
		r.endedInLF = key == "\n"
	}
	r.quoted = !r.quoted && key != "" && key == r.literalNext
	return key
}

// returnTracker knows under which mapping each byte of a raw tty's input came in.
type returnTracker struct {
	active      bool
	exact       bool
	current     returnMapping // for bytes that arrive now
	earlier     []mappedSpan  // for those that came before, oldest first
	taken       int64         // the offset of the next byte to be read
	literalNext string
	quoted      bool // the last key was LiteralNext
	endedInLF   bool // the last key was known to be LF
	sendsLF     bool // the last hold ended so: a program is typing, not a keyboard
}

type mappedSpan struct {
	end     int64
	mapping returnMapping
}

// wanted returns the mapping for these modes. A paste needs CR LF told from an empty line, and comes with no
// warning. Of the two mappings that lose nothing, the right one turns the sender's own line end into LF.
func (r *returnTracker) wanted(m device.Modes) returnMapping {
	switch {
	case !r.exact && (m.Plain || !m.Paste):
		return folded
	case r.sendsLF:
		return asSent
	}
	return swapped
}

func (r *returnTracker) end() { r.active, r.exact, r.sendsLF = false, false, r.endedInLF }

// change records a mapping that takes effect after the bytes now queued.
func (r *returnTracker) change(mapping returnMapping, queued int) {
	end := r.taken + int64(queued)
	last := len(r.earlier) - 1
	if last < 0 || r.earlier[last].end < end {
		r.earlier = append(r.earlier, mappedSpan{end, r.current})
	}
	r.current = mapping
}

func (r *returnTracker) mappingAt(offset int64) returnMapping {
	for _, span := range r.earlier {
		if offset < span.end {
			return span.mapping
		}
	}
	return r.current
}

func (r *returnTracker) forgetBefore(offset int64) {
	for len(r.earlier) > 0 && r.earlier[0].end <= offset {
		r.earlier = append(r.earlier[:0], r.earlier[1:]...)
	}
}

// begin starts a hold. What is queued came through the cooked tty, which folds, or is left from the last hold.
func (r *returnTracker) begin(mapping returnMapping, queued int, literalNext string) {
	if r.current != swapped {
		r.current = folded
	}
	r.active, r.taken, r.quoted, r.earlier = true, 0, false, r.earlier[:0]
	r.literalNext = literalNext
	r.change(mapping, queued)
}

// take counts bytes that have been read, and restores CR and LF in them.
func (r *returnTracker) take(p []byte) {
	if !r.active {
		return
	}
	for i, b := range p {
		if (b == '\r' || b == '\n') && r.mappingAt(r.taken+int64(i)) == swapped {
			p[i] = '\r' + '\n' - b
		}
	}
	r.taken += int64(len(p))
}
