package commands

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/tilde"
	"github.com/readline/readline/keymap"
)

func changeCommands() []command {
	return []command{
		{"self-insert", selfInsert, "Insert the key."},
		{"insert-and-blink", insertAndBlink, "Insert a closing bracket, and show the cursor on its opener for half a second."},
		{"quoted-insert", quotedInsert, "Insert the next key, whatever it is. With a negative count, that many keys."},
		{"tab-insert", tabInsert, "Insert a tab."},
		{"insert-newline", insertNewline, "Begin a new line of the same text. M-RET runs it in a multi-line editor."},
		{"bracketed-paste-begin", bracketedPasteBegin, "Insert all that comes until the end of a paste."},
		{"delete-char", deleteChar, "Delete the character at the cursor. With a count, kill that many."},
		{"backward-delete-char", backwardDeleteChar, "Delete the character before the cursor. With a count, kill that many."},
		{"forward-backward-delete-char", forwardBackwardDeleteChar, "Delete the character at the cursor, or at the end the one before it."},
		{"delete-word", deleteWord, "Delete to the end of the next word, leaving the kill ring alone."},
		{"delete-horizontal-space delete-horizontal-whitespace", deleteHorizontalSpace, "Delete the blanks around the cursor."},
		{"overwrite-mode", overwriteMode, "Switch between inserting and overwriting. A positive count overwrites; any other inserts."},
		{"transpose-chars", transposeChars, "Drag the character before the cursor forward."},
		{"transpose-words", transposing(motion.Word), "Drag the word before the cursor past the one after it."},
		{"shell-transpose-words", transposing(motion.ShellWord), "The same for shell words."},
		{"upcase-word up-case-word", recasing(upper), "Put the next word in upper case."},
		{"downcase-word down-case-word", recasing(lower), "Put the next word in lower case."},
		{"capitalize-word", recasing(capitalized), "Capitalize the next word."},
		{"tilde-expand", tildeExpand, "Replace the `~` or `~user` of this word with the home directory."},
		{"quote-region", quoteRegion, "Put the region in single quotes."},
		{"quote-line", quoteLine, "Put the whole text in single quotes."},
		{"copy-prev-shell-word", copyPrevShellWord, "Insert the shell word before the cursor again."},
		{"keyword-increase", keywordIncrease, "Add the count to the next number, or turn a word such as `true` or `&&` into its opposite."},
		{"keyword-decrease", reversed(keywordIncrease), "The same, subtracting."},
	}
}

func selfInsert(s *State) {
	switch {
	case !s.bytewise && !utf8.ValidString(s.key):
		s.Bell()
	case s.viInsert.replacing:
		viOverstrike(s)
	case s.overwrite:
		s.overstrike(s.key)
	case !s.insertPaired():
		s.insertTimes(s.key, s.Count())
	}
}

func (s *State) overstrike(char string) {
	if n := s.Count(); n > 0 && s.fits(int64(n)*int64(len(char))) {
		s.Replace(s.point, min(s.chars().Step(s.point, n), s.lineEnd(s.point)), strings.Repeat(char, n))
	}
}

func quotedInsert(s *State) {
	s.readLiteral(func(key string) {
		s.insertTimes(key, max(s.Count(), -sign(s.Count())))
		if s.Count() < -1 {
			s.arg.size--
			quotedInsert(s)
		}
	})
}

func tabInsert(s *State) { s.insertTimes("\t", s.Count()) }

func insertNewline(s *State) { s.Insert("\n" + s.indentation(s.point)) }

// indentation returns what a line that is begun at pos starts with.
func (s *State) indentation(pos int) string {
	if s.setup.Indent == nil {
		return ""
	}
	return s.setup.Indent(s.Text()[:pos])
}

func deleteChar(s *State) {
	switch n := s.Count(); {
	case n < 0:
		s.deleteBack(-n)
	case s.point == s.end():
		s.Bell()
	default:
		s.deleteTo(s.chars().Step(s.point, n))
	}
}

func backwardDeleteChar(s *State) {
	switch {
	case s.viInsert.replacing:
		viOverstrikeDelete(s)
	case s.Count() < 0:
		reversed(deleteChar)(s)
	case !s.deletePair():
		s.deleteBack(s.Count())
	}
}

func (s *State) deleteBack(n int) {
	from := s.point
	if from == 0 {
		s.Bell()
		return
	}
	s.moveBy(-n)
	to, gone := s.point, s.chars().Count(s.point, from)
	if s.point = from; !s.overwrite {
		s.deleteTo(to)
		return
	}
	s.together(func() {
		if s.deleteTo(to); s.point < s.end() {
			s.line.Insert(to, strings.Repeat(" ", gone))
		}
	})
}

