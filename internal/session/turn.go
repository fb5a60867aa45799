package session

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/engine"
)

// The rules by which goroutines share the terminal:
//
//  1. One turn at a time drives: it alone touches the editors, the screen and the input. It steps aside while it is
//     in the application's code, and between two events.
//  2. The turns on show form a stack: the line, a question over it, a question that one of that question's callbacks
//     has asked. The one in front has the keys. The others still run what is sent to them.
//  3. Any other turn waits, in order of arrival. One that arrived while another had the keyboard is guarded: it is
//     announced, and comes to the front only once the user has paused. See guard.go.
//  4. While the turn in front is stuck in a callback, perhaps because that callback is the one who asks, the next turn
//     stands in for it: it paints, and keeps the keys for it.
//
// No rule asks which goroutine a call comes from. Whatever arrives during a callback may be that callback's own,
// and is treated so until the callback returns.

const (
	// maxNesting bounds questions within questions.
	maxNesting = 16
	// stuckTime is how long a callback may run before a waiting turn stands in.
	stuckTime = 50 * time.Millisecond
)

var errNesting = errors.New("readline: questions are nested more than 16 levels deep")

type kind uint8

const (
	lineRead     kind = iota // an ordinary read; there is at most one
	questionRead             // a question, or an ordinary read that a command makes
	loan                     // a call of Lend
	jobWatch                 // the watch for C-c that Interruptible starts; it is never on show
)

// An activity is what a turn's goroutine is doing when it is not driving.
type activity uint8

const (
	calling activity = iota // it is in the application's code, or not in the session's at all
	parked                  // it waits for something to do
	ready                   // it has something to do
)

// A turn is one call's claim on the terminal.
type turn struct {
	s      *Session
	kind   kind
	opts   *editor.Options // of a read
	caller context.Context
	ctx    context.Context // ends with caller, or for a reason of the session's
	cancel context.CancelCauseFunc
	detach func() bool

	// These are guarded by the Session's mu.
	chosen      sync.Cond // it has become the driver
	activity    activity
	arrival     int
	callback    callback
	guarded     bool
	waited      bool  // for another read or a loan, and not only beside a job
	keysSince   int64 // the session's count of keys when it arrived, and then when it came to the front
	shownAt     time.Time
	askedBy     *turn // whose callback it was taken to be the question of
	lent        lending
	queue       queue
	listens     bool   // it is in its loop, so what is queued is something to do
	left        bool   // it takes no further turn
	gone        bool   // and is done with the terminal
	interrupt   func() // of a jobWatch: cancels the job
	interrupted bool   // that has been done, so a further C-c is the line's

	// The rest belongs to the turn that is driving.
	editor   *editor.Editor
	ahead    typeahead // of a question
	deadline time.Time // of the editor's timeout
	inputErr error
	polls    int // calls of Stopped since the last event
}

// A callback describes the application's code that a turn is in.
type callback struct {
	kind  engine.Callback
	since int  // the arrival of the last turn before it began
	stuck bool // another turn may stand in
	timer *time.Timer
}

// A queue is what has been sent to a read. Any number of prompts or refreshes costs no more than one.
type queue struct {
	filled   bool
	prompt   *string
	refresh  bool
	results  []engine.Result
	commands []commands.Func
}

// A schedule says whose turn it is.
type schedule struct {
	turns    []*turn // in order of arrival
	shown    []*turn // the last is in front
	driver   *turn
	arrivals int
	closed   chan struct{} // made by Close, and closed once no turn is left

	// hurry is done while a cancelled turn is trying to leave, and keeps the terminal from blocking whoever drives.
	hurry    context.Context
	hurryNow context.CancelFunc
}

// join adds a turn, which is not driving yet. Call leave and then remove.
func (s *Session) join(ctx context.Context, k kind, opts *editor.Options) (*turn, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed != nil {
		return nil, ErrClosed
	}
	front := s.front()
	mayBeCalled := front != nil && front.activity == calling
	switch {
	case k == lineRead && slices.ContainsFunc(s.shown, s.inCommand):
		k = questionRead
	case k == lineRead && s.line() != nil:
		return nil, ErrBusy
	}
	switch {
	case mayBeCalled && front.mayWaitFor(k) && front.stopped() != nil:
		return nil, front.stopped()
	case mayBeCalled && len(s.shown) > maxNesting:
		return nil, errNesting
	case mayBeCalled:
		front.callback.stuck = true
	case k == lineRead && len(s.shown) == 1 && front.kind == questionRead:
		s.retract(front) // it came in the gap between two lines, and does interrupt one after all
	}
	s.arrivals++
	t := &turn{s: s, kind: k, opts: opts, caller: ctx, arrival: s.arrivals, keysSince: s.input.keys.Load()}
	t.guarded = k == questionRead && s.term.Interactive() && slices.ContainsFunc(s.turns, func(t *turn) bool { return !t.left })
	t.waited = slices.ContainsFunc(s.turns, func(t *turn) bool { return !t.left && t.kind != jobWatch })
	t.callback.since, t.chosen.L = t.arrival, &s.mu
	t.ctx, t.cancel = context.WithCancelCause(ctx)
	t.detach = context.AfterFunc(t.ctx, t.onCancel)
	s.turns = append(s.turns, t)
	s.reschedule()
	if t.guarded { // whoever is waiting for a key is to announce it
		s.term.Wake()
	}
	return t, nil
}

