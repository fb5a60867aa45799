package output

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/internal/device"
)

func newWriter(out io.Writer) *Writer {
	return New(out, device.NoDriver(), false)
}

func ended() <-chan struct{} {
	done := make(chan struct{})
	close(done)
	return done
}

func TestReturnsAreAddedHoweverTextIsDivided(t *testing.T) {
	const text, want = "\n\na\r\n\nb\r\r\nc\n", "\r\n\r\na\r\n\r\nb\r\r\nc\r\n"
	for size := 1; size <= len(text); size++ {
		var out strings.Builder
		w := newWriter(&out)
		w.AddReturns(true)
		for piece := range slices.Chunk([]byte(text), size) {
			_, _ = w.Write(piece)
		}
		if out.String() != want {
			t.Errorf("in pieces of %d: wrote %q", size, &out)
		}
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

func TestASlowTerminalSharesOneGrace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var got []byte
		w := newWriter(writerFunc(func(p []byte) (int, error) {
			time.Sleep(3 * time.Millisecond)
			got = append(got, p...)
			return len(p), nil
		}))
		w.SetDone(ended())
		start := time.Now()
		const text = "the caller uses its buffer again, while the terminal is behind"
		buf := make([]byte, 1)
		for i := range len(text) {
			buf[0] = text[i]
			_, _ = w.Write(buf)
		}
		if took := time.Since(start); took < Grace || took > 50*time.Millisecond {
			t.Errorf("the writes took %v", took)
		}
		w.SetDone(nil)
		if _, _ = w.Write(nil); string(got) != text {
			t.Errorf("the terminal got %q", got)
		}
	})
}

func TestTheBacklogIsBounded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		screen, out := io.Pipe()
		w := newWriter(out)
		w.SetDone(ended())
		var accepted int64
		var err error
		for n := 0; err == nil && accepted < 2*maxBacklog; accepted += int64(n) {
			n, err = w.Write(make([]byte, 1000))
		}
		if !errors.Is(err, errBacklog) {
			t.Errorf("after %d bytes the error is %v", accepted, err)
		}
		_, _ = io.CopyN(io.Discard, screen, accepted)
		if synctest.Wait(); w.Backlog() || w.abandoned != 0 {
			t.Errorf("%d bytes count as waiting", w.abandoned)
		}
	})
}

func TestAWritersPanicIsAnError(t *testing.T) {
	w := newWriter(writerFunc(func([]byte) (int, error) { panic("the handler has returned") }))
	w.SetDone(t.Context().Done())
	for range 2 {
		if _, err := w.Write([]byte("a")); err == nil || !strings.Contains(err.Error(), "the handler has returned") {
			t.Errorf("got %v", err)
		}
	}
}

// A shortDriver takes two bytes of each write.
type shortDriver struct {
	device.Driver
	out *strings.Builder
}

func (d shortDriver) TryWrite(p []byte) int {
	n, _ := d.out.WriteString("<" + string(p[:2]) + ">")
	return n - len("<>")
}

func TestWhatTheDriverLeavesGoesToTheWriter(t *testing.T) {
	var out strings.Builder
	w := New(&out, shortDriver{device.NoDriver(), &out}, false)
	for _, s := range []string{"ab", "cdef", "gh"} {
		_, _ = io.WriteString(w, s)
	}
	if out.String() != "<ab><cd>ef<gh>" {
		t.Errorf("wrote %q", &out)
	}
}
