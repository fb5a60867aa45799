package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// View returns what the read shows now. It is valid until the next event or view. Its Unchanged compares it with
// the last View, so a host that has drawn anything else since then must clear that.
func (e *Editor) View() *view.View {
	o, v, c := e.opts, &e.view, e.profile.Config
	*v = view.View{Prompt: e.prompt, Below: v.Below[:0]}
	v.Drawing.NoColor = e.noColor
	if revision := c.Revision(); e.stale || revision != e.revision {
		e.stale, e.revision, e.gutter = true, revision, e.chooseGutter()
	}
	transient := e.isTransient()
	if o.decorates() || transient {
		e.decorate(transient)
	}
	v.Continuation = e.gutter
	e.Show(v)
	if e.stale {
		v.Unchanged, e.stale = 0, false
	}
	e.finishText()
	if !transient || o.TransientPrompt == nil {
		e.addBorder(v)
	}
	return v
}

// Still is View for a read that is not the one in front. It calls no callback, and so lacks what those would add to
// the last View. The keys are ones that wait for the read, and are shown as far as they are text.
func (e *Editor) Still(keys []string) *view.View {
	v := &view.View{Prompt: e.Prompt(), Continuation: e.gutter}
	v.Drawing.NoColor = e.noColor
	if e.opts.Display == nil && e.status.Text == e.control.Text() {
		v.Spans = e.spans
	}
	e.control.ShowText(v, keys)
	e.border.repeat(v)
	if e.opts.Secret {
		e.conceal(v)
	}
	return v
}

// Prompt returns the prompt without what the modes make of it.
func (e *Editor) Prompt() string {
	if e.opts.PromptFunc != nil {
		return e.shownPrompt
	}
	return e.prompt
}

// isTransient reports whether the line has been accepted, and is to be left under a shorter prompt.
func (e *Editor) isTransient() bool {
	if !e.Done() {
		return false
	}
	const variable = "prompt-transient"
	_, err := e.Engine.Result()
	if c := e.profile.Config; e.opts.TransientPrompt != nil {
		return err == nil && (c.On(variable) || !c.IsSet(variable))
	}
	return err == nil && !e.opts.IsQuestion() && e.profile.Config.On(variable)
}

// call runs one of the application's functions of the status.
func call[R any](e *Editor, f func(Status) R) R {
	status := e.status
	e.host.EnterCallback(engine.Drawing)
	defer e.host.LeaveCallback()
	return f(status)
}

// call2 is call for a function with two results.
func call2[R any](e *Editor, f func(Status) (string, R)) (text string, other R) {
	text = call(e, func(status Status) (text string) {
		text, other = f(status)
		return text
	})
	return text, other
}

func (e *Editor) decorate(transient bool) {
	o, v, state := e.opts, &e.view, e.State()
	cols, _ := e.host.Size()
	status := Status{Prompt: e.prompt, Keymap: state.Keymap(), Width: max(cols-1, 1)}
	if !o.Secret {
		status.Text, status.Point = state.Text(), state.Point()
	}
	changed := status != e.status || e.stale
	if changed {
		e.status, e.spans = status, e.spans[:0]
	}
	if o.PromptFunc != nil {
		e.shownPrompt = call(e, o.PromptFunc)
		v.Prompt = e.shownPrompt
	}
	switch {
	case transient && o.TransientPrompt != nil:
		v.Prompt = call(e, o.TransientPrompt)
	case transient:
		v.Prompt = v.Prompt[strings.LastIndexByte(v.Prompt, '\n')+1:]
	case o.RightPrompt != nil:
		v.RightPrompt = call(e, o.RightPrompt)
	}
	if changed && o.Highlight != nil {
		for _, span := range call(e, o.Highlight) {
			span.Style = e.allowed(span.Style)
			e.spans = append(e.spans, span)
		}
	}
	if changed && o.Hint != nil {
		e.hint = firstLines(call(e, o.Hint), style.Dim)
	}
	v.Spans, v.Below = e.spans, append(v.Below, e.hint...)
	if o.Analyze != nil {
		e.showAnalysis(v)
	}
}

// firstLines returns as many lines of text as a window could show.
func firstLines(text string, s style.Style) []view.Line {
	return view.Lines(drawing.FirstRows(text), s)
}

