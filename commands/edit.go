package commands

import (
	"errors"
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

var errTooLong = errors.New("the line would be longer than the limit of 64 MiB")

// Insert adds text at the point and moves past it. Text that would make the line longer
// than 64 MiB is refused with a bell and a message.
func (s *State) Insert(text string) { s.insertTimes(text, 1) }

func (s *State) insertTimes(text string, n int) {
	if n > 0 && s.fits(int64(len(text))*int64(n)) {
		text = strings.Repeat(text, n)
		s.line.Insert(s.point, text)
		s.point += len(text)
	}
}

func (s *State) fits(growth int64) bool {
	if int64(s.end())+growth > buffer.Limit {
		s.keys.StopMacros()
		s.fail(errTooLong)
		return false
	}
	return true
}

// Replace puts text in place of the bytes from start up to end, as one step to undo, and moves the point past it.
func (s *State) Replace(start, end int, text string) {
	start, end = ordered(s.chars().Snap(start), s.chars().Snap(end))
	if !s.fits(int64(len(text) - (end - start))) {
		return
	}
	s.line.Begin()
	if start < end {
		s.line.Delete(start, end)
	}
	s.line.Insert(start, text)
	s.line.End()
	s.point, s.mark = start+len(text), min(s.mark, s.end())
}

// KillTo cuts the text between the point and pos to the kill ring. Kills in a row make one entry.
func (s *State) KillTo(pos int) {
	pos = s.chars().Snap(pos)
	if pos != s.point {
		s.save(s.point, pos)
		s.remove(ordered(s.point, pos))
	}
	if s.keymap == keymap.Emacs {
		s.mark = s.point
	}
}

// Killed returns the text that yank would insert.
func (s *State) Killed() string {
	text, _ := s.kills.Top()
	return text
}

// save copies the text between two positions to the kill ring, before the last kill if it runs backward.
func (s *State) save(from, to int) {
	text := s.slice(ordered(from, to))
	if s.trail.killed = true; text == "" {
		return
	}
	if s.before.killed && !s.inVi() {
		s.kills.Extend(text, to <= from)
	} else {
		s.kills.Push(text)
	}
}

func (s *State) remove(start, end int) {
	s.line.Delete(start, end)
	s.point, s.mark = start, min(s.mark, s.end())
}

// together makes the changes of f one step to undo.
func (s *State) together(f func()) {
	line := s.line
	line.Begin()
	f()
	line.End()
}

func (s *State) multiLine() bool { return s.setup.IsComplete != nil }

// lineStart and lineEnd bound the line that holds pos. Only a multi-line editor sees more than one;
// for GNU Readline a newline is a character like any other.
func (s *State) lineStart(pos int) int {
	if s.multiLine() {
		return motion.LineStart(s.chars(), pos)
	}
	return 0
}

func (s *State) lineEnd(pos int) int {
	if s.multiLine() {
		return motion.LineEnd(s.chars(), pos)
	}
	return s.end()
}

// activate makes the region from mark to the point stand out until the next command.
func (s *State) activate(mark int) {
	s.mark, s.trail.region = mark, s.config.On("enable-active-region")
}
