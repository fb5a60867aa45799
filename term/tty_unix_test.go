//go:build unix && !aix

package term

import (
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"go.uber.org/goleak"
	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
	"github.com/readline/readline/internal/device/tty"
)

// blockSize is the most that one read takes from a descriptor.
const blockSize = 4 << 10

// A testTTY is a pseudo-terminal and the Terminal on it.
type testTTY struct {
	*Terminal
	keyboard, file *os.File
	fd             int
}

func openTTY(t testing.TB) testTTY {
	t.Helper()
	t.Setenv("TERM", "xterm")
	keyboard, file, err := pty.Open()
	must(t, err)
	fd, _ := device.Descriptor(file)
	p := testTTY{New(file, file), keyboard, file, int(fd)}
	t.Cleanup(func() { _, _, _ = p.Release(), keyboard.Close(), file.Close() })
	return p
}

func (p testTTY) termios(t *testing.T) unix.Termios {
	t.Helper()
	modes, err := unix.IoctlGetTermios(p.fd, tty.GetTermios)
	must(t, err)
	modes.Lflag &^= unix.PENDIN // the BSDs' kernel sets it
	return *modes
}

func (p testTTY) setTermios(t *testing.T, modes unix.Termios) {
	t.Helper()
	must(t, unix.IoctlSetTermios(p.fd, tty.SetTermios, &modes))
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(testTimeout); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("never happened: %s", what)
		}
	}
}

// queue types s into a raw tty, and waits for the driver to have it all.
func (p testTTY) queue(t *testing.T, s string) {
	t.Helper()
	want := source.Queued(p.fd) + len(s)
	send(t, p.keyboard, s)
	eventually(t, "input queued", func() bool { return source.Queued(p.fd) == want })
}

func openDescriptors() (n int) {
	for fd := range 256 {
		if _, err := unix.FcntlInt(uintptr(fd), unix.F_GETFD, 0); err == nil {
			n++
		}
	}
	return n
}

func TestTTYEvents(t *testing.T) {
	p := openTTY(t)
	checkEvents(t, p.Terminal, p.keyboard)
}

func TestTTYIsRawOnlyWhileHeld(t *testing.T) {
	p := openTTY(t)
	found := p.termios(t)
	found.Iflag |= unix.ISTRIP | unix.INLCR | unix.IXON
	found.Cc[unix.VERASE], found.Cc[unix.VQUIT] = '\b', tty.DisabledKey
	p.setTermios(t, found)
	must(t, p.Acquire(Modes{})) // the runtime may keep descriptors for signals
	must(t, p.Release())
	descriptors := openDescriptors()

	must(t, p.Acquire(Modes{Paste: true}))
	must(t, p.Acquire(Modes{Paste: true}))
	raw := p.termios(t)
	if raw.Lflag&(unix.ICANON|unix.ECHO|unix.ISIG|unix.IEXTEN) != 0 || raw.Oflag != found.Oflag ||
		raw.Iflag != found.Iflag&^unix.ISTRIP {
		t.Errorf("raw mode is %+v, from %+v", raw, found)
	}
	want := SpecialKeys{Interrupt: "\x03", Suspend: "\x1a", EOF: "\x04", Erase: "\b", Kill: "\x15", WordErase: "\x17", LiteralNext: "\x16"}
	if got := p.SpecialKeys(); got != want {
		t.Errorf("special keys are %q, want %q", got, want)
	}
	p.SetExactReturn(true)
	expectTimeout(t, p.Terminal)

	must(t, p.Release())
	if got := p.termios(t); got != found {
		t.Errorf("left %+v, found %+v", got, found)
	}
	if got := openDescriptors(); got != descriptors {
		t.Errorf("%d descriptors are open, and %d were", got, descriptors)
	}
	goleak.VerifyNone(t)
	expectBytes(t, p.keyboard, "\x1b[?2004h\x1b[?2004l")
}

