//go:build linux || darwin || freebsd

package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
	driver "github.com/readline/readline/internal/device/tty"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
)

// A tty is a real pseudo-terminal, with an emulator at its other end.
type tty struct {
	t              *testing.T
	keyboard, file *os.File
	screen         *vt.Screen
}

func openTTY(t *testing.T) tty {
	t.Setenv("TERM", "xterm-256color")
	keyboard, file, err := pty.Open()
	must(t, err)
	must(t, pty.Setsize(keyboard, &pty.Winsize{Cols: 60, Rows: 20}))
	p, copied := tty{t, keyboard, file, vt.New(60, 20)}, make(chan struct{})
	go func() {
		_, _ = io.Copy(p.screen, keyboard) // it ends in an error when the terminal closes
		close(copied)
	}()
	t.Cleanup(func() {
		_, _ = file.Close(), keyboard.Close()
		<-copied
	})
	return p
}

func (p tty) editor(opts readline.Options) *readline.Editor {
	return editorOn(p.t, term.New(p.file, p.file), opts)
}

func (p tty) send(text string) {
	_, err := p.keyboard.WriteString(text)
	must(p.t, err)
}

func (p tty) until(what string, holds func() bool) {
	p.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("never happened: %s. The screen shows\n%s", what, p.screen.Text())
		}
	}
}

func (p tty) await(text string) {
	p.t.Helper()
	p.until(text, func() bool { return strings.Contains(p.screen.Text(), text) })
}

func (p tty) modes() unix.Termios {
	modes, err := unix.IoctlGetTermios(int(p.file.Fd()), driver.GetTermios)
	must(p.t, err)
	modes.Lflag &^= unix.PENDIN // macOS and the BSDs set it when canonical mode comes back
	return *modes
}

func (p tty) stty(args ...string) {
	cmd := exec.Command("stty", args...)
	cmd.Stdin = p.file
	must(p.t, cmd.Run())
}

// awaitRestored waits for the screen's modes, which travel behind the driver's.
func (p tty) awaitRestored(found unix.Termios) {
	p.t.Helper()
	if p.modes() != found {
		p.t.Error("the driver's modes are not as they were")
	}
	p.until("the screen's modes reset", func() bool {
		s := p.screen
		return !s.Mode(2004) && !s.Mode(66) && s.CursorShape() == 0 && s.KittyFlags() == 0 && s.ModifyOtherKeys() == 0
	})
}

// readInBackground returns a function that waits for the read's line, and its error or panic.
func readInBackground(ctx context.Context, ed *readline.Editor, req readline.Request) func() (string, error) {
	var line string
	var err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("panic: %v", cause)
			}
		}()
		line, err = ed.Read(ctx, req)
	}()
	return func() (string, error) {
		<-done
		return line, err
	}
}

const everyMode = "set enable-keypad on\nset enable-extended-keys on\nset cursor-emacs beam\n\"\\C-o\": explode"

func TestEveryEndingRestoresTheTerminal(t *testing.T) {
	opts := readline.Options{
		Defaults:  everyMode,
		Commands:  map[string]commands.Func{"explode": func(*commands.State) { panic("command") }},
		Completer: completion.Func(func(context.Context, completion.Request) (completion.Result, error) { panic("completer") }),
		Highlight: func(s readline.Status) []style.Span {
			if strings.HasSuffix(s.Text, "!") {
				panic("highlighter")
			}
			return nil
		},
	}
	for _, c := range []struct{ keys, want string }{
		{"\r", "<nil>"}, {"\x03", "interrupted"}, {"\x15\x04", "EOF"}, {"cancel", "context canceled"}, {"close", "readline: editor closed"},
		{"\x0f", "panic: command"}, {"\t", "panic: completer"}, {"!", "panic: highlighter"},
	} {
		t.Run(c.want, func(t *testing.T) {
			p := openTTY(t)
			found, ed := p.modes(), p.editor(opts)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			result := readInBackground(ctx, ed, readline.Request{Prompt: "> ", Text: "a"})
			p.await("> a▏")
			if !p.screen.Mode(2004) || p.screen.CursorShape() != 6 || reflect.DeepEqual(p.modes(), found) {
				t.Fatal("the modes were never set")
			}
			switch c.keys {
			case "cancel":
				cancel()
			case "close":
				must(t, ed.Close())
			default:
				p.send(c.keys)
			}
			if _, err := result(); !strings.HasPrefix(fmt.Sprint(err), c.want) {
				t.Errorf("the read ended with %v", err)
			}
			p.awaitRestored(found)

			if c.keys == "close" {
				ed = p.editor(opts)
			}
			p.send("next\r")
			if line, err := ed.ReadLine(t.Context(), "> "); line != "next" || err != nil {
				t.Errorf("the next read gave %q, %v", line, err)
			}
		})
	}
}

func TestAReadEndsWhileCSHasStoppedTheOutput(t *testing.T) {
	for _, want := range []error{context.Canceled, readline.ErrClosed} {
		p := openTTY(t)
		found, typed := p.modes(), make(chan struct{})
		ed := p.editor(readline.Options{Defaults: `"!": tell`, Commands: map[string]commands.Func{
			"tell": func(*commands.State) { close(typed) },
		}})
		ctx, cancel := context.WithCancel(t.Context())
		result := readInBackground(ctx, ed, readline.Request{Prompt: "> "})
		p.await("> ▏")
		p.send("\x13draft!")
		<-typed
		fmt.Fprintln(ed, "printed")
		if errors.Is(want, readline.ErrClosed) {
			must(t, ed.Close())
		}
		cancel()
		if line, err := result(); line != "draft" || !errors.Is(err, want) || p.modes() != found {
			t.Errorf("got %q, %v; the modes are back: %v", line, err, p.modes() == found)
		}
		p.send("\x11")
		p.await("printed\n> draft")
		p.awaitRestored(found)
	}
}