// allowed returns a style as the user's NO_COLOR allows it.
func (e *Editor) allowed(s style.Style) style.Style {
	if e.noColor {
		return escape.WithoutColor(s)
	}
	return s
}

// finishText adds what depends on the text that the engine has shown.
func (e *Editor) finishText() {
	o, v, state := e.opts, &e.view, e.State()
	if o.Placeholder != "" && len(v.Text) == 0 && state.Text() == "" && state.Mode() != commands.ModePrompt && state.Mode() != commands.ModeSearch {
		v.Suggestion = o.Placeholder
	}
	if o.Secret {
		e.conceal(v)
	}
	if o.Display != nil {
		e.substitute(call2(e, o.Display))
	}
	if o.Footer != nil && !e.Done() {
		text, spans := call2(e, o.Footer)
		_, rows := e.host.Size()
		v.Below = append(v.Below, e.styledLines(text, spans, rows)...)
	}
	if v.Region.Start < v.Region.End {
		v.Region.On, v.Region.Off = e.regionStyle()
	}
}

// regionStyle may read terminfo, so it is not called until there is a region.
func (e *Editor) regionStyle() (on, off string) {
	c := e.profile.Config
	on, off = c.Text("active-region-start-color"), c.Text("active-region-end-color")
	if on == "" {
		caps := e.profile.capabilities()
		return caps.StandoutOn, caps.StandoutOff
	}
	return on, cmp.Or(off, "\x1b[0m")
}

// styledLines cuts text into at most so many rows, and each row where its style changes.
func (e *Editor) styledLines(text string, spans []style.Span, most int) (lines []view.Line) {
	type edge struct{ pos, span int }
	chars, edges := []byte(text), make([]edge, 0, 2*len(spans))
	for i, span := range spans {
		if start, end := max(span.Start, 0), min(span.End, len(text)); start < end {
			edges = append(edges, edge{start, i}, edge{end, i})
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return a.pos - b.pos })
	var open []int // the spans that hold at pos, in their order
	cols, _ := e.host.Size()
	start := 0
	for row := range strings.Lines(text) {
		if len(lines) == most {
			break
		}
		var pieces view.Line
		// Each piece takes a column, or about, so those past the margin are left out.
		for pos, end := start, start+len(strings.TrimSuffix(row, "\n")); pos < end && len(pieces) <= 2*cols; {
			// An edge inside a character counts from its start. That is sought from here on, which among flags is much quicker.
			rest := cluster.Text{Bytes: chars[pos:end]}
			for first := pos + rest.Next(0); len(edges) > 0 && edges[0].pos < first; edges = edges[1:] {
				if at, isOpen := slices.BinarySearch(open, edges[0].span); isOpen {
					open = slices.Delete(open, at, at+1)
				} else {
					open = slices.Insert(open, at, edges[0].span)
				}
			}
			next := end
			if len(edges) > 0 {
				next = pos + rest.Snap(edges[0].pos-pos)
			}
			var sum strings.Builder
			for _, i := range open[max(len(open)-maxOverlap, 0):] {
				sum.WriteString(string(spans[i].Style))
			}
			pieces, pos = append(pieces, view.Piece{Text: text[pos:next], Style: e.allowed(style.Style(sum.String()))}), next
		}
		lines, start = append(lines, pieces), start+len(row)
	}
	return lines
}

// maxOverlap is how many of the last spans over one place of a footer count.
const maxOverlap = 64

// substitute draws text in place of the line's own.
func (e *Editor) substitute(text string, point int) {
	v := &e.view
	differs := text != e.status.Text
	if differs || e.substituted {
		v.Unchanged = 0
	}
	e.substituted = differs
	if differs {
		v.Text, v.Region = []byte(text), view.Region{}
		v.Point = cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise}.Snap(point)
	}
}

// conceal puts the mask, or nothing, in place of the text.
func (e *Editor) conceal(v *view.View) {
	text, mask := cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise, Charset: v.Drawing.Charset}, ""
	if e.opts.Mask != 0 {
		mask = string(e.opts.Mask)
	}
	v.Point = len(mask) * text.Count(0, v.Point)
	v.Text, v.Unchanged, v.Spans = []byte(strings.Repeat(mask, text.Count(0, text.Len()))), 0, nil
}

// chooseGutter returns the prompt of further lines: the user's, or else the application's.
func (e *Editor) chooseGutter() func(line int) string {
	c, fixed := e.profile.Config, e.opts.Continuation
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
