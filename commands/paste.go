package commands

import (
	"strings"

	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
)

// offerPaste gives a paste to the mode that wants it, or else to bracketed-paste-begin.
func offerPaste(s *State, raw string) {
	text := withNewlines(raw)
	for top := mode(nil); top != s.top(); {
		top = s.top()
		if top.takePaste(s, text) {
			return
		}
	}
	c := s.command("bracketed-paste-begin")
	s.pasted = &text
	if c.builtIn == nil {
		c.run(s) // it is no step of a change for vi to repeat
		return
	}
	s.pressed = pasteStart + raw + pasteEnd
	s.execute(c)
}

func bracketedPasteBegin(s *State) {
	if s.pasted == nil {
		s.enter(&collecting{})
		return
	}
	insertPaste(s, *s.pasted)
}

// insertPaste inserts text as it is, or as the application would have it.
func insertPaste(s *State, text string) {
	l := s.line
	if s.allows.secret { // a password is one line, and is often copied with its end
		text = strings.TrimRight(text, "\n")
	}
	start, label := l.Point(), ""
	if s.allows.Paste != nil && !s.allows.secret {
		text, label = s.allows.Paste(text)
	}
	c := buffer.Plain(text)
	if label != "" {
		c.Chips = []cluster.Chip{{End: len(text), Label: label}}
	}
	l.InsertClip(c, 1)
	s.vi.Pasted(start)
	s.activate(start)
}

// expandChip takes the chip at the cursor, or else the nearest before it, or else the first after it.
func expandChip(s *State) {
	l := s.line
	after := l.Chars().ChipsFrom(l.Point())
	s.ringUnless(l.ExpandChip(l.Point()) || l.ExpandChip(l.AfterChip()-1) || len(after) > 0 && l.ExpandChip(after[0].Start))
}

// collecting gathers a paste that the decoder has not recognised, because other keys begin it.
type collecting struct {
	reading
	text []byte
}

func (c *collecting) kind() Mode   { return ModeKey }
func (c *collecting) quotes() bool { return true }

func (c *collecting) takeKey(s *State, key string) {
	switch {
	case key == pasteEnd:
		c.takePaste(s, "")
	case len(c.text) <= s.line.MaxBytes():
		c.text = append(c.text, key...)
	}
}

func (c *collecting) takePaste(s *State, text string) bool {
	s.leave(c)
	insertPaste(s, withNewlines(string(c.text))+text)
	return true
}

func withNewlines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