// inCommand reports whether t is in a command or a hook that is not waiting for a read of its own already.
func (s *Session) inCommand(t *turn) bool {
	asked := func(other *turn) bool { return other.opts != nil && !other.left && other.arrival > t.callback.since }
	return t.mayWaitFor(questionRead) && !slices.ContainsFunc(s.turns, asked)
}

// mayWaitFor reports whether t is in a command or a hook, and so may be waiting for a turn of that kind.
func (t *turn) mayWaitFor(k kind) bool {
	return t.activity == calling && t.callback.kind != engine.Drawing && (k == questionRead || k == loan)
}

// onCancel also cancels what the turn's callback may be waiting for.
func (t *turn) onCancel() {
	s := t.s
	s.mu.Lock()
	defer s.mu.Unlock()
	if t.gone {
		return
	}
	for _, other := range s.turns {
		if t.mayWaitFor(other.kind) && slices.Contains(s.shown, t) && other.arrival > t.callback.since {
			other.cancel(t.stopped())
		}
	}
	s.hurryNow()
	s.notify(t)
}

// stopped returns why the turn must end now, if it must.
func (t *turn) stopped() error {
	if t.ctx.Err() == nil {
		return nil
	}
	if cause := context.Cause(t.ctx); t.caller.Err() == nil || errors.Is(cause, ErrClosed) {
		return cause
	}
	return t.caller.Err()
}

func (s *Session) line() *turn {
	return firstOf(s.turns, func(t *turn) bool { return t.kind == lineRead })
}

func (s *Session) front() *turn {
	if len(s.shown) == 0 {
		return nil
	}
	return s.shown[len(s.shown)-1]
}

func firstOf(turns []*turn, wanted func(*turn) bool) *turn {
	if i := slices.IndexFunc(turns, wanted); i >= 0 {
		return turns[i]
	}
	return nil
}

// next returns the waiting turn that is to come to the front next, or nil if none may yet.
func (s *Session) next() *turn {
	front, editing := s.front(), s.term.Interactive()
	if line := s.line(); front == nil && editing && line != nil && !line.left {
		return line
	}
	return firstOf(s.turns, func(t *turn) bool {
		switch {
		case t.left || t.kind == jobWatch || slices.Contains(s.shown, t):
			return false
		case front == nil:
			return true
		case t.kind == lineRead || front.lent == lentAlone:
			return false
		}
		return front.kind == lineRead && editing || front.activity == calling && t.arrival > front.callback.since
	})
}

// reader returns the turn that is to read the terminal: the one in front, or else one that stands in.
func (s *Session) reader() *turn {
	front := s.front()
	switch {
	case front != nil && (front.activity != calling || !front.callback.stuck || front.lent != notLent || !s.term.Interactive()):
		return front
	case s.next() != nil:
		return s.next()
	}
	return firstOf(s.turns, func(t *turn) bool { return t.kind == jobWatch && t.listens })
}

func (s *Session) hasWork(t *turn) bool {
	front := s.front()
	switch {
	case t.activity == calling:
		return false
	case t.left || t.ctx.Err() != nil:
		return true
	case front != nil && front != t && front.lent != notLent:
		return false
	}
	return t.activity == ready || t.listens && t.queue.filled || t == s.reader()
}

// reschedule follows any change. Of the turns that have work, those after the driver come first, so none starves.
func (s *Session) reschedule() {
	for t := s.next(); t != nil && (!t.guarded || s.front() != nil && s.front().lent != notLent); t = s.next() {
		s.show(t)
	}
	if s.driver == nil {
		s.handTo(firstOf(s.turns, s.hasWork))
	}
	if s.driver != nil && slices.ContainsFunc(s.turns, func(t *turn) bool { return t != s.driver && s.hasWork(t) }) {
		s.term.Wake()
	}
}

func (s *Session) handTo(t *turn) {
	if s.driver = t; t != nil {
		t.chosen.Signal()
	}
}

func (s *Session) show(t *turn) {
	s.shown = append(s.shown, t)
	if t.kind == questionRead {
		t.shownAt, t.keysSince = time.Now(), s.input.keys.Load()
	}
}

// notify has a turn look at its queue and its context.
func (s *Session) notify(t *turn) {
	t.queue.filled = true
	if s.driver == t {
		s.term.Wake()
	} else {
		s.reschedule()
	}
}

