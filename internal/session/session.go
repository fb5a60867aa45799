// Package session owns one terminal: whose turn it is, the loop that carries events to an editor, the output above
// the prompt, lending, signals and cancellation. It knows no command, and not what a question asks.
//
// The goroutine that asks for a read drives it, so a question is simply another read. turn.go has the rules by which
// they share the terminal.
package session

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/term"
)

// The errors of the root package that arise here.
var (
	ErrClosed = errors.New("readline: editor closed")
	ErrBusy   = errors.New("readline: another read is in progress")
)

// closeGrace is how long Close lets a read end by itself.
const closeGrace = 200 * time.Millisecond

// Settings are what the application says of its terminal.
type Settings struct {
	MaxBytes   int // never 0
	WrapOutput bool
}

// A Session is safe for concurrent use.
type Session struct {
	term     *term.Terminal
	profile  *editor.Profile
	settings Settings
	out      output
	guard    signalGuard

	mu sync.Mutex // guards the schedule, and the part of each turn that says so
	schedule

	// The rest belongs to the turn that is driving.
	hold
	screen    screen
	input     input
	announced announcement
	keysSeen  int64 // the count of keys when lastKey was noted
	lastKey   time.Time
	lastRun   *turn // whose editor ran last
}

// New returns a Session, and touches nothing.
func New(terminal *term.Terminal, profile *editor.Profile, settings Settings) *Session {
	s := &Session{term: terminal, profile: profile, settings: settings}
	s.hurry, s.hurryNow = context.WithCancel(context.Background())
	s.out.init(terminal, settings.WrapOutput, cluster.Metrics{Ruler: profile.Width})
	s.screen = screen{term: terminal, config: profile.Config, width: profile.Width}
	s.input.term = terminal
	return s
}

// Read makes a read, when its turn has come.
func (s *Session) Read(ctx context.Context, opts *editor.Options) (line string, err error) {
	kind := lineRead
	if opts.IsQuestion() {
		kind = questionRead
	}
	t, err := s.join(ctx, kind, opts)
	if err != nil {
		return "", err
	}
	defer t.remove()
	line, err = t.read()
	entered := line
	if err != nil || !s.term.Attended() {
		entered = ""
	}
	s.profile.Remember(opts, entered, t.report)
	return line, err
}

func (t *turn) read() (line string, err error) {
	defer func() {
		if leaveErr := t.leave(); err == nil {
			err = leaveErr
		}
	}()
	t.s.profile.SyncHistory(t.opts, t.report)
	if t.s.term.Interactive() {
		return t.edit()
	}
	return t.readPlain()
}

// report tells of an error that does not stop editing.
func (t *turn) report(err error) {
	if t.opts.OnError != nil {
		t.opts.OnError(err)
	} else if t.s.term.Attended() {
		t.s.out.tell(visibleLines(err.Error()))
	}
}

// Reading reports whether a read that began now would interrupt another.
func (s *Session) Reading() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.ContainsFunc(s.turns, func(t *turn) bool { return t.opts != nil && !t.left })
}

// Write prints p above the prompt.
func (s *Session) Write(p []byte) (int, error) { return s.out.write(p) }

// Flush prints an unfinished line of output for good.
func (s *Session) Flush() { s.out.flush() }

// SetPrompt changes the prompt of the line. That of a question that one key answers is never replaced.
func (s *Session) SetPrompt(prompt string) {
	s.send(func(t *turn) {
		if !t.opts.AsksByKeys() {
			t.queue.prompt = &prompt
			s.term.Wake() // another turn may be the one that draws it
		}
	})
}

// Refresh has the view of every read computed again.
func (s *Session) Refresh() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, t := range s.shown {
		if t.opts != nil && s.term.Interactive() {
			t.queue.refresh = true
			s.notify(t)
		}
	}
}

// Post has f run as a command of the line.
func (s *Session) Post(f commands.Func) {
	s.send(func(t *turn) { t.queue.commands = append(t.queue.commands, f) })
}

// send has add put something in the queue of the read that the application means: the line, or without one the
// question that came first. A read of plain lines has no queue.
func (s *Session) send(add func(*turn)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	t := s.line()
	if t == nil && len(s.shown) > 0 && s.shown[0].opts != nil {
		t = s.shown[0]
	}
	if t != nil && !t.left && s.term.Interactive() {
		add(t)
		s.notify(t)
	}
}

// Close ends every turn with ErrClosed, and sees that the terminal has its modes back.
func (s *Session) Close() error {
	s.mu.Lock()
	if s.closed == nil {
		s.closed = make(chan struct{})
		if len(s.turns) == 0 {
			close(s.closed)
		}
	}
	for _, t := range s.turns {
		t.cancel(ErrClosed)
	}
	ended, idle := s.closed, len(s.turns) == 0
	s.mu.Unlock()
	if !s.out.close() && idle {
		return nil
	}
	printed := make(chan struct{})
	grace, stop := context.WithTimeout(context.Background(), closeGrace)
	defer stop()
	go func() {
		select {
		case <-ended:
			s.out.printLingering()
			close(printed)
		case <-grace.Done():
		}
	}()
	select {
	case <-printed:
		return nil
	case <-grace.Done(): // a read is in a callback, perhaps the one that is closing
		return s.term.Restore()
	}
}

// showPlain prints only for a person.
func (s *Session) showPlain(text string) {
	if s.term.Attended() && text != "" {
		_, _ = io.WriteString(s.term, text) // lines can be read without their prompts
	}
}
