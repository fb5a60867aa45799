package readline

import (
	"context"
	"io"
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

// A FillableStdin is a reader that gives what has been written to it before it reads from the reader under it.
// An Instance takes those bytes as it does the keys of WriteStdin.
type FillableStdin struct {
	under  *CancelableStdin
	filled typeahead
}

// NewFillableStdin returns a [*FillableStdin] on r, and the writer that fills it.
func NewFillableStdin(r io.Reader) (io.ReadCloser, io.Writer) {
	f := &FillableStdin{under: NewCancelableStdin(r)}
	return f, filler{f}
}

// Read returns [io.EOF] once f is closed and empty.
func (f *FillableStdin) Read(p []byte) (int, error) {
	filled := f.filled.take()
	if filled == "" {
		return f.under.Read(p)
	}
	n := copy(p, filled)
	f.filled.putBack(filled[n:])
	return n, nil
}

// Close ends any pending read, and leaves the reader under f open.
func (f *FillableStdin) Close() error { return f.under.Close() }

type filler struct{ stdin *FillableStdin }

func (f filler) Write(p []byte) (int, error) {
	if f.stdin.under.open.Err() != nil {
		return 0, io.ErrClosedPipe
	}
	return f.stdin.filled.Write(p)
}

// layers returns r, and then the reader under each of this package's wrappers.
func layers(r io.Reader) []io.Reader {
	switch wrapper := r.(type) {
	case *CancelableStdin:
		return append([]io.Reader{r}, layers(wrapper.r)...)
	case *FillableStdin:
		return append([]io.Reader{r}, layers(wrapper.under)...)
	}
	return []io.Reader{r}
}

// unwrap returns the reader under all of this package's wrappers.
func unwrap(r io.Reader) io.Reader {
	all := layers(r)
	return all[len(all)-1]
}

// whileOpen returns a context that ends when any of the wrappers in r is closed.
func whileOpen(r io.Reader) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(context.Background())
	for _, layer := range layers(r) {
		wrapper, ok := layer.(*CancelableStdin)
		if !ok {
			continue
		}
		if wrapper.open.Err() != nil {
			cancel()
		}
		stop := context.AfterFunc(wrapper.open, cancel)
		context.AfterFunc(ctx, func() { stop() })
	}
	return ctx, cancel
}

// typeaheads returns each place in which the program may type keys for a read.
func (c *Config) typeaheads() []*typeahead {
	all := []*typeahead{c.typeahead}
	for _, layer := range layers(c.Stdin) {
		if fillable, ok := layer.(*FillableStdin); ok {
			all = append(all, &fillable.filled)
		}
	}
	return all
}
