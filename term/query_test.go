package term

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/readline/readline/internal/device"
)

func ask(t *testing.T, term *Terminal) *query {
	t.Helper()
	q := &term.query
	_, ok := q.Ask()
	if !ok {
		t.Fatal("the terminal cannot be asked")
	}
	return q
}

func TestAnAnswerIsNotF3(t *testing.T) {
	const shiftF3 = "\x1b[1;2R"
	term := remote(iotest.OneByteReader(strings.NewReader(shiftF3 + "\x1b[>84;0;0c\x1b[1;2R" + shiftF3)))
	q := ask(t, term)
	var events []Event
	for event, err := term.Next(device.Forever); err == nil; event, err = term.Next(device.Forever) {
		if event.Kind != Partial {
			events = append(events, event)
		}
	}
	if len(events) != 3 || events[0].Text != shiftF3 || events[1].Kind != cursorReport || events[2].Text != shiftF3 {
		t.Errorf("the events are %q", events)
	}
	if got := q.Report(); got != (device.CursorReport{Row: 0, Col: 1, Identity: "84;0;0"}) {
		t.Errorf("the answer is %v", got)
	}
}

func TestReadLeavesOutALateAnswer(t *testing.T) {
	const input = "ab\x1b[A\x1b[>84;0;0c\x1b[12;30Rcd"
	for _, in := range []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))} {
		term := remote(in)
		ask(t, term)
		got, err := io.ReadAll(term)
		if string(got) != "ab\x1b[Acd" || err != nil {
			t.Errorf("Read gives %q, %v", got, err)
		}
	}
}
