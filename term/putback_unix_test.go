//go:build linux || darwin

package term

import (
	"io"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device/source"
)

// What is typed after Return is a child's, and the answer is nobody's.
func TestCollectTakesOnlyTheAnswer(t *testing.T) {
	const answer = "\x1b[>84;0;0c\x1b[12;30R"
	for _, c := range []struct {
		typed, left string
		goesBack    bool
	}{
		{answer + "yes", "yes", false},
		{"ye" + answer + "s", "yes", true},
		{"yes", "yes", true},
	} {
		p := openTTY(t)
		term, fd := p.Terminal, p.fd
		must(t, term.Acquire(Modes{}))
		var next io.Reader = p.file
		if unix.IoctlSetPointerInt(fd, unix.TIOCSTI, 0) == nil {
			expectBytes(t, p.file, "\x00")
		} else if c.goesBack {
			next = term // the system refuses, so the keys must be kept for the next read
		}
		p.queue(t, c.typed)
		ask(t, term).Collect()
		if next == p.file && source.Queued(fd) != len(c.left) {
			t.Fatalf("of %q, %d bytes are left for a child", c.typed, source.Queued(fd))
		}
		expectBytes(t, next, c.left)
		must(t, term.Release())
	}
}
