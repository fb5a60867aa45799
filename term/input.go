package term

import (
	"errors"
	"fmt"
	"io"
	"time"
)

// Next blocks until there is an event or the timeout has passed. A negative
// timeout waits for ever. At the end of input or a hang-up it returns what it
// holds as events, and then [io.EOF].
//
// From a local tty it takes no byte past the key that it returns, save the one
// that shows where an ESC or a broken character ends. It can take bytes that
// follow a long paste; those go to the next call of Next or Read.
func (t *Terminal) Next(timeout time.Duration) (Event, error) {
	defer t.restUnlessHeld()
	limit := startCountdown(timeout)
	for {
		kind, ok := t.takeNoticeFairly(anyNotice)
		if ok {
			return Event{Kind: kind}, nil
		}
		t.finishAnswer()
		event, ok := t.decoder.next()
		if ok {
			return t.unfoldReturn(event), nil
		}
		if t.readErr != nil {
			event, ok := t.decoder.finish()
			if ok {
				return event, nil
			}
			return Event{}, t.takeReadError()
		}
		if !t.announced && t.decoder.holding() && !t.source.ready() {
			t.announced = true
			return Event{Kind: Partial}, nil
		}
		switch {
		case t.awaitInput(limit.left()):
			t.absorb(t.source.read(t.decoder.demand()))
		case limit.left() == 0 && t.notices.Load() == 0:
			return Event{Kind: Timeout}, nil
		}
	}
}

// awaitInput does not block if a wake has been passed over, since that one has
// signalled already.
func (t *Terminal) awaitInput(timeout time.Duration) bool {
	if notice(t.notices.Load())&wakeNotice != 0 {
		timeout = 0
	}
	return t.source.await(timeout)
}

// absorb takes the result of a read.
func (t *Terminal) absorb(p []byte, err error) {
	t.decoder.write(p)
	t.returns.taken += int64(len(p))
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
		t.source.rest()
	}
}

// Waiting reports whether input is ready, other than the bytes that Held
// returns. It never blocks.
func (t *Terminal) Waiting() bool { return t.decoder.hasKey() || t.source.ready() }

// Held returns the bytes of an unfinished key, such as "\x1b". Inside a paste
// it returns "".
func (t *Terminal) Held() string { return t.decoder.held() }

// TakeHeld gives up waiting for the rest of a key, and returns the held bytes as keys of one character each.
func (t *Terminal) TakeHeld() (keys []string) {
	for t.decoder.flush(); t.decoder.flushed > 0; {
		key, _ := t.decoder.nextKey()
		keys = append(keys, key)
	}
	return keys
}

// SetEightBit says whether a byte over 127 is a key by itself rather than part
// of a UTF-8 character.
func (t *Terminal) SetEightBit(on bool) { t.decoder.eightBit = on }

// Read reads raw input between reads of lines: first what the Terminal has
// taken but not delivered, then from its input, for which it blocks. Wake does
// not end it.
func (t *Terminal) Read(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	t.decoder.reclaim(t.line.text)
	t.line.clear()
	for {
		if t.line.afterCR && len(t.decoder.unread()) > 0 {
			t.line.afterCR = false
			if t.decoder.unread()[0] == '\n' {
				t.decoder.discard(1) // the rest of the last line's CR LF
			}
		}
		t.finishAnswer()
		n := copy(p, t.decoder.unread())
		if n > 0 {
			t.decoder.discard(n)
			return n, nil
		}
		if t.readErr != nil {
			return 0, t.takeReadError()
		}
		if t.source.idle() {
			t.source.forget()
			n, err := t.in.Read(p)
			if n <= 0 && err == nil {
				return 0, nil
			}
			t.absorb(p[:max(n, 0)], err)
		} else if t.source.await(forever) {
			t.absorb(t.source.read(demand{certain: len(p)}))
		}
	}
}

const forever time.Duration = -1

// A countdown is a timeout that spans several waits. It reads the clock only
// if the timeout is positive.
type countdown struct {
	timeout time.Duration
	start   time.Time
}

func startCountdown(timeout time.Duration) countdown {
	if timeout <= 0 {
		return countdown{timeout: timeout}
	}
	return countdown{timeout, time.Now()}
}

func (c countdown) left() time.Duration {
	if c.timeout <= 0 {
		return c.timeout
	}
	return max(c.timeout-time.Since(c.start), 0)
}
