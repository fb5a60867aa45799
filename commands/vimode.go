package commands

import (
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

func viModeCommands() []command {
	return []command{
		{"vi-movement-mode", viMovementMode, "Switch to command mode, or leave a selection."},
		{"vi-insertion-mode", inserting(func(s *State) int { return s.point }), "Insert before the cursor."},
		{"vi-append-mode", inserting((*State).afterCursor), "Insert after the cursor."},
		{"vi-insert-beg", inserting(func(s *State) int { return s.lineStart(s.point) }), "Insert at the start of the line."},
		{"vi-append-eol", inserting(func(s *State) int { return s.lineEnd(s.point) }), "Insert at the end of the line."},
		{"vi-open-line-below", viOpenLineBelow, "Insert on a new line under this one."},
		{"vi-open-line-above", viOpenLineAbove, "Insert on a new line over this one."},
		{"vi-replace", viReplace, "Overwrite until command mode returns."},
		{"vi-visual-mode", selecting(false), "Select characters, for an operator to work on."},
		{"vi-visual-line-mode", selecting(true), "Select lines."},
		{"vi-redo", viRedo, "Repeat the last change."},
	}
}

// A viInsertion is one stay in insert mode.
type viInsertion struct {
	active    bool
	first     bool // the read began with it
	replacing bool
	grouped   bool // it is one step to undo
	edited    bool // a change began it
	start     int
	struck    int    // characters overwritten
	paste     string // what was pasted, if that came last
	version   int    // of the line after that paste
}

func (s *State) inVi() bool { return s.config.Text("editing-mode") == "vi" && !s.secret }

// afterCursor returns the end of the character under the cursor, within the line.
func (s *State) afterCursor() int { return min(s.chars().Next(s.point), s.lineEnd(s.point)) }

// lastStop returns how far right the cursor may go in command mode: onto the last character, or past it for an operator.
func (s *State) lastStop() int {
	end := s.lineEnd(s.point)
	if _, pending := within[*operator](s); pending || !s.inViCommand() {
		return end
	}
	return max(s.chars().Prev(end), s.lineStart(s.point))
}

func (s *State) startInserting() {
	s.SetKeymap(keymap.ViInsert)
	s.viInsert = viInsertion{active: true, start: s.point}
}

// startChanging is startInserting after the edit that f makes, if any. All of it is one step to undo.
func (s *State) startChanging(f func()) {
	s.line.Begin()
	if f != nil {
		f()
	}
	s.startInserting()
	s.viInsert.grouped, s.viInsert.edited = true, f != nil
	s.viChanged()
}

func inserting(at func(*State) int) Func {
	return func(s *State) {
		s.leaveModes()
		s.point = at(s)
		s.startChanging(nil)
	}
}

func viOpenLineBelow(s *State) {
	s.point = motion.LineEnd(s.chars(), s.point)
	s.startChanging(func() { insertNewline(s) })
}

func viOpenLineAbove(s *State) {
	s.point = motion.LineStart(s.chars(), s.point)
	s.startChanging(func() {
		if s.point > 0 {
			s.point--
			insertNewline(s)
		} else {
			s.Insert("\n")
			s.point = 0
		}
	})
}

func viReplace(s *State) {
	s.startChanging(nil)
	s.viInsert.replacing = true
}

func viMovementMode(s *State) {
	if _, ok := s.top().(*selection); ok {
		s.leaveMode()
	}
	if s.inViCommand() {
		return
	}
	s.endViInsertion()
	s.SetKeymap(keymap.ViCommand)
	s.point = max(s.chars().Prev(s.point), s.lineStart(s.point))
}

// endViInsertion keeps what was inserted for vi-redo.
func (s *State) endViInsertion() {
	in := s.viInsert
	s.viInsert = viInsertion{}
	if !in.active {
		return
	}
	text, _ := s.line.LastInsertion()
	switch {
	case in.replacing:
		text = s.slice(min(in.start, s.point), s.point)
	case in.paste != "" && in.version == s.line.Version():
		text = in.paste
	}
	if in.first {
		s.vi.last = []viStep{{command: "vi-insertion-mode", key: "i"}}
	}
	if s.vi.inserted = text; in.grouped {
		s.line.End()
	}
	if in.first && !s.recall.recalled() {
		s.line.Forget()
	}
}

// settleVi keeps the cursor on a character in command mode, and the change just made for vi-redo.
func (s *State) settleVi() {
	if s.vi.changed {
		s.vi.last = s.vi.steps
	}
	s.vi.steps, s.vi.changed = nil, false
	s.vi.chosen = ""
	if s.inViCommand() && !s.done && !s.before.aborted {
		s.point = min(s.point, s.lastStop())
	}
}
