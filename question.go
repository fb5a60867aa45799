package readline

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/control"
)

var errNoChoices = errors.New("readline: there is nothing to choose from")

// Confirm asks a question that y or n answers, on one key. Return gives preset, and ESC [ErrInterrupt].
// The prompt is followed by [y/N] or [Y/n]. Where a line cannot be edited the answer is a line, and on a pipe one that is neither yes nor no is an error.
func (e *Editor) Confirm(ctx context.Context, prompt string, preset bool) (bool, error) {
	answer, keys := preset, "[y/N] "
	if preset {
		keys = "[Y/n] "
	}
	take := func(text string) error {
		switch strings.ToLower(strings.TrimSpace(text)) {
		case "y", "yes":
			answer = true
		case "n", "no":
			answer = false
		case "":
		default:
			return fmt.Errorf("%q is neither yes nor no", text)
		}
		return nil
	}
	onKey := func(s *commands.State) bool {
		switch key := s.Keys(); {
		case key == e.term.SpecialKeys().Interrupt, key == e.term.SpecialKeys().Suspend:
			return true
		case key == e.term.SpecialKeys().EOF:
			s.Finish(io.EOF)
		case key == "\x1b":
			s.Finish(ErrInterrupt)
		case key != " " && key != "\t" && take(key) == nil:
			s.Insert(map[bool]string{true: "yes", false: "no"}[answer])
			s.Finish(nil)
		default:
			s.Bell()
		}
		return false
	}
	// While a key is being read, none is the prefix of another. onKey lets none through to end that.
	singleKeys := func(s *commands.State) { s.ReadKey(func(string) {}) }
	_, err := e.Read(ctx, Request{Prompt: strings.TrimRight(prompt, " ") + " " + keys, Question: true, Begin: singleKeys, With: func(o *Options) {
		o.Validate, o.BeforeKey, o.AfterKey = take, onKey, nil
	}})
	return answer && err == nil, err
}

// Choose asks for one of the choices, from a list that typing narrows, and returns its index. ESC gives [ErrInterrupt];
// in vi mode the first one goes to command mode, for j and k. Where a line cannot be edited the list is numbered, and the answer is a line with a choice or its number.
func (e *Editor) Choose(ctx context.Context, prompt string, choices ...string) (int, error) {
	picked, err := e.choose(ctx, prompt, &control.Choice{Labels: choices})
	if err != nil {
		return -1, err
	}
	return picked[0], nil
}

// ChooseMany is Choose for any number of the choices, which Space or TAB marks. It returns their indexes in order.
// With none marked, Return takes the selected one if the list has been narrowed, and else none. In a plain line, commas separate them.
func (e *Editor) ChooseMany(ctx context.Context, prompt string, choices ...string) ([]int, error) {
	return e.choose(ctx, prompt, &control.Choice{Labels: choices, Many: true})
}

func (e *Editor) choose(ctx context.Context, prompt string, choice *control.Choice) ([]int, error) {
	if len(choice.Labels) == 0 {
		return nil, errNoChoices
	}
	req := Request{Prompt: prompt, Question: true, With: func(o *Options) { o.History, o.HistorySources = nil, nil }}
	if !e.term.Interactive() {
		var list strings.Builder
		for i, label := range choice.Labels {
			fmt.Fprintf(&list, "%d) %s\n", i+1, cluster.Visible(label))
		}
		req.Prompt = list.String() + prompt
		req.With = func(o *Options) { o.Validate = func(text string) error { return pickFromLine(choice, text) } }
	}
	if _, err := e.read(ctx, req, choice); err != nil {
		return nil, err
	}
	return choice.Picked, nil
}

func pickFromLine(choice *control.Choice, text string) error {
	choice.Picked = nil
	answers := []string{text}
	if choice.Many && !slices.Contains(choice.Labels, strings.TrimSpace(text)) {
		answers = strings.FieldsFunc(strings.TrimSpace(text), func(r rune) bool { return r == ',' })
	}
	for _, answer := range answers {
		i, ok := indexOfChoice(choice.Labels, strings.TrimSpace(answer))
		if !ok {
			return fmt.Errorf("%q is neither one of the choices nor a number from 1 to %d", answer, len(choice.Labels))
		}
		choice.Picked = append(choice.Picked, i)
	}
	slices.Sort(choice.Picked)
	choice.Picked = slices.Compact(choice.Picked)
	return nil
}

// indexOfChoice prefers a label to a number, since labels may be numbers too.
func indexOfChoice(labels []string, answer string) (int, bool) {
	if i := slices.Index(labels, answer); i >= 0 {
		return i, true
	}
	if i := slices.IndexFunc(labels, func(label string) bool { return strings.EqualFold(label, answer) }); i >= 0 {
		return i, true
	}
	n, err := strconv.Atoi(answer)
	return n - 1, err == nil && 1 <= n && n <= len(labels)
}
