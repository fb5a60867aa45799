package liner

import (
	"strings"

	"github.com/readline/readline/commands"
)

// recall is a run of Up and Down, which move among the entries that begin with the line as the run found it.
//
// With no prefix the editor's own commands move, so that those which go on from an entry, such as C-o, work.
// With one, the entries are copied into the line, since the editor's search skips repeats and never comes back.
type recall struct {
	key     int // the value of progress.keys at the last key of the run
	prefix  string
	matches []string // oldest first
	back    int      // how many entries back the line is; 0 for the typed text
}

func (e *editor) previousEntry(s *commands.State) { e.moveInHistory(s, "previous-history", 1) }
func (e *editor) nextEntry(s *commands.State)     { e.moveInHistory(s, "next-history", -1) }

func (e *editor) moveInHistory(s *commands.State, command string, direction int) {
	r := &e.recall
	if r.key != e.keys-1 {
		e.beginRecall(s)
	}
	r.key = e.keys
	back := min(max(r.back+direction*s.Count(), 0), len(r.matches))
	switch {
	case r.prefix == "":
		s.Run(command)
	case back == r.back:
		s.Bell()
	case back == 0:
		s.Replace(0, len(s.Text()), r.prefix)
	default:
		s.Replace(0, len(s.Text()), r.matches[len(r.matches)-back])
	}
	r.back = back
}

// beginRecall makes the line the typed text. As in liner, the entry that it may have come from stays as it was.
func (e *editor) beginRecall(s *commands.State) {
	r, text, point := &e.recall, s.Text(), s.Point()
	if r.prefix == "" && r.back > 0 {
		s.Run("revert-line")
		s.Run("end-of-history")
		s.Replace(0, len(s.Text()), text)
		s.SetPoint(point)
	}
	*r = recall{prefix: text}
	for _, entry := range e.state.history().All() {
		if strings.HasPrefix(entry, text) {
			r.matches = append(r.matches, entry)
		}
	}
}
