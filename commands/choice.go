package commands

import (
	"context"
	"strings"
	"time"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/control"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/keymap"
)

// choiceHeight is the most choices on show.
const choiceHeight = 10

// choosing lies under every other mode in a read that picks from a list. The line is the list's filter.
type choosing struct {
	idle
	menu *menuMode
	*control.Choice
}

func newChoosing(l *line.Line, choice *control.Choice) *choosing {
	candidates := make([]completion.Candidate, len(choice.Labels))
	for i, label := range choice.Labels {
		candidates[i].Text = label
	}
	opts := menu.Options{Style: menu.List, Searching: true, FilterShown: true, Aside: true, Checks: choice.Many, Height: choiceHeight}
	if choice.Many {
		opts.Help = "Space marks"
	}
	c := &choosing{menu: &menuMode{Menu: menu.Open(l, menu.Of(line.Range{}, candidates...), opts)}, Choice: choice}
	c.menu.Select(0)
	return c
}

func (c *choosing) kind() Mode                      { return ModeMenu }
func (c *choosing) layer() string                   { return keymap.MenuSelect }
func (c *choosing) escapeWait(*State) time.Duration { return sequenceGap }

func (c *choosing) wantsKey(s *State, key string, _ bool) bool {
	return c.Many && !s.keys.Holds(esc) && oneOf(key, " \t")
}

func (c *choosing) takeKey(*State, string) { c.menu.Check() }

func (c *choosing) takeCommand(s *State, command *command) bool {
	switch {
	case command.is(entersList):
		return command.inMenu(s, c.menu)
	case !command.is(cancels):
		return false
	case s.pressed == esc && s.keymap == keymap.ViInsert:
		s.vi.Escape()
	default:
		s.Finish(ErrInterrupt)
	}
	return true
}

// continues narrows the list by the line.
func (c *choosing) continues(s *State) bool {
	if m := c.menu; m.Filter() != s.Text() && !s.done {
		m.Show(m.Source.Find(context.Background(), m.SetFilter(s.Text())))
	}
	return false
}

func (c *choosing) show(s *State, p *picture) {
	if !s.done {
		p.addMenu(s, c.menu.Menu, nil)
	}
}

// pick takes what is marked, or else what is selected, and leaves that in the line. It reports false if there is nothing
// to take. With several to choose, an unfiltered list without marks is an answer too.
func (c *choosing) pick(s *State) bool {
	c.continues(s)
	c.Picked = c.menu.Checked()
	if len(c.Picked) == 0 && (!c.Many || s.line.Len() > 0) {
		if c.menu.Selected() == nil {
			return false
		}
		c.Picked = []int{c.menu.Origin()}
	}
	var labels []string
	for _, i := range c.Picked {
		labels = append(labels, c.Labels[i])
	}
	s.line.Replace(0, s.line.Len(), strings.Join(labels, ", "))
	return true
}
