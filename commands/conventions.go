package commands

import "github.com/readline/readline/keymap"

// conventions are the ways in which GNU Readline's common commands depend on the editing mode.
type conventions struct {
	vi          bool
	commandMode bool   // keys are vi's commands, and a recalled entry has the cursor at its start
	modeString  string // the variable that show-mode-in-prompt shows
	wordErase   string // the command for stty's werase key

	killsJoin        bool // kills in a row make one entry of the ring
	killSetsMark     bool
	ringsIfAmbiguous bool // after completing
	showsMatch       bool // a non-incremental search makes its match the active region
	fetchesOldest    bool // for an entry that is not there
	revertGoesHome   bool
}

func (s *State) conventions() conventions {
	h := conventions{
		modeString: "emacs-mode-string", wordErase: "unix-word-rubout",
		killsJoin: true, ringsIfAmbiguous: true, showsMatch: true, fetchesOldest: true,
	}
	if s.allows.settings && s.config.Text("editing-mode") == "vi" {
		h = conventions{vi: true, modeString: "vi-ins-mode-string", wordErase: "vi-unix-word-rubout", revertGoesHome: true}
	}
	h.killSetsMark, h.commandMode = s.keymap == keymap.Emacs, s.keymap == keymap.ViCommand
	if h.vi && h.commandMode {
		h.modeString = "vi-cmd-mode-string"
	}
	return h
}

// openEditingMode chooses the keymap that a read begins with.
func openEditingMode(s *State) {
	if !s.conventions().vi {
		s.SetKeymap(keymap.Emacs)
		return
	}
	s.SetKeymap(keymap.ViInsert)
	s.vi.Open(viOpeningStep())
}

// resumeEditingMode is openEditingMode in the middle of a read.
func resumeEditingMode(s *State) {
	s.leaveModes()
	s.vi.EndInsertion()
	if s.conventions().vi {
		s.vi.Insert()
	} else {
		s.SetKeymap(keymap.Emacs)
	}
}
