package term

import (
	"errors"
	"fmt"
	"io"
	"os"
	"testing"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A testConsole is the process's console and the Terminal on it.
type testConsole struct {
	*Terminal
	in, out windows.Handle
}

func openConsole(t *testing.T) testConsole {
	t.Helper()
	open := func(name string) (*os.File, windows.Handle) {
		file, err := os.OpenFile(name, os.O_RDWR, 0)
		handle := windows.Handle(file.Fd())
		if !isTerminal(file) {
			t.Skipf("no console: %v", err)
		}
		t.Cleanup(func() { _ = file.Close() })
		return file, handle
	}
	inFile, in := open("CONIN$")
	outFile, out := open("CONOUT$")
	must(t, windows.FlushConsoleInputBuffer(in))
	c := testConsole{New(inFile, outFile), in, out}
	t.Cleanup(func() { _ = c.Release() })
	return c
}

// inputRecord is INPUT_RECORD, with the fields of a key.
type inputRecord struct {
	kind                        uint16
	down                        int32
	repeat, virtualKey, _, char uint16
	state                       uint32
}

func (c testConsole) inject(records ...inputRecord) error {
	var written uint32
	proc := windows.NewLazySystemDLL("kernel32.dll").NewProc("WriteConsoleInputW")
	if ok, _, err := proc.Call(uintptr(c.in), uintptr(unsafe.Pointer(&records[0])), uintptr(len(records)), uintptr(unsafe.Pointer(&written))); ok == 0 {
		return err
	}
	return nil
}

// consoleKeyboard types what is written to it.
type consoleKeyboard struct{ console testConsole }

func (k consoleKeyboard) Write(p []byte) (int, error) {
	var records []inputRecord
	for _, unit := range utf16.Encode([]rune(string(p))) {
		records = append(records, inputRecord{kind: windows.KEY_EVENT, down: 1, repeat: 1, char: unit})
	}
	return len(p), k.console.inject(records...)
}

func (c testConsole) modes(t *testing.T) (modes [2]uint32) {
	t.Helper()
	must(t, windows.GetConsoleMode(c.in, &modes[0]))
	must(t, windows.GetConsoleMode(c.out, &modes[1]))
	return modes
}

func TestConsoleEvents(t *testing.T) {
	c := openConsole(t)
	checkEvents(t, c.Terminal, consoleKeyboard{c})
}

func TestConsoleIsRawOnlyWhileHeld(t *testing.T) {
	c := openConsole(t)
	found := c.modes(t)
	must(t, c.Acquire(Modes{}))
	if raw := c.modes(t)[0]; raw&(windows.ENABLE_LINE_INPUT|windows.ENABLE_ECHO_INPUT|windows.ENABLE_PROCESSED_INPUT) != 0 {
		t.Errorf("the input mode is %#x", raw)
	}
	must(t, c.Acquire(Modes{Paste: true}))
	must(t, c.Release())
	if got := c.modes(t); got != found {
		t.Errorf("left %#x, found %#x", got, found)
	}
}

func TestConsoleResize(t *testing.T) {
	c := openConsole(t)
	must(t, c.Acquire(Modes{}))
	must(t, c.inject(inputRecord{kind: windows.FOCUS_EVENT}, inputRecord{kind: windows.WINDOW_BUFFER_SIZE_EVENT}))
	expect(t, c.Terminal, Event{Kind: Resize})
}

func TestConsoleTypeAheadIsLeftForOthers(t *testing.T) {
	c := openConsole(t)
	must(t, c.Acquire(Modes{}))
	send(t, consoleKeyboard{c}, "😀\rab")
	expect(t, c.Terminal, keys("😀", "\r")...)
	if !c.Waiting() {
		t.Error("type-ahead is not waiting")
	}
	var queued uint32
	if err := windows.GetNumberOfConsoleInputEvents(c.in, &queued); queued != 2 {
		t.Errorf("%d records are left, %v; want 2", queued, err)
	}
}

func TestPlainLinesTakeTheInterruptAsAKey(t *testing.T) {
	c := openConsole(t)
	found := c.modes(t)
	must(t, c.Acquire(Modes{Plain: true, NoEcho: true}))
	if got := c.modes(t); got[0]&windows.ENABLE_PROCESSED_INPUT != 0 || got[1] != found[1] {
		t.Errorf("the modes are %#x, and were %#x", got, found)
	}
	send(t, consoleKeyboard{c}, "a\x03")
	if got, err := c.ReadLine(10); got != (Event{Interrupt, "a"}) {
		t.Errorf("got %q, %v", got, err)
	}
	must(t, c.Release())
	if got := c.modes(t); got != found {
		t.Errorf("left %#x, found %#x", got, found)
	}
}

// A modeSpy notes the console's output mode at each write.
type modeSpy struct {
	*os.File
	modes []uint32
}

func (s *modeSpy) Write(p []byte) (int, error) {
	var mode uint32
	err := windows.GetConsoleMode(windows.Handle(s.Fd()), &mode)
	s.modes = append(s.modes, mode)
	return len(p), err
}

func TestMinttysPipeIsAttended(t *testing.T) {
	for kind, want := range map[string]bool{"pty0-from-master": true, "1234-pipe-0x1": false} {
		name := fmt.Sprintf(`\\.\pipe\msys-%016x-%s`, os.Getpid(), kind)
		handle, err := windows.CreateNamedPipe(windows.StringToUTF16Ptr(name), windows.PIPE_ACCESS_OUTBOUND, 0, 1, 0, 0, 0, nil)
		must(t, err)
		keyboard := os.NewFile(uintptr(handle), name)
		in, err := os.Open(name)
		must(t, err)
		term := New(in, io.Discard)
		if term.Attended() != want || term.Traits().CannotHide != want || term.Interactive() {
			t.Errorf("%s: attended is %v", name, term.Attended())
		}
		must(t, errors.Join(in.Close(), keyboard.Close()))
	}
}

func TestEveryWriteHasEscapesProcessed(t *testing.T) {
	c := openConsole(t)
	in, out, _ := c.Files()
	defer func(found uint32) { must(t, windows.SetConsoleMode(c.out, found)) }(c.modes(t)[1])
	must(t, windows.SetConsoleMode(c.out, windows.ENABLE_PROCESSED_OUTPUT))
	found, spy := c.modes(t), &modeSpy{File: out}
	term := New(in, spy)
	check := func(what string, writes int) {
		t.Helper()
		if len(spy.modes) != writes || spy.modes[writes-1]&windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING == 0 || c.modes(t) != found {
			t.Errorf("%s wrote in the modes %#x, and left %#x for %#x", what, spy.modes, c.modes(t), found)
		}
	}
	send(t, term, "\x1b[1m")
	check("a Write between reads", 1)
	must(t, term.Acquire(Modes{Paste: true}))
	must(t, term.Restore())
	check("Restore", 3)
	must(t, term.Release())
}
