package commands

import (
	"context"

	"github.com/readline/readline/completion"
)

// A documentation is that of the candidate selected in a list. It is fetched when a frame is drawn, so keys that
// arrive together fetch only that of the last candidate, and no key waits for it.
type documentation struct {
	source *completion.Doc
	text   string // empty until it has come
	cancel func()
}

// of returns the text for c, which may be nil, as far as it is known.
func (d *documentation) of(s *State, c *completion.Candidate) string {
	switch {
	case c == nil || c.Doc == nil || c.Doc.Fetch == nil:
		d.forget()
	case c.Doc != d.source:
		d.forget()
		fetch := c.Doc.Fetch
		d.source, d.cancel = c.Doc, s.background(func(ctx context.Context) func() {
			text, err := fetch(ctx)
			if err != nil {
				text = err.Error()
			}
			return func() { d.text = text }
		})
	}
	return d.text
}

func (d *documentation) forget() {
	if d.cancel != nil {
		d.cancel()
	}
	*d = documentation{}
}
