package menu_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/view"
)

// matchesFor completes text, which is one word.
func matchesFor(text string, result completion.Result, words string) (*line.Line, *menu.Matches) {
	for word := range strings.FieldsSeq(words) {
		result.Candidates = append(result.Candidates, completion.Candidate{Text: word})
	}
	query := menu.Query{Request: completion.Request{Text: text, Point: len(text), Word: text}}
	return line.New(buffer.New(text), line.Rules{}), menu.NewMatches(query, result)
}

func wantRows(t *testing.T, rows []view.Line, want ...string) {
	t.Helper()
	var got []string
	for _, row := range rows {
		var text strings.Builder
		for _, piece := range row {
			text.WriteString(piece.Text)
		}
		got = append(got, strings.TrimRight(text.String(), " "))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheSharedStartEndsOnACharacter(t *testing.T) {
	if _, m := matchesFor("", completion.Result{}, "a界 a畑"); m.Prefix != "a" || m.Single {
		t.Errorf("got %q", m.Prefix)
	}
}

func TestACompletersRangeInsideACharacterIsSnapped(t *testing.T) {
	l, m := matchesFor("世界", completion.Result{Start: 4, End: 99}, "紀")
	if m.ChooseOnly(l); l.Text() != "世紀 " {
		t.Errorf("got %q", l.Text())
	}
}

func TestAMenuReadsAcrossAndAListingDown(t *testing.T) {
	l, m := matchesFor("", completion.Result{}, "e d c b a a")
	theme := menu.Theme{Cols: 10}
	wantRows(t, menu.Open(l, m, menu.Options{}).Rows(&theme, 5), "a  b  c", "d  e")
	sheet := (&menu.Listing{Theme: theme}).Lay(m)
	wantRows(t, sheet.Rows(0, sheet.Len()), "a  c  e", "b  d")
	wantRows(t, sheet.Rows(1, 2), "b  d")
}

func TestAMenuScrollsToItsSelectionAndSaysWhereThatIs(t *testing.T) {
	l, m := matchesFor("", completion.Result{}, "a b c d e")
	u, theme := menu.Open(l, m, menu.Options{Style: menu.List}), &menu.Theme{Cols: 30}
	wantRows(t, u.Rows(theme, 3), "a", "b", "2 of 5 matches shown")
	u.Step(-2)
	wantRows(t, u.Rows(theme, 3), "c", "d", "4 of 5")
	if l.Text() != "d " {
		t.Errorf("the line is %q", l.Text())
	}
}

func TestAFilterThatIsTakenBackBringsTheCandidatesBack(t *testing.T) {
	l, m := matchesFor("al", completion.Result{}, "alpha also")
	u := menu.Open(l, m, menu.Options{})
	for _, step := range []struct {
		filter string
		left   int
	}{{"s", 1}, {"sz", 0}, {"", 2}} {
		u.Show(u.Source.Find(t.Context(), u.SetFilter(step.filter)))
		if u.Len() != step.left || l.Text() != "al"+step.filter {
			t.Errorf("%q leaves %d candidates and the line %q", step.filter, u.Len(), l.Text())
		}
	}
}

func TestTicksOutlastAFilter(t *testing.T) {
	l, m := matchesFor("", completion.Result{}, "one three two")
	u := menu.Open(l, m, menu.Options{Searching: true, Aside: true, Checks: true})
	for _, filter := range []string{"tw", "on"} {
		u.Show(u.Source.Find(t.Context(), u.SetFilter(filter)))
		u.Check()
	}
	if got := u.Checked(); !slices.Equal(got, []int{0, 2}) || l.Text() != "" {
		t.Errorf("got %v and the line %q", got, l.Text())
	}
}

func TestAMenuKnowsWhenAnotherHasChangedItsLine(t *testing.T) {
	l, m := matchesFor("", completion.Result{}, "a b")
	u := menu.Open(l, m, menu.Options{})
	u.Step(1)
	before := u.Stale()
	if l.Insert("x"); before || !u.Stale() {
		t.Errorf("stale: %v, and then %v", before, u.Stale())
	}
}
