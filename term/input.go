package term

import (
	"errors"
	"fmt"
	"io"
	"time"
)

// A notice is an event that another goroutine has posted.
type notice uint32

const (
	continueNotice notice = 1 << iota
	resizeNotice
	wakeNotice
)

// maxWakeRun is how many Wake events in a row may pass waiting input. Without a
// bound, a goroutine that prints in a loop would lock the keyboard out.
const maxWakeRun = 16

// Wake makes the current or next call of Next, ReadLine or Wait return a Wake
// event. It never blocks. Wakes coalesce and are never lost. They come before
// waiting input, except that input advances a step after sixteen in a row.
func (t *Terminal) Wake() { t.post(wakeNotice) }

func (t *Terminal) post(n notice) {
	if notice(t.notices.Or(uint32(n)))&n != 0 {
		return // whoever set the bit also signals
	}
	select {
	case t.noticed <- struct{}{}:
	default:
	}
	t.source.interrupt()
}

// takeNotice returns the most urgent of the posted notices that are in wanted.
func (t *Terminal) takeNotice(wanted notice) (EventKind, bool) {
	posted := notice(t.notices.Load()) & wanted
	if posted == 0 {
		return 0, false
	}
	first := posted & -posted
	t.notices.And(^uint32(first))
	switch first {
	case continueNotice:
		t.resume()
		return Continue, true
	case resizeNotice:
		return Resize, true
	default:
		t.wakeRun++
		return Wake, true
	}
}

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
		wanted := continueNotice | resizeNotice | wakeNotice
		inputsTurn := t.wakeRun >= maxWakeRun && t.Waiting()
		if inputsTurn {
			wanted &^= wakeNotice
		}
		if kind, ok := t.takeNotice(wanted); ok {
			return Event{Kind: kind}, nil
		}
		t.wakeRun = 0
		if event, ok := t.decoder.next(); ok {
			return t.unfoldReturn(event), nil
		}
		if t.readErr != nil {
			if event, ok := t.decoder.finish(); ok {
				return event, nil
			}
			return Event{}, t.takeReadError()
		}
		if !t.announced && t.decoder.holding() && !t.source.ready() {
			t.announced = true
			return Event{Kind: Partial}, nil
		}
		left := limit.left()
		if inputsTurn {
			left = 0 // a wake is posted, and has signalled already
		}
		switch {
		case t.source.await(left):
			t.absorb(t.source.read(t.decoder.demand()))
		case limit.left() == 0:
			return Event{Kind: Timeout}, nil
		}
	}
}

// absorb takes the result of a read.
func (t *Terminal) absorb(p []byte, err error) {
	t.decoder.write(p)
	t.returns.taken += int64(len(p))
	t.announced = t.announced && len(p) == 0
	t.readErr = err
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

// Wait is like Next but reads no input. It returns Wake, Resize, Continue or
// Timeout.
func (t *Terminal) Wait(timeout time.Duration) Event {
	var expired <-chan time.Time
	if timeout >= 0 {
		timer := time.NewTimer(timeout)
		defer timer.Stop()
		expired = timer.C
	}
	for {
		if kind, ok := t.takeNotice(continueNotice | resizeNotice | wakeNotice); ok {
			return Event{Kind: kind}
		}
		select {
		case <-t.noticed:
		case <-expired:
			return Event{Kind: Timeout}
		}
	}
}

// Waiting reports whether input is ready, other than the bytes that Held
// returns. It never blocks.
func (t *Terminal) Waiting() bool { return t.decoder.hasKey() || t.source.ready() }

// Held returns the bytes of an unfinished key, such as "\x1b". Inside a paste
// it returns "".
func (t *Terminal) Held() string { return t.decoder.held() }

// Flush gives up waiting for the rest of a key. The held bytes become Key
// events of one character each, which the next calls of Next return.
func (t *Terminal) Flush() { t.decoder.flush() }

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
		if n := copy(p, t.decoder.unread()); n > 0 {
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
