package session

import (
	"slices"
	"time"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/term"
)

// A question is answered only by a key that was meant for it. One that pops up is first announced under the line,
// which keeps the keys until the user has paused. One that the user's own key has called for need not wait,
// unless more keys are on their way already.

const (
	// pauseTime is longer than the gaps in a person's typing, and about what it takes to read a short question.
	pauseTime = 600 * time.Millisecond
	// reactionTime is less than anyone takes to begin an answer, and covers keys that a network still holds.
	reactionTime = 200 * time.Millisecond
	// loneEscapeTime is how long an ESC that is kept for later waits for the rest of a key.
	loneEscapeTime = 150 * time.Millisecond
)

// An announcement is that of the question that waits for the user to pause.
type announcement struct {
	turn *turn
	due  time.Time // when the pause will have been long enough; zero until it has been painted after the last key
}

// announce returns the waiting question, if there is one, and whether it need not wait for a pause.
func (s *Session) announce() (question *turn, expected bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	question, front, keys := s.next(), s.front(), s.input.keys.Load()
	if question != nil && !question.guarded {
		question = nil
	}
	if s.keysSeen != keys {
		s.keysSeen, s.lastKey, s.announced = keys, time.Now(), announcement{}
	}
	if s.announced.turn != question {
		s.announced = announcement{turn: question}
	}
	switch {
	case question == nil || question.keysSince != keys:
	case front == nil: // a job's question is as one between two reads, unless the user is typing ahead
		expected = !question.waited && time.Since(s.input.ahead.last) >= pauseTime
	default:
		expected = front.activity == calling && front.callback.kind == engine.Prompted &&
			question.arrival > front.callback.since && s.aheadOf(front).empty()
	}
	return question, expected
}

// startPause is called when the announcement has been painted. A password that is typed too early would show in the
// line, which is worse than a line's first letters going into a password. So there a pause that has begun counts.
func (s *Session) startPause() {
	a := &s.announced
	if a.turn == nil || !a.due.IsZero() {
		return
	}
	wait := pauseTime
	if a.turn.opts.Secret {
		wait = max(pauseTime-time.Since(s.lastKey), reactionTime)
	}
	a.due = time.Now().Add(wait)
}

// left returns what remains of the pause, or a negative time if none is under way.
func (a *announcement) left() time.Duration {
	if a.due.IsZero() {
		return -1
	}
	return max(time.Until(a.due), 0)
}

// admit brings a question to the front, unless input has come. askedBy is the turn whose key has called for it, or nil.
func (s *Session) admit(question, askedBy *turn) bool {
	if !s.input.quiet() || s.term.Held() == esc {
		return false
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.next() == question && (askedBy == nil || askedBy.activity == calling) {
		question.askedBy = askedBy
		s.show(question)
		s.reschedule()
	}
	return true
}

// retract has the question in front announced after all, if the user can hardly have begun to answer it.
// It needs mu held.
func (s *Session) retract(question *turn) {
	if s.term.Interactive() && question.keysSince == s.input.keys.Load() && time.Since(question.shownAt) < pauseTime {
		s.unshow(question)
	}
}

func (s *Session) unshow(question *turn) {
	s.shown = slices.Delete(s.shown, len(s.shown)-1, len(s.shown))
	question.guarded, question.waited, question.askedBy = true, true, nil
	s.term.Wake()
}

// returnKey gives the line a letter that cannot answer the question which has popped up over it, and reports whether
// it has. The user is typing on, so the question waits for another pause.
func (t *turn) returnKey(event term.Event) bool {
	s := t.s
	if event.Kind != term.Key || !t.opts.Interrupts || !t.editor.Declines(event.Text) {
		return false
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if t.askedBy != nil || s.front() != t || len(s.shown) < 2 || s.shown[len(s.shown)-2].lent != notLent {
		return false
	}
	s.unshow(t)
	s.input.unread = slices.Insert(s.input.unread, 0, event)
	return true
}

// standIn takes one event in place of the turn in front, which is stuck in a callback, or of none.
// The keys are kept for that turn, or for the next line.
func (t *turn) standIn() error {
	s := t.s
	s.mu.Lock()
	front := s.front()
	s.mu.Unlock()
	ahead := s.aheadOf(front)
	question, expected := s.announce()
	how := editing
	if front == nil && question == nil {
		how = watching
	}
	if err := s.take(how); err != nil {
		return err
	}
	if expected && s.admit(question, front) {
		return nil
	}
	// A slow callback alone is no reason to draw the line without what its callbacks add.
	if how == editing && (s.printOutput() || question != nil || !ahead.empty() || !s.screen.drawn || s.screen.resized()) && !s.input.waiting() {
		if err := s.paintStill(front); err != nil {
			return err
		}
	}
	timeout := s.announced.left()
	if s.term.Held() == esc {
		timeout = loneEscapeTime
	} else if timeout == 0 && s.admit(question, nil) {
		return nil
	}
	event, err := s.read(timeout, false)
	switch send := s.jobControl(event.Text); {
	case event.Kind == term.Timeout && s.term.Held() == esc:
		s.input.keys.Add(1)
		s.term.TakeHeld()
		ahead.add(term.Event{Kind: term.Key, Text: esc}, question != nil, s.settings.MaxBytes)
		ahead.add(event, question != nil, s.settings.MaxBytes)
	case front == nil && event.Kind == term.Key && send != nil:
		return s.pause(send)
	case isInput(event):
		ahead.add(event, question != nil, s.settings.MaxBytes)
	}
	if how == editing {
		s.screen.follow(event)
	}
	return err
}

// aheadOf returns the keys that are kept for a turn, which may be nil. Those of a line outlast it.
func (s *Session) aheadOf(t *turn) *typeahead {
	if t != nil && t.kind == questionRead {
		return &t.ahead
	}
	return &s.input.ahead
}
