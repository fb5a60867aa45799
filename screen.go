package readline

import (
	"errors"
	"time"

	"github.com/readline/readline/display"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

const (
	// flashTime is how long the visible bell shows.
	flashTime = 100 * time.Millisecond

	markPrompt, markInput = "\x1b]133;A\a", "\x1b]133;B\a"
	markOutput, markDone  = "\x1b]133;C\a", "\x1b]133;D\a"
)

// A screen keeps the terminal showing the read. Only the reading goroutine uses it.
type screen struct {
	editor  *Editor
	painter *display.Painter
	size    term.Size
	decor
	resizing

	drawn       bool // a frame is on the screen
	ringing     bool
	marked      bool // the output since the last read has its OSC 133 mark
	revision    int  // of the configuration that the terminal's modes follow
	keymapSeen  bool // exactReturn is of that revision
	exactReturn bool
}

func (s *screen) begin(e *Editor, req Request) {
	if s.painter == nil {
		s.editor, s.painter = e, display.New(e.term, e.opts.Width)
	}
	s.decor, s.revision = decor{req: req, prompt: req.Prompt, noColor: e.Config().Getenv("NO_COLOR") != ""}, -1
	if s.marked {
		s.painter.Send(markDone)
		s.marked = false
	}
}

// restart begins a frame where the cursor is, on a screen that others have written to.
func (s *screen) restart() {
	s.painter.Forget()
	s.resize()
	s.drawn, s.partial, s.stale = false, "", true
	if s.editor.Config().On("keep-partial-line") {
		s.painter.FreshRow()
	} else {
		s.painter.Send("\r\x1b[K")
	}
}

func (s *screen) paint() error {
	if s.awaitsSettling() {
		return s.flush()
	}
	s.printHeld()
	s.editor.term.SetCursor(s.editor.engine.CursorShape())
	s.painter.Paint(s.compose(s.editor, false))
	s.drawn = true
	return s.flush()
}

// locate returns the row and column of the character at pos, in the text as it is now.
// Rows count from the text's first.
func (s *screen) locate(pos int) (row, col int) {
	return s.painter.Geometry(s.compose(s.editor, false)).Locate(pos)
}

// offsetAt returns the nearest character at or left of col in a row, and reports whether the text has that row.
func (s *screen) offsetAt(row, col int) (pos int, ok bool) {
	return s.painter.Geometry(s.compose(s.editor, false)).OffsetAt(row, col)
}

func (s *screen) flush() error {
	if s.ringing {
		s.ringing = false
		caps, bell := s.editor.term.Capabilities(), s.editor.Config().Text("bell-style")
		switch {
		case bell == "visible" && caps.FlashOn != "":
			s.painter.Send(caps.FlashOn)
			if err := s.painter.Flush(); err != nil {
				return err
			}
			time.Sleep(flashTime)
			s.painter.Send(caps.FlashOff)
		case bell != "none":
			s.painter.Send("\a")
		}
	}
	return s.painter.Flush()
}

// leave keeps the line on the screen for good.
func (s *screen) leave(ending string) {
	s.printHeld()
	s.partial = ""
	s.painter.Finish(s.compose(s.editor, false), ending)
	s.drawn = false
}

// finish shows how the read ended.
func (s *screen) finish(err error) {
	if s.req.Erase {
		s.erase()
		return
	}
	ending := "\n"
	if s.req.Ending != nil {
		ending = s.req.Ending(err)
	} else if errors.Is(err, ErrInterrupt) {
		ending = s.editor.echo("^C") + "\n"
	}
	s.printHeld()
	s.partial = ""
	s.painter.Finish(s.compose(s.editor, err == nil && s.editor.Config().On("prompt-transient")), ending)
	s.drawn, s.marked = false, s.editor.Config().On("enable-prompt-marks")
	if s.marked {
		s.painter.Send(markOutput)
	}
}

// abandon sends what is left to send before the terminal is given back. After a panic a frame is still there.
func (s *screen) abandon() {
	s.printHeld()
	if s.drawn {
		s.painter.StepBelow()
	}
	_ = s.flush() // a line that has been entered is not lost for a broken output; the next write meets the fault
	s.painter.Forget()
	s.endResizing()
	s.drawn, s.view, s.status, s.spans = false, view.View{}, Status{}, nil
}

func (s *screen) erase() {
	s.printHeld()
	s.painter.Erase()
	s.drawn = false
}

func (s *screen) clear(scrollback bool) { s.painter.Clear(scrollback) }

func (s *screen) print(lines []view.Line) {
	s.printHeld()
	s.painter.Print(lines)
}

func (s *screen) printAbove(lines []byte) {
	if s.hold(lines) {
		return
	}
	s.erase()
	s.painter.Send(string(lines))
	_ = s.painter.Flush() // the paint that follows meets the same fault
}