func TestRestoreDuringNext(t *testing.T) {
	p := openTTY(t)
	found := p.termios(t)
	must(t, p.Acquire(Modes{Paste: true}))
	go func() {
		if err := p.Restore(); err != nil {
			t.Error(err)
		}
		p.Wake()
	}()
	expect(t, p.Terminal, Event{Kind: Wake})
	p.SetExactReturn(true)
	must(t, p.Acquire(Modes{Paste: true}))
	if got := p.termios(t); got != found {
		t.Errorf("left %+v, found %+v", got, found)
	}
	must(t, p.Release())
	send(t, p, ".")
	expectBytes(t, p.keyboard, "\x1b[?2004h\x1b[?2004l.")
}

func TestTTYKinds(t *testing.T) {
	p := openTTY(t)
	must(t, pty.Setsize(p.keyboard, &pty.Winsize{Cols: 33, Rows: 7}))
	r, w := openPipe(t)
	for _, c := range []struct {
		name                  string
		in, out               *os.File
		interactive, attended bool
	}{
		{"xterm", p.file, p.file, true, true},
		{"dumb", p.file, p.file, false, true},
		{"", p.file, p.file, false, true},
		{"xterm", p.file, w, false, true},
		{"xterm", r, p.file, false, false},
	} {
		t.Setenv("TERM", c.name)
		term := New(c.in, c.out)
		if term.Interactive() != c.interactive || term.Attended() != c.attended || term.Size() != (Size{33, 7}) {
			t.Errorf("%+v: got %v, %v and %v", c, term.Interactive(), term.Attended(), term.Size())
		}
	}
}

func TestTypeAheadIsLeftForOthers(t *testing.T) {
	for name, paste := range map[string]string{"short": "a\n", "long": strings.Repeat("paste\n", 50_000)} {
		t.Run(name, func(t *testing.T) {
			p := openTTY(t)
			must(t, p.Acquire(Modes{}))
			const rest = "b\rchild\r"
			go send(t, p.keyboard, decode.PasteStart+paste+decode.PasteEnd+"\r"+rest)
			expect(t, p.Terminal, Event{Paste, paste}, Event{Key, "\r"})
			eventually(t, "the rest queued", func() bool { return source.Queued(p.fd) == len(rest) })
			must(t, p.Release())

			second := New(p.file, p.file)
			must(t, second.Acquire(Modes{}))
			expect(t, second, keys("b", "\r")...)
			must(t, second.Release())
			expectBytes(t, p.file, "child\n")
		})
	}
}

func TestCanonicalTypeAhead(t *testing.T) {
	p := openTTY(t)
	send(t, p.keyboard, "a\r\x04b\r\x04c")
	for echo := make([]byte, 1); echo[0] != 'c'; {
		_, err := p.keyboard.Read(echo)
		must(t, err)
	}
	must(t, p.Acquire(Modes{}))
	expect(t, p.Terminal, keys("a", "\r", "\x04", "b", "\r", "\x04", "c")...)

	// A NUL that was typed in raw mode is no EOF key.
	p.queue(t, "\x00d")
	must(t, p.Release())
	must(t, p.Acquire(Modes{}))
	expect(t, p.Terminal, keys("\x00", "d")...)
}

func TestReturnAndNewline(t *testing.T) {
	p := openTTY(t)
	must(t, p.Acquire(Modes{}))
	p.queue(t, "\r\n\x16\n\x16\x16\n")
	p.SetExactReturn(true)
	p.queue(t, "\r\n")
	p.SetExactReturn(false)
	p.SetExactReturn(true)
	p.queue(t, "\n")
	p.SetExactReturn(false)
	p.queue(t, "\n")
	expect(t, p.Terminal, keys("\r", "\r", "\x16", "\n", "\x16", "\x16", "\r", "\r", "\n", "\n", "\r")...)

	p.SetExactReturn(true)
	must(t, p.Release())
	must(t, p.Acquire(Modes{}))
	p.queue(t, "\n")
	expect(t, p.Terminal, Event{Key, "\r"})
}

func TestHangUp(t *testing.T) {
	p := openTTY(t)
	must(t, p.Acquire(Modes{Paste: true}))
	expectTimeout(t, p.Terminal)
	must(t, p.keyboard.Close())
	expectEOF(t, p.Terminal)
	if _, err := p.Write([]byte("> ")); !errors.Is(err, io.EOF) {
		t.Errorf("Write = %v, want EOF", err)
	}
	must(t, p.Release())
	if err := p.Acquire(Modes{Paste: true}); !errors.Is(err, io.EOF) {
		t.Errorf("Acquire = %v, want EOF", err)
	}
}

