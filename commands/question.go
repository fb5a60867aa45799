package commands

import (
	"io"
	"strings"
	"time"

	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/keymap"
)

// singleKeys gives defaults to the mode of a question that one key answers. No key is looked up in a keymap.
type singleKeys struct {
	idle
	alone bool   // the key that is being taken is not the ESC of a Meta key
	meta  string // that ESC, once it has come
}

func (k *singleKeys) kind() Mode                      { return ModeKey }
func (k *singleKeys) escapeWait(*State) time.Duration { return cancelGap }

func (k *singleKeys) wantsKey(_ *State, _ string, alone bool) bool {
	k.alone = alone
	return true
}

// whole joins a Meta key's two halves, and reports false after the first.
func (k *singleKeys) whole(key string) (string, bool) {
	if key == esc && !k.alone && k.meta == "" {
		k.meta = esc
		return "", false
	}
	key, k.meta = k.meta+key, ""
	return key, true
}

// keyQuestion lies under every other mode in a read of one key.
type keyQuestion struct {
	singleKeys
	answer *string
}

func (q *keyQuestion) takeKey(s *State, key string) {
	if key, ok := q.whole(key); ok {
		*q.answer, s.done = key, true
	}
}

func (q *keyQuestion) takePaste(s *State, _ string) bool {
	s.Bell()
	return true
}

func (q *keyQuestion) answered(*State) bool { return false }

// confirmation lies under every other mode in a read of yes or no. The line holds what has been pasted.
type confirmation struct {
	singleKeys
	*engine.Confirm
}

func (c *confirmation) takeKey(s *State, key string) {
	key, ok := c.whole(key)
	yes, known := engine.ParseYes(key)
	switch {
	case !ok:
	case known && keymap.IsText(key):
		c.answer(s, yes)
		c.Rest = s.line.Text()[1:]
	case oneOf(key, lineEnds):
		c.takeReturn(s)
	case key == esc || key == esc+esc || key == ctrlG:
		s.Finish(ErrInterrupt)
	case key == s.special.EOF:
		s.Finish(io.EOF)
	case oneOf(key, "\x7f\b"+ctrlU) && s.line.Len() > 0:
		s.line.Delete(0, s.line.Len())
	case key == "\f":
		blankScreen(s, false)
	default:
		s.Bell()
	}
}

func (c control) Declines(key string) bool {
	q, confirms := c.s.question.(*confirmation)
	_, answers := engine.ParseYes(key)
	return confirms && q.meta == "" && keymap.IsText(key) && !answers
}

// takeReturn gives the preset answer only if nothing has been pasted.
func (c *confirmation) takeReturn(s *State) {
	switch yes, known := engine.ParseYes(s.line.Text()); {
	case s.line.Len() == 0:
		c.answer(s, c.Yes)
	case known:
		c.answer(s, yes)
	default:
		s.Bell()
		s.Notify("answer y or n")
	}
}

func (c *confirmation) answer(s *State, yes bool) {
	s.line.Replace(0, s.line.Len(), map[bool]string{true: "yes", false: "no"}[yes])
	c.Yes, s.done = yes, true
}

// takePaste shows the text for Return to confirm, since a paste is no key.
func (c *confirmation) takePaste(s *State, text string) bool {
	s.line.Replace(0, s.line.Len(), strings.TrimSpace(text))
	return true
}

func (c *confirmation) answered(*State) bool { return false }

// A question is the mode that lies under all others in a read that is not for a line of text.
type question interface {
	mode
	// answered is asked when a command accepts the line, and reports whether that answers the question.
	answered(s *State) bool
}

// newQuestion returns nil for a read of text.
func newQuestion(s *State) question {
	switch o := s.allows.Options; {
	case o.Confirm != nil:
		return &confirmation{Confirm: o.Confirm}
	case o.Key != nil:
		return &keyQuestion{answer: o.Key}
	case o.List != nil:
		return newChoices(s, o.List)
	}
	return nil
}
