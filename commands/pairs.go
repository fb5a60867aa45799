package commands

import (
	"strings"
	"time"

	"github.com/readline/readline/internal/motion"
)

const (
	pairOpeners = "([{\"'`"
	pairClosers = ")]}\"'`"
	blinkTime   = 500 * time.Millisecond
	longBurst   = 2 << 10
)

func pairing(s *State) bool { return s.allows.settings && s.config.On("autopairs") && !s.HasCount() }

// insertPaired passes over a closer that is there, or inserts an opener with its closer where nothing follows closely.
func insertPaired(s *State) bool {
	if !oneOf(s.key, pairOpeners+pairClosers) || !pairing(s) {
		return false
	}
	l, i := s.line, strings.Index(pairOpeners, s.key)
	switch previous, next := l.Before(), l.Under(); {
	case previous == '\\':
		return false
	case next == rune(s.key[0]) && oneOf(s.key, pairClosers):
		l.MoveTo(l.Step(1))
	case oneOf(s.key, closeBrackets) && leaveBlock(s, s.key):
	case i < 0, next != 0 && !motion.IsSpace(next) && !strings.ContainsRune(")]},;", next):
		return false
	default:
		start := l.Point()
		l.Insert(s.key + closerFor(s, pairClosers[i:i+1]))
		l.MoveTo(min(start+1, l.Point()))
	}
	return true
}

// closerBelow returns the end of one of closers, if the cursor ends its line and the next begins with that.
func closerBelow(s *State, closers string) (end int, ok bool) {
	l, t := s.line, s.line.Chars()
	if l.Under() != '\n' || !l.MultiLine || !pairing(s) || s.conventions().commandMode {
		return 0, false
	}
	at := motion.Skip(t, l.Point()+1, motion.IsBlank)
	return at + 1, strings.ContainsRune(closers, t.Rune(at))
}

// leaveBlock drops a blank line over one of closers, and moves past that. So the same keys give the same text
// with autopairs as without.
func leaveBlock(s *State, closers string) bool {
	l := s.line
	end, ok := closerBelow(s, closers)
	if !ok || l.Start()+len(indentationAt(l, l.Point())) != l.Point() {
		return false
	}
	rest := l.Len() - end
	l.Delete(l.Start(), l.Point()+1)
	l.MoveTo(l.Len() - rest)
	return true
}

// closerFor returns what closes the opener that is being typed: nothing in a string or a comment, and after two quotes three.
// That takes a pass over the text, so a long burst, which brings its own closers, gets none.
func closerFor(s *State, closer string) string {
	isQuote := closer == s.key
	if s.Point() > longBurst && (s.batched || s.host.InputWaits()) {
		return ""
	}
	literal, ok := codeBefore(s, s.key).ChipAt(s.Point())
	switch {
	case ok && isQuote && strings.TrimLeftFunc(s.line.Slice(literal.Start, s.Point()), motion.IsWord) == closer+closer:
		return closer + closer + closer
	case ok && literal.Start < s.Point(), isQuote && motion.IsWord(s.line.Before()):
		return ""
	}
	return closer
}

// deletePair deletes an empty pair around the point.
func deletePair(s *State) bool {
	l := s.line
	i := strings.IndexRune(pairOpeners, l.Before())
	if i < 0 || l.Under() != rune(pairClosers[i]) || !pairing(s) {
		return false
	}
	l.Delete(l.Step(-1), l.Step(1))
	return true
}

func insertAndBlink(s *State) {
	selfInsert(s)
	if s.HasCount() || !strings.ContainsRune(")]}", s.line.Before()) {
		return
	}
	if opener, ok := motion.Opener(s.line.Chars(), s.line.Step(-1)); ok {
		s.current.blink = &opener
		s.alarm = alarm{blinkTime, func() { s.previous.blink = nil }}
	}
}
