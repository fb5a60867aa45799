package readline

import (
	"errors"
	"io"
	"os"
	"reflect"
	"strings"
	"sync/atomic"
	"time"

	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/term"
)

const (
	maxLine = 64 << 20
	// maxBatch is how much of a long line a keyStream gathers at a time.
	maxBatch = 4 << 10
)

// A keyStream gives the editor the keys in a pipe, a file or any other reader. It stops at each line's end,
// leaves no read pending on a file, and takes CR LF for one end.
type keyStream struct {
	in      io.Reader
	isStdin bool
	expired atomic.Bool
	wake    atomic.Pointer[term.Terminal] // the source, for other goroutines
	*streamPosition
}

// A streamPosition is what has been read of a stream, and what is known of the bytes that follow.
type streamPosition struct {
	stream  io.Reader
	source  *term.Terminal
	ready   []byte
	err     error
	begun   bool
	encoded bool // a byte-order mark has announced a text file, which source now decodes by lines
	afterCR bool
}

func newKeyStream(in io.Reader) *keyStream {
	isStdin := reflect.ValueOf(in).Comparable() && (in == os.Stdin || in == unwrap(Stdin))
	return &keyStream{in: in, isStdin: isStdin}
}

// stdinPosition is where the last read of the standard input stopped. The next goes on from there even if it
// belongs to another Instance, because some programs make one for each line.
var stdinPosition atomic.Pointer[streamPosition]

// takeOver readies k for a read, after which handOn must be called.
func (k *keyStream) takeOver() (handOn func()) {
	handOn = func() {}
	if k.isStdin {
		// With none left, another read may be using the one that k had.
		left := stdinPosition.Swap(nil)
		if left == nil || left.stream == k.in {
			k.streamPosition = left
		}
		handOn = func() { stdinPosition.Store(k.streamPosition) }
	}
	if k.streamPosition == nil {
		k.streamPosition = &streamPosition{stream: k.in, source: term.New(k.in, io.Discard)}
	}
	k.wake.Store(k.source)
	return handOn
}

// SetReadDeadline is how package term ends a pending Read: with a time that has passed.
func (k *keyStream) SetReadDeadline(deadline time.Time) error {
	k.expired.Store(!deadline.IsZero())
	source := k.wake.Load()
	if source != nil && !deadline.IsZero() {
		source.Wake()
	}
	return nil
}

func (k *keyStream) Read(p []byte) (int, error) {
	for len(k.ready) == 0 {
		if err := k.err; err != nil {
			k.err = nil
			return 0, err
		}
		if k.expired.Load() {
			return 0, os.ErrDeadlineExceeded
		}
		for k.gather() && len(k.ready) < maxBatch && k.source.Waiting() {
			continue
		}
	}
	n := copy(p, k.ready)
	k.ready = k.ready[n:]
	return n, nil
}

// gather waits for one event, and reports whether the line goes on.
func (k *keyStream) gather() bool {
	var event term.Event
	if k.encoded {
		event, k.err = k.source.ReadLine(maxLine)
	} else {
		event, k.err = k.source.Next(-1)
	}
	cause := errors.Unwrap(k.err)
	if cause != nil && !errors.Is(cause, term.ErrLineTooLong) {
		k.err = cause // the editor's own Terminal says again what was being done
	}
	switch event.Kind {
	case term.Key:
		return k.addKey(event.Text)
	case term.Partial:
		if k.source.Held() == "\x1b" { // only the editor knows how long to wait for more
			k.ready = append(k.ready, strings.Join(k.source.TakeHeld(), "")...)
		}
	case term.Line:
		k.ready = append(k.ready, event.Text+"\n"...)
	case term.Paste:
		k.ready = append(k.ready, adapter.PasteKey+event.Text+"\x1b[201~"...)
	case term.PasteTooLong:
		k.err = term.ErrLineTooLong
	}
	return false
}

func (k *keyStream) addKey(key string) (goesOn bool) {
	first, afterCR := !k.begun, k.afterCR
	k.begun, k.afterCR = true, key == "\r"
	switch {
	case first && (key == "\ufeff" || key == "\xff" || key == "\xfe"):
		k.source = term.New(io.MultiReader(strings.NewReader(key), k.source), io.Discard)
		k.wake.Store(k.source)
		k.encoded = true
		return false
	case afterCR && key == "\n":
		return true
	}
	k.ready = append(k.ready, key...)
	return key[0] >= ' ' || key == "\t"
}
