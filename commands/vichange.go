package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
)

func viChangeCommands() []command {
	return []command{
		{"vi-delete", viDeleteChar, "Kill the character at the cursor."},
		{"vi-rubout vi-backward-delete-char", reversed(viDeleteChar), "Kill the character before the cursor, staying on the line."},
		{"vi-change-char", viChangeChar, "Replace the character, or each of the selection, with the next key."},
		{"vi-change-case", viChangeCase, "Swap the case of the character, and move on."},
		{"vi-put", func(s *State) { s.viPut(s.key != strings.ToUpper(s.key) || s.key == strings.ToLower(s.key)) }, "Insert the last kill after the cursor, or for a capital key before it."},
		{"vi-put-after", func(s *State) { s.viPut(true) }, "Insert the last kill after the cursor."},
		{"vi-put-before", func(s *State) { s.viPut(false) }, "Insert the last kill before the cursor."},
		{"vi-overstrike", viOverstrike, "Overwrite the character with the key."},
		{"vi-overstrike-delete", viOverstrikeDelete, "Bring back the character that was last overwritten."},
		{"vi-unix-word-rubout", viUnixWordRubout, "Kill back to where letters and other characters meet."},
		{"vi-kill-line", viKillLine, "Kill back to where the insertion began."},
		{"vi-tilde-expand", viTildeExpand, "Expand the `~` of this word, and insert."},
		{"vi-set-mark", viSetMark, "Give the cursor's position the name of the next key, from `a` to `z`."},
	}
}

func viDeleteChar(s *State) {
	to := min(max(s.chars().Step(s.point, s.Count()), s.lineStart(s.point)), s.lineEnd(s.point))
	if s.viChanged(); to == s.point || s.chars().Count(to, s.point) < -s.Count() {
		s.Bell()
	}
	if start, end := ordered(s.point, to); start < end {
		viDelete(s, target{extent: extent{start, end}})
	}
}

func viChangeChar(s *State) {
	s.ReadKey(func(char string) {
		if char[0] == esc[0] { // as in readChar, but GNU Readline does not ring here
			s.play([]string{char}, 1)
			return
		}
		t := s.chars()
		start, end := s.point, min(t.Step(s.point, s.Count()), s.lineEnd(s.point))
		v, visual := s.top().(*selection)
		if visual {
			start, end, s.vi.steps = v.target(s).start, v.target(s).end, nil
			s.leaveMode()
		}
		if s.viChanged(); start >= end {
			s.together(s.Bell)
			return
		}
		s.keep(clip{text: s.slice(t.Prev(end), end)}, false)
		if s.replaceEach(start, end, strings.ReplaceAll(char, "\r", "\n")); visual {
			s.point = start
		} else {
			s.point = s.chars().Prev(s.point)
		}
	})
}

// replaceEach puts char in place of each character but newlines. Undoing it leaves the cursor after the first.
func (s *State) replaceEach(start, end int, char string) {
	t, second := s.chars(), s.chars().Next(start)
	var rest strings.Builder
	for pos := second; pos < end; pos = t.Next(pos) {
		if t.Bytes[pos] == '\n' {
			rest.WriteByte('\n')
		} else {
			rest.WriteString(char)
		}
	}
	s.together(func() {
		s.Replace(start, second, char)
		s.Replace(s.point, s.point+end-second, rest.String())
	})
}

func viChangeCase(s *State) {
	s.viChanged()
	for range s.Count() {
		switch r := s.chars().Rune(s.point); {
		case s.point == s.lineEnd(s.point):
			return
		case swapped(r, false) != r:
			s.keep(clip{text: s.slice(s.point, s.afterCursor())}, false)
			s.recase(s.point, s.afterCursor(), swapped)
			s.point = min(s.point, s.lastStop())
		default:
			s.moveBy(1)
		}
	}
}

func (s *State) viPut(after bool) {
	c, ok := s.fetch()
	if !ok {
		if after {
			s.point = s.afterCursor()
		}
		abort(s)
		return
	}
	s.viChanged()
	if v, visual := s.top().(*selection); visual {
		t := v.target(s)
		s.leaveMode()
		s.vi.chosen, s.vi.changed = "", false
		s.keep(s.clipOf(t), false)
		s.Replace(t.start, t.end, c.text)
		s.point = max(s.chars().Prev(s.point), t.start)
		return
	}
	if c.linewise {
		s.putLines(c.text, after)
		return
	}
	if after {
		s.point = s.afterCursor()
	}
	s.mark = s.point
	s.insertTimes(c.text, s.Count())
	s.trail.yanked = &extent{s.mark, s.point}
	if s.lineStart(s.point) > s.mark {
		s.point = s.mark
	} else {
		s.point = max(s.chars().Prev(s.point), s.lineStart(s.point))
	}
}

func (s *State) putLines(text string, after bool) {
	start := s.lineStart(s.point)
	if s.point = start; after {
		s.point = s.lineEnd(s.point)
		start, text = s.point+1, "\n"+text
	} else {
		text += "\n"
	}
	s.insertTimes(text, s.Count())
	s.SetPoint(start)
	viFirstPrint(s)
}

func viOverstrike(s *State) {
	s.viInsert.struck++
	s.overstrikeText(s.key, s.Count())
}

func (s *State) overstrikeText(text string, times int) {
	if n := max(times, 0); s.fits(int64(n) * int64(len(text))) {
		t := motion.Text{Bytes: []byte(text), Bytewise: s.bytewise}
		covered := min(s.chars().Step(s.point, n*t.Count(0, len(text))), s.lineEnd(s.point)) - s.point
		s.together(func() { // in this order, undoing it leaves the cursor where it began
			s.insertTimes(text, n)
			s.remove(s.point, s.point+covered)
		})
	}
}

func viOverstrikeDelete(s *State) {
	for range s.Count() {
		if s.viInsert.struck == 0 {
			s.Bell()
			return
		}
		s.viInsert.struck--
		s.point, _ = s.line.Undo(s.point)
	}
}

func viUnixWordRubout(s *State) {
	if s.point == 0 {
		s.Bell()
		return
	}
	t, to := s.chars(), s.point
	boundary := func(r rune) bool { return !motion.IsWord(r) }
	for n := max(s.Count(), 1); n > 0 && to > 0; n-- {
		if to == s.end() {
			to = t.Prev(motion.SkipBack(t, to, motion.IsBlank))
		}
		if boundary(t.Rune(to)) || boundary(t.Before(to)) && to == s.point {
			to = motion.SkipBack(t, to, boundary)
		} else {
			to = motion.SkipBack(t, to, motion.IsWord)
		}
	}
	s.KillTo(to)
}

func viKillLine(s *State) {
	if start := max(s.viInsert.start, s.lineStart(s.point)); start < s.point {
		s.KillTo(start)
	} else {
		unixLineDiscard(s)
	}
}

func viTildeExpand(s *State) {
	tildeExpand(s)
	s.startInserting()
}
