package term

import (
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

const esc = 0x1b

// Next blocks until there is an event or the timeout has passed. A negative
// timeout waits for ever. At the end of input or a hang-up it returns what it
// holds as events, and then [io.EOF].
//
// From a local tty it takes no byte past the key that it returns, save the one
// that shows where an ESC or a broken character ends. It can take bytes that
// follow a long paste; those go to the next call of Next or Read.
//
// For the editor.
func (t *Terminal) Next(timeout time.Duration) (Event, error) {
	defer t.restUnlessHeld()
	limit := device.StartCountdown(timeout)
	for {
		kind, ok := t.takeNoticeFairly(anyNotice)
		if ok {
			return Event{Kind: kind}, nil
		}
		t.finishAnswer()
		event, ok := t.decoder.Next()
		if ok {
			return t.deliver(event), nil
		}
		if t.readErr != nil {
			event, ok := t.decoder.Finish()
			if ok {
				return Event{EventKind(event.Kind), event.Text}, nil
			}
			return Event{}, t.takeReadError()
		}
		if !t.announced && t.decoder.Holding() && !t.source.Ready() {
			t.announced = true
			return Event{Kind: Partial}, nil
		}
		switch {
		case t.awaitInput(limit.Left()):
			certain, bulk := t.decoder.Needs()
			t.absorb(t.source.Take(device.Demand{Certain: certain, Bulk: bulk}))
		case limit.Left() == 0 && t.notices.Load() == 0:
			return Event{Kind: Timeout}, nil
		}
	}
}

func (t *Terminal) deliver(event decode.Event) Event {
	if event.Kind != decode.Key {
		t.driver.AsTyped("", len(t.decoder.Unread()))
		return Event{EventKind(event.Kind), event.Text}
	}
	return Event{Key, t.driver.AsTyped(event.Text, len(t.decoder.Unread()))}
}

// awaitInput does not block if a wake has been passed over, since that one has
// signalled already.
func (t *Terminal) awaitInput(timeout time.Duration) bool {
	if notice(t.notices.Load())&wakeNotice != 0 {
		timeout = 0
	}
	return t.source.Await(timeout)
}

// absorb takes the result of a read.
func (t *Terminal) absorb(p []byte, err error) {
	t.decoder.Add(p)
	t.announced = t.announced && len(p) == 0
	t.readErr = err
	t.cutAnswers(len(p))
}

func (t *Terminal) takeReadError() error {
	err := t.readErr
	t.readErr = nil
	if errors.Is(err, io.EOF) || hungUp(err) {
		return io.EOF
	}
	return fmt.Errorf("reading the terminal: %w", err)
}

// restUnlessHeld frees what a wait has opened when no Release is to come.
func (t *Terminal) restUnlessHeld() {
	if !t.held {
		t.source.Rest(t.done())
	}
}

// Waiting reports whether input is ready, other than the bytes that Held
// returns. It never blocks.
//
// For the editor.
func (t *Terminal) Waiting() bool { return t.decoder.HasKey() || t.source.Ready() }

// Held returns the bytes of an unfinished key, such as "\x1b". Inside a paste
// it returns "".
//
// For the editor.
func (t *Terminal) Held() string { return t.decoder.Held() }

// TakeHeld gives up waiting for the rest of a key, and returns the held bytes as keys of one character each.
//
// For the editor.
func (t *Terminal) TakeHeld() (keys []string) { return t.decoder.TakeHeld() }

// SetEightBit says whether a byte over 127 is a key by itself rather than part
// of a UTF-8 character.
//
// For the editor.
func (t *Terminal) SetEightBit(on bool) { t.decoder.EightBit = on }

// Read reads raw input between reads of lines: first what the Terminal has
// taken but not delivered, then from its input, for which it blocks. Wake does
// not end it.
func (t *Terminal) Read(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	t.decoder.Reclaim(t.line.Text())
	t.line.Clear()
	for {
		if unread := t.decoder.Unread(); len(unread) > 0 && t.line.SkipsLF(unread[0]) {
			t.decoder.Discard(1)
		}
		t.finishAnswer()
		n := copy(p, t.decoder.Unread())
		if n > 0 {
			t.decoder.Discard(n)
			return n, nil
		}
		if t.readErr != nil {
			return 0, t.takeReadError()
		}
		if t.source.Idle() {
			t.source.Forget()
			n, err := t.in.Read(p)
			if n <= 0 && err == nil {
				return 0, nil
			}
			t.absorb(p[:max(n, 0)], err)
		} else if t.source.Await(device.Forever) {
			t.absorb(t.source.Take(device.Demand{Certain: len(p)}))
		}
	}
}

// reportPause is the longest gap within a terminal's report. No person types the next key so soon.
const reportPause = 20 * time.Millisecond

// typedByHand reports whether the bytes held, which may open a control string, are a Meta key such as M-_.
// A report comes all at once, so a pause decides it.
func (t *Terminal) typedByHand(held []byte) bool {
	if len(held) == 1 && held[0] == esc && !t.announced && !t.source.Ready() {
		t.loneEscape = time.Now()
	}
	if !decode.MayBeTyped(held) || t.source.Ready() {
		return false
	}
	if t.readErr != nil {
		return true
	}
	// A local terminal writes a report whole, so the key need not wait, unless a slow line is giving bytes one by one.
	isStream := source.IsStream(t.source)
	if len(held) == 2 && (isStream || time.Since(t.loneEscape) > reportPause) {
		return !isStream || held[1] != ']' && held[1] != 'P'
	}
	for pause := device.StartCountdown(reportPause); pause.Left() > 0; {
		if t.source.Await(pause.Left()) {
			return false
		}
	}
	return true
}

// Unread is for the library's own use, and is not part of the API. The input comes before any other.
// Only the owner may call it.
func (t *Terminal) Unread(input device.Typed) { t.decoder.Reclaim(input) }
