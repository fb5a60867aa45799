package commands

import (
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/internal/motion"
)

func killCommands() []command {
	return []command{
		{names: "kill-line", run: killLine, doc: "Kill to the end of the line. If already there, kill the newline."},
		{names: "backward-kill-line", run: backwardKillLine, doc: "Kill to the start of the line."},
		{names: "unix-line-discard", run: unixLineDiscard, inMenu: clearFilter, doc: "Kill to the start of the line, whatever the count."},
		{names: "kill-whole-line", run: killWholeLine, inMenu: clearFilter, doc: "Kill the line."},
		{names: "kill-buffer", run: killBuffer, doc: "Kill every line of the text."},
		{names: "kill-word", run: killing(motion.Word), doc: "Kill to the end of the next word."},
		{names: "backward-kill-word", run: reversed(killing(motion.Word)), inMenu: cuttingFilter(motion.Word),
			doc: "Kill to the start of the previous word."},
		{names: "shell-kill-word", run: killing(motion.ShellWord), doc: "Kill to the end of the next shell word."},
		{names: "shell-backward-kill-word", run: reversed(killing(motion.ShellWord)), doc: "Kill to the start of the previous shell word."},
		{names: "unix-word-rubout", run: rubbingOut(motion.BigWord), inMenu: cuttingFilter(motion.BigWord), doc: "Kill back to a blank."},
		{names: "unix-filename-rubout", run: rubbingOut(motion.PathPart), doc: "Kill back to a blank or a slash."},
		{names: "kill-region", run: killRegion, doc: "Kill the text between the cursor and the mark."},
		{names: "copy-region-as-kill", run: copyRegion, doc: "Copy the text between the cursor and the mark to the kill ring."},
		{names: "copy-forward-word", run: copyWord, doc: "Copy the next word to the kill ring."},
		{names: "copy-backward-word", run: reversed(copyWord), doc: "Copy the previous word to the kill ring."},
		{names: "yank", run: yank, doc: "Insert the last kill."},
		{names: "yank-pop", run: yankPop, doc: "Straight after a yank, replace its text with the previous kill."},
		{names: "vi-yank-pop", run: yankPop, doc: "Replace what a vi put has inserted with an older kill."},
	}
}

func (s *State) killTo(pos int) {
	l := s.line
	pos = l.Chars().Snap(pos)
	if pos != l.Point() {
		s.copyToRing(l.Point(), pos)
		l.Delete(l.Point(), pos)
	}
	if s.conventions().killSetsMark {
		l.SetMark(l.Point())
	}
}

// copyToRing copies the text between two positions to the kill ring, before the last kill if it runs backward.
func (s *State) copyToRing(from, to int) {
	s.current.killed = true
	s.keepKill(s.line.Copy(from, to), to <= from)
}

func (s *State) keepKill(c buffer.Clip, backward bool) {
	switch {
	case c.Text == "":
	case s.previous.killed && s.conventions().killsJoin:
		s.kills.Extend(c, backward, s.line.Budget())
	default:
		s.kills.Push(killring.Kill{Clip: c}, s.line.Budget())
	}
}

func killLine(s *State) {
	switch end := s.line.End(); {
	case s.Count() < 0:
		unixLineDiscard(s)
	case s.line.Point() == end:
		s.killTo(s.line.Step(1))
	default:
		s.killTo(end)
	}
}

func backwardKillLine(s *State) {
	if s.Count() < 0 {
		reversed(killLine)(s)
	} else {
		unixLineDiscard(s)
	}
}

func unixLineDiscard(s *State) {
	if s.line.Point() == 0 {
		s.Bell()
		return
	}
	s.killTo(min(s.line.Start(), s.line.Step(-1)))
}

func killWholeLine(s *State) {
	l := s.line
	l.MoveTo(l.Start())
	l.SetMark(l.End())
	killRegion(s)
	l.SetMark(l.Point())
}

func killBuffer(s *State) {
	s.line.MoveTo(0)
	s.killTo(s.line.Len())
}

func killing(word wordMotion) Func {
	return func(s *State) {
		if s.Count() >= 0 || s.line.Point() > 0 {
			s.killTo(s.after(word, s.Count()))
		}
	}
}

func rubbingOut(word wordMotion) Func {
	return func(s *State) {
		if s.line.Point() == 0 {
			s.Bell()
			return
		}
		s.killTo(s.after(word, -max(s.Count(), 1)))
	}
}

func killRegion(s *State) {
	copyRegion(s)
	s.line.Delete(s.line.Point(), s.line.Mark())
}

func copyRegion(s *State) { s.copyToRing(s.line.Point(), s.line.Mark()) }

func copyWord(s *State) {
	far := s.after(motion.Word, s.Count())
	s.copyToRing(motion.Word(s.line.Chars(), far, -s.Count()), far)
}

func yank(s *State) {
	top, ok := s.kills.Top()
	if !ok {
		abort(s)
		return
	}
	l := s.line
	l.SetMark(l.Point())
	l.InsertClip(top.Clip, 1)
	s.current.yanked = new(l.Region())
}

func yankPop(s *State) {
	l, last := s.line, s.previous.yanked
	if last == nil || last.End > l.Len() || !l.HasAt(last.Start, s.Killed()) {
		abort(s)
		return
	}
	l.Delete(last.Start, last.End)
	s.kills.Rotate()
	yank(s)
	if s.conventions().commandMode {
		l.MoveTo(l.Step(-1))
	}
}
