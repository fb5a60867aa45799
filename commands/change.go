package commands

import (
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/tilde"
)

func changeCommands() []command {
	return []command{
		{names: "self-insert", run: selfInsert, traits: types, inMenu: typeInMenu, doc: "Insert the key."},
		{names: "insert-and-blink", run: insertAndBlink, traits: types, inMenu: typeInMenu,
			doc: "Insert a closing bracket, and show the cursor on its opener for half a second."},
		{names: "quoted-insert", run: quotedInsert, inSearch: quoteInSearch,
			doc: "Insert the next key, whatever it is. With a negative count, that many keys."},
		{names: "tab-insert", run: tabInsert, doc: "Insert a tab."},
		{names: "insert-newline", run: newlineKey, doc: "Begin a new line of the same text. M-RET runs it in a multi-line editor."},
		{names: "bracketed-paste-begin", run: bracketedPasteBegin, doc: "Insert all that comes until the end of a paste."},
		{names: "expand-chip", run: expandChip, doc: "Show the text of the collapsed paste at or before the cursor, so that it can be edited."},
		{names: "delete-char", run: deleteChar, doc: "Delete the character at the cursor. With a count, kill that many."},
		{names: "backward-delete-char", run: backwardDeleteChar, traits: types, inMenu: eraseInMenu, inSearch: eraseInSearch,
			doc: "Delete the character before the cursor. With a count, kill that many."},
		{names: "forward-backward-delete-char", run: forwardBackwardDeleteChar,
			doc: "Delete the character at the cursor, or at the end the one before it."},
		{names: "delete-word", run: deleteWord, doc: "Delete to the end of the next word, leaving the kill ring alone."},
		{names: "delete-horizontal-space delete-horizontal-whitespace", run: deleteHorizontalSpace, doc: "Delete the blanks around the cursor."},
		{names: "overwrite-mode", run: overwriteMode,
			doc: "Switch between inserting and overwriting. A positive count overwrites; any other inserts."},
		{names: "transpose-chars", run: transposeChars, doc: "Drag the character before the cursor forward."},
		{names: "transpose-words", run: transposing(motion.Word), doc: "Drag the word before the cursor past the one after it."},
		{names: "shell-transpose-words", run: transposing(motion.ShellWord), doc: "Drag the shell word before the cursor past the one after it."},
		{names: "upcase-word up-case-word", run: recasing(line.Upper), doc: "Put the next word in upper case."},
		{names: "downcase-word down-case-word", run: recasing(line.Lower), doc: "Put the next word in lower case."},
		{names: "capitalize-word", run: recasing(line.Capitalized), doc: "Capitalize the next word."},
		{names: "tilde-expand", run: tildeExpand, doc: "Replace the `~` or `~user` of this word with the home directory."},
		{names: "quote-region", run: quoteRegion, doc: "Put the region in single quotes."},
		{names: "quote-line", run: quoteLine, doc: "Put the whole text in single quotes."},
		{names: "copy-prev-shell-word", run: copyPrevShellWord, doc: "Insert the shell word before the cursor again."},
		{names: "keyword-increase", run: keywordIncrease,
			doc: "Add the count to the next number, or turn a word such as `true` or `&&` into its opposite."},
		{names: "keyword-decrease", run: reversed(keywordIncrease), doc: "Subtract the count from the next number, or turn such a word into its opposite."},
	}
}

func selfInsert(s *State) {
	l := s.line
	if oneOf(s.key, " )]};,&|") || strings.HasPrefix(s.previous.suffix, s.key) {
		takeBackSuffix(s)
	}
	switch {
	case !utf8.ValidString(s.key) && !s.allows.secret && !s.config.On("byte-oriented"):
		s.Bell()
	case s.vi.Replacing():
		s.vi.Overstrike(s.key, s.Count())
	case s.overwrite:
		l.Overwrite(s.key, s.Count())
	case !insertPaired(s):
		alignCloser(s)
		l.InsertTimes(s.key, s.Count())
	}
}

// quotedInsert takes a negative count as GNU Readline does: so many keys are inserted, once each.
func quotedInsert(s *State) {
	s.readLiteral(func(key string) {
		if key != "\x00" { // as in GNU Readline, whose lines cannot hold one
			s.line.InsertTimes(key, max(s.Count(), -sign(s.Count())))
		}
		if s.Count() < -1 {
			s.arg.size--
			quotedInsert(s)
		}
	})
}

func tabInsert(s *State) { s.line.InsertTimes("\t", s.Count()) }

func deleteChar(s *State) {
	switch n := s.Count(); {
	case n < 0:
		deleteBack(s, -n)
	case s.line.AtEnd():
		s.Bell()
	default:
		deleteTo(s, s.line.Step(n))
	}
}

