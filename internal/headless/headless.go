// Package headless runs an editor inside a program that owns its screen and its loop. It turns the editor's view
// into rows of text, and its effects into tasks for that loop. The root package's Input documents the methods.
package headless

import (
	"io"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/display"
	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

const esc = "\x1b"

// usualKeys are those of a terminal that stty has not changed, so that an init file means what it does at a prompt.
// To suspend and to quit are left to the host.
var usualKeys = term.SpecialKeys{Interrupt: "\x03", EOF: "\x04", Erase: "\x7f", Kill: "\x15", WordErase: "\x17", LiteralNext: "\x16"}

// An Input holds one read at a time. It does no I/O, and is not safe for concurrent use.
type Input struct {
	profile               *editor.Profile
	cols, rows, belowRows int
	text, below           *display.Painter // they only lay out, and each keeps what spares it work

	read    *read
	tasks   []Task
	history historyQueue
	saved   chan struct{} // closed once the history has every line that has been entered; nil before the first

	frame   Frame
	stale   bool // the frame is
	ringing bool
	picture drawing.Picture // of the text
	printed []view.Line     // what commands have printed since the last key
}

// A read is one editor, and the engine.Host of it.
type read struct {
	*Input
	editor  *editor.Editor
	opts    *editor.Options
	cancel  func() // the timeout that is running, if one is
	settled bool   // its end has been dealt with
}

// New returns an Input, on which Begin must be called first.
func New(profile *editor.Profile) *Input {
	in := &Input{profile: profile, text: display.New(io.Discard, profile.Width), below: display.New(io.Discard, profile.Width)}
	in.Resize(80, 10, 10)
	return in
}

// Begin gives up the present read, and starts another.
func (in *Input) Begin(opts *editor.Options) {
	in.end()
	r := &read{Input: in, opts: opts}
	in.read, in.printed = r, nil
	r.queueHistory(false, func(report func(error)) { in.profile.SyncHistory(opts, report) })
	opts.Embedded, opts.HistoryReady = true, in.saved
	opts.JoinsBursts = false // a host gives whole keys, and does not say which came together
	r.editor = in.profile.New(opts, r)
	r.event(func() { r.editor.Begin(usualKeys) })
}

// end lets go of the present read, and cancels its work.
func (in *Input) end() {
	r := in.read
	if r == nil {
		return
	}
	r.stopTimeout()
	if !r.editor.Done() {
		r.editor.DiscardKeys() // a Return that waits for a completer must not enter the next read's text
	}
	r.editor.End()
}

// Key handles the keys in a string. An ESC at its end is known to be a key by itself.
func (in *Input) Key(keys string) {
	in.input(func(e *editor.Editor) {
		split := decode.Split(keys)
		for i, key := range split {
			if key == esc && i == len(split)-1 && !e.Busy() {
				e.Expire(key)
			} else {
				e.Key(key)
			}
		}
	})
}

// Paste handles a paste.
func (in *Input) Paste(text string) { in.input(func(e *editor.Editor) { e.Paste(text) }) }

// Click moves the point to a place in the Frame.
func (in *Input) Click(row, col int) {
	in.draw()
	if in.read.editor.Done() || row < in.picture.FirstText || row >= in.picture.EndText {
		return
	}
	v := in.read.editor.View()
	drawn := in.text.Geometry(v)
	down, right := in.scrolled(drawn, v)
	if pos, ok := drawn.OffsetAt(row+down, col+right); ok {
		in.input(func(e *editor.Editor) { e.MoveToShown(pos) })
	}
}

func (in *Input) input(give func(*editor.Editor)) {
	r := in.read
	if !r.editor.Busy() {
		r.stopTimeout()
	}
	in.printed = nil
	r.event(func() { give(r.editor) })
}

// Do runs f as a command.
func (in *Input) Do(f commands.Func) {
	if r := in.read; !r.editor.Done() {
		r.event(func() { r.editor.Post(f) })
	}
}

// SetPrompt changes the prompt, and has all of the frame computed again.
func (in *Input) SetPrompt(prompt string) {
	in.read.editor.SetPrompt(prompt)
	in.read.editor.Refresh()
	in.stale = true
}

// SetPlaceholder changes what an empty text shows.
func (in *Input) SetPlaceholder(text string) { in.read.opts.Placeholder, in.stale = text, true }

// Resize sets the room that the frame has.
func (in *Input) Resize(cols, rows, belowRows int) {
	in.cols, in.rows, in.belowRows, in.stale = max(cols, 1), max(rows, 1), max(belowRows, 0), true
	in.text.Resize(in.cols, in.rows, false)
}

// Uses reports whether a key would have an effect.
func (in *Input) Uses(key string) bool {
	return !in.read.editor.Done() && in.read.editor.Uses(key)
}

// Text returns the text and the point.
func (in *Input) Text() (text string, point int) {
	s := in.read.editor.State()
	return s.Text(), s.Point()
}

// Result reports whether the read has ended, and how.
func (in *Input) Result() (line string, done bool, err error) {
	if !in.read.editor.Done() {
		return "", false, nil
	}
	line, err = in.read.editor.Result()
	return line, true, err
}

// event has the editor take an event, unless the read is over, and then sees to what follows from it.
func (r *read) event(give func()) {
	if r != r.read {
		return
	}
	r.stale = true
	give()
	if !r.editor.Done() {
		r.startTimeout(r.editor.Wait("").Timeout)
		return
	}
	r.stopTimeout()
	if line, err := r.editor.Result(); !r.settled && err == nil {
		r.queueHistory(true, func(report func(error)) { r.profile.Remember(r.opts, line, report) })
	}
	r.settled = true
}

func (r *read) startTimeout(timeout time.Duration) {
	if timeout < 0 {
		r.stopTimeout()
	}
	if timeout < 0 || r.cancel != nil {
		return
	}
	cancelled, stopped := make(chan struct{}), false
	r.cancel = func() {
		stopped = true
		close(cancelled)
	}
	r.tasks = append(r.tasks, Task{Run: func() func() {
		select {
		case <-time.After(timeout):
		case <-cancelled:
		}
		return func() {
			if !stopped {
				r.stopTimeout()
				r.event(func() { r.editor.Expire() })
			}
		}
	}})
}

func (r *read) stopTimeout() {
	if r.cancel != nil {
		r.cancel()
		r.cancel = nil
	}
}

// Frame returns what to show. It tells of a bell once.
func (in *Input) Frame() Frame {
	in.draw()
	frame := in.frame
	frame.Bell, in.ringing = in.ringing && in.profile.Config.Text("bell-style") != "none", false
	return frame
}

// Tasks returns the work that has come up since its last call. Drawing asks for some, so it draws first.
func (in *Input) Tasks() []Task {
	in.draw()
	tasks := in.tasks
	in.tasks = nil
	return tasks
}
