package recall_test

import (
	"slices"
	"strings"
	"testing"
	"time"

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
	if got := b.best("mak"); !slices.Equal(got, []string{"make a", "make b"}) {
		t.Errorf("got %q", got)
	}
}

func TestASuggestionServesLongerTextsWithoutAnotherSearch(t *testing.T) {
	h := browse(t, history.New(), "git log", "git status").History()
	for _, c := range []struct {
		sought, text, rest string
		known              bool
	}{{"g", "git s", "tatus", true}, {"g", "git l", "", false}, {"x", "xy", "", true}, {"git", "g", "", false}} {
		if rest, known := recall.Suggest(h, c.sought, -1, nil).After(c.text); rest != c.rest || known != c.known {
			t.Errorf("%+v: got %q, %v", c, rest, known)
		}
	}
}

func (b *browser) best(pattern string) (texts []string) {
	for _, r := range b.Ranking(true).Best(b.t.Context(), pattern) {
		texts = append(texts, r.Text)
	}
	return texts
}

func TestAFilterHidesEntriesFromEveryWayOfRecall(t *testing.T) {
	filter := func(r history.Record) bool { return !strings.Contains(r.Text, "hidden") }
	seek := func(text string, syntax recall.Syntax) func(*browser) {
		return func(b *browser) {
			if err := b.Seek(text, syntax); err != nil {
				t.Fatal(err)
			}
			b.Again(recall.Back)
		}
	}
	for name, c := range map[string]struct {
		do   func(*browser)
		want string
	}{
		"up":          {func(b *browser) { b.Move(-1) }, "a two"},
		"count":       {func(b *browser) { b.Move(-2) }, "a one"},
		"oldest":      {func(b *browser) { b.Move(-recall.Draft) }, "a one"},
		"down":        {func(b *browser) { b.Move(-2); b.Move(1) }, "a two"},
		"draft":       {func(b *browser) { b.Move(-1); b.Move(1) }, ""},
		"typed":       {func(b *browser) { b.line.Insert("a"); b.SearchTyped(true).Advance(-1) }, "a two"},
		"incremental": {func(b *browser) { b.Search(recall.Back).Add("a") }, "a two"},
		"literal":     {seek("a", recall.Literal), "a two"},
		"regexp":      {seek("a.", recall.Regexp), "a two"},
		"next read":   {func(b *browser) { b.StartNextAt(2); b.End(); b.read() }, "a two"},
		"last word":   {func(b *browser) { word, _ := b.Word(1, recall.LastWord); b.line.Insert(word) }, "one"},
		"list":        {func(b *browser) { b.line.Insert(strings.Join(b.best("a"), "|")) }, "a two|a one"},
		"suggestion": {func(b *browser) {
			rest, _ := recall.Suggest(b.History(), "a", -1, filter).After("a")
			b.line.Insert(rest)
		}, " two"},
	} {
		b := browse(t, history.New(), "a hidden", "a one", "a hidden", "a two", "a hidden")
		b.Filter = filter
		if c.do(b); b.line.Text() != c.want {
			t.Errorf("%s gives %q, want %q", name, b.line.Text(), c.want)
		}
	}
}

func TestDescribe(t *testing.T) {
	now := time.Unix(1700000000, 0)
	for want, r := range map[string]history.Record{
		"":                       {},
		"just now, <1 ms":        {Time: now.Add(time.Hour), Duration: 1},
		"1 min ago, 999 ms":      {Time: now.Add(-time.Minute), Duration: time.Second - 1, Outcome: history.Succeeded},
		"failed, 2 h ago, 1.0 s": {Time: now.Add(-179 * time.Minute), Duration: time.Second, Outcome: history.Failed},
		"364 d ago, 9.9 s":       {Time: now.AddDate(0, 0, -364), Duration: 10*time.Second - 1},
		"3 y ago, 59 s":          {Time: now.AddDate(-3, 0, -1), Duration: 59 * time.Second},
	} {
		if got := recall.Describe(r, now); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestASearchByPatternGivesUpWhenItIsStopped(t *testing.T) {
	b, asked := browse(t, history.New(), "match", "b", "c", "d"), 0
	b.Stopped = func() bool { asked++; return asked == 2 }
	if err := b.Seek("m.t", recall.Regexp); err != nil {
		t.Fatal(err)
	}
	if _, found := b.Again(recall.Back); found || asked != 2 {
		t.Errorf("found: %v, after %d entries", found, asked)
	}
	b.Again(recall.Back)
	b.want("▏match")
}

func TestASearchThroughHiddenEntriesGivesUpWhenItIsStopped(t *testing.T) {
	b := browse(t, history.New(), "shown", "s1", "s2", "s3")
	b.Filter = func(r history.Record) bool { return r.Text == "shown" }
	if err := b.Seek("s", recall.Literal); err != nil {
		t.Fatal(err)
	}
	b.Stopped = func() bool { return true }
	if _, found := b.Again(recall.Back); found || b.Move(-1) {
		t.Error("it went on")
	}
	b.Stopped = nil
	b.Again(recall.Back)
	b.want("▏shown")
}
