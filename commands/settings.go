package commands

import (
	"fmt"

	"github.com/readline/readline/config"
)

func settingCommands() []command {
	return []command{
		{names: "clear-screen", run: keepingRegion(clearScreen), traits: keepsMenu | keepsSelection,
			doc: "Clear the screen and draw the line at its top. With a count, only redraw."},
		{names: "clear-display", run: keepingRegion(func(s *State) { blankScreen(s, true) }), doc: "Clear the screen and the scrollback."},
		{names: "redraw-current-line", run: keepingRegion(func(s *State) { s.host.Redraw() }), doc: "Draw the line again."},
		{names: "re-read-init-file", run: reReadInitFile, doc: "Read the init file again."},
		{names: "emacs-editing-mode", run: editingMode("emacs"), doc: "Switch to the emacs keys."},
		{names: "vi-editing-mode", run: editingMode("vi"), doc: "Switch to the vi keys, inserting."},
		{names: "dump-functions", run: dumping("\n", (*config.Config).DumpFunctions),
			doc: "Print each command with its keys; with a count, as init-file lines."},
		{names: "dump-variables", run: dumping("", (*config.Config).DumpVariables),
			doc: "Print each variable with its value; with a count, as init-file lines."},
		{names: "dump-macros", run: dumping("", (*config.Config).DumpMacros),
			doc: "Print each macro with its keys; with a count, as init-file lines."},
		{names: "tty-status", run: ttyStatus, doc: "Show the terminal's size and the keymap in use."},
	}
}

func keepingRegion(run Func) Func {
	return func(s *State) {
		s.current.region = s.previous.region
		run(s)
	}
}

func clearScreen(s *State) {
	if s.HasCount() {
		s.host.Redraw()
	} else {
		blankScreen(s, false)
	}
}

func reReadInitFile(s *State) {
	if err := s.config.Load(); err != nil {
		s.fail(err)
	}
	resumeEditingMode(s)
}

func editingMode(name string) Func {
	return func(s *State) {
		_ = s.config.Set("editing-mode", name) // both names are valid
		s.overwrite = false
		resumeEditingMode(s)
	}
}

func dumping(lead string, dump func(*config.Config, config.Format) string) Func {
	return func(s *State) {
		format := config.Prose
		if s.HasCount() {
			format = config.InitFile
		}
		leaveView(s, "\n"+lead+dump(s.config, format)) // as it is, since mode strings are part of the prompt
	}
}

func ttyStatus(s *State) {
	s.Notify(fmt.Sprintf("%d columns, %d rows, keymap %s", s.cols(), s.rows(), s.keymap))
}
