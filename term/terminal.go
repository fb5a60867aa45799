package term

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"strconv"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/output"
	"github.com/readline/readline/internal/device/plainline"
	"github.com/readline/readline/internal/device/quirks"
	"github.com/readline/readline/internal/device/source"
)

// Size is the extent of a screen in cells.
type Size struct{ Cols, Rows int }

// maxDimension is the most that a tty can report, and bounds what a remote
// client may claim.
const maxDimension = 1<<16 - 1

// A Terminal is an input and an output, which may or may not be a real terminal.
//
// One goroutine at a time, the owner, acquires it and reads from it; during an
// editor's read, that is the editor's. Wake, Resize, Restore, Write, Size, Name,
// Getenv, Files, Interactive, Attended, Capabilities and Widths may be called
// from any goroutine at any time.
type Terminal struct {
	traits   device.Traits
	name     string
	remote   bool
	in       io.Reader
	outFile  *os.File // nil if the output is none
	driver   device.Driver
	source   device.Source
	out      *output.Writer
	describe func() quirks.Description
	resized  atomic.Pointer[Size] // the last size given to Resize
	notices  atomic.Uint32        // a set of notice bits
	noticed  chan struct{}        // signalled after notices changes

	// modeMu orders Restore against the owner's calls to the driver. Only
	// Restore holds it across a write, for a bounded time.
	modeMu   sync.Mutex
	held     bool
	restored atomic.Bool // Restore has ended this hold early

	// The rest is the owner's alone.
	modes        Modes
	special      SpecialKeys
	decoder      decode.Decoder
	line         plainline.Buffer
	announced    bool      // Partial has been returned for the bytes now held
	wakeRun      int       // Wake events since input last made progress
	loneEscape   time.Time // when an ESC was last found with nothing after it
	readErr      error     // met, but not yet reported
	reader       device.Reader
	stopWatching func() bool // the reader's context
	query        query
}

// New returns the Terminal for a local device, and finds out whether in and out
// are terminals. One that is must be an [*os.File] or have its SyscallConn or Fd
// method, and input is then read from the descriptor itself.
//
// New touches no mode, prints nothing and takes no signal. There is nothing to
// close.
func New(in io.Reader, out io.Writer) *Terminal {
	t := newTerminal(in, out, os.Getenv("TERM"))
	t.attach(openLocal(in, out, device.Host{
		Name: t.name, ObeysEscapes: t.obeysEscapes,
		Resized: func() { t.post(resizeNotice) }, Continued: func() { t.post(continueNotice) },
	}))
	t.traits.Local = t.Attended()
	return t
}

// NewRemote returns the Terminal for a raw terminal at the far end of a
// transport such as SSH. The name is its TERM, and need not be trusted.
//
// A goroutine reads from in only while input is awaited. If in has a working
// SetReadDeadline method, Release ends a pending read with it and then clears
// the deadline. Otherwise that read stays pending, and its bytes go to the next
// call of Next, ReadLine or Read. Some connections close when a deadline passes,
// as a WebSocket's does: hide the method with struct{ io.Reader }{conn}.
//
// When a read is cancelled while the client takes no output, a write to out
// stays pending too. Closing the connection ends both.
func NewRemote(in io.Reader, out io.Writer, name string, size Size) *Terminal {
	t := newTerminal(in, out, name)
	t.remote = true
	t.attach(device.Device{Driver: device.RemoteDriver(t.obeysEscapes()), Source: source.NewStream(in), Output: out})
	t.out.AddReturns(true)
	t.traits.Queue, _ = in.(device.Queue)
	t.resized.Store(&size)
	return t
}

func newTerminal(in io.Reader, out io.Writer, name string) *Terminal {
	t := &Terminal{name: name, in: in, noticed: make(chan struct{}, 1)}
	t.outFile, _ = out.(*os.File)
	t.query.t, t.decoder.Paused = t, t.typedByHand
	t.resized.Store(new(Size))
	t.describe = sync.OnceValue(func() quirks.Description { return quirks.Describe(name, t.Getenv) })
	return t
}

func (t *Terminal) attach(d device.Device) {
	t.driver, t.source, t.out, t.traits = d.Driver, d.Source, output.New(d.Output, d.Driver, d.Driver.Attended()), d.Traits
	t.special = SpecialKeys(t.driver.SpecialKeys())
}

func (t *Terminal) obeysEscapes() bool { return quirks.ObeysEscapes(t.name, t.describe) }

