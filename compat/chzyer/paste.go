package readline

import (
	"strings"
	"unicode"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
)

// maxAnnounced is the longest paste of which the Listener hears rune by rune, since each call copies the line.
const maxAnnounced = 4 << 10

type pasteState struct {
	head, tail string // the text on each side of the paste
	lines      adapter.Lines
}

func (r *read) beforePaste(s *commands.State) {
	r.head, r.tail = s.Text()[:s.Point()], s.Text()[s.Point():]
	r.lines.BeforeKey(s)
}

// afterPaste shows the filter and the Listener each pasted character as if it had been typed.
// Control characters are text here, so neither is told of them.
func (r *read) afterPaste(s *commands.State) {
	pasted, hasHead := strings.CutPrefix(s.Text()[:s.Point()], r.head)
	if !hasHead || s.Text()[s.Point():] != r.tail { // a search has taken it
		r.listen(s, 0)
		return
	}
	r.lines.AfterKey(s)
	cfg := r.config()
	kept := pasted
	if cfg.FuncFilterInputRune != nil {
		kept = strings.Map(func(typed rune) rune { return filterPasted(cfg, typed) }, pasted)
	}
	if cfg.Listener == nil || len(kept) > maxAnnounced {
		if kept != pasted {
			s.Replace(len(r.head), s.Point(), kept)
		}
		r.listen(s, 0)
		return
	}
	s.Replace(len(r.head), s.Point(), "")
	r.announce(s, kept)
}

// announce inserts text, and tells the Listener of each character.
func (r *read) announce(s *commands.State, text string) {
	for _, key := range text {
		s.Insert(string(key))
		if !unicode.IsControl(key) {
			r.listen(s, key)
		}
	}
}

// filterPasted returns -1 for a character that the filter drops or turns into a command.
func filterPasted(cfg *Config, typed rune) rune {
	if unicode.IsControl(typed) {
		return typed
	}
	key, keep := cfg.FuncFilterInputRune(typed)
	if !keep || !IsPrintable(key) {
		return -1
	}
	return key
}

// accept ends the read with the line, or with the first of those that were pasted.
func (r *read) accept(s *commands.State) { r.line = r.lines.Accept(s) }

// enterPasted answers the read with a line that an earlier one has kept, as if it had been typed at this prompt.
func (r *read) enterPasted(s *commands.State, line string) {
	if r.owned {
		r.announce(s, line)
	} else {
		s.Insert(line) // the filter and the Listener saw it when it was pasted
	}
	r.key, r.untold = CharEnter, true
	r.accept(s)
}
