package commands

import (
	"context"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/view"
)

const (
	maxPreviewItems = 200
	maxPreviewRows  = 6
)

// A preview is what autocomplete shows under the line. It is asked for when a frame is drawn,
// and no key waits for it.
type preview struct {
	text   string // with point, what was asked about
	point  int
	cancel func()
	shown  *matches
	layout menuLayout
}

func (p *preview) forget() {
	if p.cancel != nil {
		p.cancel()
	}
	*p = preview{}
}

func (s *State) showPreview(v *view.View) {
	p := &s.preview
	if !s.config.On("autocomplete") || s.setup.Completer == nil || s.end() == 0 || len(s.modes) > 0 || s.inViCommand() || s.recall.recalled() && !s.line.Modified() {
		p.forget()
		return
	}
	if p.text != s.Text() || p.point != s.point {
		p.ask(s)
	}
	if p.shown == nil {
		return
	}
	if (len(p.shown.all) == 0 || s.config.On("usage-hint-always")) && s.before.notice == "" {
		v.Below = append(v.Below, dim(p.shown.usage)...)
	}
	if m := p.layout.fit(s, p.shown.all); len(m.Rows) > 0 {
		m.Rows = m.Rows[:min(len(m.Rows), maxPreviewRows)]
		v.Menu = &m.Menu
	}
}

func (p *preview) ask(s *State) {
	req, completer, last := s.request(), s.setup.Completer, p.shown
	p.forget()
	p.text, p.point = req.Text, req.Point
	// What still fits stays until the answer comes, so that the list does not flicker.
	if last != nil && last.isWord && last.before == req.Text[:req.Start] && strings.HasPrefix(req.Word, last.typed) {
		last.all = slices.DeleteFunc(last.all, func(c completion.Candidate) bool { return !req.Matches(c.Text) })
		p.shown = last
	}
	p.cancel = s.background(func(ctx context.Context) func() {
		result, err := completer.Complete(ctx, req)
		if err != nil {
			result = completion.Result{Usage: err.Error()}
		}
		if ctx.Err() != nil {
			return nil
		}
		m := newMatches(req, result)
		list := m.list()
		m.all = slices.Clone(list[:min(len(list), maxPreviewItems)])
		return func() {
			if p.text == s.Text() && p.point == s.point {
				p.shown, p.layout = m, menuLayout{}
			}
		}
	})
}
