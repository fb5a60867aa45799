package commands

import (
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/view"
)

// A textPrompt reads a short text in place of the line, with fixed keys.
type textPrompt struct {
	reading
	label    string
	complete func() // for TAB and SPC, if not nil
	then     func(text string)

	line        *buffer.Buffer
	point, mark int
}

func (s *State) readText(label string, complete func(), then func(text string)) {
	s.enter(&textPrompt{label: label, complete: complete, then: then, line: s.line, point: s.point, mark: s.mark})
	s.line, s.point, s.mark = buffer.New(""), 0, 0
}

func (p *textPrompt) leave(s *State) { s.line, s.point, s.mark = p.line, p.point, p.mark }

func (p *textPrompt) takeKey(s *State, key string) {
	switch {
	case key == "\r" || key == "\n":
		text := s.Text()
		s.leaveMode()
		p.then(text)
	case key == "\a":
		s.leaveMode()
		s.Bell()
	case (key == "\x7f" || key == "\b") && s.point == 0:
		s.leaveMode()
	case key == "\x7f" || key == "\b":
		s.remove(s.chars().Prev(s.point), s.point)
	case key == "\x17":
		s.remove(motion.BigWord(s.chars(), s.point, -1), s.point)
	case key == "\x15":
		s.remove(0, s.point)
	case key == "\x16" || key == "\x11":
		s.readLiteral(s.Insert)
	case (key == "\t" || key == " ") && p.complete != nil:
		p.complete()
	case len(key) > 1 && key[0] == esc[0]:
		s.Bell()
	default:
		s.Insert(key)
	}
}

func (p *textPrompt) takePaste(s *State, text string) bool {
	s.Insert(text)
	return true
}

func (p *textPrompt) show(_ *State, v *view.View, prompt *promptParts) {
	bare(v)
	prompt.replace(prompt.last + p.label)
}

func executeNamedCommand(s *State) {
	pressed, key := s.pressed, s.key
	s.readText("!", s.completeCommandName, func(name string) {
		if s.pressed, s.key = pressed, key; name != "" {
			command, _ := s.config.Command(name)
			s.dispatch(command)
		}
	})
}

func (s *State) completeCommandName() {
	req := completion.Request{Text: s.Text(), Point: s.point, Word: s.Text()}
	var result completion.Result
	for _, name := range s.config.CommandNames() {
		if strings.HasPrefix(name, req.Word) {
			result.Candidates = append(result.Candidates, completion.Candidate{Text: name})
		}
	}
	switch m := newMatches(req, result); {
	case len(m.all) == 0:
		s.Bell()
	case m.prefix != req.Word:
		s.Replace(0, s.end(), m.prefix)
	case !m.single:
		s.list(m)
	}
}
