package wincon

import (
	"errors"
	"io"
	"os"
	"sync"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/readline/readline/internal/device"
)

// inputRecord is INPUT_RECORD. No kind of event is larger than a key.
type inputRecord struct {
	kind uint16
	key  consoleKey
}

// consoleSource reads the console's input records, and no more of them than is
// demanded: the rest may be a child's.
type consoleSource struct {
	in      io.Reader // keeps handle from being collected
	handle  windows.Handle
	resized func()
	// x/sys/windows lacks these calls. Each is found on first use.
	peek, read *windows.LazyProc

	records  [256]inputRecord
	buf      []byte
	high     rune  // for translateKey
	keyFirst bool  // the next record is known to matter
	err      error // from Await, for Take to report

	wakeMu sync.Mutex     // keeps Interrupt from setting a closed event
	wake   windows.Handle // 0 at rest
}

func newConsoleSource(in io.Reader, handle windows.Handle, resized func()) *consoleSource {
	dll := windows.NewLazySystemDLL("kernel32.dll")
	return &consoleSource{
		in: in, handle: handle, resized: resized, peek: dll.NewProc("PeekConsoleInputW"), read: dll.NewProc("ReadConsoleInputW"),
	}
}

// fetch reads or peeks at up to n records.
func (s *consoleSource) fetch(proc *windows.LazyProc, n int) ([]inputRecord, error) {
	var got uint32
	ok, _, err := proc.Call(uintptr(s.handle), uintptr(unsafe.Pointer(&s.records[0])),
		uintptr(min(n, len(s.records))), uintptr(unsafe.Pointer(&got)))
	switch {
	case ok != 0:
		return s.records[:got], nil
	case errors.Is(err, windows.ERROR_PIPE_NOT_CONNECTED), errors.Is(err, windows.ERROR_BROKEN_PIPE):
		return nil, io.EOF // the console has closed
	}
	return nil, os.NewSyscallError(proc.Name, err)
}

// Ready takes the records that give no bytes, such as the release of a key.
func (s *consoleSource) Ready() bool {
	for !s.keyFirst && s.err == nil {
		var next []inputRecord
		next, s.err = s.fetch(s.peek, 1)
		if len(next) == 0 {
			break
		}
		if next[0].kind == windows.KEY_EVENT {
			var high rune
			s.buf, high = translateKey(s.buf[:0], next[0].key, s.high)
			s.keyFirst = len(s.buf) > 0 || high != s.high
		}
		if !s.keyFirst {
			_, s.err = s.translate(1)
		}
	}
	return s.keyFirst
}

func (s *consoleSource) translate(n int) ([]byte, error) {
	records, err := s.fetch(s.read, n)
	s.buf, s.keyFirst = s.buf[:0], false
	for _, record := range records {
		switch record.kind {
		case windows.KEY_EVENT:
			s.buf, s.high = translateKey(s.buf, record.key, s.high)
		case windows.WINDOW_BUFFER_SIZE_EVENT:
			s.resized()
		}
	}
	return s.buf, err
}

func (s *consoleSource) Await(timeout time.Duration) bool {
	if s.Ready() || s.err != nil {
		return true
	}
	if s.wake == 0 {
		// A notice posted before now did not reach the event, so do not wait.
		s.err = s.openWakeEvent()
		return s.err != nil
	}
	milliseconds := uint32(windows.INFINITE)
	if timeout >= 0 {
		milliseconds = uint32(device.Milliseconds(timeout))
	}
	const input = windows.WAIT_OBJECT_0 + 1
	which, err := windows.WaitForMultipleObjects([]windows.Handle{s.wake, s.handle}, false, milliseconds)
	s.err = os.NewSyscallError("WaitForMultipleObjects", err)
	return which == input && s.Ready() || s.err != nil
}

func (s *consoleSource) Take(d device.Demand) ([]byte, error) {
	if err := s.err; err != nil {
		s.err = nil
		return nil, err
	}
	var queued uint32
	if d.Bulk && windows.GetNumberOfConsoleInputEvents(s.handle, &queued) != nil {
		queued = 0
	}
	return s.translate(d.Of(int(queued)))
}

func (s *consoleSource) openWakeEvent() error {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	var err error
	s.wake, err = windows.CreateEvent(nil, 0, 0, nil)
	return os.NewSyscallError("CreateEvent", err)
}

func (s *consoleSource) Interrupt() {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wake != 0 {
		_ = windows.SetEvent(s.wake) // cannot fail on an open event
	}
}

func (*consoleSource) Idle() bool { return true }
func (s *consoleSource) Forget()  { s.keyFirst = false }

func (s *consoleSource) Rest(<-chan struct{}) {
	s.Forget()
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wake != 0 {
		_ = windows.CloseHandle(s.wake)
		s.wake = 0
	}
}
