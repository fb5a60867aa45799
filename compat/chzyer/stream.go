package readline

import (
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"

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
	source  atomic.Pointer[term.Terminal]
	expired atomic.Bool

	ready   []byte
	err     error
	begun   bool
	encoded bool // a byte-order mark has announced a text file, which source now decodes by lines
	afterCR bool
}

func newKeyStream(in io.Reader) *keyStream {
	k := new(keyStream)
	k.source.Store(term.New(in, io.Discard))
	return k
}

// SetReadDeadline is how package term ends a pending Read: with a time that has passed.
func (k *keyStream) SetReadDeadline(deadline time.Time) error {
	if k.expired.Store(!deadline.IsZero()); !deadline.IsZero() {
		k.source.Load().Wake()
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
		for k.gather() && len(k.ready) < maxBatch && k.source.Load().Waiting() {
			continue
		}
	}
	n := copy(p, k.ready)
	k.ready = k.ready[n:]
	return n, nil
}

// gather waits for one event, and reports whether the line goes on.
func (k *keyStream) gather() bool {
	source := k.source.Load()
	var event term.Event
	if k.encoded {
		event, k.err = source.ReadLine(maxLine)
	} else {
		event, k.err = source.Next(-1)
	}
	switch event.Kind {
	case term.Key:
		return k.addKey(event.Text)
	case term.Partial:
		if source.Held() == "\x1b" { // only the editor knows how long to wait for more
			k.ready = append(k.ready, strings.Join(source.TakeHeld(), "")...)
		}
	case term.Line:
		k.ready = append(k.ready, event.Text+"\n"...)
	case term.Paste:
		k.ready = append(k.ready, pasteKey+event.Text+"\x1b[201~"...)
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
		k.source.Store(term.New(io.MultiReader(strings.NewReader(key), k.source.Load()), io.Discard))
		k.encoded = true
		return false
	case afterCR && key == "\n":
		return true
	}
	k.ready = append(k.ready, key...)
	return key[0] >= ' ' || key == "\t"
}
