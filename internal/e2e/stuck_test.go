package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/internal/vt"
	"github.com/readline/readline/term"
)

// A client has no deadlines, and takes output only while it is not stuck.
type client struct {
	stuck   atomic.Bool
	blocked chan struct{} // closed at the first write that has to wait
	resumed chan struct{}
	once    sync.Once
	screen  *vt.Screen
}

func (c *client) Write(p []byte) (int, error) {
	if c.stuck.Load() {
		c.once.Do(func() { close(c.blocked) })
		<-c.resumed
	}
	return c.screen.Write(p)
}

// The client resumes only after the read has returned, so a read that waited for it would never end.
func TestAReadEndsWhileTheClientTakesNoOutput(t *testing.T) {
	for _, name := range []string{"xterm", "dumb"} {
		for _, when := range []string{"before the read", "in a Write before the read", "in an echo", "in a Write", "after Return"} {
			for _, want := range []error{context.Canceled, readline.ErrClosed} {
				t.Run(fmt.Sprint(name, " ", when, " ", want), func(t *testing.T) { endStuckRead(t, name, when, want) })
			}
		}
	}
}

func endStuckRead(t *testing.T, name, when string, want error) {
	c := &client{blocked: make(chan struct{}), resumed: make(chan struct{}), screen: vt.New(40, 8)}
	in, keyboard := io.Pipe()
	defer func() { must(t, keyboard.Close()) }()
	terminal := term.NewRemote(in, c, name, term.Size{Cols: 40, Rows: 8})
	ed := editorOn(t, terminal, readline.Options{})
	var printer sync.WaitGroup
	var lines []string
	flood := func() {
		for i := range 3000 {
			lines = append(lines, fmt.Sprintf("line %30d", i))
			fmt.Fprintln(ed, lines[i])
		}
	}
	early := strings.HasSuffix(when, "before the read")
	c.stuck.Store(early)
	if when == "in a Write before the read" {
		printer.Go(flood)
		<-c.blocked
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error, 1)
	go func() {
		_, err := ed.ReadLine(ctx, "> ")
		ended <- err
	}()
	if !early {
		for !strings.Contains(c.screen.Text(), "> ") {
			time.Sleep(time.Millisecond)
		}
		c.stuck.Store(true)
	}
	switch when {
	case "in an echo":
		printer.Go(func() { _, _ = io.WriteString(keyboard, "a") })
	case "after Return":
		printer.Go(func() { _, _ = io.WriteString(keyboard, "\r") })
	case "in a Write":
		printer.Go(flood)
	}
	<-c.blocked
	time.Sleep(20 * time.Millisecond) // for the read and the printer to get as far as they can
	start := time.Now()
	if errors.Is(want, readline.ErrClosed) {
		printer.Go(func() { _ = ed.Close() })
	} else {
		cancel()
	}
	select {
	case err := <-ended:
		t.Logf("it took %v", time.Since(start))
		if !errors.Is(err, want) && (err != nil || when != "after Return") { // a line that was entered is not lost
			t.Errorf("got %v", err)
		}
	case <-time.After(10 * time.Second):
		t.Error("the read waits for the client")
	}
	close(c.resumed)
	printer.Wait()
	_, _ = terminal.Write(nil) // it returns once all before it is written
	var shown []string
	for _, line := range c.screen.Lines() {
		if _, number, ok := strings.Cut(line, "line "); ok {
			shown = append(shown, "line "+number)
		}
	}
	if !slices.Equal(shown, lines) || c.screen.Mode(2004) {
		t.Errorf("%d of %d lines arrived, and the screen shows\n%s", len(shown), len(lines), c.screen.Text())
	}
}