// deleteTo kills if there is a count.
func (s *State) deleteTo(pos int) {
	if s.HasCount() || s.arg.size > 1 {
		s.save(s.point, pos)
	}
	s.remove(ordered(s.point, pos))
}

func forwardBackwardDeleteChar(s *State) {
	if s.point > 0 && s.point == s.end() {
		backwardDeleteChar(s)
	} else {
		deleteChar(s)
	}
}

func deleteWord(s *State) { s.remove(ordered(s.point, motion.Word(s.chars(), s.point, s.Count()))) }

func deleteHorizontalSpace(s *State) {
	start, end := motion.SkipBack(s.chars(), s.point, motion.IsBlank), motion.Skip(s.chars(), s.point, motion.IsBlank)
	if start < end {
		s.remove(start, end)
	}
}

func overwriteMode(s *State) {
	if s.overwrite = !s.overwrite; s.HasCount() {
		s.overwrite = s.Count() > 0
	}
}

func transposeChars(s *State) {
	t, n, at := s.chars(), s.Count(), s.point
	if n == 0 {
		return
	}
	if at == s.lineEnd(at) {
		at, n = t.Prev(at), 1
	}
	if at <= s.lineStart(s.point) {
		s.Bell()
		return
	}
	dragged := s.slice(t.Prev(at), at)
	s.together(func() {
		s.remove(t.Prev(at), at)
		s.point = s.chars().Step(s.point, max(n, 0))
		s.Insert(dragged)
	})
}

// A wordMotion passes n words, as motion.Word does.
type wordMotion func(t motion.Text, pos, n int) int

func transposing(word wordMotion) Func {
	return func(s *State) {
		t, n := s.chars(), s.Count()
		if n == 0 {
			return
		}
		end := word(t, s.point, n)
		second := word(t, end, -1)
		start := word(t, second, -n)
		between := word(t, start, 1)
		if start == second || second < between {
			s.Bell()
			return
		}
		first, mark := s.slice(start, between), s.mark
		s.Replace(start, end, s.slice(second, end)+s.slice(between, second)+first)
		s.mark = mark
	}
}

// A casing gives a character its new case. inWord says that it follows a letter or a digit.
type casing func(r rune, inWord bool) rune

func upper(r rune, _ bool) rune { return unicode.ToUpper(r) }
func lower(r rune, _ bool) rune { return unicode.ToLower(r) }

func capitalized(r rune, inWord bool) rune {
	if inWord {
		return unicode.ToLower(r)
	}
	return unicode.ToTitle(r)
}

func swapped(r rune, _ bool) rune {
	if unicode.IsUpper(r) {
		return unicode.ToLower(r)
	}
	return unicode.ToUpper(r)
}

func recasing(to casing) Func {
	return func(s *State) {
		start, end := ordered(s.point, motion.Word(s.chars(), s.point, s.Count()))
		s.recase(start, end, to)
	}
}

// recase leaves the point after the changed text.
func (s *State) recase(start, end int, to casing) {
	if start == end {
		return
	}
	t, inWord := s.chars(), false
	var text []byte
	for pos := start; pos < end; pos = t.Next(pos) {
		r, rest := t.Rune(pos), t.Bytes[pos:t.Next(pos)]
		if r != utf8.RuneError {
			text, rest = utf8.AppendRune(text, to(r, inWord)), rest[utf8.RuneLen(r):]
		}
		text, inWord = append(text, rest...), motion.IsWord(r)
	}
	s.Replace(start, end, string(text))
}

func tildeExpand(s *State) {
	t := s.chars()
	start := motion.SkipBack(t, s.point, func(r rune) bool { return !motion.IsSpace(r) })
	end := motion.Skip(t, start, func(r rune) bool { return !motion.IsSpace(r) })
	if t.Rune(start) == '~' {
		s.Replace(start, end, tilde.Expand(s.slice(start, end), s.config.Getenv))
	}
}

func quoteRegion(s *State) { s.quote(ordered(s.point, s.Mark())) }

func quoteLine(s *State) { s.quote(0, s.end()) }

func (s *State) quote(start, end int) {
	s.Replace(start, end, "'"+strings.ReplaceAll(s.slice(start, end), "'", `'\''`)+"'")
}

func copyPrevShellWord(s *State) {
	start, end, ok := motion.ShellWordAt(s.chars(), motion.ShellWord(s.chars(), s.point, -s.Count()))
	if !ok || start >= s.point {
		s.Bell()
		return
	}
	s.Insert(s.slice(start, min(end, s.point)))
}

func (s *State) inViCommand() bool { return s.keymap == keymap.ViCommand }
