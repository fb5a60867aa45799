//go:build unix && !aix

package tty

import (
	"runtime"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device/source"
)

// typedEOFs finds the EOF keys that were typed ahead in canonical mode. Linux
// queues each as a NUL, which is all that raw mode then shows of it.
type typedEOFs struct {
	key    byte
	most   int // how many there can be
	before int // how many other bytes can come before the last of them
}

// keepingEOFs calls enterRaw, and notes which queued bytes may be EOF keys.
func (s *ttySource) keepingEOFs(found *unix.Termios, enterRaw func() error) error {
	s.Forget()
	if runtime.GOOS != "linux" || found.Lflag&unix.ICANON == 0 {
		return enterRaw()
	}
	hasLine, _, _ := source.AwaitEither(s.fd, s.fd, 0)
	if !hasLine {
		return enterRaw()
	}
	// Canonical mode counts the bytes of finished lines, without EOF keys.
	inLines := source.Queued(s.fd)
	err := enterRaw()
	s.eofs = typedEOFs{key: found.Cc[unix.VEOF], most: source.Queued(s.fd) - inLines, before: inLines}
	return err
}

// restore puts the EOF key back into the next bytes of input.
func (e *typedEOFs) restore(p []byte) {
	for i := 0; i < len(p) && e.most > 0 && e.before >= 0; i++ {
		if p[i] == 0 {
			p[i] = e.key
			e.most--
		} else {
			e.before--
		}
	}
}
