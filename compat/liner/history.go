package liner

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/readline/readline/history"
	"github.com/readline/readline/term"
)

// HistoryLimit is the number of entries that a State keeps.
const HistoryLimit = 1000

// history lives in memory, so changing it cannot fail.
func (s *State) history() *history.History {
	s.historyOnce.Do(func() { s.entries = history.NewWith(history.Options{Limit: HistoryLimit}) })
	return s.entries
}

// AppendHistory adds an entry, unless it repeats the newest. Prompts add none by themselves.
func (s *State) AppendHistory(item string) {
	h := s.history()
	if h.Len() == 0 || h.At(h.Len()-1) != item {
		_ = h.Add(item)
	}
}

// ClearHistory removes every entry.
func (s *State) ClearHistory() { _ = s.history().Clear() }

// ReadHistory adds each line of r as an entry, and returns their number. A line that is not valid UTF-8 is an error,
// which comes with the number of lines before it. It and the rest are added all the same, so that WriteHistory
// does not shorten the file.
func (s *State) ReadHistory(r io.Reader) (num int, err error) {
	if r == nil {
		return 0, errors.New("liner: the history's reader is nil")
	}
	content, readErr := io.ReadAll(r)
	// A Terminal's plain lines may have CR LF, a byte-order mark and UTF-16, which grows by half in UTF-8.
	lines := term.New(bytes.NewReader(content), io.Discard)
	var invalid error
	for {
		line, err := lines.ReadLine(2 * len(content))
		if err != nil {
			return num, cmp.Or(readErr, invalid)
		}
		_ = s.history().Add(line.Text)
		if invalid == nil && !utf8.ValidString(line.Text) {
			invalid = fmt.Errorf("liner: line %d of the history is not valid UTF-8", num+1)
		}
		if invalid == nil {
			num++
		}
	}
}

// WriteHistory writes each entry and a newline to w, oldest first, and returns the number written.
func (s *State) WriteHistory(w io.Writer) (num int, err error) {
	for _, entry := range s.history().All() {
		if _, err := io.WriteString(w, entry+"\n"); err != nil {
			return num, err
		}
		num++
	}
	return num, nil
}
