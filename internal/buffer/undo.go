package buffer

import "slices"

type kind uint8

const (
	inserted kind = iota
	deleted
	opened // the changes up to the matching closed are one step
	closed
)

// A change is one entry of the record. An insertion keeps only its place.
type change struct {
	kind       kind
	start, end int
	text       string
}

type log struct {
	done, undone []change
	open         int // groups begun and not ended
	weight       int
}

const (
	// typedRun is how many typed bytes make one step, as in GNU Readline.
	typedRun = 20
	// When the record outweighs maxWeight, all but its newest quarter is forgotten.
	maxWeight    = 2 * Limit
	changeWeight = 64
)

func (b *Buffer) record(c change) {
	if b.secret {
		return
	}
	l := &b.log
	if c.kind == inserted || c.kind == deleted {
		l.undone = nil
	}
	if n := len(l.done); n > 0 && c.kind == inserted && c.end-c.start == 1 {
		if last := &l.done[n-1]; last.kind == inserted && last.end == c.start && last.end-last.start < typedRun {
			last.end++
			return
		}
	}
	l.done = append(l.done, c)
	l.weight += changeWeight + len(c.text)
	if l.weight > maxWeight {
		l.shed()
	}
}

func (l *log) shed() {
	l.weight = 0
	keep := len(l.done)
	for keep > 0 && l.weight < maxWeight/4 {
		keep--
		l.weight += changeWeight + len(l.done[keep].text)
	}
	l.done = slices.Clone(l.done[keep:])
}

// Begin starts a group of changes that are undone as one step. Groups nest.
func (b *Buffer) Begin() {
	b.log.open++
	b.record(change{kind: opened})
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

// Modified reports whether there is anything to undo.
func (b *Buffer) Modified() bool { return len(b.log.done) > 0 }

// Forget drops the record, so that the present text is where undoing ends.
func (b *Buffer) Forget() { b.log = log{} }

// LastInsertion returns the text that the newest change inserted, if it was an insertion.
func (b *Buffer) LastInsertion() (text string, ok bool) {
	n := len(b.log.done)
	if n == 0 || b.log.done[n-1].kind != inserted {
		return "", false
	}
	last := b.log.done[n-1]
	return string(b.text[last.start:last.end]), true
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
		c := (*from)[len(*from)-1]
		*from = (*from)[:len(*from)-1]
		switch {
		case c.kind == inserted:
			*to = append(*to, change{kind: deleted, start: c.start, text: string(b.text[c.start:c.end])})
			b.splice(c.start, c.end, "")
			point = c.start
		case c.kind == deleted:
			b.splice(c.start, c.start, c.text)
			point = c.start + len(c.text)
			*to = append(*to, change{kind: inserted, start: c.start, end: point})
		case c.kind == closed:
			depth++
			*to = append(*to, change{kind: opened})
		case depth == 0: // the start of a group that is still open
			b.log.open = max(b.log.open-1, 0)
			return point, false
		default:
			depth--
			*to = append(*to, change{kind: closed})
		}
		if depth == 0 {
			break
		}
	}
	return point, true
}