// Write writes all of p, in one piece as far as other calls can tell, and
// blocks while the output does. Where no driver returns the carriage, as on a
// remote terminal, an LF that does not follow a CR is sent as CR LF. After a
// hang-up the error is [io.EOF].
//
// An application prints through its editor, which keeps the prompt whole.
func (t *Terminal) Write(p []byte) (int, error) {
	n, err := t.out.Write(p)
	if err != nil && hungUp(err) && t.Interactive() {
		err = io.EOF
	}
	return n, err
}

// hungUp reports whether err says that the terminal has gone away.
func hungUp(err error) bool { return errors.Is(err, syscall.EIO) }

// Getenv is [os.Getenv] for a local terminal. A remote one has an empty
// environment, since this process's does not describe its user.
func (t *Terminal) Getenv(name string) string {
	if t.remote {
		return ""
	}
	return os.Getenv(name)
}

// Name returns the terminal's TERM.
func (t *Terminal) Name() string { return t.name }

// Files returns the input and the output for a child process to inherit, if they are files on this machine.
func (t *Terminal) Files() (in, out *os.File, ok bool) {
	in, isFile := t.in.(*os.File)
	return in, t.outFile, t.outFile != nil && isFile && !t.remote
}

// Interactive reports whether a line can be edited: the input and the output
// are terminals, and TERM is set and names none that lacks ANSI's escape sequences,
// such as dumb or vt52. A Windows console needs no TERM, but must be able to process them.
func (t *Terminal) Interactive() bool { return t.driver.Interactive() }

// Attended reports whether the input is a terminal, local or remote, so that a
// prompt is worth printing.
func (t *Terminal) Attended() bool { return t.driver.Attended() }

// Size returns the size of the screen, which it asks of a local device at each
// call. A dimension that is unknown comes from Resize, then from COLUMNS or
// LINES if the device is local, then from 80×24.
func (t *Terminal) Size() Size {
	actual, told := t.driver.Size(), t.resized.Load()
	return Size{
		Cols: t.dimension(cmp.Or(actual.Cols, told.Cols), "COLUMNS", 80),
		Rows: t.dimension(cmp.Or(actual.Rows, told.Rows), "LINES", 24),
	}
}

func (t *Terminal) dimension(n int, variable string, fallback int) int {
	if n > 0 {
		return min(n, maxDimension)
	}
	n, err := strconv.Atoi(t.Getenv(variable))
	if err == nil && n > 0 {
		return min(n, maxDimension)
	}
	return fallback
}

// Resize records a new size and makes Next or Wait return a Resize event. It
// never blocks.
func (t *Terminal) Resize(size Size) {
	t.resized.Store(&size)
	t.post(resizeNotice)
}

// SpecialKeys are the keys to which a terminal driver gives a meaning. One that
// is disabled is "".
type SpecialKeys struct {
	Interrupt, Quit, Suspend, EOF, Erase, Kill, WordErase, LiteralNext string
}

// SpecialKeys returns a tty's special keys as Acquire found them. Other devices
// have the conventional ones, without Quit and Suspend.
func (t *Terminal) SpecialKeys() SpecialKeys { return t.special }

// Suspend stops the process group as the driver would for the Suspend key, and
// blocks until the process is continued. Call it after Release. If the signal
// is ignored or the group is orphaned, it returns after a moment. Without job
// control the error is [errors.ErrUnsupported].
//
// For the editor.
func (t *Terminal) Suspend() error { return t.driver.Suspend() }

// Quit sends SIGQUIT to the process group as the driver would for the Quit key.
// Call it after Release. If the process survives, it returns after a moment.
// Without job control the error is [errors.ErrUnsupported].
//
// For the editor.
func (t *Terminal) Quit() error { return t.driver.Quit() }

// Traits is for the library's own use, and is not part of the API.
func (t *Terminal) Traits() device.Traits { return t.traits }

// Found is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) Found() device.Found { return t.driver.Found() }

// SetReader is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) SetReader(r device.Reader) {
	t.reader = r
	t.decoder.Charset, t.decoder.OnLegacyByte, t.decoder.MaxPaste = r.Charset, r.OnLegacyByte, r.MaxPaste
	t.out.SetDone(t.done())
	if pipe, ok := t.traits.Redirected.(*output.Writer); ok {
		pipe.SetDone(t.done())
	}
	if t.stopWatching != nil {
		t.stopWatching()
		t.stopWatching = nil
	}
	if r.Context != nil {
		t.stopWatching = context.AfterFunc(r.Context, func() {
			t.Wake()
			t.source.Interrupt() // an earlier Wake may be waiting still, and then this one interrupts nothing
		})
	}
}

// CursorQuery is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) CursorQuery() device.CursorQuery { return &t.query }
