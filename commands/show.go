package commands

import (
	"slices"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

const (
	chipStyle    = style.Bold + style.Underline
	partnerStyle = style.Bold + style.Underline
)

// A promptLine is what has become of the prompt's last line since the prompt was drawn whole.
type promptLine struct {
	shown   bool
	mode    string
	starred bool
	redrawn bool // something has stood in its place, or its mode string or star has changed
}

func (p *promptLine) note(mode string, starred bool) {
	changed := p.shown && (mode != p.mode || starred != p.starred)
	*p = promptLine{shown: true, mode: mode, starred: starred, redrawn: p.redrawn || changed}
}

// A picture is a view that the modes are adding to, with its prompt in the pieces that they replace.
type picture struct {
	*view.View
	above, mode, last string // the lines before the last, the mode string, and the last line
	starred           bool
	replaced          bool // the last line is not the prompt's own
	covered           bool // something else is shown in place of the line
}

// replacePrompt puts last in place of the prompt's last line.
func (p *picture) replacePrompt(last string) { p.mode, p.last, p.replaced = "", last, true }

// replaceText shows another line in place of the one being edited, and none of that one's decoration.
func (p *picture) replaceText(s *State, text []byte, point int) {
	p.Text, p.Point, p.Unchanged = text, point, 0
	p.RightPrompt, p.Spans, p.Suggestion, p.Below = "", nil, "", nil
	p.Drawing.List = drawing.Anchor{}
	p.highlight(line.Range{})
	p.covered = true
	s.line.Covered()
}

func (p *picture) highlight(r line.Range) { p.Region.Start, p.Region.End = r.Start, r.End }

// addMenu puts a menu under the hints, and doc under that.
// Together they take half the window, or up to three rows of a small one.
func (p *picture) addMenu(s *State, u *menu.Menu, anchored bool, doc string) {
	const leastRoom, leastMenu = 3, 2
	height := s.rows()
	room := max(height/2, min(height-1, leastRoom))
	if s.allows.Embedded {
		room = height
	}
	p.Below = p.Below[:min(len(p.Below), max(room-leastMenu, 0))]
	first := len(p.Below)
	theme := menuTheme(s)
	docRows := u.DocRows(doc, theme, room-first)
	p.Below = append(p.Below, u.Rows(theme, room-first-len(docRows))...)
	p.Drawing.List = drawing.Anchor{First: first, End: len(p.Below), Pos: u.Matches().Span().Start, AtEdge: !anchored}
	p.Below = append(p.Below, docRows...)
	if s.allows.Embedded { // the host may lay the list over the rows below, which would hide the documentation
		p.Drawing.List.End = len(p.Below)
	}
}

// Show completes v, in which the host has put the prompts, the spans and the hint, and Region's escape sequences.
func (e *Engine) Show(v *view.View) {
	s := &e.state
	showLine(s, v)
	v.Unchanged = s.line.TakeUnchanged()
	showRefusal(s, v)
	v.Below = append(v.Below, s.previous.notice...)
	if s.allows.secret {
		return
	}
	showPartner(s, v)
	if s.previous.blink != nil {
		v.Point = s.line.Chars().Snap(*s.previous.blink)
	}
	if !s.done {
		v.Suggestion = suggested(s)
		region := activeRegion(s)
		v.Region.Start, v.Region.End = region.Start, region.End
	}
	mode, starred := modeString(s), starred(s, s.line)
	s.lastLine.note(mode, starred)
	if s.top() != (idle{}) || mode != "" || starred || s.lastLine.redrawn {
		p := &picture{View: v, mode: mode, starred: starred}
		p.showModes(s)
		if p.covered {
			return
		}
	}
	if s.line.HasChips() {
		showChips(s.line, v)
	}
}

func showLine(s *State, v *view.View) {
	v.Text, v.Point = s.line.Chars().Bytes, s.line.Point()
	v.Scroll, v.Bytewise = s.config.On("horizontal-scroll-mode"), s.line.Bytewise
	v.SevenBit = v.Bytewise && !s.config.On("output-meta") // GNU Readline draws UTF-8 regardless
	v.Drawing.Charset = s.line.Charset
	v.Drawing.WordWrap = s.allows.WordWrap
}

func showRefusal(s *State, v *view.View) {
	r := s.refusal
	if r == nil || r.version != s.line.Version() || s.done {
		return
	}
	v.Below = append(view.Lines(drawing.FirstRows(r.Message), r.Style), v.Below...)
	if r.Place != nil {
		v.Spans = append(slices.Clip(v.Spans), *r.Place)
	}
}

// showPartner marks the bracket at the cursor, or else before it, and the one that matches it.
func showPartner(s *State, v *view.View) {
	l := s.line
	at := l.Point()
	if !motion.IsBracket(l.Under()) {
		at = l.Step(-1)
	}
	if s.done || !motion.IsBracket(l.Chars().Rune(at)) || !s.config.On("highlight-matching-paren") {
		return
	}
	if partner, ok := motion.Partner(l.Chars(), at); ok {
		for _, pos := range []int{at, partner} {
			v.Spans = append(slices.Clip(v.Spans), style.Span{Start: pos, End: pos + 1, Style: partnerStyle})
		}
	}
}

// showChips puts each chip's label in its place.
func showChips(l *line.Line, v *view.View) {
	shown := l.Labeled()
	spans := make([]style.Span, 0, len(v.Spans)+len(shown.Labels))
	for _, span := range v.Spans {
		span.Start, span.End = shown.Offset(span.Start, true), shown.Offset(span.End, false)
		spans = append(spans, span)
	}
	for _, label := range shown.Labels {
		spans = append(spans, style.Span{Start: label.Start, End: label.End, Style: chipStyle})
	}
	v.Text, v.Point, v.Unchanged, v.Spans = shown.Text, shown.Offset(v.Point, false), 0, spans
	v.Region.Start, v.Region.End = shown.Offset(v.Region.Start, false), shown.Offset(v.Region.End, true)
	v.Drawing.List.Pos = shown.Offset(v.Drawing.List.Pos, false)
}

// starred reports whether mark-modified-lines marks l.
func starred(s *State, l *line.Line) bool {
	return s.recall.Recalled() && l.Modified() && s.config.On("mark-modified-lines")
}

func (p *picture) showModes(s *State) {
	split := strings.LastIndexByte(p.Prompt, '\n') + 1
	p.above, p.last = p.Prompt[:split], p.Prompt[split:]
	ownLast := p.last
	s.base().show(s, p)
	for _, m := range s.modes {
		m.show(s, p)
	}
	if p.starred {
		p.mode = "*" + p.mode
	}
	// As in GNU Readline, a last line that has been drawn again starts in the colour which the whole prompt leaves on.
	s.lastLine.redrawn = s.lastLine.redrawn || p.replaced
	if s.lastLine.redrawn && strings.Contains(p.above, esc+"[") {
		p.above += escape.Colors(ownLast)
	}
	p.Prompt = p.above + p.mode + p.last
}

// activeRegion returns the text that stands out. GNU Readline draws an empty region up to the end of the text.
func activeRegion(s *State) line.Range {
	region := s.line.Region()
	switch {
	case !s.previous.region:
		return line.Range{}
	case region.Start == region.End:
		region.End = s.line.Len()
	}
	return region
}

// activate makes the region from mark to the point stand out until the next command.
func (s *State) activate(mark int) {
	s.line.SetMark(mark)
	s.current.region = s.config.On("enable-active-region") && mark != s.line.Point()
}

func modeString(s *State) string {
	if !s.config.On("show-mode-in-prompt") {
		return ""
	}
	return s.config.Text(s.conventions().modeString)
}

// CursorShape returns the DECSCUSR shape that the user wants for the keymaps in use.
func (e *Engine) CursorShape() int {
	s := &e.state
	if layer := s.layer(); layer != "" {
		if shape := s.config.CursorShape(layer); shape != 0 {
			return shape
		}
	}
	return s.config.CursorShape(s.keymap)
}

// print leaves the line on the screen and puts text under it.
func (s *State) print(text string) {
	leaveView(s, "\n")
	s.host.Print(view.Lines(text, ""))
}

// metrics say how the terminal draws a string.
func (s *State) metrics() cluster.Metrics {
	return cluster.Metrics{Ruler: s.setup.Width, EightBit: s.line.Bytewise && s.config.On("output-meta"), Charset: s.line.Charset}
}

func dim(message string) []view.Line { return view.Lines(message, style.Dim) }

// leaveView keeps what is shown for good, followed by ending, which is sent as it is.
func leaveView(s *State, ending string) {
	s.host.Leave(ending)
	s.lastLine = promptLine{}
}

func blankScreen(s *State, scrollback bool) {
	s.host.Clear(scrollback)
	s.lastLine = promptLine{}
}
