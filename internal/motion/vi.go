package motion

import "cmp"

// A Classifier sorts characters into the kinds that vi words are made of. White space is kind 0.
type Classifier func(rune) int

// Small tells identifiers from punctuation, as Vim does.
func Small(r rune) int {
	switch {
	case IsSpace(r):
		return 0
	case IsIdentifier(r):
		return 1
	}
	return 2
}

// ASCII is Small as GNU Readline has it for w, b and e: letters beyond ASCII count as punctuation.
func ASCII(r rune) int {
	if r >= 0x80 {
		return 2
	}
	return Small(r)
}

// Big knows only white space, for W, B and E.
func Big(r rune) int { return min(Small(r), 1) }

func (c Classifier) like(r rune) func(rune) bool {
	kind := c(r)
	return func(r rune) bool { return c(r) == kind }
}

// NextStart returns the start of the nth word after pos, or the end of the text.
func (c Classifier) NextStart(t Text, pos, n int) int {
	for ; n > 0 && pos < t.Len(); n-- {
		pos = Skip(t, Skip(t, pos, c.like(t.Rune(pos))), IsSpace)
	}
	return pos
}

// PrevStart returns the start of the nth word before pos.
func (c Classifier) PrevStart(t Text, pos, n int) int {
	for ; n > 0 && pos > 0; n-- {
		pos = SkipBack(t, pos, IsSpace)
		pos = SkipBack(t, pos, c.like(t.Before(pos)))
	}
	return pos
}

// NextEnd returns the last character of the nth word that ends after pos.
func (c Classifier) NextEnd(t Text, pos, n int) int {
	for ; n > 0 && t.Next(pos) < t.Len(); n-- {
		pos = Skip(t, t.Next(pos), IsSpace)
		pos = t.Prev(Skip(t, pos, c.like(t.Rune(pos))))
	}
	return pos
}

// PrevEnd returns the last character of the nth word that ends before pos.
func (c Classifier) PrevEnd(t Text, pos, n int) int {
	for ; n > 0 && pos > 0; n-- {
		if pos < t.Len() {
			pos = SkipBack(t, pos, c.like(t.Rune(pos)))
		}
		pos = t.Prev(SkipBack(t, pos, IsSpace))
	}
	return pos
}

// Object returns the extent of n words from the one at pos, as Vim's iw does, or its aw if around.
func (c Classifier) Object(t Text, pos, n int, around bool) (start, end int) {
	run := func(pos int) func(rune) bool {
		like := c.like(t.Rune(pos))
		return func(r rune) bool { return r != '\n' && like(r) }
	}
	start, end = SkipBack(t, pos, run(pos)), pos
	onBlank := IsSpace(t.Rune(pos))
	for i := 0; i < n && end < t.Len(); i++ {
		if i > 0 && t.Rune(end) == '\n' && (!around || !onBlank) {
			end++
		}
		if around && onBlank {
			end = StopAtEmptyLine(t, end, Skip(t, end, IsSpace))
		}
		end = Skip(t, end, run(end))
		if around && !onBlank {
			end = Skip(t, end, IsBlank)
		}
	}
	if around && !onBlank && !IsBlank(t.Before(end)) {
		if blanks := SkipBack(t, start, IsBlank); blanks > LineStart(t, start) {
			start = blanks
		}
	}
	return start, end
}

// ObjectBack returns where a selection that grows backward from pos begins after n more such objects.
func (c Classifier) ObjectBack(t Text, pos, n int, around bool) int {
	for ; n > 0 && pos > 0; n-- {
		if pos = t.Prev(pos); t.Rune(pos) == '\n' && !IsEmptyLine(t, pos) {
			pos = t.Prev(pos)
		}
		onBlank := IsSpace(t.Rune(pos))
		pos, _ = c.Object(t, pos, 1, false)
		switch {
		case around && onBlank:
			pos = StopAtEmptyLine(t, pos, c.PrevStart(t, pos, 1))
		case around:
			pos = SkipBack(t, pos, IsBlank)
		}
	}
	return pos
}

// StopAtEmptyLine returns to, or the first empty line on the way there from pos. In Vim such a line is a word.
func StopAtEmptyLine(t Text, pos, to int) int {
	for step := cmp.Compare(to, pos); pos != to; {
		if pos += step; (pos == t.Len() || t.Bytes[pos] == '\n') && IsEmptyLine(t, pos) {
			break
		}
	}
	return pos
}

// Stepwise makes n steps of a motion by words in the direction of step, each of which ends at an empty line.
func Stepwise(t Text, pos, n, step int, move func(t Text, pos, n int) int) int {
	to := pos
	for ; n > 0 && pos != max(step, 0)*t.Len(); n-- {
		if pos == to { // from an empty line on the way, the motion would end at the same place
			to = move(t, pos, 1)
		}
		pos = StopAtEmptyLine(t, pos, to)
	}
	return pos
}
