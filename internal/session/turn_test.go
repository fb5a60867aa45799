package session

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/term"
)

// TestWhoseTurnIsNext sets the turns' states by hand, so that no goroutine runs.
func TestWhoseTurnIsNext(t *testing.T) {
	s := New(term.NewRemote(strings.NewReader(""), io.Discard, "xterm", term.Size{}), &editor.Profile{}, Settings{})
	join := func(k kind) *turn {
		t.Helper()
		joined, err := s.join(t.Context(), k, &editor.Options{})
		if err != nil {
			t.Fatal(err)
		}
		joined.detach()
		joined.activity = parked
		return joined
	}
	enter := func(caller *turn, k engine.Callback) {
		caller.activity, caller.callback = calling, callback{kind: k, since: s.arrivals}
	}
	wantBusy := func(when string) {
		t.Helper()
		if _, err := s.join(t.Context(), lineRead, &editor.Options{}); !errors.Is(err, ErrBusy) {
			t.Errorf("%s a second line gets %v", when, err)
		}
	}

	line := join(lineRead)
	wantBusy("at a wait")
	enter(line, engine.Drawing)
	wantBusy("during Highlight")
	line.activity = parked

	first, second := join(questionRead), join(questionRead)
	if s.front() != line || s.next() != first || s.reader() != line || !first.guarded {
		t.Error("the first question should be announced under the line")
	}
	s.show(first)
	if s.next() != nil {
		t.Error("the second should wait for the first")
	}
	enter(first, engine.Prompted)
	if s.next() != nil || s.reader() != first {
		t.Error("the second came before the first one's callback, so is not its own")
	}
	nested := join(lineRead)
	if s.next() != nested || s.reader() != nested || nested.kind != questionRead {
		t.Error("a read during the callback should go before the second, and stand in")
	}
	wantBusy("while the command waits for a read")
	if first.lent = lentAlone; s.next() != nil || s.hasWork(second) || s.hasWork(nested) {
		t.Error("nothing should run while the terminal is lent")
	}
}
