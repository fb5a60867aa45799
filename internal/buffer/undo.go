package buffer

import (
	"cmp"
	"slices"
)

type kind uint8

const (
	inserted kind = iota
	deleted
	opened // the changes up to the matching closed are one step
	closed
)

// A change is one entry of the undo log. An insertion keeps only its place.
type change struct {
	kind       kind
	start, end int
	clip       Clip
}

func (c *change) size() int {
	const itself = 96 // with its share of the log's spare capacity
	return itself + c.clip.Size()
}

type log struct {
	done, undone []change
	open         int // groups begun and not ended
	size         int // of both lists
}

// typedRun is how many typed bytes make one step, as in GNU Readline.
const typedRun = 20

func (b *Buffer) record(c change) {
	if b.secret {
		return
	}
	l := &b.log
	if c.kind == inserted || c.kind == deleted {
		for len(l.undone) > 0 {
			l.pop(&l.undone)
		}
		l.undone = nil
	}
	if n := len(l.done); n > 0 && c.kind == inserted && c.end-c.start == 1 {
		if last := &l.done[n-1]; last.kind == inserted && last.end == c.start && last.end-last.start < typedRun {
			last.end++
			return
		}
	}
	l.push(&l.done, c)
	// What is kept has room for a step that deletes the whole line, and the margin makes trimming rare.
	if budget := cmp.Or(b.Budget, Limit); l.size-budget > budget/2 {
		l.trim(budget + budget/4)
	}
}

func (l *log) push(to *[]change, c change) {
	*to = append(*to, c)
	l.size += c.size()
}

func (l *log) pop(from *[]change) change {
	last := len(*from) - 1
	c := (*from)[last]
	*from = slices.Delete(*from, last, last+1) // which lets go of its text
	l.size -= c.size()
	return c
}

// trim keeps the newest steps that fit in so many bytes. It keeps no part of a group that has ended,
// since undoing that would give a text that was never shown.
func (l *log) trim(most int) {
	keep, total, depth := len(l.done), 0, 0
	l.size = 0
	for i, c := range slices.Backward(l.done) {
		total += c.size()
		if total > most {
			break
		}
		switch {
		case c.kind == closed:
			depth++
		case c.kind == opened && depth > 0:
			depth--
		}
		if depth == 0 {
			keep, l.size = i, total
		}
	}
	l.done, l.undone = append([]change(nil), l.done[keep:]...), nil
}

// Begin starts a group of changes that are undone as one step, with the cursor at point. Groups nest.
func (b *Buffer) Begin(point int) {
	b.log.open++
	b.record(change{kind: opened, start: point})
}

// End ends the innermost group, if one is open.
func (b *Buffer) End() {
	if b.log.open > 0 {
		b.log.open--
		b.record(change{kind: closed})
	}
}

// EndAll ends every open group.
func (b *Buffer) EndAll() {
	for b.log.open > 0 {
		b.End()
	}
}

// DropEmptyStep forgets the newest step if it is a group with nothing in it.
func (b *Buffer) DropEmptyStep() {
	l := &b.log
	if n := len(l.done); n >= 2 && l.done[n-2].kind == opened && l.done[n-1].kind == closed {
		l.pop(&l.done)
		l.pop(&l.done)
	}
}

// UndoneAt returns where the cursor was when the step began that Redo would make again, if there is one.
func (b *Buffer) UndoneAt() (point int, ok bool) {
	if n := len(b.log.undone); n > 0 {
		return b.log.undone[n-1].start, true
	}
	return 0, false
}

// Modified reports whether there is anything to undo.
func (b *Buffer) Modified() bool { return len(b.log.done) > 0 }

// Forget drops the undo log, so that the present text is where undoing ends.
func (b *Buffer) Forget() { b.log = log{} }

// LastInsertion returns the text that the newest change inserted, if it was an insertion.
func (b *Buffer) LastInsertion() (c Clip, ok bool) {
	n := len(b.log.done)
	if n == 0 || b.log.done[n-1].kind != inserted {
		return Clip{}, false
	}
	last := b.log.done[n-1]
	return b.Copy(last.start, last.end), true
}

// Undo reverses the last step and returns where it leaves a cursor that was at point.
func (b *Buffer) Undo(point int) (int, bool) { return b.reverse(&b.log.done, &b.log.undone, point) }

// Redo reverses the last Undo, unless the text has been changed since.
func (b *Buffer) Redo(point int) (int, bool) { return b.reverse(&b.log.undone, &b.log.done, point) }

// reverse takes one step off from, applies its opposite and puts that on to.
func (b *Buffer) reverse(from, to *[]change, point int) (int, bool) {
	if len(*from) == 0 {
		return point, false
	}
	for depth := 0; len(*from) > 0; {
		c := b.log.pop(from)
		switch {
		case c.kind == inserted:
			b.log.push(to, change{kind: deleted, start: c.start, clip: b.Copy(c.start, c.end)})
			b.splice(c.start, c.end, Clip{})
			point = c.start
		case c.kind == deleted:
			b.splice(c.start, c.start, c.clip)
			point = c.start + len(c.clip.Text)
			b.log.push(to, change{kind: inserted, start: c.start, end: point})
		case c.kind == closed:
			depth++
			b.log.push(to, change{kind: opened, start: c.start})
		case depth == 0: // the start of a group that is still open
			b.log.open = max(b.log.open-1, 0)
			return point, false
		default:
			depth--
			b.log.push(to, change{kind: closed, start: c.start})
		}
		if depth == 0 {
			break
		}
	}
	return point, true
}
