package commands

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/motion"
)

func completionCommands() []command {
	return []command{
		{names: "complete", run: complete, traits: entersList, inMenu: completeInMenu,
			doc: "Complete the word before the cursor as far as the candidates agree. Repeat to list them."},
		{names: "possible-completions", run: possibleCompletions, doc: "List the candidates."},
		{names: "insert-completions", run: insertCompletions, doc: "Insert every candidate."},
		{names: "menu-complete", run: menuComplete, traits: entersList, inMenu: completeInMenu,
			doc: "Put each candidate in the word's place in turn."},
		{names: "menu-complete-backward", run: reversed(menuComplete), traits: entersList, inMenu: stepping(-1), doc: "Put the previous candidate in place of the word."},
		{names: "old-menu-complete", run: oldMenuComplete,
			doc: "Put each candidate in turn in place of the word, and after the last restore what was typed."},
		{names: "delete-char-or-list", run: deleteCharOrList, doc: "Delete the character at the cursor, or at the end list the candidates."},
		{names: "export-completions", run: exportCompletions,
			doc: "Print the count, the word, its offsets and the candidates, for a program to read."},
		{names: "vi-complete", run: viComplete,
			doc: "Complete the word under the cursor for `\\`, insert all candidates for `*`, list them for `=`."},
	}
}

// query returns the request for the word at the cursor, which begins no earlier than from.
func query(s *State, from int) menu.Query {
	c := s.config
	q := menu.Query{Syntax: s.allows.Syntax, Rules: s.line.Rules, SkipCompleted: c.On("skip-completed-text")}
	q.Request = q.Syntax.Request(s.Text()[from:], s.Point()-from)
	q.Text, q.Point, q.Start = s.Text(), s.Point(), from+q.Start
	q.IgnoreCase, q.MapCase = c.On("completion-ignore-case"), c.On("completion-map-case")
	q.Files = completion.FileSettings{
		MatchHidden: c.On("match-hidden-files"), MarkDirectories: c.On("mark-directories"),
		MarkSymlinkedDirectories: c.On("mark-symlinked-directories"), VisibleStats: c.On("visible-stats"),
		ColoredStats: c.On("colored-stats"), ExpandTilde: c.On("expand-tilde"), Getenv: c.Getenv,
	}
	return q
}

// withMatches asks the completer, and goes on with then. Keys typed meanwhile wait their turn, unless it is slow.
// If then will want them as a list, they are sorted beforehand, while C-g can still give that up.
func withMatches(s *State, listed bool, then func(m *menu.Matches)) {
	asked, completer := newLookup(s), s.allows.Completer
	if completer == nil {
		then(noted(s, menu.NewMatches(asked.query, completion.Result{})))
		return
	}
	version := s.line.Version()
	wait := s.await("completing", func(ctx context.Context) func() {
		m, err := asked.run(ctx, completer, false)
		if err != nil {
			return func() { s.fail(err) }
		}
		if listed && ctx.Err() == nil {
			m.List()
		}
		return func() {
			if version != s.line.Version() { // the caller of Run has changed the line since
				return
			}
			then(noted(s, m))
		}
	})
	wait.yields = true
}

// noted shows the usage of m where it is due. For a user of the menu, who may hear no bell, it says that m is empty.
func noted(s *State, m *menu.Matches) *menu.Matches {
	switch {
	case m.Empty() && s.config.On("completion-menu"):
		s.Notify("no completions\n" + m.Usage)
	case m.Empty() || !m.Single && s.config.On("usage-hint-always"):
		s.Notify(m.Usage)
	}
	return m
}

// withCandidates is withMatches for a command that rings if there are none.
func withCandidates(s *State, then func(s *State, m *menu.Matches)) {
	withMatches(s, true, unlessEmpty(s, then))
}

func unlessEmpty(s *State, then func(s *State, m *menu.Matches)) func(*menu.Matches) {
	return func(m *menu.Matches) {
		if m.Empty() {
			s.Bell()
		} else {
			then(s, m)
		}
	}
}

// withChoice is withCandidates for a command that takes the only candidate at once.
func withChoice(s *State, then func(s *State, m *menu.Matches)) {
	withCandidates(s, func(s *State, m *menu.Matches) {
		if m.Single {
			s.current.suffix = m.ChooseOnly(s.line)
		} else {
			then(s, m)
		}
	})
}

// takeBackSuffix removes the suffix of the candidate just chosen.
func takeBackSuffix(s *State) {
	l, suffix := s.line, s.previous.suffix
	if suffix != "" && l.HasAt(l.Point()-len(suffix), suffix) {
		l.Delete(l.Point()-len(suffix), l.Point())
		s.previous.suffix = ""
	}
}

func complete(s *State) {
	switch {
	case s.config.On("disable-completion"):
		s.line.InsertTimes(s.key, s.Count())
	case s.inBurst && s.allows.JoinsBursts, s.inBurst && s.allows.IndentUnit != "" && indentationAt(s.line, s.line.Point()) == s.line.Slice(s.line.Start(), s.line.Point()):
		s.line.Insert(s.key)
	case indent(s):
	case s.previous.stuck && !s.config.On("completion-menu"):
		s.current.stuck = true
		withCandidates(s, list)
	default:
		completeWord(s, completeFrom)
	}
}

