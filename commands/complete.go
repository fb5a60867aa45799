package commands

import (
	"fmt"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/motion"
)

func completionCommands() []command {
	return []command{
		{"complete", complete, "Complete the word before the cursor as far as the candidates agree; again, list them."},
		{"possible-completions", possibleCompletions, "List the candidates."},
		{"insert-completions", insertCompletions, "Insert every candidate."},
		{"menu-complete", cycling(true), "Put each candidate in the word's place in turn."},
		{"menu-complete-backward", reversed(cycling(true)), "The same, going back."},
		{"old-menu-complete", cycling(false), "The same as `menu-complete`, but never listing or stopping at the shared start."},
		{"delete-char-or-list", deleteCharOrList, "Delete the character at the cursor, or at the end list the candidates."},
		{"export-completions", exportCompletions, "Print the count, the word, its offsets and the candidates, for a program to read."},
		{"vi-complete", viComplete, "Complete the word under the cursor for `\\`, insert all candidates for `*`, list them for `=`."},
	}
}

func complete(s *State) {
	switch {
	case s.config.On("disable-completion"):
		s.insertTimes(s.key, s.Count())
	case s.before.stuck && !s.config.On("completion-menu"):
		s.trail.stuck = true
		s.withCandidates(func(m *matches) { s.list(m) })
	default:
		s.completeWord()
	}
}

// extremes is a completer that can tell what its candidates share without making a list of them.
type extremes interface {
	Extremes(completion.Request) completion.Result
}

func (s *State) completeWord() {
	c, ok := s.setup.Completer.(extremes)
	if !ok || slices.ContainsFunc([]string{"completion-menu", "show-all-if-ambiguous", "show-all-if-unmodified", "completion-ignore-case"}, s.config.On) {
		s.withCandidates(s.completeFrom)
		return
	}
	req := s.request()
	if m := newMatches(req, c.Extremes(req)); len(m.all) > 0 {
		s.completeFrom(m)
	} else {
		s.Bell()
	}
}

func (s *State) completeFrom(m *matches) {
	before := s.Text()
	all, ifSame := s.config.On("show-all-if-ambiguous"), s.config.On("show-all-if-unmodified")
	switch {
	case m.single:
		s.choose(m, &m.all[0])
	case s.config.On("completion-menu"):
		s.put(m, m.prefix)
		m.typed = m.prefix
		s.openMenu(m)
	case all || ifSame:
		if all || m.prefix == m.typed {
			s.list(m)
		}
		if len(m.prefix) >= len(m.typed) {
			s.put(m, m.prefix)
		}
	default:
		if m.prefix != "" {
			s.put(m, m.prefix)
		}
		if !s.inVi() {
			s.Bell()
		}
	}
	s.trail.stuck = s.Text() == before
}

func possibleCompletions(s *State) { s.withCandidates(s.list) }

func insertCompletions(s *State) {
	s.withCandidates(func(m *matches) {
		var text strings.Builder
		for _, c := range m.list() {
			word, ending := s.spell(m, c.Text)
			if m.before = ""; !s.setup.Syntax.Quoting {
				ending = " "
			}
			text.WriteString(word + ending)
		}
		s.Replace(m.start, m.end, text.String())
	})
}

// A cycle is a run of menu-complete. Its stop 0 is the shared start, and the others are the candidates.
type cycle struct {
	*matches
	stop int
}

func cycling(shows bool) Func {
	return func(s *State) {
		switch {
		case s.before.cycle != nil:
			s.before.cycle.advance(s)
		case s.config.On("completion-menu") && shows:
			menuSelect(s)
		default:
			s.withCandidates(func(m *matches) { s.beginCycle(m, shows) })
		}
	}
}

func (s *State) beginCycle(m *matches, shows bool) {
	if m.single {
		s.choose(m, &m.all[0])
		return
	}
	c := &cycle{matches: m}
	if shows && s.config.On("show-all-if-ambiguous") {
		if s.tooManyToList(m) {
			s.Bell()
			return
		}
		s.list(m)
	}
	if s.put(m, m.prefix); shows && s.config.On("menu-complete-display-prefix") {
		s.trail.cycle = c
		s.Bell()
	} else {
		c.advance(s)
	}
}

func (c *cycle) advance(s *State) {
	list := c.list()
	s.trail.cycle = c
	if c.stop = modulo(c.stop+s.Count(), len(list)+1); c.stop > 0 {
		s.choose(c.matches, &list[c.stop-1])
	} else {
		s.Bell()
		s.put(c.matches, c.prefix)
	}
}

func deleteCharOrList(s *State) {
	if s.point > 0 && s.point == s.end() {
		possibleCompletions(s)
	} else {
		deleteChar(s)
	}
}

func exportCompletions(s *State) {
	s.withMatches(func(m *matches) {
		var lines []string
		if len(m.all) > 0 && !m.single {
			lines = append(lines, m.prefix)
		}
		for _, c := range m.list() {
			lines = append(lines, c.Text)
		}
		head := []string{fmt.Sprint(len(lines)), m.req.Text[m.start:m.end], fmt.Sprintf("%d:%d", m.start, m.end)}
		var out strings.Builder
		for _, line := range append(head, lines...) {
			out.WriteString(cluster.Visible(line) + "\n")
		}
		if s.print(out.String()); s.Count() > 1 {
			s.remove(0, s.end())
		}
	})
}

func viComplete(s *State) {
	s.point = motion.Skip(s.chars(), s.point, func(r rune) bool { return !motion.IsSpace(r) })
	switch s.key {
	case "=":
		possibleCompletions(s)
		return
	case "*":
		insertCompletions(s)
	default:
		s.completeWord()
	}
	s.startInserting()
	s.viChanged()
}
