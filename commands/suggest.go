package commands

import (
	"context"
	"strings"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/motion"
)

func suggestionCommands() []command {
	return []command{
		{"autosuggest-accept", autosuggestAccept, "Take the suggestion."},
		{"autosuggest-execute", autosuggestExecute, "Take the suggestion and accept the line."},
		{"autosuggest-enable", func(s *State) { s.setAutosuggest(true) }, "Turn `history-autosuggest` on."},
		{"autosuggest-disable", func(s *State) { s.setAutosuggest(false) }, "Turn it off."},
		{"autosuggest-toggle", func(s *State) { s.setAutosuggest(!s.config.On("history-autosuggest")) }, "Turn it on or off."},
	}
}

// A suggestion is the last answer, kept so that it is not sought again.
type suggestion struct {
	of      *buffer.Buffer
	version int
	rest    string

	sought string // the text last looked up in the history
	entry  string // what was found, if anything
	cancel func() // of the wait for the history
}

// suggested returns what could follow the text, if the cursor is at its end.
func (s *State) suggested() string {
	fromHistory := s.config.On("history-autosuggest")
	if !fromHistory && s.setup.Suggest == nil || s.secret || s.question || s.point < s.end() || s.end() == 0 || len(s.modes) > 0 {
		return ""
	}
	c := &s.suggestion
	if c.of != s.line || c.version != s.line.Version() {
		c.of, c.version, c.rest = s.line, s.line.Version(), ""
		if s.setup.Suggest != nil {
			c.rest = s.setup.Suggest(s.Text())
		}
		if c.rest == "" && fromHistory {
			c.rest = c.fromHistory(s)
		}
	}
	return c.rest
}

func (c *suggestion) fromHistory(s *State) string {
	if !s.historyLoaded() {
		c.awaitHistory(s)
		return ""
	}
	text := s.Text()
	if c.sought == "" || !strings.HasPrefix(text, c.sought) || c.entry != "" && !strings.HasPrefix(c.entry, text) {
		first, end := s.span()
		c.sought, c.entry = text, ""
		if i, ok := s.history().Search(history.Query{Text: text, Prefix: true, Backward: true}, end); ok && i >= first {
			c.entry = s.history().At(i)
		}
	}
	return c.entry[min(len(text), len(c.entry)):]
}

// awaitHistory has the suggestion sought again once the history has loaded.
func (c *suggestion) awaitHistory(s *State) {
	if loaded := s.history().Loaded(); c.cancel == nil {
		c.cancel = s.background(func(ctx context.Context) func() {
			awaitClosed(ctx, loaded)
			return func() { c.of = nil }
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
func (s *State) takeSuggestion(as wordMotion) bool {
	rest := s.suggested()
	if rest != "" {
		s.Insert(rest[:as(motion.Text{Bytes: []byte(rest), Bytewise: s.bytewise}, 0, s.Count())])
	}
	return rest != ""
}

func autosuggestAccept(s *State) {
	if !s.takeSuggestion(wholeSuggestion) {
		s.Bell()
	}
}

func autosuggestExecute(s *State) {
	s.takeSuggestion(wholeSuggestion)
	acceptLine(s)
}

func (s *State) setAutosuggest(on bool) {
	value := "off"
	if on {
		value = "on"
	}
	_ = s.config.Set("history-autosuggest", value) // both values are valid
	s.suggestion.forget()
}
