package term

import (
	"errors"
	"io"
	"os"
	"sync"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// kernelAPI has the calls that x/sys/windows lacks. Each is found on first use.
type kernelAPI struct {
	peekConsoleInput, readConsoleInput, peekNamedPipe *windows.LazyProc
}

func newKernelAPI() kernelAPI {
	dll := windows.NewLazySystemDLL("kernel32.dll")
	return kernelAPI{dll.NewProc("PeekConsoleInputW"), dll.NewProc("ReadConsoleInputW"), dll.NewProc("PeekNamedPipe")}
}

// inputRecord is INPUT_RECORD. No kind of event is larger than a key.
type inputRecord struct {
	kind uint16
	key  consoleKey
}

// consoleSource reads the console's input records, and no more of them than is
// demanded: the rest may be a child's.
type consoleSource struct {
	in     io.Reader // keeps handle from being collected
	handle windows.Handle
	api    kernelAPI
	post   func(notice)

	records  [smallBuffer]inputRecord
	buf      []byte
	high     rune  // for translateKey
	keyFirst bool  // the next record is known to matter
	err      error // from await, for read to report

	wakeMu sync.Mutex     // keeps interrupt from setting a closed event
	wake   windows.Handle // 0 at rest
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

// ready takes the records that give no bytes, such as the release of a key.
func (s *consoleSource) ready() bool {
	for !s.keyFirst && s.err == nil {
		var next []inputRecord
		next, s.err = s.fetch(s.api.peekConsoleInput, 1)
		if len(next) == 0 {
			break
		}
		if next[0].kind == windows.KEY_EVENT {
			var high rune
			s.buf, high = translateKey(s.buf[:0], next[0].key, s.high)
			s.keyFirst = len(s.buf) > 0 || high != s.high
		}
		if !s.keyFirst {
			_, s.err = s.take(1)
		}
	}
	return s.keyFirst
}

func (s *consoleSource) take(n int) ([]byte, error) {
	records, err := s.fetch(s.api.readConsoleInput, n)
	s.buf, s.keyFirst = s.buf[:0], false
	for _, record := range records {
		switch record.kind {
		case windows.KEY_EVENT:
			s.buf, s.high = translateKey(s.buf, record.key, s.high)
		case windows.WINDOW_BUFFER_SIZE_EVENT:
			s.post(resizeNotice)
		}
	}
	return s.buf, err
}

func (s *consoleSource) await(timeout time.Duration) bool {
	if s.ready() || s.err != nil {
		return true
	}
	if s.wake == 0 {
		// A notice posted before now did not reach the event, so do not wait.
		s.err = s.openWakeEvent()
		return s.err != nil
	}
	milliseconds := uint32(windows.INFINITE)
	if timeout >= 0 {
		milliseconds = uint32(roundedMilliseconds(timeout))
	}
	const input = windows.WAIT_OBJECT_0 + 1
	which, err := windows.WaitForMultipleObjects([]windows.Handle{s.wake, s.handle}, false, milliseconds)
	s.err = os.NewSyscallError("WaitForMultipleObjects", err)
	return which == input && s.ready() || s.err != nil
}

func (s *consoleSource) read(d demand) ([]byte, error) {
	if err := s.err; err != nil {
		s.err = nil
		return nil, err
	}
	var queued uint32
	if d.bulk && windows.GetNumberOfConsoleInputEvents(s.handle, &queued) != nil {
		queued = 0
	}
	return s.take(d.of(int(queued)))
}

func (s *consoleSource) openWakeEvent() error {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	var err error
	s.wake, err = windows.CreateEvent(nil, 0, 0, nil)
	return os.NewSyscallError("CreateEvent", err)
}

func (s *consoleSource) interrupt() {
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wake != 0 {
		_ = windows.SetEvent(s.wake) // cannot fail on an open event
	}
}

func (*consoleSource) idle() bool { return true }
func (s *consoleSource) forget()  { s.keyFirst = false }

func (s *consoleSource) rest() {
	s.forget()
	s.wakeMu.Lock()
	defer s.wakeMu.Unlock()
	if s.wake != 0 {
		_ = windows.CloseHandle(s.wake)
		s.wake = 0
	}
}
