package session

import (
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/term"
)

const (
	esc = "\x1b"
	// restTime is how long after y or n, or a further letter of the word, the next one or Return still belongs to it.
	restTime = 900 * time.Millisecond
	// transitTime is how long a remote terminal's transport is given to hand over input that it holds already.
	transitTime = 5 * time.Millisecond
	// eventWeight is about what a kept event costs beside its text.
	eventWeight = 24
	// minAhead is the least that may be typed ahead, however short a line must be.
	minAhead = 64 << 10
)

// nothing is the event for when there is none to hand on.
var nothing = term.Event{Kind: term.Partial}

// input is the terminal's events, less those that only finish an answer. All but keys belongs to the driving turn.
type input struct {
	term   *term.Terminal
	keys   atomic.Int64 // counts the keys and pastes that have been handed on
	unread []term.Event // taken from the terminal, and not yet handed on
	ahead  typeahead    // for the line
	rest   answerRest
}

// An answerRest is what a person may go on to type after the y or n that has answered a question.
type answerRest struct {
	word     string       // the letters still to come before Return
	held     []term.Event // those that have come
	due      time.Time
	look     time.Duration // of listening, however late it is
	expected bool
}

func isInput(event term.Event) bool {
	return event.Kind == term.Key || event.Kind == term.Paste || event.Kind == term.PasteTooLong
}

func isLineEnd(event term.Event) bool {
	return event.Kind == term.Key && (event.Text == "\r" || event.Text == "\n")
}

func (in *input) waiting() bool { return len(in.unread) > 0 || in.term.Waiting() }

// next is term.Terminal.Next.
func (in *input) next(timeout time.Duration) (event term.Event, err error) {
	if len(in.unread) == 0 && !in.rest.expected {
		event, err = in.term.Next(timeout)
	} else if len(in.unread) == 0 {
		event, err = in.skipRest(timeout)
	}
	if event.Kind == 0 && err == nil {
		event, in.unread = in.unread[0], in.unread[1:]
	}
	if isInput(event) {
		in.keys.Add(1)
	}
	return event, err
}

// expectRest has the rest of an answer's word, and the Return after it, reach no other read.
func (in *input) expectRest(word string) {
	in.rest = answerRest{word: word, due: time.Now().Add(restTime), look: transitTime, expected: true}
}

// skipRest is next while the rest of an answer may come. It returns the zero Event if it has put others in unread.
func (in *input) skipRest(timeout time.Duration) (term.Event, error) {
	r, start := &in.rest, time.Now()
	// What was typed in time is still there after the application has been busy, so a last look is always taken.
	left := r.due.Sub(start)
	late := left <= 0
	if late {
		left = min(r.look, in.transit())
	}
	own := timeout < 0 || left < timeout
	if own {
		timeout = left
	}
	event, err := in.term.Next(timeout)
	if late {
		r.look -= time.Since(start)
	}
	letter, whole := engine.Narrow(event.Text), r.word == "" || len(r.held) == 0
	switch {
	case event.Kind == term.Key && strings.HasPrefix(r.word, letter):
		r.word, r.held, r.due = r.word[len(letter):], append(r.held, event), time.Now().Add(restTime)
		r.look = transitTime
		return nothing, nil
	case isLineEnd(event) && whole:
		*r = answerRest{}
		return nothing, nil
	case isInput(event):
		in.unread, *r = slices.Concat(r.held, []term.Event{event}), answerRest{}
		return term.Event{}, nil
	case event.Kind == term.Timeout && timeout == left || late && r.look <= 0:
		if r.expected = false; !whole {
			in.unread = r.held
		}
	}
	if event.Kind == term.Timeout && own {
		event = nothing
	}
	return event, err
}

// peek puts the next event that is not a wake in unread, and reports whether one came within the timeout.
func (in *input) peek(timeout time.Duration) bool {
	earlier, keys := in.unread, in.keys.Load()
	in.unread = nil
	defer in.keys.Store(keys)
	for end := time.Now().Add(timeout); ; {
		event, err := in.next(max(time.Until(end), 0))
		switch {
		case err == nil && event.Kind != term.Wake && event.Kind != term.Timeout && event.Kind != term.Partial:
			in.unread = slices.Concat(earlier, []term.Event{event}, in.unread)
			return true
		case err != nil || event.Kind == term.Timeout || !time.Now().Before(end) && !in.waiting(): // the next read meets the error
			in.unread = append(earlier, in.unread...)
			return false
		}
	}
}

// transit returns how long it may take to read input that has been typed already.
func (in *input) transit() time.Duration {
	if traits := in.term.Traits(); traits.Local || traits.Queue != nil && len(traits.Queue.Queued()) == 0 {
		return 0
	}
	return transitTime
}

// quiet reports whether nothing has been typed that is yet to be handed on.
func (in *input) quiet() bool { return len(in.unread) == 0 && !in.peek(in.transit()) }

// interrupted looks ahead for a key that gives up a long command. It reads nothing past the end of a line.
func (in *input) interrupted() bool {
	const mostAhead = 256
	for len(in.unread) < mostAhead && !slices.ContainsFunc(in.unread, isLineEnd) && in.peek(0) {
		continue
	}
	return slices.ContainsFunc(in.unread, func(event term.Event) bool {
		return isKey(event, in.term.SpecialKeys().Interrupt) || isKey(event, "\a")
	})
}

// isKey reports whether event is a control key, however the terminal spells it.
func isKey(event term.Event, key string) bool {
	return event.Kind == term.Key && (event.Text == key || len(event.Text) > 2 && slices.Contains(term.Equivalents(event.Text), key))
}

// A typeahead keeps the keys that were typed for a read which could not take them.
type typeahead struct {
	events []term.Event
	weight int
	last   time.Time // when the last was added
	// forLine says that a question was announced meanwhile, so no question is to have these keys.
	forLine bool
}

func (a *typeahead) empty() bool { return len(a.events) == 0 }

// add drops all that follows the event which passes the limit, so that no line runs with a hole in it.
func (a *typeahead) add(event term.Event, forLine bool, limit int) {
	limit, a.last = max(limit, minAhead), time.Now()
	if a.weight > limit {
		return
	}
	a.weight += len(event.Text) + eventWeight
	if a.weight > limit {
		event = term.Event{Kind: term.PasteTooLong}
	}
	a.events, a.forLine = append(a.events, event), a.forLine || forLine
}

func (a *typeahead) take() term.Event {
	event := a.events[0]
	a.events = a.events[1:]
	if a.empty() {
		*a = typeahead{}
	}
	return event
}

// keys returns the keys that come before anything else.
func (a *typeahead) keys() (keys []string) {
	for _, event := range a.events {
		if event.Kind != term.Key {
			break
		}
		keys = append(keys, event.Text)
	}
	return keys
}
