package commands

import (
	"bytes"

	"github.com/readline/readline/internal/motion"
)

func killCommands() []command {
	return []command{
		{"kill-line", killLine, "Kill to the end of the line, or there its newline."},
		{"backward-kill-line", reversed(killLine), "Kill to the start of the line."},
		{"unix-line-discard", unixLineDiscard, "Kill to the start of the line, whatever the count."},
		{"kill-whole-line", killWholeLine, "Kill the line."},
		{"kill-buffer", killBuffer, "Kill every line of the text."},
		{"kill-word", killing(motion.Word), "Kill to the end of the next word."},
		{"backward-kill-word", reversed(killing(motion.Word)), "Kill to the start of the previous word."},
		{"shell-kill-word", killing(motion.ShellWord), "Kill to the end of the next shell word."},
		{"shell-backward-kill-word", reversed(killing(motion.ShellWord)), "Kill to the start of the previous shell word."},
		{"unix-word-rubout", rubbingOut(motion.BigWord), "Kill back to a blank."},
		{"unix-filename-rubout", rubbingOut(motion.PathPart), "Kill back to a blank or a slash."},
		{"kill-region", killRegion, "Kill the text between the cursor and the mark."},
		{"copy-region-as-kill", copyRegion, "Copy that text to the kill ring."},
		{"copy-forward-word", copyWord, "Copy the next word to the kill ring."},
		{"copy-backward-word", reversed(copyWord), "Copy the previous word to the kill ring."},
		{"yank", yank, "Insert the last kill."},
		{"yank-pop", yankPop, "Straight after a yank, put the kill before it in its place."},
		{"vi-yank-pop", yankPop, "The same after a vi put."},
	}
}

func killLine(s *State) {
	switch end := s.lineEnd(s.point); {
	case s.Count() < 0:
		unixLineDiscard(s)
	case s.point == end:
		s.KillTo(end + 1)
	default:
		s.KillTo(end)
	}
}

func unixLineDiscard(s *State) {
	if s.point == 0 {
		s.Bell()
		return
	}
	s.KillTo(min(s.lineStart(s.point), s.point-1))
}

func killWholeLine(s *State) {
	s.point = s.lineStart(s.point)
	s.mark = s.lineEnd(s.point)
	killRegion(s)
	s.mark = s.point
}

func killBuffer(s *State) {
	s.point = 0
	s.KillTo(s.end())
}

func killing(word wordMotion) Func {
	return func(s *State) {
		if s.Count() >= 0 || s.point > 0 {
			s.KillTo(word(s.chars(), s.point, s.Count()))
		}
	}
}

func rubbingOut(word wordMotion) Func {
	return func(s *State) {
		if s.point == 0 {
			s.Bell()
			return
		}
		s.KillTo(word(s.chars(), s.point, -max(s.Count(), 1)))
	}
}

func killRegion(s *State) {
	copyRegion(s)
	s.remove(ordered(s.point, s.Mark()))
}

func copyRegion(s *State) { s.save(s.point, s.Mark()) }

func copyWord(s *State) {
	far := motion.Word(s.chars(), s.point, s.Count())
	s.save(motion.Word(s.chars(), far, -s.Count()), far)
}

func yank(s *State) {
	text, ok := s.kills.Top()
	if !ok {
		abort(s)
		return
	}
	s.mark = s.point
	s.Insert(text)
	s.trail.yanked = &extent{s.mark, s.point}
}

func yankPop(s *State) {
	last := s.before.yanked
	if last == nil || last.end > s.end() || !bytes.HasPrefix(s.line.Bytes()[last.start:], []byte(s.Killed())) {
		abort(s)
		return
	}
	s.remove(last.start, last.end)
	s.kills.Rotate()
	if yank(s); s.inViCommand() {
		s.point = s.chars().Prev(s.point)
	}
}
