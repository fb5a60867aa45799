package recall

import "strings"

// A TypedSearch is a run of searches for the text that was before the cursor when it began.
type TypedSearch struct {
	PointAtEnd bool // of an entry that is found, as in fish, and not at the match

	recall  *Recall
	text    string
	atStart bool
	found   string // the entry found last; its repeats are passed over if there is anything else
}

// SearchTyped begins a TypedSearch. With atStart, an entry must begin with the text.
func (r *Recall) SearchTyped(atStart bool) *TypedSearch {
	return &TypedSearch{recall: r, text: r.line.Slice(0, r.line.Point()), atStart: atStart}
}

// AtStart reports whether an entry must begin with the text.
func (t *TypedSearch) AtStart() bool { return t.atStart }

// ShowsMatch reports whether the line is an entry that was found by some text.
func (t *TypedSearch) ShowsMatch() bool { return t.found != "" }

// Advance goes n matches toward the newest, and reports false if there is none.
func (t *TypedSearch) Advance(n int) bool {
	r := t.recall
	if t.text == "" || n == 0 {
		return r.Move(n)
	}
	step := max(min(n, Forward), Back)
	q := r.query(t.text, step)
	q.Prefix = t.atStart
	to, left := r.Position(), n*step
	for left > 0 {
		i, ok := r.find(q, to+step)
		if !ok {
			break
		}
		to = i
		if r.Entry(i) != t.found {
			t.found, left = r.Entry(i), left-1
		}
	}
	if to == r.Position() {
		if !t.PointAtEnd {
			r.line.MoveTo(len(t.text))
		}
		return false
	}
	r.noteGoal()
	r.show(to)
	r.line.SetMark(r.line.Len())
	match := firstMatch(q, t.found)
	first, _ := r.Span()
	switch {
	case t.PointAtEnd:
		r.line.SetMark(0)
	case t.atStart:
		r.line.MoveTo(match.End)
	case left == 0 || to == first: // where the matches ran out sooner, GNU Readline leaves the point at the end
		r.line.MoveTo(match.Start)
	}
	return true
}

// DraftHasLines reports whether the text that the search has put aside is of several lines.
func (t *TypedSearch) DraftHasLines() bool { return strings.Contains(t.recall.Entry(Draft), "\n") }

// BackToDraft shows the draft again, and reports false if it is shown already.
func (t *TypedSearch) BackToDraft() bool {
	r := t.recall
	if !r.Recalled() {
		return false
	}
	r.show(Draft)
	r.line.MoveTo(len(t.text))
	t.found = ""
	return true
}
