package recall

import (
	"strings"

	"github.com/readline/readline/history"
)

// A Suggestion is the newest entry that begins with a text. The zero Suggestion knows of no text.
type Suggestion struct {
	sought string
	entry  string // "" if there is none
}

// Suggest looks for the newest entry that begins with text and passes the filter,
// among the last size entries, or all if size is negative.
// It waits for the history to load, and may be called from any goroutine.
func Suggest(h *history.History, text string, size int, filter Filter) Suggestion {
	h = h.Clone() // a long search must not hold up the others
	i, ok := filter.search(h, history.Query{Text: text, Prefix: true, Backward: true}, h.Len(), func() bool { return false })
	if !ok || size >= 0 && i < h.Len()-size {
		return Suggestion{sought: text}
	}
	return Suggestion{text, h.At(i)}
}

// After returns what follows text in the entry. It reports false if that takes another search.
func (s Suggestion) After(text string) (rest string, known bool) {
	if s.sought == "" || !strings.HasPrefix(text, s.sought) {
		return "", false
	}
	if rest, ok := strings.CutPrefix(s.entry, text); ok {
		return rest, true
	}
	return "", s.entry == ""
}
