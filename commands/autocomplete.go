package commands

import (
	"context"
	"strings"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

const (
	// listHeight is the most candidates on show in the list that follows the typing.
	listHeight = 8
	// listPatience is how long a key that would select in that list waits for it.
	listPatience = 200 * time.Millisecond
)

// A following is the list that autocomplete opens while a word is typed, until something is selected in it.
// The completer is asked when a frame is drawn, and typing never waits for it.
type following struct {
	idle
	version int // of the line that has been asked about
	finding *finding
	list    *menu.Menu // the last answer, if there is one
}

// followTyping opens the list after a command that has typed.
func followTyping(s *State) {
	wanted := s.previous.typed && s.allows.Completer != nil && s.line.Len() > 0 && !s.done
	if wanted && s.top() == (idle{}) && (s.allows.Triggers != "" || s.config.On("autocomplete")) && !s.habits().commandMode {
		s.enter(&following{})
	}
}

func listFollows(s *State) bool {
	_, ok := s.top().(*following)
	return ok
}

func (f *following) shown() bool  { return f.list != nil && f.list.Len() > 0 }
func (f *following) leave(*State) { f.finding.stop() }

func (f *following) kind() Mode {
	if f.shown() {
		return ModeMenu
	}
	return ModeLine
}

func (f *following) layer() string {
	if f.shown() {
		return keymap.MenuSelect
	}
	return ""
}

func (f *following) escapeWait(*State) time.Duration {
	if f.shown() {
		return sequenceGap
	}
	return 0
}

// continues closes the list once the line is empty.
func (f *following) continues(s *State) bool {
	if s.line.Len() == 0 {
		s.leave(f)
	}
	return false
}

func (f *following) takePaste(s *State, _ string) bool {
	s.leave(f)
	return false
}

func (f *following) takeCommand(s *State, c *command) bool {
	onArrow := arrowDirection(s.pressed) != 0 && c.is(readsHistory)
	switch {
	case c.is(types | keepsMenu):
		return false
	case c.is(entersList) || onArrow:
		f.ask(s)
		if f.finding != nil {
			f.finding.await(s, listPatience, func() {
				f.enter(s, c)
				if onArrow { // the list's own keys apply only now
					c = s.command(s.bound(s.pressed))
				}
				s.execute(c)
			})
			return true
		}
		f.enter(s, c)
	case c.is(cancels) && f.shown():
		f.enter(s, c)
	default:
		s.leave(f)
	}
	return false
}

// enter makes the list an ordinary menu, if it is there. TAB takes the only candidate without one.
func (f *following) enter(s *State, c *command) {
	s.leave(f)
	if f.finding != nil || !f.shown() {
		return
	}
	completes := c.lines == 0 && !c.is(readsHistory|cancels)
	if !completes || !f.list.Matches().Single {
		enterMenu(s, f.list).anchor = new(f.list.Matches().Span().Start)
	}
}

// triggered reports whether the word before the cursor is one that the application lets the list open for.
func triggered(s *State) bool {
	l := s.line
	start := max(motion.SkipBack(l.Chars(), l.Point(), motion.IsNotSpace), l.AfterChip())
	return s.allows.Triggers == "" || start < l.Point() && strings.ContainsRune(s.allows.Triggers, l.Chars().Rune(start))
}

// ask starts the completer, unless it has been asked about this text.
func (f *following) ask(s *State) {
	if f.version == s.line.Version() {
		return
	}
	f.finding.stop()
	f.version, f.finding = s.line.Version(), nil
	if !triggered(s) {
		f.list = nil
		return
	}
	q, completer := query(s), s.allows.Completer
	opts := menu.Options{Style: menu.Dropdown, Height: listHeight}
	// What still fits stays until the answer comes, so that the list does not flicker.
	if f.list != nil {
		f.list = menu.Open(s.line, f.list.Matches().Still(q), opts)
	}
	f.finding = startFinding(s, func(ctx context.Context) func() {
		result, err := completer.Complete(ctx, q.Request)
		if err != nil {
			result = completion.Result{Usage: err.Error()}
		}
		if ctx.Err() != nil {
			return nil
		}
		m := menu.NewMatches(q, result)
		m.List()
		return func() {
			if f.version == s.line.Version() {
				f.finding, f.list = nil, menu.Open(s.line, m, opts)
			}
		}
	})
}

func (f *following) show(s *State, p *picture) {
	f.ask(s)
	if f.list == nil {
		return
	}
	if (!f.shown() || s.config.On("usage-hint-always")) && s.previous.notice == nil {
		p.Below = append(p.Below, dim(f.list.Matches().Usage)...)
	}
	if f.shown() {
		p.addMenu(s, f.list, new(f.list.Matches().Span().Start))
	}
}