// stepAside lets the next turn that has work drive. It needs mu held.
func (t *turn) stepAside(doing activity) {
	s := t.s
	t.activity = doing
	if s.driver == t {
		at := slices.Index(s.turns, t)
		s.handTo(firstOf(s.turns[at+1:], s.hasWork))
	}
	s.reschedule()
}

// drive steps aside, and blocks until the turn drives again. It needs mu held.
func (t *turn) drive(until activity) {
	t.stepAside(until)
	for t.s.driver != t {
		t.chosen.Wait()
	}
	t.activity = ready
}

// A role is what a turn that has been parked is to do.
type role uint8

const (
	behind role = iota // only what its queue or its context says
	inFront
	standingIn
)

// await blocks until the turn has something to do, and returns what that is.
func (t *turn) await(listen bool) (role, queue) {
	s := t.s
	s.mu.Lock()
	defer s.mu.Unlock()
	t.listens = listen
	t.drive(parked)
	var q queue
	if listen {
		q, t.queue = t.queue, queue{}
	}
	switch t {
	case s.front():
		return inFront, q
	case s.reader():
		return standingIn, q
	}
	return behind, q
}

// awaitFront blocks until the turn is in front, and leaves its queue for later.
func (t *turn) awaitFront() error {
	for {
		role, _ := t.await(false)
		if err := t.stopped(); err != nil || role == inFront {
			return err
		}
	}
}

func (t *turn) isCalling() bool {
	t.s.mu.Lock()
	defer t.s.mu.Unlock()
	return t.activity == calling
}

func (t *turn) isInFront() bool {
	t.s.mu.Lock()
	defer t.s.mu.Unlock()
	return t.s.front() == t
}

// EnterCallback steps aside for the application's code.
func (t *turn) EnterCallback(kind engine.Callback) {
	s := t.s
	s.mu.Lock()
	defer s.mu.Unlock()
	t.callback = callback{kind: kind, since: s.arrivals}
	if len(s.turns) > 1 { // the callback may need something that a waiting goroutine holds
		var timer *time.Timer
		timer = time.AfterFunc(stuckTime, func() {
			s.mu.Lock()
			defer s.mu.Unlock()
			t.callback.stuck = t.callback.stuck || t.callback.timer == timer
			s.reschedule()
		})
		t.callback.timer = timer
	}
	t.stepAside(calling)
}

// LeaveCallback blocks until the turn drives again.
func (t *turn) LeaveCallback() {
	s := t.s
	s.mu.Lock()
	if t.callback.timer != nil {
		t.callback.timer.Stop()
		t.callback.timer = nil
	}
	if front := s.front(); front != nil && front.askedBy == t {
		s.retract(front) // the callback has not waited for it, so it is another goroutine's
	}
	t.drive(ready)
	if t.queue.filled || t.callback.stuck { // whoever has driven meanwhile may have taken the wake
		s.term.Wake()
	}
	s.mu.Unlock()
	t.resume()
}

// resume tells the editor if another has run since it last did.
func (t *turn) resume() {
	if s := t.s; s.lastRun != t && t.editor != nil {
		s.lastRun = t
		t.editor.Resume()
	}
}

// leave ends the turn's use of the terminal, and gives that back if no other turn is on show.
func (t *turn) leave() error {
	s := t.s
	s.mu.Lock()
	t.left = true
	if s.driver != t {
		t.drive(ready)
	}
	wasShown := slices.Contains(s.shown, t)
	s.shown = slices.DeleteFunc(s.shown, func(other *turn) bool { return other == t })
	last := s.front() == nil || s.front().lent != notLent
	s.mu.Unlock()

	var err error
	if last && !wasShown && s.holding == editing {
		s.screen.erase() // an announcement
	}
	if last {
		err = s.giveBack(false)
	}

	s.mu.Lock()
	defer s.mu.Unlock()
	t.gone = true
	if s.hurry.Err() != nil && !slices.ContainsFunc(s.turns, func(t *turn) bool { return !t.gone && t.ctx.Err() != nil }) {
		s.hurry, s.hurryNow = context.WithCancel(context.Background())
	}
	t.listens = false
	t.stepAside(calling)
	return err
}

// remove forgets a turn that has left. A panic that was on its way to it is reported.
func (t *turn) remove() {
	s := t.s
	t.detach()
	t.cancel(context.Canceled)
	s.mu.Lock()
	results := t.queue.results
	t.queue = queue{}
	s.turns = slices.DeleteFunc(s.turns, func(other *turn) bool { return other == t })
	if s.closed != nil && len(s.turns) == 0 {
		close(s.closed)
	}
	s.reschedule()
	s.mu.Unlock()
	for _, result := range results {
		t.reportPanic(result)
	}
}
