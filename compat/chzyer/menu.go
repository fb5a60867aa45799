package readline

import (
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/keymap"
)

// menuState gives the menu that TAB opens the keys of chzyer/readline. There, only TAB begins to select, and only
// Return takes the selection: any other key acts on the typed text. A menu that the user's init file opens in
// another way keeps the editor's keys.
type menuState struct {
	byTab    bool // the menu, if one is open, came from the command complete
	selected bool // a candidate stands in the line
	narrowed bool // text has been typed since the menu opened
}

// selectFirst is a key that no keyboard sends. It opens the menu afresh, on the first candidate.
const selectFirst = "\x1b[9004~"

// commandOf returns the command of the key in hand, and whether that is one of the menu's own keys.
func commandOf(s *commands.State) (command string, ofMenu bool) {
	if s.Mode() == commands.ModeMenu {
		if binding := s.Config().Keymap(keymap.MenuSelect).Lookup(s.Keys()); binding.Command != "" {
			return binding.Command, true
		}
	}
	return s.Config().Keymap(s.Keymap()).Lookup(s.Keys()).Command, false
}

// leavesMenu closes the menu or drops its selection if the key in hand calls for that. It reports whether it has
// typed the key again, to be carried out afterwards.
func (r *read) leavesMenu(s *commands.State) bool {
	command, ofMenu := commandOf(s)
	if s.Mode() != commands.ModeMenu {
		selects := s.Keys() == selectFirst
		r.menuState = menuState{byTab: command == "complete" || selects, selected: selects}
		return false
	}
	isText := keymap.IsText(s.Keys())
	moves := strings.HasSuffix(command, "-history") || command == "backward-char" || command == "forward-char"
	switch {
	case !r.byTab, s.Keys() == r.device.SpecialKeys().Interrupt: // which closes the menu, and does no more
		return false
	case command == "menu-incremental-search": // chzyer/readline has no such thing to follow
		r.byTab = false
		return false
	case !r.selected && moves:
		s.Run("abort")
	case command == "menu-complete" && r.narrowed && !r.selected:
		// The menu has been narrowed by a fuzzy match, but only the AutoCompleter says what may be inserted.
		s.Run("abort")
		r.retype(s, selectFirst)
		return true
	case ofMenu || moves || command == "accept-line":
		r.selected = r.selected || strings.Contains(command, "menu-complete")
		return false
	case !r.selected:
		r.narrowed = r.narrowed || isText
		return false
	case isText && !r.narrowed:
		// The menu has no way back to no selection, so it is opened again for the key to narrow it.
		r.dropSelection(s)
		r.collapse.Store(false)
		s.Run("complete")
	default:
		r.dropSelection(s)
	}
	r.retype(s, s.Keys())
	return true
}

// dropSelection closes the menu, and brings back the typed text.
func (r *read) dropSelection(s *commands.State) {
	if r.selected && s.Mode() == commands.ModeMenu {
		s.Run("abort")
	}
	r.selected = false
}
