package commands

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/fuzzy"
	"github.com/readline/readline/style"
)

// matches is a completer's answer, made ready for use.
type matches struct {
	req        completion.Request
	start, end int    // what a candidate replaces
	before     string // the text before that
	isWord     bool   // that is the request's word, so candidates are quoted
	typed      string // its meaning, up to the point
	all        []completion.Candidate
	arranged   bool // all is in order and has no repeats
	keepOrder  bool
	single     bool   // every candidate has the same text
	prefix     string // what can be inserted whichever is meant
	usage      string
}

func newMatches(req completion.Request, result completion.Result) *matches {
	m := &matches{req: req, all: result.Candidates, keepOrder: result.Ordered, usage: result.Usage}
	if m.isWord = result.Start == 0 && result.End == 0; m.isWord {
		m.start, m.end, m.typed = req.Start, req.Point, req.Word
	} else {
		m.start = min(max(result.Start, 0), len(req.Text))
		m.end = min(max(result.End, m.start), len(req.Text))
		m.typed = req.Text[m.start:m.end]
	}
	if m.before = req.Text[:m.start]; len(m.all) > 0 {
		m.findPrefix()
	}
	return m
}

// findPrefix needs no sort. Where case is ignored, it keeps the case that was typed if some candidate has it.
func (m *matches) findPrefix() {
	model := m.all[0].Text
	shared, loose := model, false
	asked, exact := m.req, m.req
	asked.Word, exact.MapCase, m.single = m.typed, false, true
	for i := range m.all {
		text := m.all[i].Text
		m.single = m.single && text == m.all[0].Text
		if !strings.HasPrefix(text, shared) {
			shared = shared[:exact.Shared(shared, text)]
		}
		loose = loose || !asked.Matches(text)
		if m.req.IgnoreCase {
			if as, was := strings.HasPrefix(text, m.typed), strings.HasPrefix(model, m.typed); as && !was || as == was && text < model {
				model = text
			}
		}
	}
	m.prefix = model[:exact.Shared(model, shared)]
	if _, kept := fuzzy.Cost(strings.TrimPrefix(m.typed, "~"), m.prefix); loose && !m.single && !kept {
		m.prefix = m.typed // loose matches must not cost what was typed
	}
}

// list returns the candidates in order and without repeats, those of no group first.
// The completer's slice stays as it was.
func (m *matches) list() []completion.Candidate {
	if m.arranged {
		return m.all
	}
	groups, seen := map[string]int{"": 0}, make(map[[2]string]bool, len(m.all))
	var order []int
	for i := range m.all {
		c := &m.all[i]
		if _, ok := groups[c.Group]; !ok {
			groups[c.Group] = len(groups)
		}
		if key := [2]string{c.Group, c.Text}; !seen[key] {
			seen[key], order = true, append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int {
		a, b := &m.all[i], &m.all[j]
		switch {
		case a.Group != b.Group:
			return groups[a.Group] - groups[b.Group]
		case m.keepOrder:
			return i - j
		}
		return strings.Compare(a.Text, b.Text)
	})
	list := make([]completion.Candidate, len(order))
	for at, i := range order {
		list[at] = m.all[i]
	}
	m.all, m.arranged = list, true
	return list
}

func label(c *completion.Candidate) string { return cmp.Or(c.Display, c.Text) }

func markOf(c *completion.Candidate) string {
	if c.Mark == 0 {
		return ""
	}
	return string(c.Mark)
}

// look returns a style without its colours under NO_COLOR, unless the user has asked for coloured candidates.
func (s *State) look(st style.Style) style.Style {
	if st != "" && s.config.Getenv("NO_COLOR") != "" && !s.config.On("colored-stats") {
		return escape.WithoutColor(st)
	}
	return st
}

func (s *State) request() completion.Request {
	c := s.config
	req := s.setup.Syntax.Request(s.Text(), s.point)
	req.IgnoreCase, req.MapCase = c.On("completion-ignore-case"), c.On("completion-map-case")
	req.Files = completion.FileSettings{
		MatchHidden: c.On("match-hidden-files"), MarkDirectories: c.On("mark-directories"),
		MarkSymlinkedDirectories: c.On("mark-symlinked-directories"), VisibleStats: c.On("visible-stats"),
		ColoredStats: c.On("colored-stats"), ExpandTilde: c.On("expand-tilde"), Getenv: c.Getenv,
	}
	return req
}

// withMatches asks the completer, and goes on with then. Keys typed meanwhile wait their turn.
func (s *State) withMatches(then func(m *matches)) {
	req, completer := s.request(), s.setup.Completer
	if completer == nil {
		then(newMatches(req, completion.Result{}))
		return
	}
	s.preview.forget()
	s.await("completing", func(ctx context.Context) func() {
		result, err := completer.Complete(ctx, req)
		m := newMatches(req, result)
		return func() {
			if err != nil {
				s.fail(err)
				return
			}
			if len(m.all) == 0 || s.config.On("usage-hint-always") {
				s.Notify(m.usage)
			}
			then(m)
		}
	})
}

// withCandidates is withMatches for a command that rings if there are none.
func (s *State) withCandidates(then func(m *matches)) {
	s.withMatches(func(m *matches) {
		if len(m.all) == 0 {
			s.Bell()
		} else {
			then(m)
		}
	})
}

// spell returns text as it is typed in the range of m, and what ends the word there.
func (s *State) spell(m *matches, text string) (typed, ending string) {
	if m.isWord {
		return s.setup.Syntax.Quote(m.before, text)
	}
	return text, " "
}

// put replaces the range of m with text, and makes what it has inserted the range. It returns what ends the word.
func (s *State) put(m *matches, text string) (ending string) {
	text, ending = s.spell(m, text)
	m.start, m.end = min(m.start, s.end()), min(m.end, s.end())
	there := 0
	if s.config.On("skip-completed-text") {
		there = completion.Request{}.Shared(text, s.slice(m.start, min(m.start+len(text), s.end())))
	}
	if s.point = m.start + there; there < len(text) || s.point < m.end {
		s.Replace(s.point, max(m.end, s.point), text[there:])
	}
	m.end = s.point
	return ending
}

// choose is put for a whole candidate, with what follows it.
func (s *State) choose(m *matches, c *completion.Candidate) {
	ending := s.put(m, c.Text)
	switch follows := s.slice(s.point, min(s.point+len(c.Suffix), s.end())) == c.Suffix; {
	case c.Partial && follows:
	case c.Partial:
		s.Insert(c.Suffix)
	case c.Suffix == "" && s.point == s.lineEnd(s.point):
		s.Insert(ending)
	case !follows:
		s.Insert(strings.TrimSuffix(ending, " ") + c.Suffix)
		s.trail.suffix = c.Suffix
	}
	m.end = s.point
}

// takeBackSuffix removes the suffix of the candidate just chosen if the next command makes it wrong.
func (s *State) takeBackSuffix(next string) {
	suffix := s.before.suffix
	if suffix == "" || !strings.HasSuffix(s.slice(max(s.point-len(suffix), 0), s.point), suffix) {
		return
	}
	if next == "accept-line" || next == "insert-and-blink" || next == "self-insert" && (oneOf(s.key, " )]};,&|") || strings.HasPrefix(suffix, s.key)) {
		s.remove(s.point-len(suffix), s.point)
		s.before.suffix = ""
	}
}
