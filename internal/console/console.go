//go:build linux || darwin || freebsd

package console

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"github.com/readline/readline/internal/keys"
	"github.com/readline/readline/internal/vt"
)

// timeout only ends a test that has already failed.
const timeout = 30 * time.Second

// A Console is a pseudo-terminal with an emulator behind it.
type Console struct {
	TTY    *os.File // the program's end
	Screen *vt.Screen

	t        testing.TB
	keyboard *os.File
	mu       sync.Mutex
	sent     bytes.Buffer
}

// Open returns a blank console. It gives the test an xterm's environment, with inputrc as the user's init file.
func Open(t testing.TB, cols, rows int, inputrc string) *Console {
	t.Helper()
	t.Setenv("TERM", "xterm-256color")
	t.Setenv("LC_ALL", "C.UTF-8")
	t.Setenv("NO_COLOR", "") // to have it put back
	Must(t, os.Unsetenv("NO_COLOR"))
	t.Setenv("INPUTRC", File(t, inputrc))
	keyboard, tty, err := pty.Open()
	Must(t, err)
	c := &Console{TTY: tty, Screen: vt.New(cols, rows), t: t, keyboard: keyboard}
	c.Screen.Emulate(vt.Model{Identity: vt.TmuxIdentity})
	c.Screen.AnswerTo(func(answer []byte) { _, _ = keyboard.Write(answer) }) // it fails only once the test is over
	c.Resize(cols, rows)
	go func() { _, _ = io.Copy(io.MultiWriter(recorder{c}, c.Screen), keyboard) }() // it ends when the terminal closes
	t.Cleanup(func() { _, _ = tty.Close(), keyboard.Close() })
	return c
}

type recorder struct{ *Console }

func (r recorder) Write(p []byte) (int, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.sent.Write(p)
}

// Sent returns all that has reached the terminal, once everything written so far has.
func (c *Console) Sent() (sent string) {
	c.t.Helper()
	const fence = "\x00"
	_, err := c.TTY.WriteString(fence)
	Must(c.t, err)
	c.Until("the output to arrive", func() bool {
		c.mu.Lock()
		defer c.mu.Unlock()
		before, after, arrived := strings.Cut(c.sent.String(), fence)
		sent = before
		c.sent.Reset()
		c.sent.WriteString(before + after)
		return arrived
	})
	return sent
}

// Resize changes the size of the terminal.
func (c *Console) Resize(cols, rows int) {
	c.Screen.Resize(cols, rows)
	Must(c.t, pty.Setsize(c.keyboard, &pty.Winsize{Cols: uint16(cols), Rows: uint16(rows)}))
}

// Type presses keys, in the notation of package keys, without waiting for their effect.
func (c *Console) Type(typed ...string) {
	c.t.Helper()
	for _, key := range typed {
		_, err := c.keyboard.WriteString(strings.Join(keys.Strokes(key), ""))
		Must(c.t, err)
	}
}

// Until waits for a condition.
func (c *Console) Until(what string, holds func() bool) {
	c.t.Helper()
	for deadline := time.Now().Add(timeout); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			c.t.Fatalf("waited in vain for %s\nThe screen shows\n%s", what, c.Screen.Box())
		}
	}
}

// Await waits until the screen holds text, in which ▏ stands for the cursor and a newline ends a row.
func (c *Console) Await(text string) {
	c.t.Helper()
	c.Until(text, func() bool { return strings.Contains(c.Screen.Text(), text) })
}

// Want waits until the screen is exactly these rows.
func (c *Console) Want(rows ...string) {
	c.t.Helper()
	text := strings.Join(rows, "\n")
	c.Until("\n"+text, func() bool { return c.Screen.Text() == text })
}

// Modes returns which of echo, icanon, isig and opost are on.
func (c *Console) Modes() string {
	c.t.Helper()
	stty := exec.Command("stty", "-a")
	stty.Stdin = c.TTY
	out, err := stty.Output()
	Must(c.t, err)
	settings := " " + strings.Join(strings.Fields(string(out)), " ") + " "
	var on []string
	for _, flag := range []string{"echo", "icanon", "isig", "opost"} {
		if strings.Contains(settings, " "+flag+" ") {
			on = append(on, flag)
		}
	}
	return strings.Join(on, " ")
}

// The results of Modes for a terminal that is left alone, and during a read.
const (
	Cooked = "echo icanon isig opost"
	Raw    = "opost"
)

// WantModes fails the test unless Modes returns modes.
func (c *Console) WantModes(modes string) {
	c.t.Helper()
	Equal(c.t, c.Modes(), modes)
}

// Adopt makes the console the process's standard input, output and error output for the rest of the test.
func (c *Console) Adopt() {
	for _, stream := range []**os.File{&os.Stdin, &os.Stdout, &os.Stderr} {
		Swap(c.t, stream, c.TTY)
	}
}

// Start runs cmd with the console as its controlling terminal, and returns a function that waits for its status.
func (c *Console) Start(cmd *exec.Cmd) (wait func() int) {
	c.t.Helper()
	cmd.Stdin, cmd.Stdout, cmd.Stderr = c.TTY, c.TTY, c.TTY
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	Must(c.t, cmd.Start())
	c.t.Cleanup(func() { _ = cmd.Process.Kill() }) // it has usually exited
	exited := Go(c, func() (int, error) {
		err := cmd.Wait()
		return cmd.ProcessState.ExitCode(), err
	})
	return func() int {
		c.t.Helper()
		status, _ := exited()
		return status
	}
}

// Go calls f in a goroutine, and returns a function that waits for its results.
func Go[Result any](c *Console, f func() (Result, error)) func() (Result, error) {
	var result Result
	var err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		result, err = f()
	}()
	return func() (Result, error) {
		c.t.Helper()
		select {
		case <-done:
		case <-time.After(timeout):
			c.t.Fatalf("a call did not return\nThe screen shows\n%s", c.Screen.Box())
		}
		return result, err
	}
}

// A Read is a call for a line that is in progress.
type Read struct {
	*Console
	result func() (string, error)
}

// Read calls f in a goroutine, and waits until an editor has the terminal.
func (c *Console) Read(f func() (string, error)) Read {
	c.t.Helper()
	const bracketedPaste = 2004
	c.Sent()
	c.Until("the last read to end", func() bool { return !c.Screen.Mode(bracketedPaste) })
	r := Read{c, Go(c, f)}
	c.Until("a read to begin", func() bool { return c.Screen.Mode(bracketedPaste) })
	return r
}

// ReadKeys is Read for an editor that does not ask for bracketed paste.
func (c *Console) ReadKeys(f func() (string, error)) Read {
	c.t.Helper()
	r := Read{c, Go(c, f)}
	c.AwaitRaw()
	return r
}

// AwaitRaw waits until a program has put the terminal in raw mode.
func (c *Console) AwaitRaw() {
	c.t.Helper()
	c.Until("raw mode", func() bool { return !strings.Contains(c.Modes(), "isig") })
}

// Ends types keys, and fails the test unless the read returns line and exactly err.
func (r Read) Ends(line string, err error, typed ...string) {
	r.t.Helper()
	r.Type(typed...)
	Returns(r.t, r.result, line, err)
}
