package adapter

import (
	"strings"

	"github.com/readline/readline/commands"
)

// PasteKey is State.Keys for a bracketed paste.
const PasteKey = "\x1b[200~"

// Lines hands out a paste of several lines one line at a time, which is how programs written for the originals expect
// their input. Each read has its own, and calls it from its key hooks.
type Lines struct {
	Backlog *Backlog

	breaks int  // the newlines in the text before a paste
	pasted bool // a paste has brought another
}

// BeforeKey is for the hook of that name.
func (l *Lines) BeforeKey(s *commands.State) {
	if s.Keys() == PasteKey {
		l.breaks = strings.Count(s.Text(), "\n")
	}
}

// AfterKey is for the hook of that name. It reports whether the key was a paste of several lines.
func (l *Lines) AfterKey(s *commands.State) bool {
	several := s.Keys() == PasteKey && strings.Count(s.Text(), "\n") > l.breaks
	l.pasted = l.pasted || several
	return several
}

// Accept ends the read with the text, or with the first of the lines that were pasted, and returns that.
func (l *Lines) Accept(s *commands.State) string {
	text := s.Text()
	first := l.First(text)
	if first != text {
		s.Replace(len(first), len(text), "")
	}
	s.Finish(nil)
	return first
}

// First keeps the further lines of a paste for the next reads. A read that succeeds passes its result through it,
// since other commands than accept-line may have ended it.
func (l *Lines) First(text string) string {
	if !l.pasted {
		return text
	}
	l.pasted = false
	return l.Backlog.keepRest(text)
}

// EnterNext answers a read with a line that an earlier one has kept, if there is one, as if it had been typed.
func (l *Lines) EnterNext(s *commands.State) {
	if line, ok := l.Backlog.Next(); ok {
		s.Insert(line)
		s.Finish(nil)
	}
}
