package editor

import (
	"context"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/style"
)

// Options are all that the application says of one read. The root package's Options and Request describe the fields.
// A read owns its Options, and may change them.
type Options struct {
	engine.Options
	Request

	ManualHistory bool
	EditorSuffix  string
	OnError       func(error)
	Check         func(text string) (*Problem, error) // Validate, with how its error is to be shown

	BeforeKey func(*commands.State) bool
	AfterKey  func(*commands.State)

	Continuation, Placeholder                      string
	PromptFunc, RightPrompt, TransientPrompt, Hint func(Status) string
	Footer                                         func(Status) (string, []style.Span)
	Border                                         func(Status) (above, below string)
	RowPrompt                                      func(Status, Row) (left, right string)
	Highlight                                      func(Status) []style.Span
	Display                                        func(Status) (text string, point int)
	Analyze                                        func(ctx context.Context, text string) Analysis
}

// A Request is the part of the Options that is given for each read.
type Request struct {
	Prompt, Text     string
	Begin            commands.Func
	Question, Secret bool
	Mask             rune
	Erase            bool
	Ending           func(err error) string
}

// Status is readline.Status.
type Status struct {
	Prompt string
	Text   string
	Point  int
	Keymap string
	Width  int
}

// Analysis is readline.Analysis.
type Analysis struct {
	Spans      []style.Span
	Hint       string
	Suggestion string
	Problems   []Problem
}

// Problem is readline.Problem.
type Problem struct {
	Start, End int
	Message    string
	Style      style.Style
}

// IsQuestion reports whether the read asks for an answer, and not for the user's next line.
func (o *Options) IsQuestion() bool { return o.Question || o.Secret }

// AsksByKeys reports whether the read is one of the library's own questions, which have no text to speak of.
func (o *Options) AsksByKeys() bool { return o.Confirm != nil || o.List != nil || o.Key != nil }

func (o *Options) decorates() bool {
	return o.PromptFunc != nil || o.RightPrompt != nil || o.Highlight != nil || o.Hint != nil || o.Footer != nil || o.Display != nil || o.Analyze != nil ||
		o.Border != nil || o.RowPrompt != nil
}
