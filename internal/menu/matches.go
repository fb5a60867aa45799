// Package menu owns a completer's candidates: their order, the text that they insert, and the menu in which
// they are narrowed, selected and laid out. It gives rows to draw, and edits to a line.
package menu

import (
	"cmp"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/fuzzy"
	"github.com/readline/readline/internal/line"
)

// A Query is a request to a completer, with the rules for inserting what it answers.
type Query struct {
	completion.Request
	Syntax        completion.Syntax
	Rules         line.Rules
	SkipCompleted bool // pass over what already follows the cursor
}

// Matches is a completer's answer, made ready for use.
type Matches struct {
	Typed  string // the meaning of what a candidate replaces, up to the cursor
	Prefix string // what can be inserted whichever candidate is meant
	Single bool   // every candidate has the same text
	Usage  string

	query     Query
	span      line.Range // what a candidate replaces; then what has been inserted
	before    string     // the text before that
	isWord    bool       // that is the request's word, so candidates are quoted
	all       []completion.Candidate
	arranged  bool // all is in order and has no repeats
	keepOrder bool
}

// NewMatches prepares a result. A range that is out of the text, or inside a character, is moved to whole characters.
func NewMatches(q Query, result completion.Result) *Matches {
	m := &Matches{query: q, all: result.Candidates, keepOrder: result.Ordered, Usage: result.Usage}
	m.isWord = result.Start == 0 && result.End == 0
	if m.isWord {
		m.span, m.Typed = line.Between(q.Start, q.Point), q.Word
	} else {
		chars := q.Rules.CharsOf(q.Text)
		m.span = line.Between(chars.Snap(result.Start), chars.Snap(max(result.End, result.Start)))
		m.Typed = q.Text[m.span.Start:m.span.End]
	}
	m.before = q.Text[:m.span.Start]
	if m.isWord {
		m.all = withoutOverlap(q.Request, m.all)
	}
	if len(m.all) > 0 {
		m.findPrefix()
	}
	return m
}

// withoutOverlap takes off each candidate the break characters that already stand before the word, as $ may before
// $pc. Lists still show them. The completer's slice stays as it was.
func withoutOverlap(req completion.Request, all []completion.Candidate) []completion.Candidate {
	if req.Start == 0 || req.Text[req.Start-1] == ' ' {
		return all
	}
	trimmed := all
	for i := range all {
		n := int(req.Overlap(all[i].Text))
		if n == 0 {
			continue
		}
		if &trimmed[0] == &all[0] {
			trimmed = slices.Clone(all)
		}
		trimmed[i].Text, trimmed[i].Display = all[i].Text[n:], label(&all[i])
	}
	return trimmed
}

// Of returns the Matches whose candidates, in their order, replace a range as they are.
func Of(span line.Range, candidates ...completion.Candidate) *Matches {
	return &Matches{span: span, all: candidates, arranged: true}
}

// Empty reports whether there is no candidate.
func (m *Matches) Empty() bool { return len(m.all) == 0 }

// Span returns what a candidate replaces.
func (m *Matches) Span() line.Range { return m.span }

// findPrefix needs no sort. Where case is ignored, GNU Readline keeps the case that was typed if some candidate has it.
func (m *Matches) findPrefix() {
	model := m.all[0].Text
	shared, fuzzily := model, false
	asked, exact := m.query.Request, m.query.Request
	asked.Word, exact.MapCase, m.Single = m.Typed, false, true
	for i := range m.all {
		text := m.all[i].Text
		m.Single = m.Single && text == m.all[0].Text
		if !strings.HasPrefix(text, shared) {
			shared = shared[:exact.Shared(shared, text)]
		}
		fuzzily = fuzzily || !asked.Matches(text)
		if m.query.IgnoreCase && m.betterModel(text, model) {
			model = text
		}
	}
	m.Prefix = model[:exact.Shared(model, shared)]
	if (fuzzily || !asked.Matches(m.Prefix) && !m.query.MapCase) && !m.Single { // or they differ in how an accent is stored
		if _, kept := fuzzy.New(strings.TrimPrefix(m.Typed, "~")).Score(m.Prefix); !kept {
			m.Prefix = m.Typed // fuzzy matches must not cost what was typed
		}
	}
}

func (m *Matches) betterModel(text, model string) bool {
	asTyped := strings.HasPrefix(text, m.Typed)
	if asTyped != strings.HasPrefix(model, m.Typed) {
		return asTyped
	}
	return text < model
}

// List returns the candidates in order and without repeats, those of no group first.
// The completer's slice stays as it was.
func (m *Matches) List() []completion.Candidate {
	if m.arranged {
		return m.all
	}
	groups, order := map[string]int{"": 0}, make([]int, len(m.all))
	for i := range m.all {
		order[i] = i
		if _, ok := groups[m.all[i].Group]; !ok {
			groups[m.all[i].Group] = len(groups)
		}
	}
	sortBy := func(compare func(a, b *completion.Candidate) int) {
		slices.SortFunc(order, func(i, j int) int {
			a, b := &m.all[i], &m.all[j]
			if a.Group != b.Group {
				return groups[a.Group] - groups[b.Group]
			}
			return cmp.Or(compare(a, b), i-j)
		})
	}
	if m.keepOrder {
		order = m.withoutRepeats(order)
		sortBy(func(_, _ *completion.Candidate) int { return 0 })
	} else {
		sortBy(func(a, b *completion.Candidate) int { return strings.Compare(a.Text, b.Text) })
		order = slices.CompactFunc(order, func(i, j int) bool { return m.all[i].Text == m.all[j].Text && m.all[i].Group == m.all[j].Group })
	}
	if len(order) < len(m.all) || !slices.IsSorted(order) { // a million candidates are not copied for nothing
		m.all = pickOut(m.all, order)
	}
	m.arranged = true
	return m.all
}

func (m *Matches) withoutRepeats(order []int) []int {
	seen := make(map[string]struct{}, len(order))
	return slices.DeleteFunc(order, func(i int) bool {
		key, before := m.all[i].Text, len(seen)
		if group := m.all[i].Group; group != "" {
			key += "\x00" + group
		}
		seen[key] = struct{}{}
		return len(seen) == before
	})
}

func pickOut(from []completion.Candidate, indexes []int) []completion.Candidate {
	picked := make([]completion.Candidate, len(indexes))
	for at, i := range indexes {
		picked[at] = from[i]
	}
	return picked
}

func label(c *completion.Candidate) string { return cmp.Or(c.Display, c.Text) }

func markOf(c *completion.Candidate) string {
	if c.Mark == 0 {
		return ""
	}
	return string(c.Mark)
}

// Still returns the candidates that fit a later query too, for showing until its own answer comes.
func (m *Matches) Still(q Query) *Matches {
	const most = 2000 // no key waits for more
	result := completion.Result{Usage: m.Usage, Ordered: true}
	if m.isWord && m.before == q.Text[:q.Start] {
		pattern := fuzzy.New(strings.ToLower(q.Word))
		for _, c := range m.List()[:min(len(m.all), most)] {
			if _, ok := pattern.Score(c.Text); ok {
				result.Candidates = append(result.Candidates, c)
			}
		}
	}
	return NewMatches(q, result)
}
