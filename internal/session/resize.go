package session

import (
	"time"
)

const (
	// stillTime is how long the size must stay the same for a drag to be over.
	// What is drawn during one reaches the terminal at another width than it was made for.
	// tmux passes a new size on only every 250 ms.
	stillTime = 300 * time.Millisecond
	// answerTime is how long the line may stay as the resize left it, for want of an answer.
	answerTime = 500 * time.Millisecond
	// maxHeld bounds the output that waits for the end of a resize.
	maxHeld = 64 << 10
)

// resizing is how far a screen has got after a resize. It waits until the size is still, asks where the cursor is
// if terminals differ on that, and draws by the answer. A key waits for none of this: it is drawn by a safe guess,
// which the answer then mends.
type resizing struct {
	due   time.Time // when waiting ends, for a still size or for the answer
	timer *time.Timer
	asked bool   // the open question is about the present size
	held  []byte // lines of output to print when the frame has been found
}

// resize follows the terminal's size.
func (s *screen) resize() {
	t, painter := s.term, s.painter.Reflow()
	s.size = t.Size()
	if painter.NoteSize(s.size.Cols, s.size.Rows) {
		s.asked = false
		s.waitFor(stillTime)
	}
}

func (s *screen) settle() {
	s.resize()
	if answer := s.term.CursorQuery().Report(); s.asked {
		s.asked = false
		s.painter.Reflow().Settle(answer.Row, answer.Col, answer.Identity)
	}
}

func (s *screen) waitFor(d time.Duration) {
	s.due = time.Now().Add(d)
	if s.timer == nil {
		s.timer = time.AfterFunc(d, s.term.Wake)
	} else {
		s.timer.Reset(d)
	}
}

// hurry ends the waiting, since a key has come.
func (s *screen) hurry() { s.due = time.Time{} }

// awaitsSettling asks the question when its time has come, and reports whether painting should wait.
func (s *screen) awaitsSettling() bool {
	painter, question := s.painter.Reflow(), s.term.CursorQuery()
	switch {
	case !painter.Unsettled():
		return false
	case time.Now().Before(s.due):
		return true
	case s.asked || !painter.InDoubt():
		return false
	}
	hurried := s.due.IsZero()
	sequence, mayAsk := question.Ask()
	if mayAsk {
		s.painter.Send(sequence)
		s.asked = true
	}
	switch {
	case hurried:
		return false
	case s.asked:
		s.waitFor(answerTime)
	case question.Age() < answerTime: // the answer about an earlier size is on its way
		s.waitFor(stillTime)
	default:
		return false
	}
	return true
}

// hold keeps lines of output back while the frame's place is unknown, and reports whether it has.
// Printed by a guess, they would leave a stale copy above them that no answer could mend.
func (s *screen) hold(lines []byte) bool {
	if !s.painter.Reflow().Unsettled() || len(s.held)+len(lines) > maxHeld {
		return false
	}
	s.held = append(s.held, lines...)
	return true
}

func (s *screen) printHeld() {
	if len(s.held) > 0 {
		s.painter.Erase()
		s.painter.Send(string(s.held))
		s.held, s.drawn = nil, false
	}
}

// endResizing leaves no timer and no answer to whoever has the terminal next.
func (s *screen) endResizing() {
	if s.timer != nil {
		s.timer.Stop()
	}
	s.resizing = resizing{}
	s.term.CursorQuery().Collect()
}
