package commands

import (
	"context"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/motion"
)

// The keys that mean the same in every search, whatever they are bound to.
const (
	ctrlG = "\a"
	ctrlQ = "\x11"
	ctrlU = "\x15"
	ctrlV = "\x16"
	ctrlW = "\x17"
	ctrlY = "\x19"
)

// A textPrompt reads a short text in place of the line. As in GNU Readline, its keys are fixed.
type textPrompt struct {
	reading
	mode     Mode
	label    string
	complete func(*State, *line.Line) // for TAB and SPC, if not nil
	then     func(text string)

	line   *line.Line
	pasted line.Range // stands out until the next key
}

func readText(s *State, p *textPrompt) {
	p.line = line.New(buffer.New(""), s.line.Rules)
	p.line.Refuse = s.line.Refuse
	s.enter(p)
}

func (p *textPrompt) kind() Mode { return p.mode }

func (p *textPrompt) takeKey(s *State, key string) {
	l := p.line
	p.pasted = line.Range{}
	switch {
	case oneOf(key, lineEnds):
		s.leave(p)
		p.then(l.Text())
	case key == ctrlG, key == "\x00":
		s.leave(p)
		s.Bell()
	case oneOf(key, "\x7f\b") && l.Len() == 0:
		s.leave(p)
	case oneOf(key, "\x7f\b"):
		l.Rubout()
	case oneOf(key, ctrlW+ctrlU) && l.Len() == 0:
		s.Bell()
	case key == ctrlW:
		p.killBack(s, motion.BigWord(l.Chars(), l.Point(), -1))
	case key == ctrlU:
		p.killBack(s, 0)
	case key == ctrlV || key == ctrlQ:
		s.readLiteral(l.Insert)
	case oneOf(key, "\t ") && p.complete != nil:
		p.complete(s, l)
	case len(key) > 1 && key[0] == esc[0]:
		s.Bell()
	default:
		l.Insert(key)
	}
}

// killBack joins its text to the kill before, as GNU Readline does, whatever has been typed here since.
func (p *textPrompt) killBack(s *State, to int) {
	l := p.line
	s.keepKill(l.Copy(to, l.Point()), true)
	s.previous.killed = true
	l.Delete(to, l.Point())
}

func (p *textPrompt) takePaste(s *State, text string) bool {
	start := p.line.Point()
	p.line.Insert(text)
	if s.config.On("enable-active-region") {
		p.pasted = line.Between(start, p.line.Point())
	}
	return true
}

func (p *textPrompt) show(s *State, to *picture) {
	to.replaceText(s, p.line.Chars().Bytes, p.line.Point())
	to.mode, to.last = "", to.last+p.label
	to.highlight(p.pasted)
	to.starred = starred(s, p.line)
}

func executeNamedCommand(s *State) {
	invoked := s.invocation
	readText(s, &textPrompt{mode: ModePrompt, label: "!", complete: completeCommandName, then: func(name string) {
		if name != "" {
			known, _ := s.config.Command(name)
			s.invocation = invoked
			s.dispatch(known)
		}
	}})
}

func completeCommandName(s *State, l *line.Line) {
	req := completion.Request{Text: l.Text(), Point: l.Len(), Word: l.Text()}
	result, _ := completion.Words(s.config.CommandNames()...).Complete(context.Background(), req) // a list cannot fail
	switch m := menu.NewMatches(menu.Query{Request: req}, result); {
	case m.Empty():
		s.Bell()
	case m.Prefix != req.Word:
		m.Put(l, m.Prefix)
	case !m.Single:
		list(s, m)
	}
}
