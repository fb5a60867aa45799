package readline

import (
	"fmt"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// maxPartialShown is how much of an unfinished line of output is shown over the prompt.
const maxPartialShown = 1 << 10

// decor builds each view of a read from the application's callbacks and the engine's state.
type decor struct {
	req     Request
	prompt  string
	partial string // output that has no newline yet
	noColor bool

	view   view.View
	stale  bool   // what follows must be computed again
	status Status // that spans and hint were computed for
	spans  []style.Span
	hint   []view.Line
	gutter func(line int) string
}

func (d *decor) compose(e *Editor, transient bool) *view.View {
	o, c, v := &e.opts, e.Config(), &d.view
	*v = view.View{Prompt: d.prompt, Below: v.Below[:0]}
	if d.stale {
		d.gutter = e.gutter()
	}
	if d.req.decorated() && (o.Prompt != nil || o.RightPrompt != nil || o.Highlight != nil || o.Hint != nil || transient) {
		d.decorate(e, transient)
	}
	v.Continuation = d.gutter
	v.Region.On, v.Region.Off = c.Text("active-region-start-color"), c.Text("active-region-end-color")
	if caps := e.term.Capabilities(); v.Region.On == "" {
		v.Region.On, v.Region.Off = caps.StandoutOn, caps.StandoutOff
	} else if v.Region.Off == "" {
		v.Region.Off = "\x1b[0m"
	}
	if e.engine.Show(v); d.stale {
		v.Unchanged = 0
	}
	if d.req.Secret {
		d.conceal()
	}
	if strings.Contains(v.Prompt, " q") && strings.Contains(v.Prompt, "\x1b[") {
		e.term.CursorChanged()
	}
	if c.On("enable-prompt-marks") {
		v.Prompt = markPrompt + v.Prompt + markInput
	}
	if line := d.partial[strings.LastIndexByte(d.partial, '\r')+1:]; line != "" && len(line) <= maxPartialShown {
		if line = escape.Strip(line); line != "" {
			v.Prompt = line + "\n" + v.Prompt
		}
	}
	d.stale = false
	return v
}

func (d *decor) decorate(e *Editor, transient bool) {
	o, v, state := &e.opts, &d.view, e.engine.State()
	status := Status{Prompt: d.prompt, Text: state.Text(), Point: state.Point(), Keymap: state.Keymap()}
	if o.Prompt != nil {
		v.Prompt = o.Prompt(status)
	}
	switch {
	case transient && o.TransientPrompt != nil:
		v.Prompt = o.TransientPrompt(status)
	case transient:
		v.Prompt = v.Prompt[strings.LastIndexByte(v.Prompt, '\n')+1:]
	case o.RightPrompt != nil:
		v.RightPrompt = o.RightPrompt(status)
	}
	if status != d.status || d.stale {
		if d.status = status; o.Highlight != nil {
			d.spans = append(d.spans[:0], o.Highlight(status)...)
		}
		for i := 0; d.noColor && i < len(d.spans); i++ {
			d.spans[i].Style = escape.WithoutColor(d.spans[i].Style)
		}
		if o.Hint != nil {
			d.hint = view.Lines(o.Hint(status), style.Dim)
		}
	}
	v.Spans, v.Below = d.spans, append(v.Below, d.hint...)
}

// conceal puts the mask, or nothing, in place of the text.
func (d *decor) conceal() {
	v := &d.view
	text, mask := cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise}, ""
	if d.req.Mask != 0 {
		mask = string(d.req.Mask)
	}
	v.Point = len(mask) * text.Count(0, v.Point)
	v.Text, v.Unchanged = []byte(strings.Repeat(mask, text.Count(0, text.Len()))), 0
}

// gutter returns the prompt of further lines: the user's, or else the application's.
func (e *Editor) gutter() func(line int) string {
	c, fixed := e.Config(), e.opts.Continuation
	switch custom := c.Text("multiline-column-custom"); {
	case custom != "":
		fixed = custom
	case c.On("multiline-column-numbered"):
		return func(line int) string { return style.Dim.Wrap(fmt.Sprintf("%2d ", line)) }
	case c.On("multiline-column") && c.On("byte-oriented"):
		fixed = "| "
	case c.On("multiline-column"):
		fixed = style.Dim.Wrap("│") + " "
	case fixed == "":
		return nil
	}
	return func(int) string { return fixed }
}
