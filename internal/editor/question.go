package editor

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/term"
)

// The methods here make a read one of the library's questions. Without byKeys, where a line cannot be edited,
// the answer is a plain line.

var errNoChoices = errors.New("readline: there is nothing to choose from")

// AskConfirm makes the read a question of yes or no.
func (o *Options) AskConfirm(c *engine.Confirm, byKeys bool) {
	o.Confirm, o.BeforeKey, o.AfterKey = c, nil, nil
	o.answerBy(byKeys, func(text string) error {
		if text = strings.TrimSpace(text); text == "" {
			return nil
		}
		yes, ok := engine.ParseYes(text)
		if !ok {
			return fmt.Errorf("%q is neither yes nor no", text)
		}
		c.Yes = yes
		return nil
	})
}

// AskKey makes the read one of a single key.
func (o *Options) AskKey(key *string, byKeys bool) {
	o.Key, o.Erase, o.BeforeKey, o.AfterKey = key, true, nil, nil
	o.answerBy(byKeys, func(text string) error {
		if keys := term.Split(text); len(keys) > 0 {
			*key = keys[0]
		}
		return nil
	})
}

// AskList makes the read a choice from a list.
func (o *Options) AskList(list *engine.List, byKeys bool) error {
	if len(list.Choices) == 0 {
		return errNoChoices
	}
	if list.Default < engine.NoDefault || list.Default >= len(list.Choices) {
		return fmt.Errorf("readline: the default is choice %d, and there are %d", list.Default, len(list.Choices))
	}
	o.List = list
	preset := list.Picked
	if !list.Many && list.Default != engine.NoDefault {
		preset = []int{list.Default}
	}
	if !byKeys {
		o.Prompt = numbered(list.Choices, preset) + o.Prompt
	}
	o.answerBy(byKeys, func(text string) (err error) {
		if text = strings.TrimSpace(text); text == "" && preset != nil {
			list.Picked = preset
		} else {
			list.Picked, err = pick(list, text)
		}
		return err
	})
	return nil
}

func (o *Options) answerBy(byKeys bool, takeLine func(text string) error) {
	o.BuiltInOnly = true
	if !byKeys {
		o.Check = func(text string) (*Problem, error) { return nil, takeLine(text) }
	}
}

func numbered(choices []completion.Candidate, preset []int) string {
	var rows strings.Builder
	for i, c := range choices {
		fmt.Fprintf(&rows, "%d) %s", i+1, cluster.Visible(c.Text))
		if c.Description != "" {
			rows.WriteString(" - " + cluster.Visible(c.Description))
		}
		if _, found := slices.BinarySearch(preset, i); found {
			rows.WriteString(" (default)")
		}
		rows.WriteByte('\n')
	}
	return rows.String()
}

func pick(list *engine.List, text string) (picked []int, err error) {
	answers := []string{text}
	if list.Many && !slices.ContainsFunc(list.Choices, func(c completion.Candidate) bool { return c.Text == text }) {
		answers = strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
	}
	for _, answer := range answers {
		i, ok := indexOfChoice(list.Choices, strings.TrimSpace(answer))
		if !ok {
			return nil, fmt.Errorf("%q is neither one of the choices nor a number from 1 to %d", answer, len(list.Choices))
		}
		picked = append(picked, i)
	}
	slices.Sort(picked)
	return slices.Compact(picked), nil
}

// indexOfChoice prefers a label to a number, since labels may be numbers too.
func indexOfChoice(choices []completion.Candidate, answer string) (int, bool) {
	if i := slices.IndexFunc(choices, func(c completion.Candidate) bool { return c.Text == answer }); i >= 0 {
		return i, true
	}
	if i := slices.IndexFunc(choices, func(c completion.Candidate) bool { return strings.EqualFold(c.Text, answer) }); i >= 0 {
		return i, true
	}
	n, err := strconv.Atoi(answer)
	return n - 1, err == nil && 1 <= n && n <= len(choices)
}
