package session

import (
	"context"
	"errors"
	"time"

	"github.com/readline/readline/term"
)

// edit reads a line on a terminal that can edit one.
func (t *turn) edit() (string, error) {
	defer func() {
		if t.editor != nil {
			t.editor.End()
			if ahead := &t.s.input.ahead; !t.opts.Interrupts && !t.ahead.forLine && ahead.empty() {
				*ahead = t.ahead // a wizard's next question may have been answered ahead too
			}
			t.editor = nil
		}
	}()
	err := t.loop()
	if t.editor == nil {
		return "", err
	}
	if err != nil {
		t.editor.Abandon(err)
	}
	line, err := t.editor.Result()
	if confirm := t.opts.Confirm; confirm != nil && confirm.Rest != "" {
		t.s.input.expectRest(confirm.Rest)
	}
	t.finish(err)
	return line, err
}

// loop carries events to the editor until the read ends. The editor is made when the turn first comes to the front.
func (t *turn) loop() error {
	for t.editor == nil || !t.editor.Done() {
		role, queued := t.await(t.editor != nil)
		t.resume()
		t.polls = 0
		var err error
		switch {
		case t.stopped() != nil:
			t.keep(queued)
			return t.stopped()
		case queued.filled && t.deliver(queued):
		case role == standingIn:
			err = t.standIn()
		case role == inFront && t.editor == nil:
			err = t.begin()
		case role == inFront:
			err = t.step()
		}
		if err = t.ownError(err); err != nil {
			return err
		}
	}
	return nil
}

// ownError drops the error of a wait that was cut short for another turn's sake.
func (t *turn) ownError(err error) error {
	if errors.Is(err, context.Canceled) {
		return t.stopped()
	}
	return err
}

func (t *turn) begin() error {
	s := t.s
	if err := s.take(editing); err != nil {
		return err
	}
	s.mu.Lock()
	// An ordinary read that was taken for a command's may outlast that line, and be interrupted by the next.
	t.opts.Interrupts = len(s.shown) > 1 || t.kind == questionRead && !t.opts.IsQuestion()
	guarded := t.guarded
	s.mu.Unlock()
	if t.kind == questionRead && !guarded && !s.input.ahead.forLine {
		t.ahead, s.input.ahead = s.input.ahead, typeahead{}
	}
	t.editor, s.lastRun = s.profile.New(t.opts, t), t
	t.editor.Begin(s.term.SpecialKeys())
	return nil
}

// deliver gives the editor what has been sent to it, and reports whether that may have let another turn run.
func (t *turn) deliver(q queue) bool {
	e := t.editor
	if q.prompt != nil {
		e.SetPrompt(*q.prompt)
	}
	if q.refresh {
		e.Refresh()
	}
	for i, result := range q.results {
		if e.Done() {
			t.keep(queue{results: q.results[i:]})
			break
		}
		result.Deliver()
	}
	for _, command := range q.commands {
		if !e.Done() {
			e.Post(command)
		}
	}
	return e.Done() || !t.isInFront()
}

// keep puts results back in the queue of a read that is ending, where remove looks for panics.
func (t *turn) keep(q queue) {
	t.s.mu.Lock()
	defer t.s.mu.Unlock()
	t.queue.results = append(t.queue.results, q.results...)
}

// step paints, unless input waits, and then handles one event.
func (t *turn) step() error {
	s, e := t.s, t.editor
	if t.inputErr != nil && !e.Busy() {
		return t.inputErr
	}
	if s.guard.caught.Load() {
		t.Leave("\n") // take then lets the signal take its course
	}
	if err := s.take(editing); err != nil {
		return err
	}
	s.printOutput()
	question, _ := s.announce()
	wait := e.Wait(s.term.Held())
	wait.Deaf = wait.Deaf || t.inputErr != nil
	if wait.Deaf || !t.InputWaits() {
		if painted, err := t.paint(); !painted || err != nil {
			return err
		}
		e.Analyze() // after the echo, which then waits for nothing of it
	}
	s.followKeymap(e.State().Keymap(), wait.ExactReturn)

	timeout, pause := t.countdown(wait.Timeout), s.announced.left()
	switch {
	case wait.Deaf:
		pause = -1
	case pause == 0 && s.term.Held() == esc: // it was typed for the line, and would cancel the question
		s.input.keys.Add(1)
		e.Expire(s.term.TakeHeld()...)
		return nil
	case pause == 0 && !t.InputWaits() && s.admit(question, nil):
		return nil
	}
	forPause := pause >= 0 && (timeout < 0 || pause < timeout)
	if forPause {
		timeout = pause
	}
	var event term.Event
	if wait.Deaf {
		event = s.term.Wait(timeout)
	} else if event, t.inputErr = t.nextEvent(timeout); t.inputErr != nil {
		e.Expire()
	}
	if event.Kind == term.Timeout && forPause {
		return nil
	}
	if !t.returnKey(event) {
		t.handle(event)
	}
	return nil
}

// countdown returns what is left of the editor's timeout, which events that are not input do not start again.
func (t *turn) countdown(timeout time.Duration) time.Duration {
	switch {
	case timeout < 0:
		t.deadline = time.Time{}
	case t.deadline.IsZero():
		t.deadline = time.Now().Add(timeout)
	default:
		return max(time.Until(t.deadline), 0)
	}
	return timeout
}

// next returns an event for the turn in front.
func (t *turn) next(timeout time.Duration) (term.Event, error) {
	if ahead := t.s.aheadOf(t); !ahead.empty() {
		return ahead.take(), nil
	}
	return t.s.read(timeout, t.kind == questionRead)
}

// nextEvent is next, but handles a run of text itself and returns the event after it. A tty gives up its bytes much
// faster to reads that follow each other closely, so keys that cannot end the read are gathered first.
func (t *turn) nextEvent(timeout time.Duration) (term.Event, error) {
	event, err := t.next(timeout)
	if event.Kind != term.Key || !t.InputWaits() {
		return event, err
	}
	var inserts [256]bool
	text := make([]byte, 0, 4096)
	for event.Kind == term.Key && len(event.Text) == 1 && len(text) < cap(text) && t.InputWaits() {
		b := event.Text[0]
		inserts[b] = inserts[b] || t.editor.OnlyInserts(event.Text)
		if !inserts[b] {
			break
		}
		text = append(text, b)
		if event, err = t.next(0); event.Kind == term.Timeout {
			event = nothing // no time has passed
		}
	}
	if len(text) > 0 {
		t.s.screen.watcher.Hurry()
	}
	t.editor.Insert(text)
	return event, err
}

func (t *turn) handle(event term.Event) {
	e := t.editor
	if event.Kind == term.Timeout || !e.Busy() && (isInput(event) || event.Kind == term.Partial) {
		t.deadline = time.Time{}
	}
	t.s.screen.follow(event)
	switch event.Kind {
	case term.Key:
		e.Key(event.Text)
	case term.Paste:
		e.Paste(event.Text)
	case term.PasteTooLong:
		e.RefusePaste()
	case term.Timeout:
		if e.Busy() {
			e.Expire()
		} else { // it gives up waiting for the rest of a key, whose bytes are then keys by themselves
			e.Expire(t.s.term.TakeHeld()...)
		}
	}
}
