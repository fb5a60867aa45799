package menu

import (
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/line"
)

// spell returns text as it is typed in the span, and what ends the word there.
func (m *Matches) spell(text string) (typed, ending string) {
	// GNU Readline, which knows no quoting, closes a quote only if something was typed after it.
	if m.isWord && (m.query.Syntax.Quoting || m.query.Word != "") {
		typed, ending = m.query.Syntax.Quote(m.before, text)
		if strings.HasSuffix(typed, ending) && !m.query.Syntax.Quoting { // the candidate has closed its own quote
			ending = " "
		}
		return typed, ending
	}
	return text, " "
}

// Put replaces the span with text, and makes what it has inserted the span.
func (m *Matches) Put(l *line.Line, text string) { m.put(l, text) }

func (m *Matches) put(l *line.Line, text string) (ending string) {
	text, ending = m.spell(text)
	m.span = l.Range(m.span.Start, m.span.End)
	there := 0
	if m.query.SkipCompleted {
		shared := completion.Request{}.Shared(text, l.Slice(m.span.Start, m.span.Start+len(text)))
		there = l.Range(m.span.Start, m.span.Start+shared).End - m.span.Start
	}
	from := m.span.Start + there
	l.MovePast(from)
	if there < len(text) || from < m.span.End {
		l.Replace(from, max(m.span.End, from), text[there:])
	}
	m.span.End = l.Point()
	return ending
}

// Choose is Put for a whole candidate, with what follows it. It returns the suffix that the next key may take back.
func (m *Matches) Choose(l *line.Line, c *completion.Candidate) (suffix string) {
	ending := m.put(l, c.Text)
	follows := l.HasAt(l.Point(), c.Suffix)
	switch {
	case c.Partial && follows:
	case c.Partial:
		l.Insert(c.Suffix)
	case c.Suffix == "" && l.Point() == l.End():
		l.Insert(ending)
	case !follows:
		l.Insert(strings.TrimSuffix(ending, " ") + c.Suffix)
		suffix = c.Suffix
	}
	m.span.End = l.Point()
	return suffix
}

// ChooseOnly is Choose for the one candidate of Single matches.
func (m *Matches) ChooseOnly(l *line.Line) (suffix string) { return m.Choose(l, &m.all[0]) }

// PutAll replaces the span with every candidate.
func (m *Matches) PutAll(l *line.Line) {
	var text strings.Builder
	for _, c := range m.List() {
		word, ending := m.spell(c.Text)
		if !m.query.Syntax.Quoting {
			ending = " "
		}
		text.WriteString(word + ending)
		m.before = "" // a quote that was open has been closed
	}
	l.Replace(m.span.Start, m.span.End, text.String())
}

// A Cycle is a run of GNU Readline's menu-complete, which shows no menu. It stops at each candidate, and
// between the last and the first at their shared start.
type Cycle struct {
	*Matches
	stop int // 0 for the shared start
}

// Advance goes n stops on. It reports false at the shared start.
func (c *Cycle) Advance(l *line.Line, n int) (suffix string, ok bool) {
	list := c.List()
	c.stop = modulo(c.stop+n, len(list)+1)
	if c.Single {
		c.stop = 1
	}
	if c.stop == 0 {
		c.Put(l, c.Prefix)
		return "", false
	}
	return c.Choose(l, &list[c.stop-1]), true
}

func modulo(n, size int) int { return (n%size + size) % size }
