package term

import (
	"cmp"
	"io"
	"os"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/readline/readline/internal/device"
)

// Size is the extent of a screen in cells.
type Size struct{ Cols, Rows int }

// maxDimension is the most that a tty can report, and bounds what a remote
// client may claim.
const maxDimension = 1<<16 - 1

// A Terminal is an input and an output, which may or may not be a real terminal.
//
// One goroutine at a time, the owner, acquires it and reads from it. Wake,
// Resize, Restore, Write, Size, Name, Getenv, Files, Interactive, Attended,
// Capabilities and Widths may be called from any goroutine at any time.
type Terminal struct {
	traits       device.Traits
	name         string
	remote       bool
	device       driver
	in           io.Reader
	source       source
	out          output
	capabilities func() description
	resized      atomic.Pointer[Size] // the last size given to Resize
	notices      atomic.Uint32        // a set of notice bits
	noticed      chan struct{}        // signalled after notices changes

	// modeMu orders Restore against the owner's calls to the device. It is
	// never held across a write, which flow control can block.
	modeMu   sync.Mutex
	held     bool
	restored atomic.Bool // Restore has ended this hold early

	// The rest is the owner's alone.
	modes      Modes
	special    SpecialKeys
	decoder    decoder
	returns    returnTracker
	line       lineBuffer
	announced  bool      // Partial has been returned for the bytes now held
	wakeRun    int       // Wake events since input last made progress
	loneEscape time.Time // when an ESC was last found with nothing after it
	readErr    error     // met, but not yet reported
	reader     device.Reader
	found      device.Found
	query      query
}

// New returns the Terminal for a local device, and finds out whether in and out
// are terminals. One that is must be an [*os.File] or have its SyscallConn or Fd
// method, and input is then read from the descriptor itself.
//
// New touches no mode, prints nothing and takes no signal. There is nothing to
// close.
func New(in io.Reader, out io.Writer) *Terminal {
	t := newTerminal(in, out, os.Getenv("TERM"))
	t.device, t.source = openLocal(in, out, t)
	t.traits.Local = t.Attended()
	t.special = t.device.specialKeys()
	return t
}

// NewRemote returns the Terminal for a raw terminal at the far end of a
// transport such as SSH. The name is its TERM, and need not be trusted.
//
// A goroutine reads from in only while input is awaited. If in has a working
// SetReadDeadline method, Release ends a pending read with it and then clears
// the deadline. Otherwise that read stays pending, and its bytes go to the next
// call of Next, ReadLine or Read.
func NewRemote(in io.Reader, out io.Writer, name string, size Size) *Terminal {
	t := newTerminal(in, out, name)
	t.remote = true
	t.device = remoteDevice{capable: t.obeysEscapes()}
	t.source = newStreamSource(in, t.noticed)
	t.special = t.device.specialKeys()
	t.out.addReturns = true
	t.resized.Store(&size)
	return t
}

func newTerminal(in io.Reader, out io.Writer, name string) *Terminal {
	t := &Terminal{name: name, in: in, noticed: make(chan struct{}, 1)}
	t.out.w, t.query.t = out, t
	t.decoder.read, t.decoder.paused = &t.reader, t.typedByHand
	t.resized.Store(new(Size))
	t.capabilities = sync.OnceValue(func() description { return describe(name, t.Getenv) })
	return t
}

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
	out, ok = t.out.w.(*os.File)
	return in, out, ok && isFile && !t.remote
}

// Interactive reports whether a line can be edited: the input and the output
// are terminals, and TERM is set and names none that lacks ANSI's escape sequences,
// such as dumb or vt52. A Windows console needs no TERM, but must be able to process them.
func (t *Terminal) Interactive() bool { return t.device.interactive() }

// Attended reports whether the input is a terminal, local or remote, so that a
// prompt is worth printing.
func (t *Terminal) Attended() bool { return t.device.attended() }

// Size returns the size of the screen, which it asks of a local device at each
// call. A dimension that is unknown comes from Resize, then from COLUMNS or
// LINES if the device is local, then from 80×24.
func (t *Terminal) Size() Size {
	actual, told := t.device.size(), t.resized.Load()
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
func (t *Terminal) Suspend() error { return t.device.suspend() }

// Quit sends SIGQUIT to the process group as the driver would for the Quit key.
// Call it after Release. If the process survives, it returns after a moment.
// Without job control the error is [errors.ErrUnsupported].
func (t *Terminal) Quit() error { return t.device.quit() }

// Traits is for the library's own use, and is not part of the API.
func (t *Terminal) Traits() device.Traits { return t.traits }

// Found is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) Found() device.Found { return t.found }

// SetReader is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) SetReader(r device.Reader) { t.reader = r }

// CursorQuery is for the library's own use, and is not part of the API. Only the owner may call it.
func (t *Terminal) CursorQuery() device.CursorQuery { return &t.query }
