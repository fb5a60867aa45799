package term

import (
	"errors"
	"fmt"
	"io"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/plainline"
	"github.com/readline/readline/internal/device/source"
)

// ErrLineTooLong is wrapped by ReadLine's error for a line over its limit.
var ErrLineTooLong = errors.New("line too long")

// ReadLine reads a plain line, for a terminal that is not Interactive. It
// blocks until it can return a Line, a Wake or an Interrupt; after a Wake, the
// next call goes on with the same line.
//
// A line ends in LF or CR LF, or at the end of input, after which the error is
// [io.EOF]. A byte-order mark at the very start is dropped, and UTF-16 that it
// announces is converted. No byte past the line end is taken from a pipe, a tty
// or a regular file; from any other reader, Read returns the surplus.
//
// As soon as a line is longer than limit bytes the error is [ErrLineTooLong],
// and the next call skips what is left of that line.
//
// On a remote terminal and a Windows console ReadLine does a driver's work: it
// echoes unless NoEcho is set, ends the line at CR too, and obeys the Erase,
// WordErase, Kill, EOF and Interrupt keys.
//
// For the editor.
func (t *Terminal) ReadLine(limit int) (Event, error) {
	echo := t.driver.Echo(t, t.reader.SignalKeys)
	if echo != nil {
		return t.readTypedLine(echo, limit)
	}
	defer t.restUnlessHeld()
	defer t.giveBack()
	t.decoder.Reclaim(nil)
	for {
		// With Continue taken, NoEcho is in force again.
		kind, _ := t.takeNoticeFairly(continueNotice | wakeNotice)
		if kind == Wake {
			return Event{Kind: Wake}, nil
		}
		for i, b := range t.decoder.Unread() {
			switch ended := t.line.Add(b); {
			case ended:
				t.decoder.Discard(i + 1)
				return Event{Line, t.line.Take()}, nil
			case t.line.Exceeds(limit):
				t.decoder.Discard(i + 1)
				return Event{}, t.refuseLine(limit)
			}
		}
		t.decoder.Discard(len(t.decoder.Unread()))
		if t.readErr != nil {
			return t.endOfLines()
		}
		if t.awaitInput(device.Forever) {
			t.absorb(t.source.Take(device.Demand{Certain: 1, Line: t.line.EndsAtLF()}))
		}
	}
}

// readTypedLine is ReadLine where no driver edits the line for us.
// A tty's Suspend and Quit keys come back as Key events, for the editor to act on.
func (t *Terminal) readTypedLine(screen io.Writer, limit int) (Event, error) {
	// Brackets were not asked for, so the lines of a paste are as good as typed.
	t.decoder.Reclaim(nil)
	t.decoder.KeysOnly = true
	defer func() { t.decoder.KeysOnly = false }()

	d := plainline.Discipline{
		Line: &t.line, Decoder: &t.decoder, Special: device.SpecialKeys(t.special), Screen: screen, NoEcho: t.modes.NoEcho,
		TTY: t.driver.Raw(), Windows: t.traits.Console,
	}
	defer d.Show(false)
	d.Begin(t.held)
	for {
		d.Show(t.Waiting())
		event, err := t.Next(device.Forever)
		switch {
		case errors.Is(err, io.EOF):
			t.readErr = err
			return t.endOfLines()
		case err != nil || event.Kind == Wake:
			return event, err
		case event.Kind != Key:
			continue
		}
		switch d.Take(event.Text) {
		case plainline.Ended:
			return Event{Line, t.line.Take()}, nil
		case plainline.Interrupted:
			return Event{Interrupt, t.line.Take()}, nil
		case plainline.Signalled:
			return event, nil
		case plainline.EOF:
			return Event{}, io.EOF
		}
		if t.line.Exceeds(limit) {
			return Event{}, t.refuseLine(limit)
		}
	}
}

func (t *Terminal) refuseLine(limit int) error {
	t.line.Refuse()
	return fmt.Errorf("%w: the limit is %d bytes", ErrLineTooLong, limit)
}

// giveBack returns undelivered bytes to a source that can take them.
func (t *Terminal) giveBack() {
	if n := len(t.decoder.Unread()); n > 0 && source.Rewind(t.source, n) {
		t.decoder.Discard(n)
	}
}

// endOfLines returns a last line that has no line end, and then the error. A
// line that an error has cut short is kept: it is not what its author wrote.
func (t *Terminal) endOfLines() (Event, error) {
	if errors.Is(t.readErr, io.EOF) {
		if text := t.line.Take(); text != "" {
			return Event{Line, text}, nil
		}
	}
	return Event{}, t.takeReadError()
}
