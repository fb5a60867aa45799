package session

import (
	"bytes"
	"context"
	"io"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/readline/readline/config"
	"github.com/readline/readline/display"
	"github.com/readline/readline/internal/device/quirks"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/libonly"
	"github.com/readline/readline/internal/reflow"
	"github.com/readline/readline/internal/stream"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

const (
	// flashTime is how long the visible bell shows.
	flashTime = 100 * time.Millisecond
	// maxHeld bounds the output that waits for the end of a resize.
	maxHeld = 64 << 10
	// maxUnsent bounds the output that goes in one write with the frame under it, so that the frame does not flicker.
	maxUnsent = 4 << 10

	markPrompt, markInput = "\x1b]133;A\a", "\x1b]133;B\a"
	markOutput, markDone  = "\x1b]133;C\a", "\x1b]133;D\a"
)

// A screen keeps the terminal showing a frame, with the program's output above it. Only the driving turn uses it.
type screen struct {
	term   *term.Terminal
	config *config.Config
	width  func(character string) int

	painter   *display.Painter
	offscreen *display.Painter // lays out the reads that are covered
	size      term.Size
	watcher   *reflow.Watcher
	held      []byte // lines of output to print when the frame has been found after a resize
	unsent    int    // bytes of output that wait in the painter for the next frame

	partial string // output that has no newline yet, as the top rows of the prompt
	drawn   bool   // a frame is on the screen
	painted *turn  // whose View the painter was last given, if nothing else since
	ringing bool
	marked  bool // the output since the last read has its OSC 133 mark
	entered bool // the last read has ended with a line, so another is likely to follow
}

// bareNewlines spares a transcript CR CR LF, since the terminal or its driver puts a CR before each LF.
type bareNewlines struct{ term *term.Terminal }

func (w bareNewlines) Write(p []byte) (int, error) {
	sent := p
	if bytes.IndexByte(p, '\n') >= 0 {
		sent = bytes.ReplaceAll(p, []byte("\r\n"), []byte("\n"))
	}
	if n, err := w.term.Write(sent); err != nil {
		return n, err
	}
	return len(p), nil
}

// restart begins a frame where the cursor is, on a screen that others have written to.
func (s *screen) restart() {
	if s.painter == nil {
		s.painter = display.New(bareNewlines{s.term}, s.width)
		s.watcher = reflow.NewWatcher(s.painter.Reflow(), s.term)
	}
	if s.marked {
		s.painter.Send(markDone)
	}
	s.painter.Forget()
	s.resize()
	s.drawn, s.partial, s.marked = false, "", false
	if s.config.On("keep-partial-line") {
		s.painter.FreshRow()
	} else {
		s.painter.Send("\r\x1b[K")
	}
}

// follow takes note of what an event means for the screen.
func (s *screen) follow(event term.Event) {
	switch event.Kind {
	case term.Key, term.Paste:
		s.watcher.Hurry()
	case term.Resize:
		s.resize()
	case libonly.CursorReport:
		s.resize()
		s.watcher.Reported()
	case term.Continue:
		s.restart()
	}
}

func (s *screen) resize() {
	s.size = s.term.Size()
	s.watcher.Resized(s.size.Cols, s.size.Rows)
}

func (s *screen) resized() bool { return s.painter.Reflow().Unsettled() }

// prepare makes v ready for the painter. of is the turn whose View it is, or nil.
func (s *screen) prepare(of *turn, v *view.View) *view.View {
	if of == nil || of != s.painted {
		v.Unchanged = 0
	}
	s.painted = of
	if strings.Contains(v.Prompt, " q") && strings.Contains(v.Prompt, "\x1b[") {
		s.term.CursorChanged()
	}
	if s.marksPrompts() {
		v.Prompt = markPrompt + v.Prompt + markInput
	}
	v.Prompt = s.partial + v.Prompt
	return v
}

func (s *screen) marksPrompts() bool {
	return s.config.On("enable-prompt-marks") && quirks.TakesPromptMarks(s.term.Name())
}

func (s *screen) paint(of *turn, v *view.View) {
	s.printHeld()
	s.painter.Paint(s.prepare(of, v))
	s.drawn = true
}

func (s *screen) geometry(of *turn, v *view.View) drawing.Geometry {
	return s.painter.Geometry(s.prepare(of, v))
}

// asPrompt returns the rows that v takes, as lines of another view's prompt.
func (s *screen) asPrompt(v *view.View) string {
	if s.offscreen == nil {
		s.offscreen = display.New(io.Discard, s.width)
	}
	s.offscreen.Resize(s.size.Cols, max(s.size.Rows, 2), false)
	defer s.offscreen.Forget()
	var rows strings.Builder
	for _, row := range s.offscreen.Render(v).Rows {
		rows.WriteString(row.Text)
		if !row.Wraps {
			rows.WriteByte('\n')
		}
	}
	return rows.String()
}

// flush sends what has been painted. The end of ctx cuts a flash short.
func (s *screen) flush(ctx context.Context) error {
	if s.ringing {
		s.ringing = false
		caps, bell := s.term.Capabilities(), s.config.Text("bell-style")
		switch {
		case bell == "visible" && caps.FlashOn != "":
			s.painter.Send(caps.FlashOn)
			if err := s.painter.Flush(); err != nil {
				return err
			}
			select {
			case <-time.After(flashTime):
			case <-ctx.Done():
			}
			s.painter.Send(caps.FlashOff)
		case bell != "none":
			s.painter.Send("\a")
		}
	}
	s.unsent = 0
	return s.painter.Flush()
}

// leave keeps v on the screen for good. Unfinished output goes on under it.
func (s *screen) leave(of *turn, v *view.View, ending string) {
	s.printHeld()
	partial := s.partial
	s.partial = ""
	s.painter.Finish(s.prepare(of, v), ending)
	s.drawn, s.partial = false, partial
}

// finish is leave for the end of a read.
func (s *screen) finish(of *turn, v *view.View, ending string) {
	s.leave(of, v, ending)
	s.marked = s.marksPrompts()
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
	_ = s.flush(context.Background()) // a line that has been entered is not lost for a broken output
	s.painter.Forget()
	s.watcher.Stop()
	s.drawn, s.painted = false, nil
}

func (s *screen) erase() {
	s.printHeld()
	s.painter.Erase()
	s.drawn = false
}

func (s *screen) print(lines []view.Line) {
	s.printHeld()
	s.painter.Print(lines)
}

// printAbove prints lines in place of the frame. With none, it sends all that has been painted.
func (s *screen) printAbove(lines string) {
	if s.resized() && len(s.held)+len(lines) <= maxHeld {
		s.held = append(s.held, lines...)
		return
	}
	s.erase()
	s.painter.Send(lines)
	if s.unsent += len(lines); lines == "" || s.unsent > maxUnsent {
		s.unsent = 0
		_ = s.painter.Flush() // the paint that follows meets the same error
	}
}

func (s *screen) printHeld() {
	if len(s.held) > 0 {
		s.painter.Erase()
		s.painter.Send(string(s.held))
		s.held, s.drawn = nil, false
	}
}

// printOutput prints whole lines, and has the next frame show the unfinished one. What the frame has shown of a
// line is not sent again. It returns how many bytes of the unfinished line it has printed for good.
func (s *screen) printOutput(d delivery) (kept int) {
	canKeep := func(text string) bool {
		return len(text) < maxPartial && len(s.held) == 0 && !s.resized() && stream.IsPlain(text)
	}
	if first, rest, found := strings.Cut(d.lines, "\n"); found && s.partial != "" && s.drawn && canKeep(strings.TrimSuffix(first, "\r")) {
		s.painter.Keep(drawing.Output(d.style.On() + first + "\n"))
		d.style.Follow(first)
		d.lines, s.drawn = rest, false
	}
	if d.lines != "" {
		on := d.style.On()
		d.style.Follow(d.lines)
		s.printAbove(on + d.lines + d.style.Off())
	}
	// A paragraph that would push the line off the screen gives up its whole rows.
	if on := d.style.On(); len(d.partial) > s.size.Cols*max(s.size.Rows/2, 1) && canKeep(d.partial) {
		kept = max(s.painter.Keep(drawing.Output(on+d.partial))-len(on), 0)
		d.style.Follow(d.partial[:kept])
		d.partial = d.partial[kept:]
	}
	s.partial = unfinishedLine(d.style, d.partial, s.size)
	return kept
}

// unfinishedLine returns as much of the end of partial as a screen holds, with its styles and a newline.
func unfinishedLine(style stream.Style, partial string, size term.Size) string {
	partial = strings.TrimRight(partial, "\r")
	start := strings.LastIndexByte(partial, '\r') + 1
	// It is cut by whole rows, so that the rest does not shift with each word that is added.
	if extra := len(partial) - start - size.Cols*size.Rows; extra > 0 {
		start += extra - extra%size.Cols
		start = stream.Whole([]byte(partial[:start]))
		for start > 0 && !utf8.RuneStart(partial[start]) {
			start--
		}
	}
	style.Follow(partial[:start])
	shown := partial[start:]
	if !stream.IsPlain(shown) {
		shown = escape.OnlyColors(shown)
	}
	if escape.Strip(shown) == "" {
		return ""
	}
	on := style.On()
	style.Follow(shown)
	return on + shown + style.Off() + "\n"
}
