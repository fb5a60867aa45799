package readline

import (
	"context"
	"io"
	"sync"
)

// A CancelableStdin is a reader whose Close ends a pending read, and leaves the reader under it open.
// An Instance reads from that reader directly, so closing one leaves no read of a terminal or a pipe behind.
type CancelableStdin struct {
	r      io.Reader
	open   context.Context
	cancel context.CancelFunc
}

// NewCancelableStdin wraps r, or for nil the package's Stdin. It does not read until it is read from.
func NewCancelableStdin(r io.Reader) *CancelableStdin {
	if r == nil {
		r = Stdin
	}
	open, cancel := context.WithCancel(context.Background())
	return &CancelableStdin{r, open, cancel}
}

// Read returns [io.EOF] once c is closed.
func (c *CancelableStdin) Read(p []byte) (int, error) {
	if c.open.Err() != nil {
		return 0, io.EOF
	}
	var n int
	var err error
	own, done := make([]byte, len(p)), make(chan struct{}) // the caller gets p back even if the read goes on
	go func() {
		defer close(done)
		n, err = c.r.Read(own)
	}()
	select {
	case <-done:
		return copy(p, own[:n]), err
	case <-c.open.Done():
		return 0, io.EOF
	}
}

// Close ends any pending read.
func (c *CancelableStdin) Close() error {
	c.cancel()
	return nil
}

// unwrap returns the reader under any CancelableStdins.
func unwrap(r io.Reader) io.Reader {
	if c, ok := r.(*CancelableStdin); ok {
		return unwrap(c.r)
	}
	return r
}

// whileOpen returns a context that ends when any CancelableStdin in r is closed.
func whileOpen(r io.Reader) (context.Context, context.CancelFunc) {
	c, ok := r.(*CancelableStdin)
	if !ok {
		return context.WithCancel(context.Background())
	}
	ctx, cancel := whileOpen(c.r)
	if c.open.Err() != nil {
		cancel()
	}
	stop := context.AfterFunc(c.open, cancel)
	return ctx, func() {
		stop()
		cancel()
	}
}

// typeahead holds the keys of WriteStdin until a read takes them.
type typeahead struct {
	mu      sync.Mutex
	keys    []byte
	arrived func()
}

func (t *typeahead) Write(keys []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.keys = append(t.keys, keys...); t.arrived != nil {
		t.arrived()
	}
	return len(keys), nil
}

func (t *typeahead) watch(arrived func()) (stop func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.arrived = arrived
	return func() { t.watch(nil) }
}

func (t *typeahead) take() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	keys := string(t.keys)
	t.keys = nil
	return keys
}
