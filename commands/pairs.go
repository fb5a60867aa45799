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
)

func (s *State) pairing() bool { return s.config.On("autopairs") && !s.secret && !s.HasCount() }

// insertPaired passes over a closer that is there, or inserts an opener with its closer where nothing follows closely.
func (s *State) insertPaired() bool {
	if !oneOf(s.key, pairOpeners+pairClosers) || !s.pairing() {
		return false
	}
	previous, next := s.chars().Before(s.point), s.chars().Rune(s.point)
	i := strings.Index(pairOpeners, s.key)
	switch {
	case previous == '\\':
		return false
	case next == rune(s.key[0]) && oneOf(s.key, pairClosers):
		s.point++
	case i < 0, next != 0 && !motion.IsSpace(next) && !strings.ContainsRune(")]},;", next):
		return false
	case pairOpeners[i] == pairClosers[i] && (motion.IsWord(previous) || s.inQuotes(s.key)):
		return false
	default:
		start := s.point
		s.Insert(s.key + pairClosers[i:i+1])
		s.point = min(start+1, s.point)
	}
	return true
}

func (s *State) inQuotes(quote string) bool {
	return strings.Count(s.slice(s.lineStart(s.point), s.point), quote)%2 == 1
}

// deletePair deletes an empty pair around the point.
func (s *State) deletePair() bool {
	i := strings.IndexRune(pairOpeners, s.chars().Before(s.point))
	if i < 0 || s.chars().Rune(s.point) != rune(pairClosers[i]) || !s.pairing() {
		return false
	}
	s.remove(s.chars().Prev(s.point), s.chars().Next(s.point))
	return true
}

func insertAndBlink(s *State) {
	if selfInsert(s); s.HasCount() || !strings.ContainsRune(")]}", s.chars().Before(s.point)) {
		return
	}
	if opener, ok := motion.Opener(s.chars(), s.chars().Prev(s.point)); ok {
		s.trail.blink = opener + 1
		s.alarm = alarm{blinkTime, func() { s.before.blink = 0 }}
	}
}
