//go:build unix && !aix

package term

import (
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/tty"
)

// Each benchmark runs beside the barest loop that could do the same work.

// bareRead waits in poll and then reads.
func bareRead(fd int, p []byte) int {
	fds := [...]unix.PollFd{{Fd: int32(fd), Events: unix.POLLIN}}
	for {
		if ready, _ := unix.Poll(fds[:], -1); ready > 0 {
			n, _ := unix.Read(fd, p)
			return max(n, 0)
		}
	}
}

// bareDrain reads n bytes, as many at a time as buf holds.
func bareDrain(fd int, buf []byte, n int) {
	for n > 0 {
		n -= bareRead(fd, buf)
	}
}

func heldTTY(b *testing.B) testTTY {
	p := openTTY(b)
	p.SetReader(device.Reader{Context: b.Context()})
	must(b, p.Acquire(Modes{}))
	return p
}

func BenchmarkEcho(b *testing.B) {
	run := func(b *testing.B, echo func(p testTTY, key []byte)) {
		p := heldTTY(b)
		go func() {
			key := []byte("a")
			for range b.N {
				_, _ = p.keyboard.Write(key)
				_, _ = p.keyboard.Read(key)
			}
		}()
		key := make([]byte, 1)
		for range b.N {
			echo(p, key)
		}
	}
	b.Run("bare", func(b *testing.B) {
		run(b, func(p testTTY, key []byte) { _, _ = unix.Write(p.fd, key[:bareRead(p.fd, key)]) })
	})
	b.Run("term", func(b *testing.B) {
		run(b, func(p testTTY, key []byte) {
			event, _ := p.Next(device.Forever)
			p.Waiting()
			_, _ = p.Write(append(key[:0], event.Text...))
		})
	})
}

func benchmarkBurst(b *testing.B, input string, bareReadSize, events int) {
	run := func(b *testing.B, consume func(p testTTY)) {
		p := heldTTY(b)
		for b.Loop() {
			go send(b, p.keyboard, input)
			consume(p)
		}
	}
	b.Run("bare", func(b *testing.B) {
		buf := make([]byte, bareReadSize)
		run(b, func(p testTTY) { bareDrain(p.fd, buf, len(input)) })
	})
	b.Run("term", func(b *testing.B) {
		run(b, func(p testTTY) {
			for range events {
				_, _ = p.Next(device.Forever)
				p.Waiting()
			}
		})
	})
}

func BenchmarkBracketedPaste1MB(b *testing.B) {
	benchmarkBurst(b, decode.PasteStart+strings.Repeat("x", 1e6)+decode.PasteEnd, blockSize, 1)
}

// BenchmarkUntranslatedPaste1MB shows what it costs to keep CR ending a line that is typed ahead for a child.
// Linux copies input in blocks only if it need look at no byte.
func BenchmarkUntranslatedPaste1MB(b *testing.B) {
	p, input, buf := heldTTY(b), strings.Repeat("x", 1e6), make([]byte, blockSize)
	modes, err := unix.IoctlGetTermios(p.fd, tty.GetTermios)
	must(b, err)
	modes.Iflag = 0
	must(b, unix.IoctlSetTermios(p.fd, tty.SetTermios, modes))
	for b.Loop() {
		go send(b, p.keyboard, input)
		bareDrain(p.fd, buf, len(input))
	}
}

func BenchmarkPlainPaste100kB(b *testing.B) { benchmarkBurst(b, strings.Repeat("x", 1e5), 1, 1e5) }
