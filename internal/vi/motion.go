package vi

import (
	"strings"

	"github.com/readline/readline/internal/motion"
)

// Right moves n characters, and never past a newline.
func (e *Editor) Right(n int) {
	l, t := e.line, e.line.Chars()
	to := min(max(l.Step(n), motion.LineStart(t, l.Point())), motion.LineEnd(t, l.Point()), e.lastStop())
	if to == l.Point() {
		e.host.Bell()
	}
	l.MoveTo(to)
}

// Column moves to column n, counted from 1.
func (e *Editor) Column(n int) {
	l := e.line
	l.MoveTo(min(l.Chars().Step(l.Start(), max(n-1, 0)), l.End()))
}

// NextWord moves to the start of the nth word after the cursor.
func (e *Editor) NextWord(words motion.Classifier, n int) {
	l := e.line
	switch {
	case n < 0:
		e.PrevWord(words, -n)
	case e.vim:
		e.nextWordInLines(words, n)
	case l.AtEnd(), e.operator == nil && l.Point() == l.Len()-1: // GNU Readline is silent on a last character of several bytes
		e.host.Bell()
	case e.operator == nil:
		l.MoveTo(words.NextStart(l.Chars(), l.Point(), n))
	default:
		l.MoveTo(e.wordLimit(words.NextStart(l.Chars(), l.Point(), n)))
	}
}

// nextWordInLines is Vim's w. An operator's last word ends with its line, and a change that begins on a word leaves the blanks after.
func (e *Editor) nextWordInLines(words motion.Classifier, n int) {
	l, t, pos := e.line, e.line.Chars(), e.line.Point()
	if e.operator != nil && e.operator.operation == Change && pos < t.Len() && !motion.IsSpace(t.Rune(pos)) {
		_, end := words.Object(t, pos, 1, false)
		l.MoveTo(t.Prev(end))
		e.NextEnd(words, n-1)
		return
	}
	pos = motion.Stepwise(t, pos, n-1, 1, words.NextStart)
	to := motion.Stepwise(t, pos, min(n, 1), 1, words.NextStart)
	if e.operator != nil {
		to = min(to, max(motion.LineEnd(t, pos), pos+1))
	}
	l.MoveTo(to)
}

// backInLines makes a motion back by words n times. As in Vim, it stops at an empty line, and fails at the start of the text.
func (e *Editor) backInLines(back func(t motion.Text, pos, n int) int, n int) {
	l := e.line
	if l.Point() == 0 {
		e.noTarget()
	}
	l.MoveTo(motion.Stepwise(l.Chars(), l.Point(), n, -1, back))
}

// wordLimit shortens an operator's motion by words. No operator takes the break after the last word
// of a line, and a change leaves the blanks after any word.
func (e *Editor) wordLimit(to int) int {
	l := e.line
	trimmed := motion.SkipBack(l.Chars(), to, motion.IsSpace)
	if e.operator.operation == Change {
		return max(trimmed, l.Step(1))
	}
	return min(to, max(l.EndOf(max(trimmed, l.Point())), l.Step(1)))
}

// PrevWord moves to the start of the nth word before the cursor.
func (e *Editor) PrevWord(words motion.Classifier, n int) {
	l := e.line
	switch {
	case n < 0:
		e.NextWord(words, -n)
	case e.vim:
		e.backInLines(words.PrevStart, n)
	case l.Point() == 0:
		e.host.Bell()
	default:
		l.MoveTo(words.PrevStart(l.Chars(), l.Point(), n))
		if l.Point() == 1 { // GNU Readline joins the first character to a word that begins straight after it
			l.MoveTo(0)
		}
	}
}

// NextEnd moves to the last character of the nth word that ends after the cursor.
func (e *Editor) NextEnd(words motion.Classifier, n int) {
	e.include(true)
	l := e.line
	if n < 0 {
		e.host.Bell()
		return
	}
	if l.MoveTo(words.NextEnd(l.Chars(), l.Point(), n)); e.vim && n > 0 && motion.IsSpace(l.Under()) { // there is no such word
		l.MoveTo(l.Len())
	}
}

