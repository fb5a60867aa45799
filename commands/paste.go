package commands

import (
	"strings"

	"github.com/readline/readline/internal/buffer"
)

// paste inserts text as it is, as one step to undo, unless a mode wants it.
func (s *State) paste(text string) {
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	for depth := -1; depth != len(s.modes); {
		if depth = len(s.modes); s.top().takePaste(s, text) {
			return
		}
	}
	if s.secret { // a password is one line, and is often copied with its end
		text = strings.TrimRight(text, "\n")
	}
	start := s.point
	if text != "" {
		s.together(func() { s.Insert(text) })
	}
	s.viInsert.paste, s.viInsert.version = text, s.line.Version()
	s.activate(start)
}

// collecting gathers a paste that the decoder has not recognised, because other keys begin it.
type collecting struct {
	reading
	text []byte
}

func bracketedPasteBegin(s *State) { s.enter(&collecting{}) }

func (c *collecting) quotes() bool { return true }

func (c *collecting) takeKey(s *State, key string) {
	switch {
	case key == pasteEnd:
		s.leaveMode()
		s.paste(string(c.text))
	case len(c.text) <= buffer.Limit:
		c.text = append(c.text, key...)
	}
}

func (c *collecting) takePaste(s *State, text string) bool {
	s.leaveMode()
	s.paste(string(c.text) + text)
	return true
}
