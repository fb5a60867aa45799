package commands

import (
	"cmp"
	"strings"
	"time"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/view"
)

// metaGap is how soon after ESC a key counts as a Meta key during a search.
const metaGap = 100 * time.Millisecond

// isearch is an incremental search. The line being edited is the one that it last found.
type isearch struct {
	idle
	text   string
	step   int
	failed bool

	line, offset int    // where the search goes on from
	match        extent // in the line being edited
	found        bool   // some line has matched
	previous     string // that line; its repeats are passed over

	origin, point, mark int
}

func incrementalSearch(s *State) {
	at := s.position()
	s.enter(&isearch{step: sign(s.Count()), line: at, offset: s.point, origin: at, point: s.point, mark: s.mark})
}

func (q *isearch) layer() string         { return keymap.Isearch }
func (q *isearch) continues(*State) bool { return true }
func (q *isearch) tellsReturn() bool     { return true }

func terminates(s *State, key string) bool {
	return len(key) == 1 && strings.Contains(cmp.Or(s.config.Text("isearch-terminators"), esc+"\n"), key)
}

func (q *isearch) escapeWait(s *State) time.Duration {
	if terminates(s, esc) {
		return metaGap
	}
	return 0
}

func (q *isearch) wantsKey(s *State, key string, alone bool) bool {
	if s.config.Keymap(keymap.Isearch).Lookup(key) != (keymap.Binding{}) {
		return false
	}
	return alone && terminates(s, key) || keymap.IsText(key) || key == "\a" || key == "\x17" || key == "\x19"
}

func (q *isearch) takeKey(s *State, key string) {
	switch {
	case terminates(s, key):
		q.finish(s)
	case key == "\a":
		q.abandon(s)
	case key == "\x17":
		q.extendTo(s, func(t cluster.Text, pos int) int { return motion.Skip(t, pos, motion.IsWord) })
	case key == "\x19":
		q.extendTo(s, func(t cluster.Text, _ int) int { return t.Len() })
	default:
		q.add(s, key)
	}
}

func (q *isearch) takePaste(s *State, text string) bool {
	q.add(s, text)
	return true
}

func (q *isearch) takeCommand(s *State, name string) bool {
	switch name {
	case "reverse-search-history":
		q.again(s, -1)
	case "forward-search-history":
		q.again(s, 1)
	case "backward-delete-char":
		q.text = q.text[:cluster.Text{Bytes: []byte(q.text), Bytewise: s.bytewise}.Prev(len(q.text))]
		q.search(s)
	case "quoted-insert":
		s.readLiteral(func(key string) { q.add(s, key) })
	case "abort":
		q.abandon(s)
	default:
		q.finish(s)
		s.settle()
		return false
	}
	return true
}

func (q *isearch) add(s *State, text string) {
	hopeless := q.failed && q.text != ""
	if q.text += text; hopeless {
		s.Bell()
	} else {
		q.search(s)
	}
}

// extendTo adds what follows the match in the line.
func (q *isearch) extendTo(s *State, end func(t cluster.Text, pos int) int) {
	from := s.point + len(q.text)
	if from >= s.end() || end(s.chars(), from) == from {
		s.Bell()
		return
	}
	q.add(s, s.slice(from, end(s.chars(), from)))
}

func (q *isearch) again(s *State, step int) {
	switch {
	case step != q.step:
		q.step = step
	case q.text != "":
		q.offset += step
	case s.searches.incremental == "":
		return
	default:
		q.text = s.searches.incremental
	}
	q.search(s)
}

func (q *isearch) search(s *State) {
	query := s.query(q.text, q.step)
	match, ok := occurrence(query, s.entry(q.line), q.offset)
	ok = ok && q.text != ""
	for line := q.line; !ok && q.text != ""; {
		next, more := s.find(query, line+q.step)
		if end := s.history().Len(); !more && q.step > 0 && line < end {
			next, more = end, satisfies(query, s.entry(end))
		}
		if !more {
			break
		}
		if line = next; !q.found || s.entry(line) != q.previous {
			q.line, match, ok = line, s.matchIn(query, s.entry(line)), true
		}
	}
	if q.failed = !ok; q.failed {
		q.exhaust(s)
		s.Bell()
		return
	}
	s.visit(q.line)
	q.offset, q.match, q.found, q.previous = match.start, match, true, s.Text()
	s.SetPoint(match.start)
}

// exhaust leaves the offset where a search that fails has come to: the start of the oldest line,
// or as far into the newest as the text could begin.
func (q *isearch) exhaust(s *State) {
	switch end := s.history().Len(); {
	case q.text == "":
	case q.step < 0:
		q.offset = 0
	case q.line < end:
		q.offset = max(len(s.entry(end))-len(q.text)+1, 0)
	default:
		q.offset = max(len(s.entry(end))-len(q.text)+1, q.offset)
	}
}

// finish ends the search on the line that it found.
func (q *isearch) finish(s *State) {
	s.leaveMode()
	if q.text != "" {
		s.searches.incremental = q.text
	}
	s.SetPoint(q.offset)
	s.mark = min(q.mark, s.end())
}

func (q *isearch) abandon(s *State) {
	s.leaveMode()
	s.visit(q.origin)
	s.SetPoint(q.point)
	s.mark = q.mark
}

func (q *isearch) show(s *State, v *view.View, prompt *promptParts) {
	label := "i-search"
	if q.step < 0 {
		label = "reverse-" + label
	}
	if q.failed {
		label, v.Region.End = "failed "+label, 0
	} else if q.found && s.config.On("enable-active-region") {
		v.Region.Start, v.Region.End = q.match.start, q.match.end
	}
	prompt.starred = false
	prompt.replace("(" + label + ")`" + cluster.Visible(q.text) + "': ")
}
