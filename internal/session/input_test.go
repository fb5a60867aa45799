package session

import (
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/readline/readline/term"
)

func TestTheRestOfAnAnswerReachesNoRead(t *testing.T) {
	for _, c := range []struct{ rest, typed, want string }{
		{"es", "\rx", "x"}, {"es", "es\r\r", "\r"}, {"es", "ES x", "ES x"}, {"es", "e\r", "e\r"}, {"es", "x\r", "x\r"},
		{"es", "es|x\r", "x\r"}, {"es", "e|s\r", "es\r"}, {"o", "|\r", "\r"}, {"o", "\x1b[A", "\x1b[A"},
	} {
		synctest.Test(t, func(t *testing.T) {
			keys, keyboard := io.Pipe()
			in := &input{term: term.NewRemote(keys, io.Discard, "xterm", term.Size{})}
			in.expectRest(c.rest)
			go func() {
				for piece := range strings.SplitSeq(c.typed, "|") { // the bar is a pause
					if piece != "" {
						_, _ = io.WriteString(keyboard, piece) // the pipe is open
					}
					time.Sleep(time.Second)
				}
				_ = keyboard.Close()
			}()
			got := ""
			for event, err := in.next(-1); err == nil; event, err = in.next(-1) {
				got += event.Text
			}
			if got != c.want || in.keys.Load() != int64(len(term.Split(c.want))) {
				t.Errorf("before %q, %q gives %q in %d keys; want %q", c.rest, c.typed, got, in.keys.Load(), c.want)
			}
		})
	}
}

func TestTypeaheadPastItsLimitKeepsNoLaterKey(t *testing.T) {
	var a typeahead
	for _, text := range []string{"a", strings.Repeat("x", minAhead), "\r"} {
		a.add(term.Event{Kind: term.Key, Text: text}, false, 10)
	}
	if first, second := a.take(), a.take(); first.Text != "a" || second.Kind != term.PasteTooLong || !a.empty() {
		t.Errorf("it gives %v, %v and %d more", first, second.Kind, len(a.events))
	}
	if a.add(term.Event{Kind: term.Key, Text: "b"}, false, 10); a.empty() {
		t.Error("it stays full once it has been emptied")
	}
}
