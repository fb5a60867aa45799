package readline

import (
	"cmp"
	"context"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/editor"
	"github.com/readline/readline/internal/engine"
)

// Confirm asks a question that y or n answers, on one key. Return gives preset, and ESC [ErrInterrupt]. If the user
// goes on to type the rest of "yes" or "no", or Return, no other read gets that. A paste only shows, for Return to confirm.
//
// The prompt is followed by [y/N] or [Y/n]. Where a line cannot be edited the answer is a line, and on a pipe one that
// is neither yes nor no is an error.
func (e *Editor) Confirm(ctx context.Context, prompt string, preset bool) (bool, error) {
	keys := " [y/N] "
	if preset {
		keys = " [Y/n] "
	}
	opts, answer := e.forQuestion(strings.TrimRight(prompt, " ")+keys), &engine.Confirm{Yes: preset}
	opts.AskConfirm(answer, e.opts.Terminal.Interactive())
	_, err := e.session.Read(ctx, opts)
	return answer.Yes && err == nil, err
}

// Choose asks for one of the choices, from a list that typing narrows, and returns its index. ESC gives [ErrInterrupt];
// in vi mode the first one goes to command mode, for j and k. Where a line cannot be edited the list is numbered, and
// the answer is a line with a choice or its number.
func (e *Editor) Choose(ctx context.Context, prompt string, choices ...string) (int, error) {
	picked, err := e.choose(ctx, prompt, &engine.List{Choices: labelled(choices), Default: engine.NoDefault})
	if err != nil {
		return -1, err
	}
	return picked[0], nil
}

// ChooseMany is Choose for any number of the choices, which TAB marks, and Space too unless it goes on with a choice's name.
// It returns their indexes in order. With none marked, Return takes the selected one if the list has been narrowed, and
// else none. In a plain line, commas separate them.
func (e *Editor) ChooseMany(ctx context.Context, prompt string, choices ...string) ([]int, error) {
	return e.choose(ctx, prompt, &engine.List{Choices: labelled(choices), Default: engine.NoDefault, Many: true})
}

// A List is a question for [Editor.ChooseFrom].
type List struct {
	Prompt  string
	Choices []Choice
	// Default is the index of the choice that is selected at first. In a plain line, an empty answer means that one,
	// or with Many those that are marked.
	Default int
	// Many lets the user mark any number of the choices, as in ChooseMany.
	Many bool
}

// A Choice is one row of a List. If the row cuts it, it is shown in full under the list while it is selected.
type Choice struct {
	Label       string
	Description string
	Marked      bool // at first, in a List with Many
}

// ChooseFrom is Choose and ChooseMany with a default, descriptions and marks. It returns the indexes of what was
// chosen, in order: exactly one, unless the list has Many.
func (e *Editor) ChooseFrom(ctx context.Context, list List) ([]int, error) {
	question := &engine.List{Choices: make([]completion.Candidate, len(list.Choices)), Default: list.Default, Many: list.Many}
	for i, c := range list.Choices {
		question.Choices[i] = completion.Candidate{Text: c.Label, Description: c.Description}
		if c.Marked && list.Many {
			question.Picked = append(question.Picked, i)
		}
	}
	return e.choose(ctx, list.Prompt, question)
}

func labelled(labels []string) []completion.Candidate {
	choices := make([]completion.Candidate, len(labels))
	for i, label := range labels {
		choices[i].Text = label
	}
	return choices
}

func (e *Editor) choose(ctx context.Context, prompt string, list *engine.List) ([]int, error) {
	opts := e.forQuestion(prompt)
	if err := opts.AskList(list, e.opts.Terminal.Interactive()); err != nil {
		return nil, err
	}
	if _, err := e.session.Read(ctx, opts); err != nil {
		return nil, err
	}
	return list.Picked, nil
}

// ReadPassword is ReadLine for a secret. It shows nothing of it, and an error comes with no text.
func (e *Editor) ReadPassword(ctx context.Context, prompt string) (string, error) {
	return e.Read(ctx, Request{Prompt: prompt, Secret: true})
}

// ReadKey shows the prompt until a key is pressed, and returns that key as [commands.State.Keys] spells it, such as
// "q", "\r" or "\x1b[A". The interrupt key gives [ErrInterrupt]. Where a line cannot be edited it reads one, and returns
// its first key, or "\r" if it is empty.
func (e *Editor) ReadKey(ctx context.Context, prompt string) (string, error) {
	opts, key := e.forQuestion(prompt), ""
	opts.AskKey(&key, e.opts.Terminal.Interactive())
	if _, err := e.session.Read(ctx, opts); err != nil {
		return "", err
	}
	return cmp.Or(key, "\r"), nil
}

func (e *Editor) forQuestion(prompt string) *editor.Options {
	return e.forRead(Request{Prompt: prompt, Question: true, With: func(o *Options) { o.History, o.HistorySources = nil, nil }})
}
