package term

import (
	"bytes"
	"io"
	"sync"
)

// Write writes all of p, in one piece as far as other calls can tell, and
// blocks while the output does. Where no driver returns the carriage, as on a
// remote terminal, an LF that does not follow a CR is sent as CR LF. After a
// hang-up the error is [io.EOF].
func (t *Terminal) Write(p []byte) (int, error) {
	t.out.mu.Lock()
	defer t.out.mu.Unlock()
	n, err := t.out.write(p)
	if hungUp(err) && t.Interactive() {
		err = io.EOF
	}
	return n, err
}

// A toggle is the pair of sequences that enable and disable a mode.
type toggle struct{ on, off string }

const (
	pasteMode = iota
	keypadMode
	metaMode
	extendedKeysMode
	modeCount
)

// A modeSet has the zero toggle for each mode that is off.
type modeSet [modeCount]toggle

const (
	unknownCursor = -1
	// maxKeptBuffer bounds each buffer that is kept for reuse.
	maxKeptBuffer = 32 << 10
)

// output is the writer, with the modes that have been enabled through it. Its
// methods need mu held.
type output struct {
	mu         sync.Mutex
	w          io.Writer
	addReturns bool
	afterCR    bool
	scratch    []byte
	modes      modeSet
	cursor     int
	// setWriting, if not nil, is told when each write begins and ends.
	setWriting func(bool)
}

func (o *output) write(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	afterCR := o.afterCR
	o.afterCR = p[len(p)-1] == '\r'
	if !o.addReturns || bytes.IndexByte(p, '\n') < 0 {
		return o.writeAll(p)
	}
	buf := o.scratch[:0]
	for _, b := range p {
		if b == '\n' && !afterCR {
			buf = append(buf, '\r')
		}
		buf = append(buf, b)
		afterCR = b == '\r'
	}
	if cap(buf) <= maxKeptBuffer {
		o.scratch = buf
	}
	sent, err := o.writeAll(buf)
	return originalLength(p, buf, sent), err
}

// originalLength returns how much of p lies in the first n bytes of expanded,
// which is p with CRs added.
func originalLength(p, expanded []byte, n int) int {
	if n == len(expanded) {
		return len(p)
	}
	i := 0
	for _, b := range expanded[:n] {
		if b == p[i] {
			i++
		}
	}
	return i
}

func (o *output) writeAll(p []byte) (int, error) {
	if o.setWriting != nil && len(p) > 0 {
		o.setWriting(true)
		defer o.setWriting(false)
	}
	done := 0
	for done < len(p) {
		n, err := o.w.Write(p[done:])
		done += max(n, 0)
		switch {
		case err != nil && !awaitWritable(o.w, err):
			return done, err
		case err == nil && n <= 0:
			return done, io.ErrShortWrite
		}
	}
	return done, nil
}

// setModes sends the difference between the present state and the one given.
func (o *output) setModes(want modeSet, cursor int) error {
	buf := o.scratch[:0]
	for i, have := range o.modes {
		if have != want[i] {
			buf = append(append(buf, have.off...), want[i].on...)
		}
	}
	if cursor != o.cursor {
		buf = appendCursor(buf, cursor)
	}
	o.modes, o.cursor, o.scratch = want, cursor, buf
	_, err := o.writeAll(buf)
	return err
}

func (o *output) resetModes() error { return o.setModes(modeSet{}, 0) }

// repeatModes sends the present state again.
func (o *output) repeatModes() error {
	// kitty's flags are a stack: a second push would outlast the one pop.
	buf := []byte(o.modes[extendedKeysMode].off)
	for _, mode := range o.modes {
		buf = append(buf, mode.on...)
	}
	if o.cursor > 0 {
		buf = appendCursor(buf, o.cursor)
	}
	_, err := o.writeAll(buf)
	return err
}

func appendCursor(buf []byte, shape int) []byte {
	return append(buf, esc, '[', '0'+byte(shape), ' ', 'q')
}
