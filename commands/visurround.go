package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
)

// pairFor returns what surrounds text. As in Vim's surround plugin, an opening bracket brings blanks.
func pairFor(key string) (opener, closer string) {
	if opener, closer = motion.Pair(key); key == opener && opener != closer && key != "<" {
		return opener + " ", " " + closer
	}
	return opener, closer
}

func viSurround(s *State, t target) {
	s.readChar(func(key string) {
		text := strings.TrimRight(s.slice(t.start, t.end), " \t")
		opener, closer := pairFor(key)
		s.Replace(t.start, t.start+len(text), opener+text+closer)
		s.point = t.start
		s.viChanged()
	})
}

func viSelectSurround(s *State) {
	op, pending := s.top().(*operator)
	if pending && op.name == "vi-yank-to" {
		op.name, op.key, op.do, op.moving = "vi-select-surround", s.key, viSurround, false
		s.arg = argument{}
		return
	}
	s.readChar(func(key string) {
		first, last, ok := motion.Enclosing(s.chars(), s.point, max(s.Count(), 1), key)
		if !ok {
			s.noTarget()
			return
		}
		if !pending {
			s.selectExtent(extent{first, last + 1})
			return
		}
		s.leaveMode()
		inner := s.slice(first+1, last)
		if opener, _ := pairFor(key); len(opener) > 1 {
			inner = strings.Trim(inner, " ")
		}
		rewrap := func(opener, closer string) {
			s.Replace(first, last+1, opener+inner+closer)
			s.point = first
			s.viChanged()
		}
		if op.name == "vi-change-to" {
			s.readChar(func(key string) { rewrap(pairFor(key)) })
		} else {
			rewrap("", "")
		}
	})
}