func TestCloseRestoresTheTerminalWhileACallbackHangs(t *testing.T) {
	p := openTTY(t)
	entered, free := make(chan struct{}), make(chan struct{})
	hang := func(*commands.State) {
		close(entered)
		<-free
	}
	found, ed := p.modes(), p.editor(readline.Options{Defaults: everyMode, Commands: map[string]commands.Func{"explode": hang}})
	result := readInBackground(t.Context(), ed, readline.Request{Prompt: "> "})
	p.await("> ▏")
	p.send("\x0f")
	<-entered
	must(t, ed.Close())
	p.awaitRestored(found)
	close(free)
	if _, err := result(); !errors.Is(err, readline.ErrClosed) {
		t.Errorf("got %v", err)
	}
}

func TestWhatFollowsTheLastReadIsLeftForAChild(t *testing.T) {
	p := openTTY(t)
	result := readInBackground(t.Context(), p.editor(readline.Options{Completer: completion.Words("one")}), readline.Request{Prompt: "> "})
	p.await("> ▏")
	p.send("o\t\rfor the child\r")
	if line, err := result(); line != "one " || err != nil {
		t.Fatalf("got %q, %v", line, err)
	}
	child := exec.Command("sh", "-c", `read -r line; printf '%s' "$line"`)
	child.Stdin = p.file
	if got, err := child.Output(); string(got) != "for the child" || err != nil {
		t.Errorf("the child read %q, %v", got, err)
	}
}

func TestAHangUpEndsTheRead(t *testing.T) {
	t.Setenv("TERM", "xterm-256color")
	keyboard, file, err := pty.Open()
	must(t, err)
	defer func() { _ = file.Close() }()
	result := readInBackground(t.Context(), editorOn(t, term.New(file, file), readline.Options{}), readline.Request{Text: "half"})
	_, err = keyboard.Read(make([]byte, 1))
	must(t, errors.Join(err, keyboard.Close()))
	if line, err := result(); line != "half" || !errors.Is(err, io.EOF) {
		t.Errorf("got %q, %v", line, err)
	}
}

func TestTheKeysOfSttyAreBound(t *testing.T) {
	p := openTTY(t)
	p.stty("erase", "#", "kill", "@", "werase", "^B", "intr", "^G")
	result := readInBackground(t.Context(), p.editor(readline.Options{}), readline.Request{Prompt: "> "})
	p.await("> ▏")
	p.send("gone@one two\x02threee#\x07")
	if line, err := result(); line != "one three" || !errors.Is(err, readline.ErrInterrupt) {
		t.Errorf("got %q, %v", line, err)
	}
}

func TestASizeOfZeroFallsBack(t *testing.T) {
	p := openTTY(t)
	t.Setenv("COLUMNS", "33")
	t.Setenv("LINES", "")
	must(t, pty.Setsize(p.keyboard, &pty.Winsize{}))
	result := readInBackground(t.Context(), p.editor(readline.Options{Defaults: `"\C-o": tty-status`}), readline.Request{Prompt: "> "})
	p.await("> ▏")
	p.send("\x0f")
	p.await("33 columns, 24 rows")
	p.send("\r")
	_, err := result()
	must(t, err)
}

func TestRedirectedOutputHasNoEscapesAndNoPassword(t *testing.T) {
	p := openTTY(t)
	var out strings.Builder
	found, ed := p.modes(), editorOn(t, term.New(p.file, &out), readline.Options{})
	result := readInBackground(t.Context(), ed, readline.Request{Prompt: "\x1b[1mpw:\x1b[0m ", Secret: true})
	p.until("echo off", func() bool { return p.modes() != found })
	p.send("secret\r")
	if line, err := result(); line != "secret" || err != nil || out.String() != "pw: \n" {
		t.Errorf("got %q, %v, with output %q", line, err, out.String())
	}
	p.awaitRestored(found)
	p.send("echoed")
	p.await("echoed")
	if strings.Contains(p.screen.Text(), "secret") {
		t.Error("the password was echoed")
	}
}

func TestTheExternalEditor(t *testing.T) {
	for editor, want := range map[string]string{
		`f() { ls -l "$1" | cut -c1-10 >>"$1"; }; f`:        "text\n-rw-------",
		`f() { printf '\357\273\277a\r\nb\r\n' >"$1"; }; f`: "a\nb",
		`f() { echo lost >"$1"; exit 3; }; f`:               "text, kept",
	} {
		p, dir := openTTY(t), t.TempDir()
		t.Setenv("TMPDIR", dir)
		ed := p.editor(readline.Options{Getenv: environment("VISUAL="+editor, "EDITOR=false")})
		result := readInBackground(t.Context(), ed, readline.Request{Prompt: "> ", Text: "text"})
		p.await("> text▏")
		p.send("\x18\x05")
		if want == "text, kept" {
			p.await("exit status 3")
			p.send(", kept\r")
		}
		line, err := result()
		if left, _ := os.ReadDir(dir); line != want || err != nil || len(left) > 0 {
			t.Errorf("%s gave %q, %v, and left %v", editor, line, err, left)
		}
	}
}
