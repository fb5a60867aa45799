package term

import (
	"errors"
	"fmt"
	"io"
)

// Modes says how the terminal behaves while it is held.
type Modes struct {
	Paste        bool // bracketed paste
	Keypad       bool // the application keypad
	Meta         bool // the Meta key sets the eighth bit
	ExtendedKeys bool // kitty's keyboard protocol and xterm's modifyOtherKeys
	// SevenBit lets the driver go on clearing the eighth bit of input, if the line's characters have only seven.
	SevenBit bool

	// Plain is for ReadLine: the terminal stays as it is and is sent no escape
	// sequence, whatever the fields above say.
	Plain bool
	// NoEcho hides what is typed while Plain.
	NoEcho bool
}

// Acquire takes the terminal for a read: it enters raw mode, subscribes to
// SIGWINCH and SIGCONT and enables the modes asked for. Output processing and
// flow control stay as they were, and type-ahead is kept. While the terminal is
// held, another call changes only what differs.
//
// Acquire blocks while the process is in the background. If it fails, the
// terminal is released; after a hang-up the error is [io.EOF].
func (t *Terminal) Acquire(m Modes) error {
	if !t.held {
		if err := t.device.awaitForeground(t.stopped); err != nil {
			return err
		}
		if t.traits.Drain != nil {
			t.traits.Drain()
		}
	}
	err := t.enter(m)
	if err == nil {
		err = t.enableModes(false)
	}
	if err == nil {
		return nil
	}
	_ = t.Release() // the first error is the cause
	if hungUp(err) {
		return io.EOF
	}
	return fmt.Errorf("acquiring the terminal: %w", err)
}

// stopped returns why the reader must stop waiting, if it must.
func (t *Terminal) stopped() error {
	if t.reader.Context == nil {
		return nil
	}
	return t.reader.Context.Err()
}

func (t *Terminal) enter(m Modes) error {
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if t.restored.Load() {
		return nil
	}
	fresh := !t.held || m.Plain != t.modes.Plain
	t.held, t.modes = true, m
	if fresh {
		t.returns.end()
	}
	if err := t.device.enter(m); err != nil {
		return err
	}
	if fresh {
		t.special = t.device.specialKeys()
		t.announced = false
	}
	t.remapReturns()
	return nil
}

// sendsEscapes reports whether the owner may change the screen's modes.
func (t *Terminal) sendsEscapes() bool {
	return t.held && !t.modes.Plain && !t.restored.Load() && t.Interactive()
}

// enableModes brings the screen's modes to t.modes. With again, it does not
// trust that those already enabled still are.
func (t *Terminal) enableModes(again bool) error {
	t.out.mu.Lock()
	defer t.out.mu.Unlock()
	t.out.addReturns = t.device.needsReturns()
	if !t.sendsEscapes() {
		return t.out.resetModes()
	}
	var want modeSet
	if t.modes.Paste {
		want[pasteMode] = toggle{"\x1b[?2004h", "\x1b[?2004l"}
	}
	if t.modes.Keypad {
		want[keypadMode] = t.capabilities().keypad
	}
	if t.modes.Meta {
		want[metaMode] = t.capabilities().meta
	}
	if t.modes.ExtendedKeys {
		// kitty's flags are 1, to tell keys apart, and 4, to add the shifted key and the one on a US keyboard.
		want[extendedKeysMode] = toggle{"\x1b[>5u\x1b[>4;2m", "\x1b[>4m\x1b[<u"}
	}
	if again {
		return t.out.repeatModes()
	}
	return t.out.setModes(want, t.out.cursor)
}

// resume takes the terminal back from the shell that had it during a stop.
func (t *Terminal) resume() {
	t.source.forget()
	if t.held && t.device.awaitForeground(t.stopped) != nil {
		return // the read is about to end, and the terminal is the shell's
	}
	t.modeMu.Lock()
	if t.held && !t.restored.Load() {
		// A terminal that has failed fails the next read too, which reports it.
		_ = t.device.reenter()
	}
	t.modeMu.Unlock()
	_ = t.enableModes(true)
}

// Release undoes all that Acquire and SetCursor did, and frees the descriptors
// and goroutines used for waiting. It may be called when the terminal is not
// held. A hang-up is not an error: nothing is left to undo.
func (t *Terminal) Release() error {
	outErr := t.resetModes()

	t.modeMu.Lock()
	deviceErr := t.device.leave()
	t.held = false
	t.restored.Store(false)
	t.modeMu.Unlock()

	t.source.rest()
	t.decoder.shrink()
	t.notices.And(^uint32(continueNotice | reportNotice))
	t.returns.end()
	t.line.echoed = false
	if t.modes.NoEcho && t.line.typed {
		t.line.clear() // half a secret must not open the next line
	}
	t.modes = Modes{}
	return restoreError(outErr, deviceErr)
}

// Restore puts the terminal's modes back at once, for a host that is about to
// exit. It may be called from any goroutine, also while the owner is blocked in
// Next. The modes then stay as they are until Release. Restore blocks only if
// the output does, and then the driver's modes are already back.
func (t *Terminal) Restore() error {
	t.modeMu.Lock()
	t.restored.Store(t.held)
	inputErr := t.device.leaveInput()
	t.modeMu.Unlock()

	outErr := t.resetModes()

	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if t.held && !t.restored.Load() { // the owner has released it and taken it again meanwhile
		return restoreError(outErr, inputErr)
	}
	return restoreError(outErr, errors.Join(inputErr, t.device.leave()))
}

func (t *Terminal) resetModes() error {
	t.out.mu.Lock()
	defer t.out.mu.Unlock()
	return t.out.resetModes()
}

func restoreError(outErr, deviceErr error) error {
	err := errors.Join(outErr, deviceErr)
	if err == nil || hungUp(err) {
		return nil
	}
	return fmt.Errorf("restoring the terminal: %w", err)
}

// SetCursor gives the cursor a DECSCUSR shape until Release: 0 is the user's
// own, 1 and 2 are a block, 3 and 4 an underline, 5 and 6 a bar, and the odd
// ones blink. It writes only on a change, and only while the terminal is held
// and not Plain. Other numbers are ignored.
func (t *Terminal) SetCursor(shape int) {
	t.out.mu.Lock()
	defer t.out.mu.Unlock()
	if 0 <= shape && shape <= 6 && t.sendsEscapes() {
		_ = t.out.setModes(t.out.modes, shape) // the next Write reports a broken output
	}
}

// CursorChanged says that the caller has written a DECSCUSR sequence itself, so
// that Release resets the shape.
func (t *Terminal) CursorChanged() {
	t.out.mu.Lock()
	defer t.out.mu.Unlock()
	if t.sendsEscapes() {
		t.out.cursor = unknownCursor
	}
}
