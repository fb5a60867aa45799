package menu

import (
	"maps"
	"slices"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// None is the selection of a menu in which nothing is selected.
const None = -1

// Options say what kind of menu it is. The zero Options gives the menu of a completion.
type Options struct {
	Style       Style  // nil means Described if any candidate has a description, and else Undescribed
	Undescribed Style  // nil means Grid
	Source      Source // nil means the candidates of the Matches
	// Searching gives the filter a row of its own, where it takes any character, and keeps the best match
	// selected. Otherwise the filter is typed into the word.
	Searching bool
	// FilterShown says that the owner shows the filter of a Searching menu.
	FilterShown bool
	// Aside leaves the line alone. Otherwise the selected candidate stands in it.
	Aside bool
	// Pointer marks the selected candidate with a sign, and shows it in full under the list if its row cuts it.
	Pointer bool
	// FirstStandsOut draws the first candidate as selected while none is.
	FirstStandsOut bool
	// Default is the candidate that a Searching menu selects while its filter is empty.
	Default int
	// Checks gives each candidate a box that Check ticks.
	Checks bool
	// Height, if not 0, is the most rows of candidates.
	Height int
	// Help is shown after the count.
	Help string
}

// A Menu lets the user pick a candidate.
type Menu struct {
	Options
	matches  *Matches
	line     *line.Line
	version  int    // of the line, as the menu left it
	original string // what the span held before any candidate was selected
	suffix   string // of the selected candidate, which the next key may take back

	filter   string
	shown    []completion.Candidate
	more     bool // the source has further matches
	selected int
	proposed bool         // the selection is the menu's own, and not the user's
	origins  []int        // as in Found
	checked  map[int]bool // by origin
	table    table
}

// Open returns a menu of m in which nothing is selected.
func Open(l *line.Line, m *Matches, opts Options) *Menu {
	m.span = l.Range(m.span.Start, m.span.End)
	u := &Menu{Options: opts, matches: m, line: l, version: l.Version(), shown: m.List(), selected: None}
	u.original = l.Slice(m.span.Start, m.span.End)
	if u.Source == nil {
		u.Source = &sieve{all: u.shown, opening: u.pattern()}
	}
	return u
}

// Stale reports whether someone else has changed the line, so that the menu no longer knows its place in it.
func (u *Menu) Stale() bool { return !u.Aside && u.version != u.line.Version() }

// Matches returns what the menu was opened with.
func (u *Menu) Matches() *Matches { return u.matches }

// Len returns the number of candidates that pass the filter.
func (u *Menu) Len() int { return len(u.shown) }

// Selected returns the selected candidate, or nil.
func (u *Menu) Selected() *completion.Candidate {
	if u.selected == None {
		return nil
	}
	return &u.shown[u.selected]
}

// Shows reports whether one of the first n candidates that pass the filter is as wanted.
func (u *Menu) Shows(n int, wanted func(*completion.Candidate) bool) bool {
	for i := range min(n, len(u.shown)) {
		if wanted(&u.shown[i]) {
			return true
		}
	}
	return false
}

// Index returns the place of the selected candidate, or None.
func (u *Menu) Index() int { return u.selected }

// Suffix returns the end of the selected candidate that the next key may take back.
func (u *Menu) Suffix() string { return u.suffix }

// Select puts candidate i in the line, or for None what was typed.
func (u *Menu) Select(i int) {
	u.selected, u.suffix, u.proposed = max(min(i, len(u.shown)-1), None), "", false
	m := u.matches
	switch {
	case u.Aside:
	case u.selected != None:
		u.suffix = m.Choose(u.line, u.Selected())
	default:
		typed := u.original
		if !u.Searching {
			typed += u.filter
		}
		u.line.Replace(m.span.Start, m.span.End, typed)
		m.span.End = u.line.Point()
	}
	u.version = u.line.Version()
}

// Step selects the candidate n further on, coming round at either end. It reports false if there is none.
func (u *Menu) Step(n int) bool {
	if len(u.shown) > 0 {
		u.Select(stepAmong(u.selected, n, len(u.shown)))
	}
	return len(u.shown) > 0
}

// stepAmong goes from None forward to the first, and back to the last.
func stepAmong(from, n, size int) int {
	if from == None && n < 0 {
		from = 0
	}
	return modulo(from+n, size)
}

// StepRows is Step by rows of the screen.
func (u *Menu) StepRows(n int, theme *Theme) bool {
	if u.selected == None {
		return u.Step(max(min(n, 1), -1))
	}
	u.Select(u.tableFor(theme).below(u.selected, n))
	return true
}

// StepGroups selects the first candidate of the group n further on. Within a single group it goes by pages.
func (u *Menu) StepGroups(n int, theme *Theme) {
	t := u.tableFor(theme)
	switch sections := t.sections; {
	case len(sections) == 1:
		u.Select(max(max(u.selected, 0)+n*max(t.height, 1)*t.Columns, 0))
	case len(sections) > 1:
		current := slices.IndexFunc(sections, func(s section) bool { return s.first <= u.selected && u.selected < s.end })
		u.Select(sections[stepAmong(current, n, len(sections))].first)
	}
}

// KeepAndGoOn leaves the selected candidate in the line, and puts the next after it.
func (u *Menu) KeepAndGoOn() bool {
	if u.selected != None && !u.Aside {
		if u.line.Before() != ' ' {
			u.line.Insert(" ")
		}
		u.matches.span, u.matches.before, u.original = line.Between(u.line.Point(), u.line.Point()), "", ""
	}
	return u.Step(1)
}

// Check ticks the selected candidate's box, or clears it.
func (u *Menu) Check() {
	if u.checked == nil {
		u.checked = map[int]bool{}
	}
	switch {
	case u.selected == None:
	case u.checked[u.Origin()]:
		delete(u.checked, u.Origin())
	default:
		u.checked[u.Origin()] = true
	}
}

// Checked returns the places of the ticked candidates in the unfiltered list.
func (u *Menu) Checked() []int { return slices.Sorted(maps.Keys(u.checked)) }

// Origin returns the place of the selected candidate in the unfiltered list.
func (u *Menu) Origin() int { return u.originOf(u.selected) }

func (u *Menu) originOf(i int) int {
	if u.origins == nil {
		return i
	}
	return u.origins[i]
}

// Propose notes that the user has not chosen what is selected, so that a letter still narrows the menu.
func (u *Menu) Propose() { u.proposed = true }

// Takes reports whether a typed character narrows the menu. Any other keeps what is selected, and follows it.
func (u *Menu) Takes(char string) bool {
	switch c := u.Selected(); {
	case u.Searching:
		return true
	case c == nil:
		return char != " "
	default:
		return u.proposed && motion.IsIdentifier(u.line.CharsOf(char).Rune(0)) && !c.Partial
	}
}

// Filter returns what has been typed to narrow the menu.
func (u *Menu) Filter() string { return u.filter }

// StartSearch makes the menu a Searching one.
func (u *Menu) StartSearch() {
	if !u.Searching {
		u.original, u.Searching = u.original+u.filter, true
	}
}

// SetFilter shows a new filter at once. It returns the pattern to ask the Source, whose answer is for Show.
func (u *Menu) SetFilter(filter string) (pattern string) {
	u.filter = filter
	if !u.Searching {
		u.Select(None)
	}
	return u.pattern()
}

// pattern returns what candidates must match.
func (u *Menu) pattern() string {
	pattern := u.filter
	if !u.Searching {
		pattern = u.matches.Typed + pattern
	}
	if u.matches.query.IgnoreCase {
		pattern = strings.ToLower(pattern)
	}
	return pattern
}

// Show makes found the candidates.
func (u *Menu) Show(found Found) {
	u.shown, u.origins, u.more, u.selected, u.table = found.Candidates, found.Origins, found.More, None, table{}
	if u.Searching && u.filter == "" {
		u.Select(u.Default)
	} else if u.Searching {
		u.Select(0)
	}
}
