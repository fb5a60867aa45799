package term

import (
	"bytes"
	"errors"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
	"time"

	"go.uber.org/goleak"

	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/device"
)

var jsEventLoop = goleak.IgnoreAnyFunction("runtime.handleEvent")

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, jsEventLoop)
}

// testTimeout only keeps a failing test from hanging.
const testTimeout = time.Minute

func keys(texts ...string) (events []Event) {
	for _, text := range texts {
		events = append(events, Event{Key, text})
	}
	return events
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func send(t testing.TB, w io.Writer, s string) {
	t.Helper()
	if _, err := io.WriteString(w, s); err != nil {
		t.Error(err)
	}
}

// expect reads the events given, and any Partial that is not among them.
func expect(t testing.TB, term *Terminal, events ...Event) {
	t.Helper()
	for _, want := range events {
		got, err := term.Next(testTimeout)
		for got.Kind == Partial && want.Kind != Partial {
			got, err = term.Next(testTimeout)
		}
		if got != want || err != nil {
			t.Fatalf("got %.40q, %v; want %.40q", got, err, want)
		}
	}
}

func expectTimeout(t *testing.T, term *Terminal) {
	t.Helper()
	if got, err := term.Next(time.Millisecond); got.Kind != Timeout {
		t.Fatalf("got %q, %v; want Timeout", got, err)
	}
}

func expectEOF(t *testing.T, term *Terminal) {
	t.Helper()
	for range 3 {
		if got, err := term.Next(testTimeout); !errors.Is(err, io.EOF) {
			t.Fatalf("got %q, %v; want EOF", got, err)
		}
	}
}

func expectBytes(t *testing.T, r io.Reader, want string) {
	t.Helper()
	got := make([]byte, len(want))
	if n, err := io.ReadFull(r, got); string(got) != want {
		t.Fatalf("read %.80q, %v; want %.80q", got[:n], err, want)
	}
}

func remote(in io.Reader) *Terminal { return NewRemote(in, io.Discard, "no-such-terminal", Size{}) }

// checkEvents checks what all sources have in common. keyboard may block until
// term reads.
func checkEvents(t *testing.T, term *Terminal, keyboard io.Writer) {
	var typists sync.WaitGroup
	defer typists.Wait()
	press := func(s string) { typists.Go(func() { send(t, keyboard, s) }) }
	must(t, term.Acquire(Modes{}))
	expectTimeout(t, term)

	press("\x1b")
	expect(t, term, Event{Kind: Partial})
	if held := term.Held(); held != "\x1b" || term.Waiting() {
		t.Fatalf("Held = %q and Waiting = %v, want ESC and false", held, term.Waiting())
	}
	expectTimeout(t, term)
	press("[")
	expect(t, term, Event{Kind: Partial})
	if keys := term.TakeHeld(); !slices.Equal(keys, []string{"\x1b", "["}) || term.Held() != "" {
		t.Fatalf("TakeHeld = %q, and left %q", keys, term.Held())
	}

	term.Wake()
	term.Wake()
	term.Resize(Size{1, 1})
	expect(t, term, Event{Kind: Resize}, Event{Kind: Wake})
	for range 200 {
		typists.Go(term.Wake)
		expect(t, term, Event{Kind: Wake})
		typists.Go(term.Wake)
		if got := term.Wait(device.Forever); got.Kind != Wake {
			t.Fatalf("Wait = %q, want Wake", got)
		}
	}

	press("x")
	if got := term.Wait(time.Millisecond); got.Kind != Timeout {
		t.Fatalf("Wait = %q, want Timeout", got)
	}
	for deadline := time.Now().Add(testTimeout); ; {
		term.Wake()
		if got, _ := term.Next(device.Forever); got == (Event{Key, "x"}) {
			break
		}
		if time.Now().After(deadline) {
			t.Fatal("endless wakes lock input out")
		}
	}
	expect(t, term, Event{Kind: Wake})

	text := strings.Repeat("0123456\t", 10_000)
	press(decode.PasteStart + text + decode.PasteEnd + "é")
	expect(t, term, Event{Paste, text}, Event{Key, "é"})
	must(t, term.Release())
}

func TestRemoteEvents(t *testing.T) {
	in, keyboard := io.Pipe()
	term := remote(in)
	checkEvents(t, term, keyboard)
}

func TestEndOfInputDeliversWhatIsHeld(t *testing.T) {
	term := remote(iotest.DataErrReader(strings.NewReader("\n\x1b[")))
	expect(t, term, keys("\n", "\x1b", "[")...)
	expectEOF(t, term)
}

type emptyReader struct{}

func (emptyReader) Read([]byte) (int, error) { return 0, nil }

func TestReadErrors(t *testing.T) {
	for want, in := range map[error]io.Reader{io.ErrClosedPipe: iotest.ErrReader(io.ErrClosedPipe), io.ErrNoProgress: emptyReader{}} {
		term := remote(in)
		if _, err := term.Next(device.Forever); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestReleaseCancelsReadByDeadline(t *testing.T) {
	in, keyboard := net.Pipe()
	term := remote(in)
	must(t, term.Acquire(Modes{}))
	expectTimeout(t, term)
	must(t, term.Release())
	goleak.VerifyNone(t, jsEventLoop)

	go send(t, keyboard, "a")
	expectBytes(t, in, "a")
	go send(t, keyboard, "b")
	expect(t, term, Event{Key, "b"})
}

func TestReadReturnsWhatWasNotDelivered(t *testing.T) {
	in, keyboard := io.Pipe()
	term := remote(in)
	must(t, term.Acquire(Modes{}))
	expectTimeout(t, term)
	must(t, term.Release())

	send(t, keyboard, "taken by the pending read")
	expectBytes(t, term, "taken by the pending read")
	go send(t, keyboard, "a\x1b[Ab")
	expect(t, term, Event{Key, "a"})
	go send(t, keyboard, "c")
	expectBytes(t, term, "\x1b[Abc")

	go send(t, keyboard, "a"+decode.PasteStart+"half")
	expect(t, term, Event{Key, "a"})
	expectTimeout(t, term)
	go send(t, keyboard, decode.PasteEnd)
	expectBytes(t, term, decode.PasteStart+"half"+decode.PasteEnd)
}

func TestModeSequences(t *testing.T) {
	installEntry(t, "foot-sample", compileEntry("foot-sample", sampleEntry))
	var out bytes.Buffer
	term := NewRemote(nil, &out, "foot-sample", Size{})
	acquire := func(m Modes) func() error { return func() error { return term.Acquire(m) } }
	cursor := func(shape int) func() error { return func() error { term.SetCursor(shape); return nil } }
	for i, step := range []struct {
		do   func() error
		want string
	}{
		{term.Release, ""},
		{term.Restore, ""},
		{cursor(2), ""},
		{acquire(Modes{Paste: true, Keypad: true}), "\x1b[?2004h<keypad>"},
		{acquire(Modes{Paste: true, Meta: true, ExtendedKeys: true}), "</keypad><meta>\x1b[>5u\x1b[>4;2m"},
		{cursor(0), ""},
		{cursor(6), "\x1b[6 q"},
		{cursor(6), ""},
		{cursor(7), ""},
		{func() error { term.resume(); return nil }, "\x1b[>4m\x1b[<u\x1b[?2004h<meta>\x1b[>5u\x1b[>4;2m\x1b[6 q"},
		{term.Release, "\x1b[?2004l</meta>\x1b[>4m\x1b[<u\x1b[0 q"},
		{term.Release, ""},

		{acquire(Modes{Paste: true}), "\x1b[?2004h"},
		{func() error { term.CursorChanged(); return nil }, ""},
		{acquire(Modes{Paste: true}), ""},
		{term.Restore, "\x1b[?2004l\x1b[0 q"},
		{acquire(Modes{Paste: true}), ""},
		{cursor(2), ""},
		{term.Release, ""},

		{acquire(Modes{Plain: true, Paste: true}), ""},
		{cursor(2), ""},
		{acquire(Modes{Paste: true}), "\x1b[?2004h"},
		{acquire(Modes{Plain: true}), "\x1b[?2004l"},
	} {
		out.Reset()
		if err := step.do(); err != nil || out.String() != step.want {
			t.Errorf("step %d wrote %q, %v; want %q", i, &out, err, step.want)
		}
	}
}

// narrowWriter takes one byte at a time, and fails when it has no space left.
type narrowWriter struct {
	written []byte
	space   int
}

func (w *narrowWriter) Write(p []byte) (int, error) {
	if len(w.written) == w.space {
		return 0, io.ErrClosedPipe
	}
	w.written = append(w.written, p[0])
	return 1, nil
}

func TestRemoteWrite(t *testing.T) {
	const want = "\r\na\r\nb\r\n\r\nc\r\nd\r"
	out := &narrowWriter{space: len(want)}
	term := NewRemote(nil, out, "xterm", Size{})
	for _, s := range []string{"\na\r\nb\r", "", "\n\nc", "\n"} {
		if n, err := term.Write([]byte(s)); n != len(s) || err != nil {
			t.Errorf("Write(%q) = %d, %v", s, n, err)
		}
	}
	if n, err := term.Write([]byte("d\ne")); n != 1 || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failing Write = %d, %v; want 1 and the error", n, err)
	}
	if string(out.written) != want {
		t.Errorf("wrote %q, want %q", out.written, want)
	}
	if err := term.Acquire(Modes{Paste: true}); !errors.Is(err, io.ErrClosedPipe) || term.held {
		t.Errorf("Acquire = %v with held = %v, want the error and false", err, term.held)
	}
}

func TestSizeFallsBack(t *testing.T) {
	t.Setenv("COLUMNS", "100")
	t.Setenv("LINES", "-3")
	if got := New(nil, nil).Size(); got != (Size{100, 24}) {
		t.Errorf("local: got %v", got)
	}
	term := remote(nil)
	for told, want := range map[Size]Size{{}: {80, 24}, {-1, 1}: {80, 1}, {1 << 30, 50}: {maxDimension, 50}} {
		if term.Resize(told); term.Size() != want {
			t.Errorf("remote of %v: got %v, want %v", told, term.Size(), want)
		}
	}
}

func TestWhatIsNoLocalTerminal(t *testing.T) {
	t.Setenv("TERM", "xterm")
	for name, c := range map[string]struct {
		term                  *Terminal
		interactive, attended bool
	}{
		"buffers":        {New(strings.NewReader(""), io.Discard), false, false},
		"remote":         {NewRemote(nil, nil, "xterm", Size{}), true, true},
		"remote dumb":    {NewRemote(nil, nil, "dumb", Size{}), false, true},
		"remote unnamed": {NewRemote(nil, nil, "", Size{}), false, true},
	} {
		if c.term.Interactive() != c.interactive || c.term.Attended() != c.attended {
			t.Errorf("%s: Interactive = %v and Attended = %v", name, c.term.Interactive(), c.term.Attended())
		}
		if !errors.Is(c.term.Suspend(), errors.ErrUnsupported) || !errors.Is(c.term.Quit(), errors.ErrUnsupported) {
			t.Errorf("%s has job control", name)
		}
	}
}

// endless repeats its text, one whole copy for each read.
type endless string

func (e endless) Read(p []byte) (int, error) { return copy(p, e), nil }

func TestRemoteTypingDoesNotAllocate(t *testing.T) {
	term := NewRemote(endless("aé\x1b[A"), io.Discard, "xterm", Size{})
	term.SetReader(device.Reader{Context: t.Context()})
	must(t, term.Acquire(Modes{}))
	echo := []byte("a\n")
	allocations := testing.AllocsPerRun(300, func() {
		for range 3 {
			_, _ = term.Next(testTimeout)
			term.Waiting()
			_, _ = term.Write(echo)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations for three keys", allocations)
	}
}
