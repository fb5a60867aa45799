package commands

import (
	"fmt"

	"github.com/readline/readline/config"
	"github.com/readline/readline/keymap"
)

func settingCommands() []command {
	return []command{
		{"clear-screen", keepingRegion(clearScreen), "Clear the screen and draw the line at its top. With a count, only redraw."},
		{"clear-display", keepingRegion(func(s *State) { s.host.Clear(true) }), "Clear the screen and the scrollback."},
		{"redraw-current-line", keepingRegion(func(s *State) { s.host.Redraw() }), "Draw the line again."},
		{"re-read-init-file", reReadInitFile, "Read the init file again."},
		{"emacs-editing-mode", editingMode("emacs"), "Switch to the emacs keys."},
		{"vi-editing-mode", editingMode("vi"), "Switch to the vi keys, inserting."},
		{"dump-functions", dumping("\n", (*config.Config).DumpFunctions), "Print each command with its keys; with a count, as init-file lines."},
		{"dump-variables", dumping("", (*config.Config).DumpVariables), "Print each variable with its value; with a count, as init-file lines."},
		{"dump-macros", dumping("", (*config.Config).DumpMacros), "Print each macro with its keys; with a count, as init-file lines."},
		{"tty-status", ttyStatus, "Show the terminal's size and the keymap in use."},
	}
}

func keepingRegion(run Func) Func {
	return func(s *State) {
		s.trail.region = s.before.region
		run(s)
	}
}

func clearScreen(s *State) {
	if s.HasCount() {
		s.host.Redraw()
	} else {
		s.host.Clear(false)
	}
}

func reReadInitFile(s *State) {
	if err := s.config.Load(); err != nil {
		s.fail(err)
	}
	s.resumeEditingMode()
}

func editingMode(name string) Func {
	return func(s *State) {
		_ = s.config.Set("editing-mode", name) // both names are valid
		s.overwrite = false
		s.resumeEditingMode()
	}
}

func (s *State) resumeEditingMode() {
	s.leaveModes()
	s.endViInsertion()
	if s.inVi() {
		s.startInserting()
	} else {
		s.SetKeymap(keymap.Emacs)
	}
}

func dumping(lead string, dump func(*config.Config, config.Format) string) Func {
	return func(s *State) {
		format := config.Prose
		if s.HasCount() {
			format = config.InitFile
		}
		s.host.Leave("\n" + lead + dump(s.config, format)) // as it is, since mode strings are part of the prompt
	}
}

func ttyStatus(s *State) {
	size := s.host.Size()
	s.Notify(fmt.Sprintf("%d columns, %d rows, keymap %s", size.Cols, size.Rows, s.keymap))
}
