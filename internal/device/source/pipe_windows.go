package source

import (
	"errors"
	"os"
	"sync/atomic"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/readline/readline/internal/device"
)

// pipeReader makes a pipe, which Windows cannot wait on, fit for a
// streamSource: a read stops at a line end, and can be cancelled.
type pipeReader struct {
	file      *os.File
	peek      *windows.LazyProc
	reading   atomic.Bool
	cancelled atomic.Bool
}

func newPipe(file *os.File) device.Source {
	return NewStream(&pipeReader{file: file, peek: windows.NewLazySystemDLL("kernel32.dll").NewProc("PeekNamedPipe")})
}

func (r *pipeReader) Read(p []byte) (int, error) {
	r.reading.Store(true)
	defer r.reading.Store(false)
	if r.cancelled.Load() {
		return 0, os.ErrDeadlineExceeded
	}
	n, err := r.file.Read(p[:1])
	// In UTF-16 a NUL can be the last byte of a line.
	for queued := r.queued(); err == nil && queued > 0 && 0 < n && n < len(p) && p[n-1] != '\n' && p[n-1] != 0; queued-- {
		var more int
		more, err = r.file.Read(p[n : n+1])
		n += more
	}
	if errors.Is(err, windows.ERROR_OPERATION_ABORTED) && r.cancelled.Load() {
		err = os.ErrDeadlineExceeded
	}
	return n, err
}

// queued returns how many bytes can be read without blocking, or 0 if unknown.
func (r *pipeReader) queued() uint32 {
	var n uint32
	if fd, ok := device.Descriptor(r.file); ok {
		_, _, _ = r.peek.Call(fd, 0, 0, 0, uintptr(unsafe.Pointer(&n)), 0)
	}
	return n
}

// SetReadDeadline takes any deadline but the zero time to have passed.
func (r *pipeReader) SetReadDeadline(deadline time.Time) error {
	r.cancelled.Store(!deadline.IsZero())
	if fd, ok := device.Descriptor(r.file); ok && !deadline.IsZero() {
		go func() {
			// A cancellation misses a read that has not reached the kernel yet.
			for r.cancelled.Load() && r.reading.Load() && windows.CancelIoEx(windows.Handle(fd), nil) != nil {
				time.Sleep(time.Millisecond)
			}
		}()
	}
	return nil
}
