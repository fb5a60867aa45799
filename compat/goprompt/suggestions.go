package prompt

import (
	"context"
	"sync/atomic"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/completion"
)

// suggestions is the list under the line. The editor's own menu cannot serve: it calls a completer on another
// goroutine, and Return there only closes it.
//
// The completer is asked when its answer is needed, so not for each key of a burst.
type suggestions struct {
	*CompletionManager
	on    bool // a key has been typed, or the program wants the list before that
	stale bool // a key has come since the last answer

	asked   Document // what the completer last saw
	start   int      // where a suggestion goes in its text
	columns columns
	offer   atomic.Pointer[offer]
}

// An offer is the last answer, for the editor's completer to read on its goroutine.
type offer struct {
	text        string
	start, end  int
	suggestions []Suggest
}

// ask calls the completer.
func (l *suggestions) ask(doc Document, separators string) {
	l.deselect()
	l.Update(doc)
	l.asked, l.start, l.stale, l.columns = doc, doc.FindStartOfPreviousWordUntilSeparator(separators), false, columns{}
	l.offer.Store(&offer{doc.Text, l.start, doc.point(), l.suggestions})
}

// refresh calls the completer if its last answer may not be the one for doc.
func (l *suggestions) refresh(doc Document, separators string) {
	if l.stale || l.offer.Load() == nil || doc.Text != l.asked.Text || doc.cursor != l.asked.cursor {
		l.ask(doc, separators)
	}
}

// see makes sure that a line is the last thing that the completer has seen. Programs prepare for the executor there.
func (l *suggestions) see(line Document, separators string) {
	if l.offer.Load() == nil || line.Text != l.asked.Text {
		l.ask(line, separators)
	}
	l.stale = true
}

// move selects another suggestion, and puts it in the line. With none, the typed word comes back.
func (l *suggestions) move(s *commands.State, direction int) {
	l.step(direction)
	word := l.asked.TextBeforeCursor()[l.start:]
	if selected, ok := l.GetSelectedSuggestion(); ok {
		word = selected.Text
	}
	s.Replace(l.start, len(s.Text())-len(l.asked.TextAfterCursor()), word)
}

// Complete serves the editor's own commands, to which the user's init file may bind keys. It calls no callback.
func (l *suggestions) Complete(_ context.Context, req completion.Request) (completion.Result, error) {
	last := l.offer.Load()
	if last == nil || last.text != req.Text {
		return completion.Result{}, nil
	}
	result := completion.Result{Start: last.start, End: last.end, Ordered: true}
	for _, suggest := range last.suggestions {
		result.Candidates = append(result.Candidates, completion.Candidate{Text: suggest.Text, Description: suggest.Description, Partial: true})
	}
	return result, nil
}
