package wincon

import (
	"errors"
	"io"
	"os"
	"sync"

	"golang.org/x/sys/windows"
)

const escapesMode = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_WRAP_AT_EOL_OUTPUT |
	windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING

// consoleOutput is a console that obeys escape sequences during each write and each hold, and otherwise has the mode
// that the application gave it. os.File writes to a console in UTF-16, whatever its code page.
type consoleOutput struct {
	w            io.Writer
	handle       windows.Handle
	obeysEscapes func() bool

	mu    sync.Mutex
	users int // calls of begin that have not ended
	found uint32
}

func newConsoleOutput(w io.Writer, handle windows.Handle) *consoleOutput {
	o := &consoleOutput{w: w, handle: handle}
	// A console can say what it can do only by accepting the mode.
	o.obeysEscapes = sync.OnceValue(func() bool { return errors.Join(o.begin(), o.end()) == nil })
	return o
}

func (o *consoleOutput) Write(p []byte) (int, error) {
	// An old console refuses the mode, and must still get the text.
	_ = o.begin()
	defer func() { _ = o.end() }()
	return o.w.Write(p)
}

// begin must be followed by end, even if it fails.
func (o *consoleOutput) begin() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.users++; o.users > 1 {
		return nil
	}
	if err := windows.GetConsoleMode(o.handle, &o.found); err != nil {
		o.found = escapesMode // so that end leaves it alone
		return os.NewSyscallError("GetConsoleMode", err)
	}
	return o.change(o.found | escapesMode)
}

func (o *consoleOutput) end() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.users--; o.users > 0 {
		return nil
	}
	return o.change(o.found)
}

func (o *consoleOutput) change(mode uint32) error {
	if o.found&escapesMode == escapesMode {
		return nil
	}
	return setConsoleMode(o.handle, mode)
}
