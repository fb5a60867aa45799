package term

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/readline/readline/internal/device"
)

const (
	// queryText asks for the secondary device attributes, and then for the cursor's place.
	queryText = "\x1b[>c\x1b[6n"
	maxAnswer = 32

	// slowAnswer is the delay from which a terminal is asked no more, since its answers could outlast a read.
	slowAnswer = time.Second
	// lostAnswer is when a query counts as lost, to a child for instance, and may be asked again.
	lostAnswer = time.Minute
	// usualAnswer is how long after the query the end of a read waits for a terminal that has never answered.
	usualAnswer = 300 * time.Millisecond
	// lastChance is the least that it waits.
	lastChance = 100 * time.Millisecond
	// hurriedChance is the most that it waits once the reader's context is done.
	hurriedChance = 10 * time.Millisecond
	// answerGap is how long a begun answer may pause before it is left to the decoder.
	answerGap = 20 * time.Millisecond
)

// A query asks the terminal where its cursor is. At most one is open. Its answer is cut out of the bytes
// as they come in, so that it can arrive in the middle of a key, and Next then returns a CursorReport event.
type query struct {
	t         *Terminal
	open      bool
	asked     time.Time
	stalled   bool // finishAnswer has waited in vain, and nothing has been read since
	collected bool // the end of a read has waited for this one

	answer   device.CursorReport
	answered bool // ever
	slow     bool
}

// Ask returns what to send to the terminal, unless it should not be asked now.
func (q *query) Ask() (sequence string, ok bool) {
	if q.slow || q.open && q.Age() < lostAnswer {
		return "", false
	}
	*q = query{t: q.t, open: true, asked: time.Now(), answered: q.answered}
	return queryText, true
}

// Age returns the time since the last query.
func (q *query) Age() time.Duration { return time.Since(q.asked) }

// Report returns the last answer.
func (q *query) Report() device.CursorReport { return q.answer }

// Collect waits a moment for an answer that is still to come, which would otherwise go to a child or the shell.
// Call it before Release.
func (q *query) Collect() {
	t := q.t
	if !q.open || q.collected || t.restored.Load() {
		return
	}
	q.collected = true
	timeout := usualAnswer
	if q.answered {
		timeout = slowAnswer
	}
	inOrder := len(t.decoder.Unread()) == 0 && !t.decoder.Pasting()
	limit := device.StartCountdown(max(timeout-q.Age(), lastChance))
	for hurried := false; q.open && t.readErr == nil && limit.Left() > 0; {
		if ctx := t.reader.Context; !hurried && ctx != nil && ctx.Err() != nil {
			if t.out.Backlog() {
				break // the query may not even have arrived
			}
			hurried, limit = true, device.StartCountdown(hurriedChance)
		}
		t.readWithin(limit.Left())
	}
	// Keys that were typed ahead of the answer may be a child's. If they cannot go back, the next read has them.
	if inOrder && len(t.decoder.Unread()) > 0 {
		keys := slices.Clone(t.decoder.Unread())
		t.decoder.Discard(len(keys))
		t.decoder.Add(t.driver.PutBack(keys))
	}
}

// readWithin reports whether it has read anything.
func (t *Terminal) readWithin(timeout time.Duration) bool {
	if !t.source.Await(timeout) {
		return false
	}
	t.absorb(t.source.Take(device.Demand{Certain: 1}))
	return true
}

// cutAnswers takes the answers to an open query out of the input, of which the last fresh bytes are new.
func (t *Terminal) cutAnswers(fresh int) {
	q, d := &t.query, &t.decoder
	if !q.open {
		return
	}
	q.stalled = q.stalled && fresh == 0
	for i := max(len(d.Unread())-fresh-maxAnswer, 0); q.open && i < len(d.Unread()); i++ {
		size, _ := answerSize(d.Unread()[i:])
		if size > 0 && q.take(string(d.Unread()[i:i+size])) {
			d.Remove(i, i+size)
			i--
		}
	}
	if !q.open {
		t.post(reportNotice)
	}
}

// take reports whether a sequence of the right shape is an answer, and notes it if so.
func (q *query) take(sequence string) bool {
	params := sequence[len("\x1b[") : len(sequence)-1]
	identity, isIdentity := strings.CutPrefix(params, ">")
	if isIdentity {
		q.answer.Identity = identity
		return true
	}
	rowDigits, colDigits, _ := strings.Cut(params, ";")
	row, rowErr := strconv.Atoi(rowDigits)
	col, colErr := strconv.Atoi(colDigits)
	// xterm sends F3 with a modifier as CSI 1 ; 2 R to CSI 1 ; 16 R. An answer follows the attributes.
	if rowErr != nil || colErr != nil || row == 1 && 2 <= col && col <= 16 && q.answer.Identity == "" {
		return false
	}
	q.answer.Row, q.answer.Col = row-1, col-1
	q.open, q.answered, q.slow = false, true, q.Age() > slowAnswer
	return true
}

// answerSize returns the length of the CSI > … c or CSI … R that p begins with, or else whether p may become one.
func answerSize(p []byte) (size int, begun bool) {
	if p[0] != esc || len(p) > 1 && p[1] != '[' {
		return 0, false
	}
	final := byte('R')
	for i := 2; i < min(len(p), maxAnswer); i++ {
		switch b := p[i]; {
		case b == '>' && i == 2:
			final = 'c'
		case b == final:
			return i + 1, false
		case (b < '0' || b > '9') && b != ';':
			return 0, false
		}
	}
	return 0, len(p) < maxAnswer
}

// finishAnswer reads the rest of an answer that has begun, before any of it can be taken for a key or the end of one.
func (t *Terminal) finishAnswer() {
	for t.query.open && t.readErr == nil {
		unread := t.decoder.Unread()
		start := bytes.LastIndexByte(unread, esc)
		if start < 0 {
			return
		}
		_, begun := answerSize(unread[start:])
		if !begun || t.query.stalled {
			return
		}
		if !t.readWithin(answerGap) {
			t.query.stalled = true // it was a key, such as ESC
			return
		}
	}
}