func TestClosedFile(t *testing.T) {
	p := openTTY(t)
	must(t, p.file.Close())
	if err := p.Acquire(Modes{}); !errors.Is(err, os.ErrClosed) {
		t.Errorf("Acquire = %v, want ErrClosed", err)
	}
	if _, err := p.ReadLine(1); !errors.Is(err, os.ErrClosed) {
		t.Errorf("ReadLine = %v, want ErrClosed", err)
	}
}

func TestSignalsBecomeEvents(t *testing.T) {
	p := openTTY(t)
	found := p.termios(t)
	must(t, p.Acquire(Modes{Paste: true}))
	raw := p.termios(t)
	// The first resize may come before the subscription, and must not be lost; the second is known only by its signal.
	must(t, pty.Setsize(p.keyboard, &pty.Winsize{Cols: 30, Rows: 8}))
	for range 2 {
		must(t, unix.Kill(os.Getpid(), unix.SIGWINCH))
		expect(t, p.Terminal, Event{Kind: Resize})
	}

	p.setTermios(t, found) // as a shell does when a job stops
	must(t, unix.Kill(os.Getpid(), unix.SIGCONT))
	event, err := p.Next(testTimeout)
	for event.Kind == Resize { // the first can be seen twice
		event, err = p.Next(testTimeout)
	}
	if event.Kind != Continue {
		t.Fatalf("got %q, %v; want Continue", event, err)
	}
	if got := p.termios(t); got != raw {
		t.Errorf("modes are %+v, want %+v", got, raw)
	}
	expectBytes(t, p.keyboard, "\x1b[?2004h\x1b[?2004h")
}

func TestOnlyLocalFilesCanBeInherited(t *testing.T) {
	p := openTTY(t)
	if in, out, ok := p.Files(); !ok || in != p.file || out != p.file {
		t.Errorf("a tty's files are %v, %v, %v", in, out, ok)
	}
	for _, other := range []*Terminal{NewRemote(p.file, p.file, "xterm", Size{}), New(strings.NewReader(""), p.file)} {
		if _, _, ok := other.Files(); ok {
			t.Error("a child could inherit what is not a local file")
		}
	}
}

func TestPlainTTY(t *testing.T) {
	p := openTTY(t)
	found := p.termios(t)
	must(t, p.Acquire(Modes{Plain: true, NoEcho: true}))
	send(t, p.keyboard, "secrex\x7ft\r")
	expectLine(t, p.Terminal, "secret")

	must(t, p.Acquire(Modes{Plain: true}))
	if got := p.termios(t); got != found {
		t.Errorf("modes are %+v, want %+v", got, found)
	}
	send(t, p.keyboard, "a\r\x04b\r")
	expectBytes(t, p.keyboard, "a\r\n")
	if got := readLines(t, p.Terminal); len(got) != 1 || got[0] != "a" {
		t.Errorf("got %q before EOF, want a", got)
	}
	expectLine(t, p.Terminal, "b")
}

func TestWriteAddsReturnsIfTheDriverDoesNot(t *testing.T) {
	p := openTTY(t)
	modes := p.termios(t)
	modes.Oflag &^= unix.OPOST
	p.setTermios(t, modes)
	must(t, p.Acquire(Modes{}))
	send(t, p, "a\nb")
	expectBytes(t, p.keyboard, "a\r\nb")
}

func TestWriteOutlastsANonBlockingDescriptor(t *testing.T) {
	var ends [2]int
	must(t, unix.Pipe(ends[:]))
	r, w := os.NewFile(uintptr(ends[0]), "r"), os.NewFile(uintptr(ends[1]), "w")
	defer func() { _ = r.Close() }()
	must(t, unix.SetNonblock(ends[1], true))
	text := strings.Repeat("x", 1<<20)
	go func() {
		send(t, New(nil, w), text)
		_ = w.Close()
	}()
	expectBytes(t, r, text)
}

func TestNewLeavesAFileNonBlocking(t *testing.T) {
	r, w := openPipe(t)
	New(r, w)
	fd, _ := device.Descriptor(r)
	if flags, err := unix.FcntlInt(fd, unix.F_GETFL, 0); flags&unix.O_NONBLOCK == 0 {
		t.Errorf("flags are %#x, %v", flags, err)
	}
}

