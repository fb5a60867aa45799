package term

import (
	"io"
	"os"
	"time"
)

// A source is where input comes from. Only interrupt may be called from a
// goroutine other than the owner.
type source interface {
	// ready reports, without blocking, whether bytes are waiting.
	ready() bool
	// await blocks until read will not, and reports whether that is so. It
	// gives up at the timeout or a notice, and may do so early.
	await(timeout time.Duration) bool
	// read may return nothing. The bytes are valid until the next call.
	read(d demand) ([]byte, error)
	// interrupt ends the current or next await, after a notice was posted.
	interrupt()
	// idle reports whether the source neither holds bytes nor is reading any.
	idle() bool
	// forget says that someone else may have read from the input.
	forget()
	// rest frees all that await has opened.
	rest()
}

// A demand limits a read from input that others share.
type demand struct {
	certain int  // so many bytes cannot be anyone else's
	bulk    bool // taking more is worth the risk
	line    bool // all up to the next LF is certain too
}

const (
	smallBuffer = 256
	blockSize   = 4 << 10
)

// fileSource reads a regular file, which never blocks and can take bytes back.
type fileSource struct {
	file *os.File
	buf  [blockSize]byte
}

// newFileSource returns nil unless in is a regular file that can seek.
func newFileSource(in io.Reader) *fileSource {
	file, ok := in.(*os.File)
	if !ok {
		return nil
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return nil
	}
	_, err = file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil
	}
	return &fileSource{file: file}
}

func (*fileSource) ready() bool              { return true }
func (*fileSource) await(time.Duration) bool { return true }
func (*fileSource) idle() bool               { return true }
func (*fileSource) interrupt()               {}
func (*fileSource) forget()                  {}
func (*fileSource) rest()                    {}

func (s *fileSource) read(demand) ([]byte, error) {
	n, err := s.file.Read(s.buf[:])
	return s.buf[:n], err
}

func (s *fileSource) rewind(n int) bool {
	_, err := s.file.Seek(-int64(n), io.SeekCurrent)
	return err == nil
}