// extremes is a completer that can tell what its candidates share without making a list of them.
type extremes interface {
	Extremes(completion.Request) completion.Result
}

// completeWord is withCandidates, but makes no list if only their shared start is needed.
func completeWord(s *State, then func(s *State, m *menu.Matches)) {
	c, ok := s.allows.Completer.(extremes)
	listed := slices.ContainsFunc([]string{"completion-menu", "show-all-if-ambiguous", "show-all-if-unmodified"}, s.config.On)
	asked := newLookup(s)
	if !ok || asked.overBlanks != nil || listed || s.config.On("completion-ignore-case") {
		withMatches(s, listed, unlessEmpty(s, then))
		return
	}
	unlessEmpty(s, then)(menu.NewMatches(asked.query, c.Extremes(asked.query.Request)))
}

func completeFrom(s *State, m *menu.Matches) {
	l, before := s.line, s.line.Text()
	always := s.config.On("show-all-if-ambiguous")
	switch {
	case m.Single:
		completeUnlisted(s, m)
	case s.config.On("completion-menu"):
		m.Put(l, m.Prefix)
		m.Typed = m.Prefix
		openMenu(s, m, menu.Options{})
	case always || s.config.On("show-all-if-unmodified"):
		if always || m.Prefix == m.Typed {
			list(s, m)
		}
		if len(m.Prefix) >= len(m.Typed) {
			m.Put(l, m.Prefix)
		}
	default:
		completeUnlisted(s, m)
	}
	s.current.stuck = l.Text() == before
}

// completeUnlisted takes the only candidate, or what the candidates share.
func completeUnlisted(s *State, m *menu.Matches) {
	if m.Single {
		s.current.suffix = m.ChooseOnly(s.line)
		return
	}
	if m.Prefix != "" {
		m.Put(s.line, m.Prefix)
	}
	s.ringUnless(!s.conventions().ringsIfAmbiguous)
}

func possibleCompletions(s *State) { withCandidates(s, list) }

func insertCompletions(s *State) {
	withCandidates(s, func(s *State, m *menu.Matches) { m.PutAll(s.line) })
}

func menuComplete(s *State) {
	switch {
	case s.previous.cycle != nil:
		s.current.cycle = advance(s, s.previous.cycle)
	case s.config.On("completion-menu"):
		menuSelect(s)
	default:
		withChoice(s, beginCycle)
	}
}

func beginCycle(s *State, m *menu.Matches) {
	if s.config.On("show-all-if-ambiguous") {
		list(s, m)
		// GNU Readline counts the shared start as a candidate here, and does not cycle through too many.
		if limit := s.config.Number("completion-query-items"); limit > 0 && len(m.List())+1 >= limit {
			afterListing(s, func() {
				m.Put(s.line, m.Prefix)
				s.Bell()
			})
			return
		}
	}
	m.Put(s.line, m.Prefix)
	s.current.cycle = &menu.Cycle{Matches: m}
	if s.config.On("menu-complete-display-prefix") {
		s.Bell()
	} else {
		advance(s, s.current.cycle)
	}
}

func oldMenuComplete(s *State) {
	if s.previous.oldCycle != nil {
		s.current.oldCycle = advance(s, s.previous.oldCycle)
		return
	}
	withCandidates(s, func(s *State, m *menu.Matches) {
		if !m.Single && s.config.On("show-all-if-ambiguous") {
			list(s, m)
		}
		m.Prefix = m.Typed
		s.current.oldCycle = advance(s, &menu.Cycle{Matches: m})
	})
}

func advance(s *State, c *menu.Cycle) *menu.Cycle {
	suffix, onCandidate := c.Advance(s.line, s.Count())
	s.current.suffix = suffix
	s.ringUnless(onCandidate)
	return c
}

func deleteCharOrList(s *State) {
	if s.line.Point() > 0 && s.line.AtEnd() {
		possibleCompletions(s)
	} else {
		deleteChar(s)
	}
}

func exportCompletions(s *State) {
	withMatches(s, true, func(m *menu.Matches) {
		var lines []string
		if !m.Empty() && !m.Single {
			lines = append(lines, m.Prefix)
		}
		for _, c := range m.List() {
			lines = append(lines, c.Text)
		}
		span := m.Span()
		head := []string{fmt.Sprint(len(lines)), s.line.Slice(span.Start, span.End), fmt.Sprintf("%d:%d", span.Start, span.End)}
		var out strings.Builder
		for _, text := range append(head, lines...) {
			out.WriteString(cluster.Visible(text) + "\n")
		}
		s.print(out.String())
		if s.Count() > 1 { // as in GNU Readline
			s.line.Delete(0, s.line.Len())
		}
	})
}

func viComplete(s *State) {
	s.line.MoveTo(motion.Skip(s.line.Chars(), s.line.Point(), motion.IsNotSpace))
	switch {
	case s.key == "=":
		possibleCompletions(s)
		return
	case s.key == "*":
		insertCompletions(s)
	case s.config.On("completion-menu"):
		completeWord(s, completeFrom)
	default: // as in GNU Readline, it lists nothing, whatever the variables say
		completeWord(s, completeUnlisted)
	}
	afterWaiting(s, func() {
		s.vi.InsertAsOneStep()
		s.vi.ChangedAndInserts()
	})
}
