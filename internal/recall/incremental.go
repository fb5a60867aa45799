package recall

import (
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// An Incremental is a search that moves while its text is typed. The line being edited is the one that it
// last found. Its methods report false where GNU Readline rings.
type Incremental struct {
	recall    *Recall
	text      string
	step      int
	failed    bool
	abandoned bool

	entry, offset int        // where the search goes on from
	match         line.Range // in the line being edited
	found         bool       // some line has matched
	previous      string     // that line; its repeats are passed over
	ranPast       bool       // it has failed in a further line, so as in GNU Readline it does not look in this one again

	origin struct{ entry, point, mark int }
}

// Search begins an incremental search in a direction.
func (r *Recall) Search(step int) *Incremental {
	q := &Incremental{recall: r, step: step, entry: r.Position(), offset: r.line.Point()}
	q.origin.entry, q.origin.point, q.origin.mark = q.entry, q.offset, r.line.Mark()
	return q
}

// Text returns what is sought.
func (q *Incremental) Text() string { return q.text }

// Label returns GNU Readline's name for the search as it stands.
func (q *Incremental) Label() string {
	label := "i-search"
	if q.step == Back {
		label = "reverse-" + label
	}
	if q.failed {
		label = "failed " + label
	}
	return label
}

// Match returns the match in the line, which is empty if there is none, and whether anything has been sought yet.
func (q *Incremental) Match() (match line.Range, tried bool) {
	if q.failed {
		return line.Range{}, true
	}
	return q.recall.line.Range(q.match.Start, q.match.End), q.found
}

// Add makes the text longer.
func (q *Incremental) Add(text string) bool {
	q.text += text
	if q.ranPast { // a longer text is in no line that the shorter was not in
		q.exhaust()
		return false
	}
	return q.search()
}

// Rubout makes the text a character shorter.
func (q *Incremental) Rubout() bool {
	q.text = q.text[:q.recall.line.CharsOf(q.text).Rubout(len(q.text))]
	q.ranPast = false
	return q.search()
}

// AddWord adds the word that follows the match in the line.
func (q *Incremental) AddWord() bool {
	return q.addUpTo(func(t motion.Text, pos int) int { return motion.Skip(t, pos, motion.IsWord) })
}

// AddRest adds all that follows the match in the line.
func (q *Incremental) AddRest() bool {
	return q.addUpTo(func(t motion.Text, _ int) int { return t.Len() })
}

func (q *Incremental) addUpTo(end func(t motion.Text, pos int) int) bool {
	l := q.recall.line
	from := l.Point() + len(q.text)
	if from >= l.Len() || end(l.Chars(), from) == from {
		q.failed = q.failed || q.text == "" // as in GNU Readline
		return false
	}
	return q.Add(l.Text()[from:end(l.Chars(), from)])
}

// Again looks for the next match in a direction. With no text yet, it looks for the last search's.
func (q *Incremental) Again(step int) bool {
	switch {
	case step != q.step:
		q.step = step
	case q.text != "":
		q.offset += step
	case q.recall.incremental == nil:
		return true
	default:
		q.text = *q.recall.incremental
	}
	return q.search()
}

func (q *Incremental) search() bool {
	q.failed = q.text == "" || !q.findNext()
	if q.failed {
		q.exhaust()
		return false
	}
	q.ranPast = false
	q.recall.show(q.entry)
	l := q.recall.line
	q.offset, q.found, q.previous = q.match.Start, true, l.Text()
	l.MoveTo(q.match.Start)
	return true
}

// findNext looks in the rest of this line, then in further entries, and going forward in the draft.
func (q *Incremental) findNext() bool {
	r := q.recall
	query := r.query(q.text, q.step)
	if !q.ranPast {
		match, ok := occurrence(query, r.Entry(q.entry), q.offset)
		if ok {
			q.match = match
			return true
		}
	}
	_, draft := r.Span()
	for at := q.entry; ; {
		next, ok := r.find(query, at+q.step)
		if !ok && q.step == Forward && at < draft {
			next, ok = draft, satisfies(query, r.Entry(draft))
		}
		if !ok {
			return false
		}
		at = next
		if !q.found || r.Entry(at) != q.previous {
			q.entry, q.match = at, firstMatch(query, r.Entry(at))
			return true
		}
	}
}

// exhaust leaves the offset where GNU Readline's does after a failure: at the start of the oldest line,
// or as far into the newest as the text could begin.
func (q *Incremental) exhaust() {
	first, draft := q.recall.Span()
	lastStart := len(q.recall.Entry(draft)) - len(q.text) + 1
	switch {
	case q.text == "":
	case q.step == Back:
		q.offset, q.ranPast = 0, q.entry > first
	case q.entry < draft:
		q.offset, q.ranPast = max(lastStart, 0), true
	case q.ranPast:
		q.offset = max(len(q.recall.Entry(first))-len(q.text)+1, 0)
	default:
		q.offset = max(lastStart, q.offset)
	}
}

// Finish ends the search on the line that it found, unless it has been abandoned.
func (q *Incremental) Finish() {
	if q.abandoned {
		return
	}
	q.recall.incremental = &q.text
	l := q.recall.line
	switch { // the mark is where GNU Readline leaves it
	case q.entry != q.origin.entry:
		if _, draft := q.recall.Span(); q.origin.entry < draft {
			q.recall.noteGoal()
		}
		l.MoveTo(l.Len())
		q.recall.placeMark()
	case q.found && q.recall.MarksMatch:
		l.SetMark(q.match.End)
	default:
		l.SetMark(q.origin.mark)
	}
	l.MoveTo(q.offset)
}

// Abandon ends the search where it began.
func (q *Incremental) Abandon() {
	q.abandoned = true
	q.recall.show(q.origin.entry)
	q.recall.line.MoveTo(q.origin.point)
	q.recall.line.SetMark(q.origin.mark)
}
