package recall_test

import (
	"slices"
	"testing"

	"github.com/readline/readline/history"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/recall"
)

// A browser is a Recall in a read, with its line.
type browser struct {
	*recall.Recall
	t    *testing.T
	line *line.Line
}

func browse(t *testing.T, h *history.History, entries ...string) *browser {
	b := &browser{Recall: recall.New(h, nil), t: t}
	b.add(entries...)
	b.Size = -1
	b.read()
	return b
}

func (b *browser) add(entries ...string) {
	for _, entry := range entries {
		if err := b.History().Add(entry); err != nil {
			b.t.Fatal(err)
		}
	}
}

func (b *browser) read() {
	b.line = line.New(buffer.New(""), line.Rules{})
	b.Begin(b.line)
}

func (b *browser) want(shown string) {
	b.t.Helper()
	if got := b.line.Slice(0, b.line.Point()) + "▏" + b.line.Slice(b.line.Point(), b.line.Len()); got != shown {
		b.t.Errorf("got %q, want %q", got, shown)
	}
}

func TestTheDraftAndEditsAreKeptAndNeverReachTheHistory(t *testing.T) {
	b := browse(t, history.New(), "one", "two")
	b.line.Insert("draft")
	b.Move(-1)
	b.line.Insert("!")
	b.Move(-1)
	if b.Move(-1) {
		t.Error("it moved past the oldest entry")
	}
	b.Move(1)
	b.want("two!▏")
	b.Move(1)
	b.want("draft▏")
	if got := b.History().At(1); got != "two" {
		t.Errorf("the history has %q", got)
	}
}

func TestAnotherWriterDoesNotShiftThePlace(t *testing.T) {
	b := browse(t, history.NewWith(history.Options{Limit: 3}), "a", "b", "c")
	b.Move(-1)
	b.add("d", "e")
	b.Refresh()
	b.Move(-1)
	b.want("b▏")
}

func TestTheNextReadFindsItsEntryAfterOlderOnesHaveGone(t *testing.T) {
	b := browse(t, history.NewWith(history.Options{Limit: 3}), "a", "b", "c")
	b.StartNextAt(2)
	b.End()
	b.add("d")
	b.read()
	b.want("c▏")
}

func TestAnIncrementalSearchPassesOverRepeatsAndCanBeAbandoned(t *testing.T) {
	b := browse(t, history.New(), "select a", "select 1", "select 1")
	b.line.Insert("draft")
	search := b.Search(recall.Back)
	search.Add("sel")
	b.want("▏select 1")
	search.Again(recall.Back)
	b.want("▏select a")
	if search.Add("x") || search.Label() != "failed reverse-i-search" || !search.Rubout() {
		t.Errorf("a typo and its Backspace left %q", search.Label())
	}
	search.Abandon()
	b.want("draft▏")
}

func TestEachSyntaxOfASearch(t *testing.T) {
	for syntax, want := range map[recall.Syntax]string{recall.Literal: "▏a.*c", recall.Glob: "▏a.bc", recall.Regexp: "▏ac"} {
		b := browse(t, history.New(), "a.*c", "a.bc", "ac", "x")
		if err := b.Seek("a.*c", syntax); err != nil {
			t.Fatal(err)
		}
		b.Again(recall.Back)
		b.want(want)
	}
}

func TestASearchForWhatIsTypedComesBackToTheDraft(t *testing.T) {
	b := browse(t, history.New(), "git log", "ls", "a git")
	b.line.Insert("git")
	search := b.SearchTyped(true)
	search.Advance(-1)
	b.want("git▏ log")
	if search.Advance(1) || !search.BackToDraft() {
		t.Error("there is a newer match, or no way back")
	}
	b.want("git▏")
}

func TestARankingHasNoRepeatsAndTheNewestAmongEquals(t *testing.T) {
	b := browse(t, history.New(), "make a", "make b", "ls", "make a", "more work")
	if got := b.Ranking(true).Best(t.Context(), "mak"); !slices.Equal(got, []string{"make a", "make b"}) {
		t.Errorf("got %q", got)
	}
	if err := b.Forget("make a")(); err != nil || b.History().Len() != 3 {
		t.Errorf("forgetting left %d entries: %v", b.History().Len(), err)
	}
}

func TestASuggestionServesLongerTextsWithoutAnotherSearch(t *testing.T) {
	h := browse(t, history.New(), "git log", "git status").History()
	for _, c := range []struct {
		sought, text, rest string
		known              bool
	}{{"g", "git s", "tatus", true}, {"g", "git l", "", false}, {"x", "xy", "", true}, {"git", "g", "", false}} {
		if rest, known := recall.Suggest(h, c.sought, -1).After(c.text); rest != c.rest || known != c.known {
			t.Errorf("%+v: got %q, %v", c, rest, known)
		}
	}
}
