// Package control holds what the editor's loop and the commands' engine tell each other beyond the exported API.
// It travels on a commands.Engine, as a hidden.Field.
package control

import (
	"context"
	"sync/atomic"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
)

// Engine joins the two.
type Engine struct {
	// Visit runs f as a command once no completer is awaited. If f changes nothing, a search or a menu goes on as it was.
	Visit func(f func())
	// Background runs work on another goroutine, and what it returns on the editor's own, unless cancel has been called.
	Background func(work func(context.Context) (apply func())) (cancel func())
	// Handling counts the keys and visits that are being handled. Any goroutine may look.
	Handling atomic.Int32

	// The rest is the loop's to set, and may be nil.

	// Next describes the read that Begin starts. If a read is in progress, the new one interrupts it until End.
	Next *Read
	// InputWaits reports whether more input has come already.
	InputWaits func() bool
	// Locate returns the row and column of an offset in the text as it is drawn, and OffsetAt goes back.
	Locate   func(pos int) (row, col int)
	OffsetAt func(row, col int) (pos int, ok bool)
}

// A Read is what the application brings to one read. The editor's Options describe most of the fields.
type Read struct {
	History        *history.History
	HistorySources map[string]*history.History
	Completer      completion.Completer
	Syntax         completion.Syntax
	Triggers       string

	IsComplete          func(text string) bool
	MultiLine, WordWrap bool
	Indent              func(before string) string
	IndentUnit          string
	Paste               func(text string) (insert, chip string)
	Validate            func(text string) *Refusal

	Suggest func(text string) string
	// Suggested is Suggest for an answer that is known already, and may change while the text does not.
	Suggested func(text string) string

	BeforeKey func() bool
	AfterKey  func()

	Choice *Choice
}

// A Refusal says why a text is not accepted.
type Refusal struct {
	Message string
	Style   style.Style
	Place   *style.Span // nil if it has none
	Point   int         // where the cursor goes, if it has a place
}

// A Choice makes a read one of picking from a list, which the text narrows.
type Choice struct {
	Labels []string
	Many   bool
	Picked []int // set when the read is accepted
}
