package session

import (
	"errors"
	"slices"
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// A frame shows, from the top: output that has no newline yet, the reads that are covered, the read in front, and
// the question that has been announced.

// view returns the editor's view. It runs the application's callbacks, so other turns may have run when it returns.
func (t *turn) view() *view.View { return t.echoed(t.editor.View()) }

// echoed hides all but the prompt if the user has turned echo off, as GNU Readline does after stty -echo.
func (t *turn) echoed(v *view.View) *view.View {
	if t.s.term.Found().EchoOff {
		*v = view.View{Prompt: t.editor.Prompt()}
	}
	return v
}

// still returns the view of a read that is not running, and cannot take a new prompt itself if it is in a callback.
func (t *turn) still() *view.View {
	t.s.mu.Lock()
	prompt := t.queue.prompt
	t.s.mu.Unlock()
	if prompt != nil {
		t.editor.SetPrompt(*prompt)
	}
	return t.echoed(t.editor.Still(t.s.aheadOf(t).keys()))
}

// paint draws the read in front, and reports false if it no longer is that.
func (t *turn) paint() (painted bool, err error) {
	s := t.s
	if s.screen.watcher.Waits() {
		return true, s.screen.flush(t.ctx)
	}
	v := t.view()
	if !t.isInFront() {
		s.screen.painted = nil
		return false, nil
	}
	if err := s.take(editing); err != nil {
		return false, err
	}
	s.term.SetCursor(t.editor.CursorShape())
	if err := s.paintFrame(t, t, v); err != nil && !s.term.Waiting() { // what was typed before a hang-up still counts
		return false, err
	}
	return true, nil
}

// paintStill draws the read in front, which may be nil, without running it.
func (s *Session) paintStill(front *turn) error {
	switch {
	case s.screen.watcher.Waits():
		return s.screen.flush(s.hurriedBy)
	case front == nil || front.editor == nil:
		return s.paintFrame(front, nil, &view.View{})
	}
	return s.paintFrame(front, nil, front.still())
}

// paintFrame draws v, the view of front, with all that goes round it. of is the turn whose View that is, or nil.
func (s *Session) paintFrame(front, of *turn, v *view.View) error {
	if question := s.announced.turn; question != nil {
		prompt := strings.TrimSuffix(escape.Strip(question.opts.Prompt), "\n")
		if front == nil {
			v.Prompt = style.Dim.Wrap(prompt)
		} else {
			rows := view.Lines(prompt, style.Dim)
			v.Below = slices.Concat(rows, v.Below)
			v.Drawing.List.First += len(rows)
			v.Drawing.List.End += len(rows)
		}
	}
	var above strings.Builder
	for _, t := range s.coveredBy(front) {
		above.WriteString(s.screen.asPrompt(t.still()))
	}
	v.Prompt = above.String() + v.Prompt
	s.screen.paint(of, v)
	err := s.screen.flush(s.hurriedBy)
	s.startPause()
	return err
}

// coveredBy returns the reads that are drawn above t's.
func (s *Session) coveredBy(t *turn) (covered []*turn) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, under := range s.shown[:max(slices.Index(s.shown, t), 0)] {
		if under.lent != notLent {
			covered = nil
		} else if under.editor != nil {
			covered = append(covered, under)
		}
	}
	return covered
}

// finish shows how the read ended. One that has covered another is taken off the screen by that one's next frame,
// which is drawn here if its callback has yet to return.
func (t *turn) finish(err error) {
	s, o := t.s, t.opts
	s.mu.Lock()
	shown := slices.Contains(s.shown, t)
	s.mu.Unlock()
	if s.holding != editing || !shown {
		return
	}
	if covered := s.coveredBy(t); len(covered) > 0 {
		if under := covered[len(covered)-1]; under.isCalling() {
			_ = s.paintStill(under) // the line meets the error
		}
		return
	}
	s.printOutput()
	if o.Erase {
		s.screen.erase()
		s.screen.entered = err == nil
		return
	}
	ending := "\n"
	if o.Ending != nil {
		ending = call(t, func() string { return o.Ending(err) })
	} else if errors.Is(err, commands.ErrInterrupt) {
		ending = s.echo("^C") + "\n"
	}
	if v := t.view(); s.holding == editing || t.stopped() == nil && s.take(editing) == nil {
		s.screen.finish(t, v, ending)
		s.screen.entered = err == nil
	}
}

// printOutput prints the program's output above the frame, and reports whether there was any.
func (s *Session) printOutput() bool {
	d, changed := s.out.collect()
	if !changed {
		return false
	}
	s.out.whilePrinting(func() { s.out.drop(s.screen.printOutput(d)) })
	if d.flush { // output that is redirected to a pipe goes this way too, since the pipe's reader may show it here
		s.screen.printAbove("")
		s.out.release(false)
		s.out.hold(false)
		if drain := s.term.Traits().Drain; drain != nil {
			drain()
		}
		s.screen.restart()
	}
	return true
}
