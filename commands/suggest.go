package commands

import (
	"context"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/internal/recall"
)

func suggestionCommands() []command {
	return []command{
		{names: "autosuggest-accept", run: autosuggestAccept, doc: "Accept the suggestion."},
		{names: "autosuggest-execute", run: autosuggestExecute, doc: "Accept the suggestion and then the line."},
		{names: "autosuggest-enable", run: func(s *State) { setAutosuggest(s, true) }, doc: "Turn `history-autosuggest` on."},
		{names: "autosuggest-disable", run: func(s *State) { setAutosuggest(s, false) }, doc: "Turn `history-autosuggest` off."},
		{names: "autosuggest-toggle", run: func(s *State) { setAutosuggest(s, !s.config.On("history-autosuggest")) }, doc: "Turn `history-autosuggest` on or off."},
	}
}

// quickSuggestion is the largest history that is searched for a suggestion before the key is echoed.
const quickSuggestion = 2000

// A suggestion is the last answer, kept so that it is not sought again.
type suggestion struct {
	version int // of the line that own is for
	own     string
	entry   recall.Suggestion
	cancel  func() // of the search in the background, if there is one
}

// suggested returns what could follow the text, if the cursor is at its end.
func suggested(s *State) string {
	l, c := s.line, &s.suggestion
	fromHistory := s.allows.suggests && s.config.On("history-autosuggest")
	if !fromHistory && s.allows.Suggest == nil && s.allows.Suggested == nil || !l.AtEnd() || l.Len() == 0 || s.Mode() != ModeLine && !listFollows(s) {
		return ""
	}
	if s.allows.Suggested != nil {
		if rest := s.allows.Suggested(s.Text()); rest != "" {
			return rest
		}
	}
	if s.allows.Suggest != nil && c.version != l.Version() {
		c.version, c.own = l.Version(), s.allows.Suggest(s.Text())
	}
	if c.own != "" || !fromHistory {
		return c.own
	}
	rest, known := c.entry.After(s.Text())
	if !known {
		c.seek(s)
		rest, _ = c.entry.After(s.Text())
	}
	return rest
}

// seek searches a small history at once, and any other in the background, so that no key waits for it.
func (c *suggestion) seek(s *State) {
	h, text, size := s.recall.History(), s.Text(), s.config.Number("history-size")
	filter := ofMainHistory(s, recall.Both(s.allows.RecallFilter, s.allows.SuggestFilter))
	switch {
	case s.recall.Loaded() && h.Len() <= quickSuggestion:
		c.entry = recall.Suggest(h, text, size, filter)
	case c.cancel == nil: // the frame that follows its end begins the next
		c.cancel = s.background(func(ctx context.Context) func() {
			awaitClosed(ctx, h.Loaded())
			if ctx.Err() != nil {
				return nil
			}
			entry := recall.Suggest(h, text, size, filter)
			return func() { c.entry, c.cancel = entry, nil }
		})
	}
}

func (c *suggestion) forget() {
	if c.cancel != nil {
		c.cancel()
	}
	*c = suggestion{}
}

func wholeSuggestion(t motion.Text, _, _ int) int { return t.Len() }

// takeSuggestion inserts the suggestion as far as a motion passes, and reports whether there was one.
func takeSuggestion(s *State, as wordMotion) bool {
	rest := suggested(s)
	s.line.Insert(rest[:as(s.line.CharsOf(rest), 0, s.Count())])
	return rest != ""
}

func autosuggestAccept(s *State) { s.ringUnless(takeSuggestion(s, wholeSuggestion)) }

func autosuggestExecute(s *State) {
	takeSuggestion(s, wholeSuggestion)
	acceptLine(s)
}

func setAutosuggest(s *State, on bool) {
	value := "off"
	if on {
		value = "on"
	}
	_ = s.config.Set("history-autosuggest", value) // both values are valid
	s.suggestion.forget()
}
