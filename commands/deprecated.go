package commands

import (
	"time"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// A Host does the I/O that commands ask for, for a program that drives an Engine itself. Every field must be set.
// A readline.Input does all this for a program that owns its screen.
type Host struct {
	Bell func()
	Size func() term.Size
	// Leave keeps the present view on the screen for good, followed by ending, which is sent as it is.
	Leave func(ending string)
	// Print puts lines where the view is, and the view under them.
	Print func(lines []view.Line)
	// Clear blanks the screen, and Redraw only the view.
	Clear  func(scrollback bool)
	Redraw func()
	// Lend is State.Lend. Edit lends the terminal to the user's editor, and returns the edited text.
	Lend func(f func() error) error
	Edit func(text string) (string, error)
	// Suspend and Quit do what the terminal driver does for those keys.
	Suspend, Quit func() error
	// Post has f called soon by the goroutine that drives the Engine, or never if the read has ended.
	// It is called from other goroutines, and must not block.
	Post func(f func())
}

// funcHost is the engine.Host of a Host.
type funcHost struct{ h Host }

func (f funcHost) Geometry() drawing.Geometry                 { return nil }
func (f funcHost) InputWaits() bool                           { return false }
func (f funcHost) Now() time.Time                             { return time.Now() }
func (f funcHost) Stopped() bool                              { return false }
func (f funcHost) Bell()                                      { f.h.Bell() }
func (f funcHost) Leave(ending string)                        { f.h.Leave(ending) }
func (f funcHost) Print(lines []view.Line)                    { f.h.Print(lines) }
func (f funcHost) Clear(scrollback bool)                      { f.h.Clear(scrollback) }
func (f funcHost) Redraw()                                    { f.h.Redraw() }
func (f funcHost) Lend(run func() error) error                { return f.h.Lend(run) }
func (f funcHost) Edit(text string, then func(string, error)) { then(f.h.Edit(text)) }
func (f funcHost) Suspend() error                             { return f.h.Suspend() }
func (f funcHost) Quit() error                                { return f.h.Quit() }
func (f funcHost) Go(work func() engine.Result)               { go func() { f.h.Post(work().Deliver) }() }
func (f funcHost) EnterCallback(engine.Callback)              {}
func (f funcHost) LeaveCallback()                             {}

func (f funcHost) Size() (cols, rows int) {
	size := f.h.Size()
	return size.Cols, size.Rows
}

// optionsOfSetup returns the options of a read on an Engine that is no fork.
func optionsOfSetup(s *State, start Start) *engine.Options {
	setup, o := &s.setup, &engine.Options{}
	if !start.Secret && !start.Question {
		*o = engine.Options{Completer: setup.Completer, Syntax: setup.Syntax, IsComplete: setup.IsComplete, Indent: setup.Indent, Suggest: setup.Suggest}
	}
	o.History, o.HistorySources, o.MaxBytes = setup.History, setup.HistorySources, buffer.Limit
	if setup.BeforeKey != nil {
		o.BeforeKey = func() bool { return setup.BeforeKey(s) }
	}
	if setup.AfterKey != nil {
		o.AfterKey = func() { setup.AfterKey(s) }
	}
	return o
}
