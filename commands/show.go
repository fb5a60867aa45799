package commands

import (
	"strings"

	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// promptParts are the pieces of the prompt that modes replace.
type promptParts struct {
	above, mode, last string // the lines before the last, the mode string, and the last line
	changed, starred  bool
}

func (p *promptParts) replace(last string) { p.mode, p.last, p.changed = "", last, true }

// Show completes v, in which the host has put the prompts, the spans and the hint, and Region's escape sequences.
func (e *Engine) Show(v *view.View) {
	s := &e.state
	v.Text, v.Point = s.line.Bytes(), s.point
	if v.Unchanged = s.line.TakeUnchanged(); s.shown != s.line {
		s.shown, v.Unchanged = s.line, 0
	}
	v.Scroll, v.Bytewise, v.SevenBit = s.config.On("horizontal-scroll-mode"), s.bytewise, s.sevenBit()
	if s.secret {
		return
	}
	if s.before.region && !s.done {
		v.Region.Start, v.Region.End = ordered(s.point, s.Mark())
	}
	if s.before.blink > 0 {
		v.Point = min(s.before.blink-1, s.end())
	}
	v.Below = append(v.Below, dim(s.before.notice)...)
	if !s.done {
		v.Suggestion = s.suggested()
		s.showPreview(v)
	}
	s.showPrompt(v)
}

func (s *State) showPrompt(v *view.View) {
	modeString := s.modeString()
	starred := s.recall.recalled() && s.line.Modified() && s.config.On("mark-modified-lines")
	if len(s.modes) == 0 && modeString == "" && !starred {
		return
	}
	split := strings.LastIndexByte(v.Prompt, '\n') + 1
	p := promptParts{above: v.Prompt[:split], mode: modeString, last: v.Prompt[split:], starred: starred}
	for _, m := range s.modes {
		m.show(s, v, &p)
	}
	if p.starred {
		p.mode = "*" + p.mode
	}
	if p.mode != "" || p.changed {
		v.Prompt = p.above + p.mode + p.last
	}
}

func (s *State) modeString() string {
	switch {
	case !s.config.On("show-mode-in-prompt"):
		return ""
	case !s.inVi():
		return s.config.Text("emacs-mode-string")
	case s.keymap == keymap.ViCommand:
		return s.config.Text("vi-cmd-mode-string")
	}
	return s.config.Text("vi-ins-mode-string")
}

// sevenBit reports whether bytes above 127 are drawn as escapes. GNU Readline draws UTF-8 regardless.
func (s *State) sevenBit() bool { return s.bytewise && !s.config.On("output-meta") }

// CursorShape returns the DECSCUSR shape that the user wants for the keymaps in use.
func (e *Engine) CursorShape() int {
	s := &e.state
	if shape := s.config.CursorShape(s.layer()); shape != 0 {
		return shape
	}
	return s.config.CursorShape(s.keymap)
}

// bare leaves in v only a prompt and a text, for a mode that shows something other than the line.
func bare(v *view.View) {
	v.RightPrompt, v.Spans, v.Suggestion, v.Below, v.Menu = "", nil, "", nil, nil
	v.Region.Start, v.Region.End = 0, 0
}

// print leaves the line on the screen and puts text under it.
func (s *State) print(text string) {
	s.host.Leave("\n")
	s.host.Print(view.Lines(text, ""))
}

func dim(message string) []view.Line { return view.Lines(message, style.Dim) }