func backwardDeleteChar(s *State) {
	switch {
	case s.vi.Replacing():
		s.vi.Unstrike(s.Count())
	case s.Count() < 0:
		reversed(deleteChar)(s)
	case deletePair(s), dedent(s):
	case s.arg == argument{} && !s.overwrite && s.line.Point() > s.vi.Stops().Start:
		s.line.Rubout()
	default:
		deleteBack(s, s.Count())
	}
}

// deleteBack leaves blanks in overwrite mode, as GNU Readline does.
func deleteBack(s *State, n int) {
	l, from := s.line, s.line.Point()
	if from == 0 {
		s.Bell()
		return
	}
	to := stepWithin(s, -n)
	if !s.overwrite {
		deleteTo(s, to)
		return
	}
	blanks := strings.Repeat(" ", l.Chars().Count(to, from))
	l.Together(func() {
		deleteTo(s, to)
		if !l.AtEnd() {
			l.Insert(blanks)
			l.MoveTo(to)
		}
	})
}

// deleteTo kills if there is a count, as GNU Readline does.
func deleteTo(s *State, pos int) {
	if s.HasCount() || s.arg.size > 1 {
		s.copyToRing(s.line.Point(), pos)
	}
	s.line.Delete(s.line.Point(), pos)
}

func forwardBackwardDeleteChar(s *State) {
	if s.line.Point() > 0 && s.line.AtEnd() {
		backwardDeleteChar(s)
	} else {
		deleteChar(s)
	}
}

func deleteWord(s *State) { s.line.Delete(s.line.Point(), s.after(motion.Word, s.Count())) }

func deleteHorizontalSpace(s *State) {
	t, point := s.line.Chars(), s.line.Point()
	start, end := motion.SkipBack(t, point, motion.IsBlank), motion.Skip(t, point, motion.IsBlank)
	if start < end {
		s.line.Delete(start, end)
	}
}

func overwriteMode(s *State) {
	if s.HasCount() {
		s.overwrite = s.Count() > 0
	} else {
		s.overwrite = !s.overwrite
	}
}

func transposeChars(s *State) {
	l, n, at := s.line, s.Count(), s.line.Point()
	if n == 0 {
		return
	}
	// As in GNU Readline, at the end of the line the two characters before the point change places.
	if at == l.End() {
		at, n = l.Step(-1), 1
	}
	if at <= l.Start() {
		s.Bell()
		return
	}
	from := l.Chars().Prev(at)
	dragged := l.Copy(from, at)
	l.Together(func() {
		l.Delete(from, at)
		l.MoveTo(l.Step(max(n, 0)))
		l.InsertClip(dragged, 1)
	})
}

func transposing(word wordMotion) Func {
	return func(s *State) {
		l, t, n := s.line, s.line.Chars(), s.Count()
		if n == 0 {
			return
		}
		end := word(t, l.Point(), n)
		second := word(t, end, -1)
		start := word(t, second, -n)
		between := word(t, start, 1)
		if start == second || second < between {
			s.Bell()
			return
		}
		l.ReplaceClip(start, end, buffer.Join(l.Copy(second, end), l.Copy(between, second), l.Copy(start, between)))
	}
}

func recasing(to line.Casing) Func {
	return func(s *State) { s.line.Recase(s.Point(), motion.Word(s.line.Plain(), s.Point(), s.Count()), to) }
}

// tildeExpand begins, as GNU Readline does, at a tilde just before the point, or else at the start of the word.
func tildeExpand(s *State) {
	l, t := s.line, s.line.Plain()
	start := motion.SkipBack(t, l.Point(), motion.IsNotSpace)
	if t.Before(l.Point()) == '~' {
		start = t.Prev(l.Point())
	}
	if t.Rune(start) == '~' {
		end := motion.Skip(t, start, motion.IsNotSpace)
		word, getenv := l.Slice(start, end), s.config.Getenv
		s.briefIO("looking up the user", func() func() {
			home := tilde.Expand(word, getenv)
			return func() { l.Replace(start, end, home) }
		})
	}
}

func quoteRegion(s *State) { quote(s.line, s.line.Point(), s.line.Mark()) }

func quoteLine(s *State) { quote(s.line, 0, s.line.Len()) }

func quote(l *line.Line, a, b int) {
	r := l.Range(a, b)
	var quoted buffer.Builder
	pos, before := r.Start, "'"
	for part := range strings.SplitSeq(l.Slice(a, b), "'") {
		quoted.Add(buffer.Plain(before))
		quoted.Add(l.Buffer().Copy(pos, pos+len(part)))
		pos, before = pos+len(part)+1, `'\''`
	}
	quoted.Add(buffer.Plain("'"))
	l.ReplaceClip(a, b, quoted.Clip())
}

func copyPrevShellWord(s *State) {
	l := s.line
	start, end, ok := motion.ShellWordAt(l.Chars(), s.after(motion.ShellWord, -s.Count()))
	if !ok || start >= l.Point() {
		s.Bell()
		return
	}
	l.InsertClip(l.Copy(start, min(end, l.Point())), 1)
}
