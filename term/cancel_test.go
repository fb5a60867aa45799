package term

import (
	"context"
	"io"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/internal/device"
)

// These tests run on synctest's clock, which moves only while every goroutine is blocked.

// A deadlineIgnorer accepts a deadline, and goes on blocking.
type deadlineIgnorer struct{ io.Reader }

func (deadlineIgnorer) SetReadDeadline(time.Time) error { return nil }

func TestNoCallOutlastsTheContext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keyboard := io.Pipe()
		screen, out := io.Pipe()
		term := NewRemote(deadlineIgnorer{in}, out, "xterm", Size{})
		go send(t, term, "printed before the read;")
		synctest.Wait()

		ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
		defer cancel()
		term.SetReader(device.Reader{Context: ctx})
		must(t, term.Acquire(Modes{Paste: true}))
		query, _ := term.CursorQuery().Ask()
		send(t, term, query)
		term.SetCursor(2)
		expect(t, term, Event{Kind: Wake})
		expectTimeout(t, term)
		term.CursorQuery().Collect()
		must(t, term.Release())
		term.SetReader(device.Reader{})
		end, _ := ctx.Deadline()
		if late := time.Since(end); late < 0 || late > 55*time.Millisecond {
			t.Errorf("the calls ended %v after the context", late)
		}

		go send(t, term, "and after")
		expectBytes(t, screen, "printed before the read;\x1b[?2004h"+query+"\x1b[2 q\x1b[?2004l\x1b[0 qand after")
		must(t, keyboard.Close())
	})
}

func TestCollectEndsWithTheContext(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keyboard := io.Pipe()
		term := remote(in)
		ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
		defer cancel()
		term.SetReader(device.Reader{Context: ctx})
		term.Wake()
		start := time.Now()
		ask(t, term).Collect()
		if took := time.Since(start); took > 20*time.Millisecond {
			t.Errorf("Collect took %v", took)
		}
		must(t, keyboard.Close())
	})
}

func TestRestoreDoesNotWaitForAStuckTerminal(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		screen, out := io.Pipe()
		term := NewRemote(nil, out, "xterm", Size{})
		go func() { _ = term.Acquire(Modes{Paste: true}) }()
		synctest.Wait()
		start := time.Now()
		must(t, term.Restore())
		if took := time.Since(start); took > 50*time.Millisecond {
			t.Errorf("Restore took %v", took)
		}
		expectBytes(t, screen, "\x1b[?2004h\x1b[?2004l")
	})
}
