// Package source reads bytes from files, descriptors and any other reader, in waits that can be interrupted.
package source

import (
	"io"
	"os"
	"time"

	"github.com/readline/readline/internal/device"
)

const (
	smallBuffer = 256
	blockSize   = 4 << 10
)

// fileSource reads a regular file, which never blocks and can take bytes back.
type fileSource struct {
	file *os.File
	buf  [blockSize]byte
}

// New returns the source for input that is not a terminal.
func New(in io.Reader) device.Source {
	file, ok := in.(*os.File) // only a file is known to deliver just what its descriptor does
	if !ok {
		return NewStream(in)
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return newPipe(file)
	}
	if _, err = file.Seek(0, io.SeekCurrent); err != nil {
		return newPipe(file)
	}
	return &fileSource{file: file}
}

func (*fileSource) Ready() bool              { return true }
func (*fileSource) Await(time.Duration) bool { return true }
func (*fileSource) Idle() bool               { return true }
func (*fileSource) Interrupt()               {}
func (*fileSource) Forget()                  {}
func (*fileSource) Rest(<-chan struct{})     {}

func (s *fileSource) Take(device.Demand) ([]byte, error) {
	n, err := s.file.Read(s.buf[:])
	return s.buf[:n], err
}

// Rewind gives the last n bytes back to s, and reports whether it could take them.
func Rewind(s device.Source, n int) bool {
	f, ok := s.(*fileSource)
	if !ok {
		return false
	}
	_, err := f.file.Seek(-int64(n), io.SeekCurrent)
	return err == nil
}
