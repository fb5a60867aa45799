package term

import (
	"errors"
	"fmt"
	"io"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/output"
	"github.com/readline/readline/internal/device/quirks"
)

// Modes says how the terminal behaves while it is held.
type Modes struct {
	Paste        bool // bracketed paste
	Keypad       bool // the application keypad
	Meta         bool // the Meta key sets the eighth bit
	ExtendedKeys bool // kitty's keyboard protocol and xterm's modifyOtherKeys, where each is harmless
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
//
// For the editor.
func (t *Terminal) Acquire(m Modes) error {
	if !t.held {
		if err := t.driver.AwaitForeground(t.reader.Context); err != nil {
			return err
		}
		if t.traits.Drain != nil {
			t.traits.Drain()
		}
	}
	err := t.enter(m)
	if err == nil {
		err = t.enableModes()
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

// done returns the Done channel of the reader's context, or nil.
func (t *Terminal) done() <-chan struct{} {
	if t.reader.Context == nil {
		return nil
	}
	return t.reader.Context.Done()
}

func (t *Terminal) enter(m Modes) error {
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if t.restored.Load() {
		return nil
	}
	fresh := !t.held || m.Plain != t.modes.Plain
	t.held, t.modes = true, m
	err := t.driver.Enter(device.Modes{
		Plain: m.Plain, NoEcho: m.NoEcho, Paste: m.Paste, SevenBit: m.SevenBit, SignalKeys: t.reader.SignalKeys,
	})
	if err != nil {
		return err
	}
	if fresh {
		t.special = SpecialKeys(t.driver.SpecialKeys())
		t.announced = false
	}
	t.out.AddReturns(t.driver.NeedsReturns())
	if t.sendsEscapes() {
		t.out.Hold()
	}
	return nil
}

// sendsEscapes reports whether the owner may change the screen's modes.
func (t *Terminal) sendsEscapes() bool {
	return t.held && !t.modes.Plain && !t.restored.Load() && t.Interactive()
}

// enableModes brings the screen's modes to t.modes.
func (t *Terminal) enableModes() error {
	if !t.sendsEscapes() {
		return t.out.Reset(false)
	}
	var want output.Modes
	if t.modes.Paste {
		want[output.Paste] = quirks.Toggle{On: "\x1b[?2004h", Off: "\x1b[?2004l"}
	}
	if t.modes.Keypad {
		want[output.Keypad] = t.describe().Keypad
	}
	if t.modes.Meta {
		want[output.Meta] = t.describe().Meta
	}
	if t.modes.ExtendedKeys {
		want[output.ExtendedKeys] = quirks.ExtendedKeys(t.name, t.Getenv)
	}
	return t.out.SetModes(want)
}

// resume takes the terminal back from the shell that had it during a stop.
func (t *Terminal) resume() {
	t.source.Forget()
	if t.held && t.driver.AwaitForeground(t.reader.Context) != nil {
		return // the read is about to end, and the terminal is the shell's
	}
	t.modeMu.Lock()
	if t.held && !t.restored.Load() {
		// A terminal that has failed fails the next read too, which reports it.
		_ = t.driver.Reenter()
	}
	t.modeMu.Unlock()
	_ = t.out.Repeat()
}

// Release undoes all that Acquire and SetCursor did, and frees the descriptors
// and goroutines used for waiting. It may be called when the terminal is not
// held. A hang-up is not an error: nothing is left to undo.
//
// For the editor.
func (t *Terminal) Release() error {
	outErr := t.out.Reset(false)

	t.modeMu.Lock()
	driverErr := t.driver.Leave()
	t.held = false
	t.restored.Store(false)
	t.modeMu.Unlock()

	t.source.Rest(t.done())
	t.decoder.Shrink()
	t.notices.And(^uint32(continueNotice | reportNotice))
	t.line.Released(t.modes.NoEcho)
	t.modes = Modes{}
	return restoreError(outErr, driverErr)
}

// Restore puts the terminal's modes back at once, for a host that is about to
// exit. It may be called from any goroutine, also while the owner is blocked in
// Next. The modes then stay as they are until Release. If the terminal takes no
// output, Restore puts back the driver's modes and returns after a moment; the
// others follow when output resumes.
func (t *Terminal) Restore() error {
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	t.restored.Store(t.held)
	driverErr := t.driver.Leave()
	return restoreError(t.out.Reset(true), driverErr)
}

func restoreError(outErr, driverErr error) error {
	err := errors.Join(outErr, driverErr)
	if err == nil || hungUp(err) {
		return nil
	}
	return fmt.Errorf("restoring the terminal: %w", err)
}

// SetCursor gives the cursor a DECSCUSR shape until Release: 0 is the user's
// own, 1 and 2 are a block, 3 and 4 an underline, 5 and 6 a bar, and the odd
// ones blink. It writes only on a change, and only while the terminal is held
// and not Plain. Other numbers are ignored.
//
// For the editor.
func (t *Terminal) SetCursor(shape int) {
	if 0 <= shape && shape <= 6 {
		t.out.SetCursor(shape)
	}
}

// CursorChanged says that the caller has written a DECSCUSR sequence itself, so
// that Release resets the shape.
//
// For the editor.
func (t *Terminal) CursorChanged() { t.out.CursorChanged() }

// SetExactReturn says whether CR and LF must be told apart. They always are with
// [Modes].Paste, and on a remote terminal or Windows.
//
// Otherwise a tty goes on turning CR into LF while it is held, and Next reports
// either as "\r"; only in a paste or straight after the LiteralNext key is it "\n".
// With exact on, each is reported as it was sent. Bytes that are already queued
// keep the meaning under which they arrived. A hold starts with exact off.
//
// For the editor.
func (t *Terminal) SetExactReturn(exact bool) {
	t.modeMu.Lock()
	defer t.modeMu.Unlock()
	if !t.restored.Load() {
		t.driver.SetExactReturn(exact)
	}
}