// PrevEnd moves to the last character of the nth word that ends before the cursor.
func (e *Editor) PrevEnd(words motion.Classifier, n int) {
	e.include(e.line.Point() > 0)
	e.backInLines(words.PrevEnd, n)
}

// A charFind is a search for a character.
type charFind struct {
	char  string
	step  int
	short bool // stop before it
}

// Find reads a character and moves to its nth occurrence, as the key f, F, t or T does.
func (e *Editor) Find(key string, n int) {
	e.host.ReadChar(func(char string) {
		f := charFind{char, 1, strings.EqualFold(key, "t")}
		if key == "F" || key == "T" {
			f.step = -1
		}
		e.memory.lastFind = f
		e.find(f, n)
	})
}

// FindAgain repeats the last Find, or reverses it. In one line, as in GNU Readline, t stays before the same character.
func (e *Editor) FindAgain(n int, reverse bool) {
	f := e.memory.lastFind
	switch {
	case f.char == "" && e.operator != nil:
		e.noTarget()
		return
	case f.char == "":
		return
	case reverse:
		f.step = -f.step
	}
	if e.vim && f.short && n == 1 && e.line.HasAt(e.line.Step(f.step), f.char) {
		n++
	}
	e.find(f, n)
}

func (e *Editor) find(f charFind, n int) {
	l, from := e.line, e.line.Point()
	e.include(f.step > 0)
	at, foundAll := motion.Find(l.Chars(), from, f.step*n, f.char)
	if at == from || e.vim && !foundAll || at < l.Start() || at > l.End() {
		e.noTarget()
		return
	}
	if !foundAll { // as in GNU Readline, the cursor goes to the last that there is
		e.host.Bell()
	}
	l.MoveTo(at)
	if f.short {
		l.MoveTo(l.Step(-f.step))
	}
}

// Match moves to the partner of this bracket, or of the next on the line. In one line, as in GNU Readline, that must be an opener.
func (e *Editor) Match() {
	l, t := e.line, e.line.Chars()
	at := motion.Skip(t, l.Point(), func(r rune) bool { return !motion.IsBracket(r) })
	if at < l.End() && (at == l.Point() || e.vim || strings.ContainsRune("([{", t.Rune(at))) {
		if partner, ok := motion.Partner(t, at); ok {
			e.include(partner > l.Point() || e.vim)
			l.MoveTo(partner)
			return
		}
	}
	e.noTarget()
}

// SetMark gives the cursor's position a name from a to z.
func (e *Editor) SetMark(name string) {
	if len(name) != 1 || name < "a" || name > "z" {
		e.host.Bell()
		return
	}
	if e.marks == nil {
		e.marks = map[string]int{}
	}
	e.marks[name] = e.line.Point()
}

// GoToMark moves to the mark of that name. ` names the line's own mark.
func (e *Editor) GoToMark(name string) {
	pos, ok := e.marks[name]
	switch {
	case name == "`":
		e.line.MoveTo(e.line.Mark())
	case ok:
		e.line.MoveTo(pos)
	default:
		e.noTarget()
	}
}

// RuboutStart returns where n of GNU Readline's C-w in vi mode kill back to: where letters and other characters meet.
func (e *Editor) RuboutStart(n int) int {
	t, to := e.line.Chars(), e.line.Point()
	boundary := func(r rune) bool { return !motion.IsWord(r) }
	for n = max(n, 1); n > 0 && to > 0; n-- {
		if to == t.Len() {
			to = t.Prev(motion.SkipBack(t, to, motion.IsBlank))
		}
		if boundary(t.Rune(to)) || boundary(t.Before(to)) && to == e.line.Point() {
			to = motion.SkipBack(t, to, boundary)
		} else {
			to = motion.SkipBack(t, to, motion.IsWord)
		}
	}
	return to
}
