package readlinetest

import (
	"bytes"
	"io"
	"sync"

	"github.com/readline/readline/internal/device"
)

// A keyboard is an input that keeps what is typed until it is read, as a terminal does.
type keyboard struct {
	changed *sync.Cond
	typed   bytes.Buffer
	closed  bool
}

func newKeyboard() *keyboard { return &keyboard{changed: sync.NewCond(new(sync.Mutex))} }

func (k *keyboard) change(f func()) {
	k.changed.L.Lock()
	defer k.changed.L.Unlock()
	f()
	k.changed.Broadcast()
}

func (k *keyboard) press(p []byte) { k.change(func() { k.typed.Write(p) }) }

func (k *keyboard) close() { k.change(func() { k.closed = true }) }

func (k *keyboard) Read(p []byte) (int, error) {
	k.changed.L.Lock()
	defer k.changed.L.Unlock()
	for k.typed.Len() == 0 {
		if k.closed {
			return 0, io.EOF
		}
		k.changed.Wait()
	}
	return k.typed.Read(p)
}

// Queued returns the unread input, so that a question need not wait for keys that may be in transit.
func (k *keyboard) Queued() device.Typed {
	k.changed.L.Lock()
	defer k.changed.L.Unlock()
	return bytes.Clone(k.typed.Bytes())
}
