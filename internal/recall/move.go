package recall

import "github.com/readline/readline/history"

// Move goes n entries toward the newest, as far as there are any, and reports false if it could not move at all.
func (r *Recall) Move(n int) bool {
	if n == 0 || n < 0 && r.entries().Len() == 0 { // GNU Readline is silent with no history at all
		return true
	}
	r.noteGoal()
	to := r.after(n)
	if to == r.Position() {
		return false
	}
	r.Go(to)
	return true
}

// after returns the position n entries on offer toward the newest, or the furthest that there is.
func (r *Recall) after(n int) int {
	first, end := r.Span()
	to := r.Position()
	if r.Filter == nil {
		return min(max(to+n, first), end)
	}
	for step := max(min(n, Forward), Back); n != 0; n -= step {
		next := r.nextOffered(to+step, step)
		if next < first || next > end {
			break
		}
		to = next
	}
	return to
}

// Fetch is Move to a position, whether the filter passes it or not.
func (r *Recall) Fetch(i int) {
	r.noteGoal()
	r.Go(i)
}

// noteGoal makes the point's offset the one to keep, unless there is one or the point is at the end.
func (r *Recall) noteGoal() {
	if r.goal < 0 && !r.line.AtEnd() {
		r.goal = r.line.Point()
	}
}

// Numbered returns the entry that GNU Readline's fetch-history numbers n, and whether it is before the line shown.
func (r *Recall) Numbered(n int) (i int, ok bool) {
	first, end := r.Span()
	i = n - 1
	switch {
	case n < 0:
		i = r.Position() + n
	case first > 0 && end-first > 1: // once entries have been dropped, it counts from one further on
		i = n
	case first > 0:
		i = first + n - 1
	}
	return i, first <= i && i < r.Position()
}

// Go shows the line at a position.
func (r *Recall) Go(i int) {
	r.show(i)
	l := r.line
	switch {
	case !r.Recalled():
		return
	case r.PointAtStart:
		l.MoveTo(0)
	case r.goal >= 0 && r.PreservePoint:
		l.MoveTo(r.goal)
	}
	r.placeMark()
}

// placeMark puts the mark where GNU Readline has it in an entry: at the end where the point is not.
func (r *Recall) placeMark() {
	if r.line.AtEnd() && !r.MarkAtEnd {
		r.line.SetMark(0)
	} else {
		r.line.SetMark(r.line.Len())
	}
}

// Successor returns the entry after the newest earlier one that equals the text.
func (r *Recall) Successor() (int, bool) {
	q := history.Query{Text: r.line.Text(), Prefix: true, Backward: true}
	i, ok := r.find(q, r.entries().Len()-2)
	for ok && (i == r.at && r.line.Modified() || r.entries().At(i) != q.Text) {
		i, ok = r.find(q, i-1)
		ok = ok && !r.stopped()
	}
	return r.nextOffered(i+1, Forward), ok
}

// LastWord asks Word for the last word.
const LastWord = 1<<31 - 1

// Word returns word n of the entry that lies back entries before the previous one.
// As in GNU Readline, words count from 0, and -1 is the last but one.
func (r *Recall) Word(back, n int) (string, bool) {
	first, _ := r.Span()
	i := r.nextOffered(r.after(-back)-1, Back)
	if i < first {
		return "", false
	}
	words := history.Words(r.Entry(i))
	switch {
	case n == LastWord:
		n = len(words) - 1
	case n < 0:
		n += len(words) - 1
	}
	if n < 0 || n >= len(words) {
		return "", false
	}
	return words[n], true
}
