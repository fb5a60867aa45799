package term

import "time"

// A notice is an event that another goroutine has posted.
type notice uint32

const (
	continueNotice notice = 1 << iota
	resizeNotice
	reportNotice
	wakeNotice

	anyNotice = continueNotice | resizeNotice | reportNotice | wakeNotice
)

// maxWakeRun is how many Wake events in a row may pass waiting input. Without a
// bound, a goroutine that prints in a loop would lock the keyboard out.
const maxWakeRun = 16

// Wake makes the current or next call of Next, ReadLine or Wait return a Wake
// event. It never blocks. Wakes coalesce and are never lost. They come before
// waiting input, except that input advances a step after sixteen in a row.
//
// For the editor.
func (t *Terminal) Wake() { t.post(wakeNotice) }

func (t *Terminal) post(n notice) {
	if notice(t.notices.Or(uint32(n)))&n != 0 {
		return // whoever set the bit also signals
	}
	select {
	case t.noticed <- struct{}{}:
	default:
	}
	t.source.Interrupt()
}

// takeNotice returns the most urgent of the posted notices that are in wanted.
func (t *Terminal) takeNotice(wanted notice) (EventKind, bool) {
	posted := notice(t.notices.Load()) & wanted
	if posted == 0 {
		return 0, false
	}
	first := posted & -posted
	t.notices.And(^uint32(first))
	switch first {
	case continueNotice:
		t.resume()
		return Continue, true
	case resizeNotice:
		return Resize, true
	case reportNotice:
		return cursorReport, true
	default:
		return Wake, true
	}
}

// takeNoticeFairly gives input a turn after each run of wakes.
func (t *Terminal) takeNoticeFairly(wanted notice) (EventKind, bool) {
	if t.wakeRun >= maxWakeRun {
		wanted &^= wakeNotice
	}
	kind, ok := t.takeNotice(wanted)
	switch {
	case kind == Wake:
		t.wakeRun++
	case !ok:
		t.wakeRun = 0
	}
	return kind, ok
}

// Wait is like Next but reads no input. It returns Wake, Resize, Continue or
// Timeout.
//
// For the editor.
func (t *Terminal) Wait(timeout time.Duration) Event {
	var expired <-chan time.Time
	if timeout >= 0 {
		timer := time.NewTimer(timeout)
		defer timer.Stop()
		expired = timer.C
	}
	for {
		kind, posted := t.takeNotice(anyNotice)
		if posted {
			return Event{Kind: kind}
		}
		select {
		case <-t.noticed:
		case <-expired:
			return Event{Kind: Timeout}
		}
	}
}
