package e2e_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/readlinetest"
	"github.com/readline/readline/style"
)

// A crowd uses one editor all at once: a typist, printers, askers and cancellers.
//
// The typist's draft is all y, and the only answer that the typist gives is n, to a question that has the cursor.
// So a question that says yes has taken a key of the draft, and a draft with an n has taken an answer.
type crowd struct {
	t    *testing.T
	s    *session
	ed   *readline.Editor
	seed uint64
	all  sync.WaitGroup

	mu       sync.Mutex
	answered int
}

const (
	printers     = 3
	printedLines = 40
)

func (c *crowd) random(who uint64) *rand.Rand { return rand.New(rand.NewPCG(c.seed, who)) }

// nap sleeps for whole tenths of a second, so that many things happen at the same moment.
func nap(ctx context.Context, r *rand.Rand, tenths int) bool {
	select {
	case <-time.After(time.Duration(r.IntN(tenths)) * 100 * time.Millisecond):
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}

func (c *crowd) print(ctx context.Context, who int) {
	r := c.random(uint64(who))
	for i := range printedLines {
		fmt.Fprintf(c.ed, "out %d %d\n", who, i)
		nap(ctx, r, 10)
	}
}

func (c *crowd) ask(ctx context.Context, who int) {
	r := c.random(uint64(who))
	for nap(ctx, r, 60) {
		// A question is cancelled between two of the typist's moments, since no person could tell otherwise.
		timeout := time.Duration(r.IntN(80))*100*time.Millisecond + 50*time.Millisecond
		done := make(chan struct{})
		ask := func() {
			defer close(done)
			ctx, cancel := context.WithDeadline(ctx, time.Now().Truncate(100*time.Millisecond).Add(timeout))
			defer cancel()
			yes, err := c.ed.Confirm(ctx, "Sure?", true)
			switch {
			case yes:
				c.t.Error("a key of the draft has answered a question")
			case err == nil:
				c.mu.Lock()
				c.answered++
				c.mu.Unlock()
			case ctx.Err() == nil && !errors.Is(err, context.Canceled) && !errors.Is(err, readline.ErrClosed):
				c.t.Errorf("a question ended with %v", err)
			}
		}
		switch r.IntN(4) {
		case 0:
			c.ed.Do(func(*commands.State) { ask() })
			select {
			case <-done:
			case <-time.After(20 * time.Second): // its line has ended first
			}
		case 1:
			c.ed.SetPrompt("> ")
			c.ed.Refresh()
		default:
			ask()
		}
	}
}

// typeDraft returns how many letters it has typed for the draft.
func (c *crowd) typeDraft() (letters int) {
	r := c.random(99)
	for range 150 {
		time.Sleep(time.Duration(1+r.IntN(3)) * 100 * time.Millisecond)
		if r.IntN(8) == 0 {
			time.Sleep(time.Second)
		}
		if strings.Contains(c.s.Screen(), "Sure? [Y/n] ▏") {
			c.s.Type("n", pause)
			continue
		}
		burst := strings.Repeat("y", 1+r.IntN(3))
		letters += len(burst)
		c.s.Type("raw:" + burst)
	}
	return letters
}

func TestACrowdSharesOneEditor(t *testing.T) {
	answered := 0
	for seed := range uint64(40) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			readlinetest.Run(t, 60, 12, func(t *testing.T, s *session) {
				c := &crowd{t: t, s: s, seed: seed}
				c.run()
				answered += c.answered
			})
		})
	}
	if answered == 0 {
		t.Error("no question was ever answered")
	}
}

func (c *crowd) run() {
	t, calls := c.t, 0 // the race detector sees if two callbacks of the line overlap
	c.ed = c.s.Editor(readline.Options{
		Highlight: func(readline.Status) []style.Span { calls++; return nil },
		BeforeKey: func(s *commands.State) bool { calls++; return s.Config().Set("bell-style", "none") == nil },
		AfterKey:  func(s *commands.State) { s.SetMark(s.Point()) },
	})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var draft string
	var err error
	c.all.Go(func() { draft, err = c.ed.ReadLine(ctx, "> ") })
	synctest.Wait()
	for who := range printers {
		c.all.Go(func() { c.print(ctx, who) })
		c.all.Go(func() { c.ask(ctx, printers+who) })
	}
	letters := c.typeDraft()
	for strings.Contains(c.s.Screen(), "Sure?") { // keys that a question in Do holds back reach the line when it ends
		c.s.Type(pause)
		if strings.Contains(c.s.Screen(), "Sure? [Y/n] ▏") {
			c.s.Type("n")
		}
	}
	want := context.Canceled
	if c.seed%2 == 0 {
		want = readline.ErrClosed
		must(t, c.ed.Close())
	}
	cancel()
	c.all.Wait() // synctest fails the test if anything never ends

	if draft != strings.Repeat("y", letters) || !errors.Is(err, want) {
		t.Errorf("the read gave %d letters in %q, and %v; want %d and %v", len(draft), draft, err, letters, want)
	}
	var next [printers]int
	for _, row := range c.s.Transcript() {
		var who, i int
		if _, err := fmt.Sscanf(row, "out %d %d", &who, &i); err == nil && i == next[who] {
			next[who]++
		} else if !restOfScreen.MatchString(row) {
			t.Errorf("the screen has the row %q", row)
		}
	}
	if next != [printers]int{printedLines, printedLines, printedLines} {
		t.Errorf("the printers' lines came in order as far as %v", next)
	}
}

var restOfScreen = regexp.MustCompile(`^(> y*|Sure\? \[Y/n\]|)$`)
