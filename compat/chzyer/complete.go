package readline

import (
	"context"
	"slices"
	"unicode/utf8"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/chzyer/runes"
	"github.com/readline/readline/completion"
)

// An AutoCompleter returns the texts that could be inserted at pos, and how many of the runes before pos a list
// shows in front of each. For "gi" and the words git and gist, that is "t" and "st", and 2.
type AutoCompleter interface {
	Do(line []rune, pos int) (newLine [][]rune, length int)
}

// TabCompleter makes TAB insert a tab.
type TabCompleter struct{}

// Do returns a tab.
func (*TabCompleter) Do([]rune, int) ([][]rune, int) { return [][]rune{{'\t'}}, 0 }

// completer puts the Config's AutoCompleter to the editor.
type completer struct{ op *Operation }

func (c completer) Complete(_ context.Context, req completion.Request) (completion.Result, error) {
	r := c.op.current()
	if r == nil {
		return completion.Result{}, nil
	}
	source := r.config().AutoComplete
	if source == nil {
		source = new(TabCompleter)
	}
	// A cancelled call may still be running, and an AutoCompleter expects one at a time.
	c.op.completing.Lock()
	defer c.op.completing.Unlock()
	before := []rune(req.Text[:req.Point])
	suffixes, length := source.Do([]rune(req.Text), len(before))
	shared, _ := runes.Aggregate(slices.Clone(suffixes))
	if len(shared) > 0 && r.collapse.Load() {
		suffixes = [][]rune{shared}
	}
	stem := lastRunes(req.Text[:req.Point], length)
	result := completion.Result{Start: req.Point - len(stem), End: req.Point, Ordered: true}
	for _, suffix := range suffixes {
		result.Candidates = append(result.Candidates, completion.Candidate{Text: stem + string(suffix), Partial: true})
	}
	return result, nil
}

// lastRunes returns the last n runes of text, or all of it. Some completers count n in bytes, so it may be too large.
func lastRunes(text string, n int) string {
	start := len(text)
	for ; n > 0 && start > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:start])
		start -= size
	}
	return text[start:]
}

// wantsSharedStart reports whether the key in hand is to open the menu only if it can insert nothing.
func wantsSharedStart(s *commands.State) bool {
	c := s.Config()
	return c.Keymap(s.Keymap()).Lookup(s.Keys()).Command == "complete" &&
		c.On("completion-menu") && !c.On("show-all-if-ambiguous") && !c.On("completion-ignore-case")
}
