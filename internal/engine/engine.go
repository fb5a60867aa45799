// Package engine holds the types by which an editor and its commands.Engine talk beyond the public API.
package engine

import (
	"context"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// Options are what the commands need to know of one read. The root package's Options describe most of the fields.
type Options struct {
	History        *history.History
	HistorySources map[string]*history.History
	RecallFilter   func(history.Record) bool
	SuggestFilter  func(history.Record) bool
	Completer      completion.Completer
	Syntax         completion.Syntax
	Triggers       string
	TriggerAt      func(before string) (start int)
	MaxBytes       int // never 0

	IsComplete          func(text string) bool
	MultiLine, WordWrap bool
	JoinsBursts         bool // the application has asked for MultiLine itself, so lines that arrive together are one text
	Literals            func(text string) []style.Span
	Indent              func(before string) string
	IndentUnit          string
	Paste               func(text string) (insert, chip string)
	Validate            func(text string) *Refusal

	Suggest func(text string) string
	// Suggested is Suggest for an answer that is known already, and may change while the text does not.
	Suggested func(text string) string

	BeforeKey func() bool
	AfterKey  func()

	// Interrupts says that another read is under this one, so the two share nothing but the kill ring.
	Interrupts bool
	// BuiltInOnly keeps the application's commands out, and has Return accept whatever it is bound to.
	BuiltInOnly bool

	// Embedded says that the Host's rows are all for what is under the line, and not those of a whole screen,
	// and that commands leave their I/O to the Host's Go.
	Embedded bool
	// HistoryReady, if not nil, is closed once the history has the lines of earlier reads.
	HistoryReady <-chan struct{}

	// At most one of these is set, and makes the read a question of that kind.
	Confirm *Confirm
	List    *List
	Key     *string // is given the key
}

// A Refusal says why a text is not accepted.
type Refusal struct {
	Message string
	Style   style.Style
	Place   *style.Span // nil if it has none
	Point   int         // where the cursor goes, if it has a place
}

// A Confirm is a question that yes or no answers.
type Confirm struct {
	Yes bool // the answer of a bare Return, and then the one that was given
	// Rest is the rest of the word whose first letter has answered. A person may go on to type it, and Return.
	Rest string
}

// NoDefault is the Default of a List that begins at its first choice, and takes no empty line for it.
const NoDefault = -1

// A List is a question that is answered by picking from choices, which the text narrows.
type List struct {
	Choices []completion.Candidate
	Default int
	Many    bool
	Picked  []int // those that begin marked, and then the answer
}

// Control is what an editor may ask of an Engine beyond its API.
type Control interface {
	// Post runs f as a command that no key has invoked, once no completer is awaited.
	// If f changes nothing, a search or a list goes on as it was.
	Post(f func())
	// Background runs work through the Host, and then what it returns, unless cancel has been called.
	Background(work func(context.Context) (apply func())) (cancel func())
	// Abandon ends the read with an error.
	Abandon(err error)
	// DiscardKeys forgets the keys that have not been handled yet.
	DiscardKeys()
	// RefusePaste tells the user of a paste that was over the limit.
	RefusePaste()
	// Resume says that another read has run since this one last did.
	Resume()
	// Uses reports whether a key would have an effect now.
	Uses(key string) bool
	// Declines reports whether a key is text that cannot answer the question.
	Declines(key string) bool
	// MoveToShown moves the point to an offset in the text of the view.
	MoveToShown(offset int)
	// Text returns the text, and may be used as ShowText may.
	Text() string
	// ShowText gives v the text, with keys typed into it that the read has yet to be given. It changes nothing and
	// calls no callback, so it may be used while the read is inside one.
	ShowText(v *view.View, keys []string)
}

// ParseYes returns what an answer to a Confirm means, and reports whether it is one.
func ParseYes(text string) (yes, ok bool) {
	switch Narrow(text) {
	case "y", "yes":
		return true, true
	case "n", "no":
		return false, true
	}
	return false, false
}

// Narrow returns text in lower case, with ASCII for the full-width letters that an input method types.
func Narrow(text string) string {
	return strings.Map(func(r rune) rune {
		if 'ａ' <= r && r <= 'ｚ' {
			return r - 'ａ' + 'a'
		}
		return r
	}, strings.ToLower(text))
}
