package recall

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/line"
)

// The directions of a search.
const (
	Back    = -1
	Forward = 1
)

// A Syntax is how the text of a search is read.
type Syntax uint8

// In each, ^ first means at the start of an entry.
const (
	Literal Syntax = iota
	Glob
	Regexp
)

// sought is what a non-incremental search last looked for.
type sought struct {
	text     string
	pattern  *regexp.Regexp // nil if the text is to be found as it is
	hopeless bool           // nothing matches it
	from     place          // the last match, or else where the search began
}

// Seek makes text the thing that Again looks for, unless it is empty.
func (r *Recall) Seek(text string, syntax Syntax) (err error) {
	next := sought{text: text, from: r.here()}
	switch {
	case text == "":
		return nil
	case syntax == Literal && text == "^": // as in GNU Readline
		next.hopeless = true
	case syntax == Regexp:
		next.pattern, err = compile(text, r.IgnoreCase)
	case syntax == Glob && strings.ContainsAny(text, `*?[\`):
		next.pattern, _ = compile(globToRegexp(text), r.IgnoreCase)
		next.hopeless = next.pattern == nil // as in GNU Readline, a malformed pattern is no error
	}
	if err == nil {
		r.sought = next
	}
	return err
}

// Seeks reports whether anything has been sought.
func (r *Recall) Seeks() bool { return r.sought.text != "" }

// Again shows the next entry that has what is sought, with the point at its start and the mark at its end.
// As in GNU Readline it goes on from the last match, wherever the user has moved since, and in a later read too.
func (r *Recall) Again(step int) (match line.Range, ok bool) {
	i, match, ok := r.findSought(step)
	if ok {
		r.noteGoal()
		r.show(i)
		r.sought.from = r.here()
		r.line.MoveTo(0)
		r.line.SetMark(r.line.Len())
	}
	return match, ok
}

func (r *Recall) findSought(step int) (i int, match line.Range, ok bool) {
	if r.sought.text == "" || r.sought.hopeless {
		return 0, match, false
	}
	from, _ := r.locate(r.sought.from)
	from = min(from, r.entries().Len())
	if r.sought.pattern != nil {
		first, end := r.Span()
		for i = from + step; first <= i && i < end && !r.stopped(); i += step {
			if at := r.sought.pattern.FindStringIndex(r.Entry(i)); at != nil && r.Filter.passes(r.entries(), i) {
				return i, line.Between(at[0], at[1]), true
			}
		}
		return i, match, false
	}
	q := r.query(r.sought.text, step)
	q.Text, q.Prefix = strings.CutPrefix(q.Text, "^")
	i, ok = r.find(q, from+step)
	if ok {
		match = firstMatch(q, r.Entry(i))
	}
	return i, match, ok
}

func (r *Recall) stopped() bool { return r.Stopped != nil && r.Stopped() }

func (r *Recall) query(text string, step int) history.Query {
	return history.Query{Text: text, Backward: step < 0, IgnoreCase: r.IgnoreCase}
}

func direction(q history.Query) int {
	if q.Backward {
		return Back
	}
	return Forward
}

// find returns the nearest entry from a position on that matches, edits included.
func (r *Recall) find(q history.Query, from int) (int, bool) {
	first, end := r.Span()
	step := direction(q)
	if q.Backward {
		from = min(from, end-1)
	} else {
		from = max(from, first)
	}
	best, ok := r.Filter.search(r.entries(), q, from, r.stopped)
	for ok && r.edits[best].buf != nil {
		best, ok = r.Filter.search(r.entries(), q, best+step, r.stopped)
	}
	for i, e := range r.edits {
		nearer := (i-from)*step >= 0 && (!ok || (best-i)*step > 0)
		if nearer && i < end && satisfies(q, string(e.buf.Bytes())) && r.Filter.passes(r.entries(), i) {
			best, ok = i, true
		}
	}
	return best, ok && best >= first
}

func satisfies(q history.Query, text string) bool {
	if q.IgnoreCase {
		text, q.Text = strings.ToLower(text), strings.ToLower(q.Text)
	}
	return strings.HasPrefix(text, q.Text) || !q.Prefix && strings.Contains(text, q.Text)
}

// firstMatch returns the match that a search meets first in an entry that has one.
func firstMatch(q history.Query, entry string) line.Range {
	from := 0
	if q.Backward && !q.Prefix {
		from = len(entry)
	}
	match, _ := occurrence(q, entry, from)
	return match
}

// occurrence returns the nearest match of q in text that begins at from or further in q's direction.
func occurrence(q history.Query, text string, from int) (line.Range, bool) {
	if q.Backward {
		from = min(from, len(text))
	}
	for at := from; 0 <= at && at <= len(text); at += direction(q) {
		if n, ok := matchLength(q, text[at:]); ok {
			return line.Between(at, at+n), true
		}
	}
	return line.Range{}, false
}

func matchLength(q history.Query, text string) (n int, ok bool) {
	if !q.IgnoreCase {
		return len(q.Text), strings.HasPrefix(text, q.Text)
	}
	for _, want := range q.Text {
		r, size := utf8.DecodeRuneInString(text[n:])
		if size == 0 || unicode.ToLower(r) != unicode.ToLower(want) {
			return 0, false
		}
		n += size
	}
	return n, true
}
