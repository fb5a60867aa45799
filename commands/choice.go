package commands

import (
	"context"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
)

// choiceHeight is the most choices on show.
const choiceHeight = 10

// newChoices returns the list of a question. It lies under every other mode, so nothing closes it.
func newChoices(s *State, list *engine.List) *listMode {
	opts := menu.Options{Style: menu.List, Searching: true, FilterShown: true, Aside: true, Pointer: true, Checks: list.Many, Height: choiceHeight}
	if slices.ContainsFunc(list.Choices, func(c completion.Candidate) bool { return c.Description != "" }) {
		opts.Style = menu.Described
	}
	opts.Default = max(list.Default, 0)
	if list.Many {
		opts.Help = "Space marks"
	}
	m := &listMode{Menu: menu.Open(s.line, menu.Of(line.Range{}, list.Choices...), opts), choices: list}
	m.preview = menu.Sieve(list.Choices[:min(len(list.Choices), quickMenu)])
	for _, i := range list.Picked {
		m.Select(i)
		m.Check()
	}
	m.Select(opts.Default)
	return m
}

// marksChoice reports whether key marks the selected choice. Space does not while it spells a choice's name.
func marksChoice(s *State, m *listMode, key string) bool {
	if !m.choices.Many || s.keys.Holds(esc) || !oneOf(key, " \t") {
		return false
	}
	if key == "\t" || !s.previous.typed || s.line.Len() == 0 {
		return true
	}
	typed := strings.ToLower(s.line.Text()) + " "
	return !m.Shows(quickMenu, func(c *completion.Candidate) bool { return strings.Contains(strings.ToLower(c.Text), typed) })
}

// answered takes what is marked, or else what is selected, and leaves that in the line. It reports false if there is
// nothing to take. With several to choose, an unfiltered list without marks is an answer too.
func (m *listMode) answered(s *State) bool {
	if m.finding != nil || m.Filter() != s.line.Text() {
		m.stopFinding()
		m.Show(m.Source.Find(context.Background(), m.SetFilter(s.line.Text())))
	}
	list := m.choices
	list.Picked = m.Checked()
	if len(list.Picked) == 0 && (!list.Many || s.line.Len() > 0) {
		if m.Selected() == nil {
			return false
		}
		list.Picked = []int{m.Origin()}
	}
	var labels []string
	for _, i := range list.Picked {
		labels = append(labels, list.Choices[i].Text)
	}
	s.line.Replace(0, s.line.Len(), strings.Join(labels, ", "))
	return true
}
