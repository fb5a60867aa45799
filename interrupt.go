package readline

import (
	"bytes"
	"context"
	"runtime"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/control"
)

// inCommand reports whether the caller is a command or a hook of the read in progress, and not another goroutine.
// Go has no name for a goroutine, so it looks for the editing loop among the callers.
func (e *Editor) inCommand() bool {
	if e.engine.Control().Handling.Load() == 0 {
		return false
	}
	const deepest = 1024
	callers := make([]uintptr, deepest)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if strings.HasSuffix(frame.Function, "/readline.(*Editor).edit") {
			return true
		}
	}
	return false
}

// interrupt makes a read in the middle of another, whose line stays in view over it.
func (e *Editor) interrupt(ctx context.Context, req Request, choice *control.Choice) (line string, err error) {
	outer, outerLink := e.screen.decor, e.reader
	outerPrompt, holding := e.mail.current()
	defer func() {
		e.screen.decor, e.reader = outer, outerLink
		e.screen.stale = true
		e.mail.setPrompt(outerPrompt)
	}()
	ask := func() error {
		e.mail.setPrompt(req.Prompt)
		line, err = e.readWithOptions(ctx, req, choice)
		e.term.SetReader(outerLink)
		return err
	}
	if !holding { // the command has lent the terminal already
		err = ask()
		return line, err
	}
	req.Prompt, req.Erase = e.lineInBrief()+req.Prompt, true
	e.screen.erase()
	err = e.lend(ask)
	return line, err
}

// lineInBrief returns the prompt and the start of the text, as a line of another prompt.
func (e *Editor) lineInBrief() string {
	e.screen.partial = "" // it is printed when the terminal is lent
	v := e.screen.compose(e, false)
	text, _, _ := bytes.Cut(v.Text, []byte("\n"))
	metrics := cluster.Metrics{Ruler: e.base.Width, EightBit: v.Bytewise && !v.SevenBit, Charset: v.Drawing.Charset}
	brief, _ := metrics.Fit(string(text), e.screen.size.Cols)
	if strings.Contains(v.Prompt, "\x1b") {
		brief += "\x1b[0m"
	}
	return v.Prompt + brief + "\n"
}

// current returns the prompt of the read in progress, and whether that read has the terminal.
func (m *mailbox) current() (prompt string, holding bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.prompt, m.holding
}
