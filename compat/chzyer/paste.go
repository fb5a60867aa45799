package readline

import (
	"io"
	"strings"
	"unicode"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/style"
)

const (
	// pasteKey is State.Keys for a bracketed paste.
	pasteKey = "\x1b[200~"
	// maxAnnounced is the longest paste of which the Listener hears rune by rune, since each call copies the line.
	maxAnnounced = 4 << 10
)

type pasteState struct {
	head, tail  string // the text on each side of the paste
	pastedBreak bool
}

func (r *read) beforePaste(s *commands.State) {
	r.head, r.tail = s.Text()[:s.Point()], s.Text()[s.Point():]
}

// afterPaste shows the filter and the Listener each pasted character as if it had been typed.
// Control characters are text here, so neither is told of them.
func (r *read) afterPaste(s *commands.State) {
	pasted, hasHead := strings.CutPrefix(s.Text()[:s.Point()], r.head)
	if !hasHead || s.Text()[s.Point():] != r.tail { // a search has taken it
		r.listen(s, 0)
		return
	}
	r.pastedBreak = r.pastedBreak || strings.Contains(pasted, "\n")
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
	for _, key := range kept {
		if s.Insert(string(key)); !unicode.IsControl(key) {
			r.listen(s, key)
		}
	}
}

// filterPasted returns -1 for a character that the filter drops or turns into a command.
func filterPasted(cfg *Config, typed rune) rune {
	if unicode.IsControl(typed) {
		return typed
	}
	if key, keep := cfg.FuncFilterInputRune(typed); keep && IsPrintable(key) {
		return key
	}
	return -1
}

func (r *read) accept(s *commands.State) {
	text := s.Text()
	if first := r.firstLine(text); first != text {
		s.Replace(len(first), len(text), "")
	}
	s.Finish(nil)
}

// firstLine keeps the further lines of a paste for the next reads, because programs expect one line from each.
func (r *read) firstLine(text string) string {
	if !r.pastedBreak {
		return text
	}
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	r.pastedBreak, r.op.pastedLines = false, lines[1:]
	return lines[0]
}

// nextPastedLine shows a line as if it had been typed at this read's prompt.
func (r *read) nextPastedLine() string {
	line := r.request.Text + r.op.pastedLines[0]
	r.op.pastedLines, r.key, r.untold = r.op.pastedLines[1:], CharEnter, true
	if !r.request.Erase {
		echo := style.Visible(line)
		if r.request.Secret {
			echo = ""
		}
		_, _ = io.WriteString(r.device, eraseRow+r.request.Prompt+echo+"\n") // the line is not lost for a broken output
	}
	return line
}
