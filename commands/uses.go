package commands

import (
	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/keymap"
)

// Uses knows the commands of the keys that a host most often wants for itself. Any other that is bound counts as used.
func (c control) Uses(key string) bool {
	s, l := c.s, c.s.line
	key = plainKey(key)
	switch {
	case s.Mode() != ModeLine || s.keys.Pending() || s.signal(key) != "" || key == s.special.EOF:
		return true
	case key == esc: // as the prefix of Meta it could only wait
		return bindsWhole(s, esc) && (!s.conventions().commandMode || builtIn().commands[s.bound(esc)] == nil)
	}
	var trial keymap.Dispatcher
	for _, part := range decode.Split(key) {
		trial.Feed(part)
	}
	match, complete := trial.Next(s.keymaps())
	if !complete || match.Command == "" {
		return !complete || match.Keys == "" // the start of a sequence, or a macro
	}
	command, stops := s.command(match.Command), s.vi.Stops()
	switch {
	case command.builtIn != nil:
		return true
	case command.lines != 0:
		return canMoveVertically(s, command.lines)
	case command.name == "backward-char":
		return l.Point() > stops.Start
	case command.name == "forward-char":
		return l.Point() < stops.End || suggested(s) != ""
	case command.is(entersList):
		_, indents := inIndentation(s)
		return s.allows.Completer != nil || indents
	}
	return command.name != "skip-csi-sequence"
}

// canMoveVertically reports whether the text or the history goes on, up for -1 and down for 1.
func canMoveVertically(s *State, way int) bool {
	l := s.line
	first, last := l.Start() == 0, l.End() == l.Len()
	if s.allows.WordWrap {
		drawn, shown := s.host.Geometry(), l.Labeled()
		row, _ := drawn.Locate(shown.Offset(l.Point(), false))
		first, last = row == 0, drawn.LastRow(row+1) <= row
	}
	switch {
	case way > 0:
		return !last || s.recall.Recalled()
	case !first || !s.recall.Loaded():
		return true
	case s.recall.Recalled():
		oldest, _ := s.recall.Span()
		return s.recall.Position() > oldest
	}
	return s.recall.History().Len() > 0 || !isClosed(s.allows.HistoryReady)
}

func (c control) MoveToShown(offset int) {
	s := c.s
	if mode := s.Mode(); s.allows.secret || mode != ModeLine && mode != ModeMenu && mode != ModeVisual {
		return
	}
	s.runAside(func() {
		if s.Mode() != ModeVisual {
			s.endModesForChange()
		}
		s.line.MoveTo(s.line.Labeled().Position(offset, false))
	})
}
