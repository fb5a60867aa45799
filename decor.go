package readline

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// decor builds each view of a read from the application's callbacks and the engine's state.
type decor struct {
	req     Request
	prompt  string
	partial string // output that has no newline yet
	noColor bool

	view        view.View
	stale       bool   // what follows must be computed again
	status      Status // that spans and hint were computed for
	spans       []style.Span
	hint        []view.Line
	gutter      func(line int) string
	substituted bool // the last view had Display's text
}

func (d *decor) compose(e *Editor, transient bool) *view.View {
	o, v := e.opts, &d.view
	*v = view.View{Prompt: d.prompt, Below: v.Below[:0]}
	if d.stale {
		d.gutter = e.gutter()
	}
	transient = transient && !d.req.Secret && !d.req.Question
	if o.watchesStatus() || transient {
		d.decorate(e, transient)
	}
	v.Continuation = d.gutter
	prompt := v.Prompt
	e.engine.Show(v)
	if d.stale {
		v.Unchanged, d.stale = 0, false
	}
	d.finishText(e)
	if e.unseen() {
		*v = view.View{Prompt: prompt}
	}
	d.finishPrompt(e)
	v.Drawing.NoColor = d.noColor
	return v
}

func (o *Options) watchesStatus() bool {
	return o.Prompt != nil || o.RightPrompt != nil || o.Highlight != nil || o.Hint != nil || o.Footer != nil || o.Display != nil || o.Analyze != nil
}

func (d *decor) decorate(e *Editor, transient bool) {
	o, v, state := e.opts, &d.view, e.engine.State()
	status := Status{Prompt: d.prompt, Keymap: state.Keymap(), Width: max(e.screen.size.Cols-1, 1)}
	if !d.req.Secret {
		status.Text, status.Point = state.Text(), state.Point()
	}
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
		d.status = status
		d.highlight(o)
	}
	v.Spans, v.Below = d.spans, append(v.Below, d.hint...)
	if o.Analyze != nil {
		e.analyzer.show(d, v, status, e.engine.Done())
	}
}

func (d *decor) highlight(o *Options) {
	if o.Highlight != nil {
		d.spans = append(d.spans[:0], o.Highlight(d.status)...)
	}
	for i := range d.spans {
		d.spans[i].Style = d.look(d.spans[i].Style)
	}
	if o.Hint != nil {
		d.hint = view.Lines(o.Hint(d.status), style.Dim)
	}
}

// look returns a style as the user's NO_COLOR allows it.
func (d *decor) look(s style.Style) style.Style {
	if d.noColor {
		return escape.WithoutColor(s)
	}
	return s
}

// finishText adds what depends on the text that the engine has shown.
func (d *decor) finishText(e *Editor) {
	o, v, state := e.opts, &d.view, e.engine.State()
	if o.Placeholder != "" && len(v.Text) == 0 && state.Text() == "" && state.Mode() != commands.ModePrompt && state.Mode() != commands.ModeSearch {
		v.Suggestion = o.Placeholder
	}
	if d.req.Secret {
		d.conceal()
	}
	if o.Display != nil {
		d.substitute(o.Display(d.status))
	}
	if o.Footer != nil && !e.engine.Done() {
		v.Below = append(v.Below, d.styledLines(o.Footer(d.status))...)
	}
	if v.Region.Start < v.Region.End {
		v.Region.On, v.Region.Off = e.regionLook()
	}
}

// regionLook reads terminfo, so it is not called until there is a region.
func (e *Editor) regionLook() (on, off string) {
	c := e.Config()
	on, off = c.Text("active-region-start-color"), c.Text("active-region-end-color")
	if on == "" {
		caps := e.term.Capabilities()
		return caps.StandoutOn, caps.StandoutOff
	}
	return on, cmp.Or(off, "\x1b[0m")
}

// styledLines cuts text into rows, and each row where its style changes.
func (d *decor) styledLines(text string, spans []style.Span) (lines []view.Line) {
	chars, start := cluster.Text{Bytes: []byte(text)}, 0
	for row := range strings.Lines(text) {
		var pieces view.Line
		for pos, end := start, start+len(strings.TrimSuffix(row, "\n")); pos < end; {
			next, look := end, style.Style("")
			for _, span := range spans {
				switch first, last := chars.Snap(span.Start), chars.Snap(span.End); {
				case pos < first:
					next = min(next, first)
				case pos < last:
					next, look = min(next, last), look+span.Style
				}
			}
			pieces, pos = append(pieces, view.Piece{Text: text[pos:next], Style: d.look(look)}), next
		}
		lines, start = append(lines, pieces), start+len(row)
	}
	return lines
}

// substitute draws text in place of the line's own.
func (d *decor) substitute(text string, point int) {
	v := &d.view
	differs := text != d.status.Text
	if differs || d.substituted {
		v.Unchanged = 0
	}
	d.substituted = differs
	if differs {
		v.Text, v.Region = []byte(text), view.Region{}
		v.Point = cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise}.Snap(point)
	}
}

// finishPrompt adds the marks, and over the prompt the output that has no newline yet.
func (d *decor) finishPrompt(e *Editor) {
	v := &d.view
	if strings.Contains(v.Prompt, " q") && strings.Contains(v.Prompt, "\x1b[") {
		e.term.CursorChanged()
	}
	if e.Config().On("enable-prompt-marks") {
		v.Prompt = markPrompt + v.Prompt + markInput
	}
	if d.partial != "" {
		v.Prompt = unfinishedLine(d.partial, e.screen.size) + v.Prompt
	}
}

// unfinishedLine returns as much of the end of partial as a screen holds, with its colours and a newline.
func unfinishedLine(partial string, size term.Size) string {
	partial = partial[strings.LastIndexByte(partial, '\r')+1:]
	// It is cut by whole rows, so that the rest does not shift with each word that is added.
	if extra := len(partial) - size.Cols*size.Rows; extra > 0 {
		cut := extra - extra%size.Cols
		for cut > 0 && !utf8.RuneStart(partial[cut]) {
			cut--
		}
		partial = partial[cut:]
	}
	shown := escape.OnlyColors(partial)
	switch {
	case escape.Strip(shown) == "":
		return ""
	case strings.Contains(shown, "\x1b"):
		shown += "\x1b[0m"
	}
	return shown + "\n"
}

// conceal puts the mask, or nothing, in place of the text.
func (d *decor) conceal() {
	v := &d.view
	text, mask := cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise, Charset: v.Drawing.Charset}, ""
	if d.req.Mask != 0 {
		mask = string(d.req.Mask)
	}
	v.Point = len(mask) * text.Count(0, v.Point)
	v.Text, v.Unchanged, v.Spans = []byte(strings.Repeat(mask, text.Count(0, text.Len()))), 0, nil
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
