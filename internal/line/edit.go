package line

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/motion"
)

// Insert adds text at the point and moves past it.
func (l *Line) Insert(text string) { l.InsertTimes(text, 1) }

// InsertTimes is Insert for n copies of text.
func (l *Line) InsertTimes(text string, n int) { l.InsertClip(buffer.Plain(text), n) }

// InsertClip is InsertTimes for a text with chips.
func (l *Line) InsertClip(c buffer.Clip, n int) {
	if n <= 0 || c.Text == "" || !l.Fits(len(c.Text), n, 0) {
		return
	}
	c = l.withinChipLimit(c, n).Repeat(n)
	l.buf.Insert(l.point, c)
	l.changed(l.point + len(c.Text))
}

// changed puts the point at the end of an edit, which may have joined two characters into one.
func (l *Line) changed(end int) {
	l.version++
	l.MovePast(end)
	l.mark = min(l.mark, l.Len())
}

// Delete removes the text between two positions, and moves the point there.
// As in GNU Readline, removing nothing is still a step to undo.
func (l *Line) Delete(a, b int) {
	r := Between(l.Chars().Snap(a), l.Chars().Snap(b))
	l.buf.Delete(r.Start, r.End)
	l.changed(r.Start)
}

// Rubout deletes what Backspace does: the character before the point, or the last sign of a Brahmic syllable.
func (l *Line) Rubout() {
	start := l.Chars().Rubout(l.point)
	l.buf.Delete(start, l.point)
	l.changed(start)
}

// Replace puts text between two positions, as one step to undo, and moves the point past it.
// The chips before the first byte that it changes stay, and so do those after the last.
func (l *Line) Replace(a, b int, text string) {
	l.ReplaceClip(a, b, buffer.Clip{Text: text, Chips: l.sparedChips(l.Range(a, b), text)})
}

// ReplaceClip is Replace for a text with chips of its own. What is left of a chip that it cuts becomes ordinary text.
func (l *Line) ReplaceClip(a, b int, c buffer.Clip) {
	r, t := l.Range(a, b), l.Chars()
	if !l.Fits(len(c.Text), 1, r.End-r.Start) {
		return
	}
	end := r.Start + len(c.Text)
	if chip, ok := t.ChipAt(r.Start); ok && chip.Start < r.Start {
		c, r.Start = buffer.Join(l.buf.Copy(chip.Start, r.Start), c), chip.Start
	}
	if chip, ok := t.ChipAt(r.End); ok && chip.Start < r.End {
		c, r.End = buffer.Join(c, l.buf.Copy(r.End, chip.End)), chip.End
	}
	l.buf.Begin(l.point)
	if r.Start < r.End {
		l.buf.Delete(r.Start, r.End)
	}
	l.buf.Insert(r.Start, l.withinChipLimit(c, 1))
	l.buf.End()
	l.changed(end)
}

// Overwrite puts n copies of text over as many characters of the cursor's line, as one step to undo.
func (l *Line) Overwrite(text string, n int) {
	if n > 0 && l.Fits(len(text), n, 0) {
		l.Replace(l.point, l.covered(text, n), strings.Repeat(text, n))
	}
}

// Overstrike is Overwrite, but undoing it leaves the cursor where it began.
func (l *Line) Overstrike(text string, n int) {
	n = max(n, 0)
	if !l.Fits(len(text), n, 0) {
		return
	}
	start, end := l.point, l.covered(text, n)
	text = strings.Repeat(text, n)
	l.Together(func() {
		l.buf.Insert(start, buffer.Plain(text))
		l.buf.Delete(start+len(text), end+len(text))
	})
	l.changed(start + len(text))
}

func (l *Line) covered(text string, n int) (end int) {
	return min(l.Step(n*l.CharsOf(text).Count(0, len(text))), l.End())
}

// Group makes the changes from now until end is called one step to undo.
func (l *Line) Group() (end func()) {
	l.buf.Begin(l.point)
	return l.buf.End
}

// Together makes the changes of f one step to undo.
func (l *Line) Together(f func()) {
	defer l.Group()()
	f()
}

// Undo reverses the last step, and reports whether there was one.
func (l *Line) Undo() bool { return l.reverse(l.buf.Undo) }

// Redo reverses the last Undo, and reports whether there was one.
func (l *Line) Redo() bool { return l.reverse(l.buf.Redo) }

func (l *Line) reverse(step func(point int) (int, bool)) bool {
	point, ok := step(l.point)
	l.changed(point)
	return ok
}

// Modified reports whether there is anything to undo.
func (l *Line) Modified() bool { return l.buf.Modified() }

// A Casing gives a character its new case. inWord says that it follows a letter or a digit.
type Casing func(r rune, inWord bool) rune

// Upper is the Casing for capitals.
func Upper(r rune, _ bool) rune { return unicode.ToUpper(r) }

// Lower is the Casing for small letters.
func Lower(r rune, _ bool) rune { return unicode.ToLower(r) }

// Capitalized is the Casing that begins each word with a capital.
func Capitalized(r rune, inWord bool) rune {
	if inWord {
		return unicode.ToLower(r)
	}
	return unicode.ToTitle(r)
}

// Swapped is the Casing that gives each letter the other case.
func Swapped(r rune, _ bool) rune {
	if unicode.IsUpper(r) {
		return unicode.ToLower(r)
	}
	return unicode.ToUpper(r)
}

// Recase changes the case of the text between two positions, and leaves the point after it.
func (l *Line) Recase(a, b int, to Casing) {
	span := l.Range(a, b)
	if span.Start == span.End {
		return
	}
	t, inWord := l.Plain(), false
	t.Bytes = t.Bytes[:span.End]
	text := make([]byte, 0, span.End-span.Start)
	for pos, next := span.Start, 0; pos < span.End; pos = next {
		if b := t.Bytes[pos]; pos+1 < span.End && b|t.Bytes[pos+1] < utf8.RuneSelf { // the common case, at a third of the cost
			text, inWord, next = utf8.AppendRune(text, to(rune(b), inWord)), motion.IsWord(rune(b)), pos+1
			continue
		}
		next = t.Next(pos)
		r, rest := t.Rune(pos), t.Bytes[pos:next]
		if r != utf8.RuneError {
			text, rest = utf8.AppendRune(text, to(r, inWord)), rest[utf8.RuneLen(r):]
		}
		text, inWord = append(text, rest...), motion.IsWord(r)
	}
	l.Replace(span.Start, span.End, string(text))
}