func TestTTYTypingDoesNotAllocate(t *testing.T) {
	p := openTTY(t)
	p.SetReader(device.Reader{Context: t.Context()})
	must(t, p.Acquire(Modes{}))
	key, echo := []byte("é"), make([]byte, 1)
	allocations := testing.AllocsPerRun(200, func() {
		_, _ = p.keyboard.Write(key)
		for event := (Event{}); event.Kind != Key; {
			event, _ = p.Next(testTimeout)
		}
		p.Waiting()
		_, _ = p.Write(echo)
		_, _ = p.keyboard.Read(echo)
	})
	if allocations != 0 {
		t.Errorf("%v allocations for a key", allocations)
	}
}

func TestLongLinesLeaveTheRestOfAPipe(t *testing.T) {
	for _, length := range []int{0, 1, 20, blockSize - 1, blockSize, blockSize + 1, 3 * blockSize} {
		r, w, err := os.Pipe()
		must(t, err)
		line := strings.Repeat("x", length)
		send(t, w, "first\n"+line+"\nleft for\na child\n")
		must(t, w.Close())
		term := New(r, io.Discard)
		expectLine(t, term, "first")
		expectLine(t, term, line)
		expectBytes(t, r, "left for\na child\n")
		must(t, r.Close())
	}
}

// Linux only stores the flag, which is enough to see that it is not passed on.
func TestRawModeDoesNotRetypeInput(t *testing.T) {
	p := openTTY(t)
	found := p.termios(t)
	found.Lflag |= unix.PENDIN
	p.setTermios(t, found)
	must(t, p.Acquire(Modes{Paste: true}))
	raw, err := unix.IoctlGetTermios(p.fd, tty.GetTermios)
	if err != nil || raw.Lflag&unix.PENDIN != 0 {
		t.Errorf("raw mode is %+v, %v", raw, err)
	}
}

// A wrappedFile hides its type, so that the Terminal cannot write by a descriptor of its own.
type wrappedFile struct{ *os.File }

func TestCancellingEndsWritesThatCSHasStopped(t *testing.T) {
	for _, wrapped := range []bool{false, true} {
		p := openTTY(t)
		found := p.termios(t)
		if wrapped {
			p.Terminal = New(p.file, wrappedFile{p.file})
		}
		ctx, cancel := context.WithCancel(t.Context())
		p.SetReader(device.Reader{Context: ctx})
		must(t, p.Acquire(Modes{Paste: true}))
		expectBytes(t, p.keyboard, "\x1b[?2004h")
		send(t, p.keyboard, "\x13k")
		expect(t, p.Terminal, Event{Key, "k"})

		text := strings.Repeat("0123456789", 20_000) // more than the driver of any system holds
		go func() {
			for !p.out.Backlog() {
				time.Sleep(time.Millisecond)
			}
			cancel()
		}()
		send(t, p, text)
		p.SetCursor(2)
		must(t, p.Release())
		if got := p.termios(t); got != found || !p.out.Backlog() {
			t.Errorf("left %+v, found %+v; output is waiting: %v", got, found, p.out.Backlog())
		}
		send(t, p.keyboard, "\x11")
		expectBytes(t, p.keyboard, text+"\x1b[2 q\x1b[?2004l\x1b[0 q")
		goleak.VerifyNone(t)
	}
}

func TestTheOutputStaysBlockingForOthers(t *testing.T) {
	p := openTTY(t)
	must(t, unix.SetNonblock(p.fd, false))
	must(t, p.Acquire(Modes{Paste: true}))
	if flags, err := unix.FcntlInt(uintptr(p.fd), unix.F_GETFL, 0); flags&unix.O_NONBLOCK != 0 {
		t.Errorf("flags are %#x, %v", flags, err)
	}
}

func TestWritingToAMasterReachesItsSlave(t *testing.T) {
	p := openTTY(t)
	must(t, p.Acquire(Modes{}))
	term := New(p.keyboard, p.keyboard)
	must(t, term.Acquire(Modes{}))
	send(t, term, "a")
	expect(t, p.Terminal, Event{Key, "a"})
	must(t, term.Release())
}
