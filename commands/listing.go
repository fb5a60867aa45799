package commands

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"sync"

	"github.com/readline/readline/internal/lscolors"
	"github.com/readline/readline/internal/menu"
)

// list prints the candidates under the line, asking first if they are many.
func list(s *State, m *menu.Matches) {
	c := s.config
	listing := menu.Listing{
		Theme: *menuTheme(s), Across: c.On("print-completions-horizontally"), PrefixLimit: c.Number("completion-prefix-display-length"),
	}
	listing.Cols = listingWidth(s)
	if c.On("colored-completion-prefix") {
		listing.PrefixStyle = lscolors.Parse(c.Getenv("LS_COLORS")).Prefix()
	}
	leaveView(s, "\r\n") // unlike LF alone, this leaves a row blank under a full one, as GNU Readline does here
	p := &pager{sheet: sync.OnceValue(func() *menu.Sheet { return listing.Lay(m) })}
	if tooManyToList(s, m) {
		p.question = fmt.Sprintf("Display all %d possibilities? (y or n)", len(m.List()))
		s.enter(p)
	} else {
		p.print(s, pageSize(s))
	}
}

func tooManyToList(s *State, m *menu.Matches) bool {
	limit := s.config.Number("completion-query-items")
	return limit > 0 && len(m.List()) >= limit && !m.Single
}

// listingWidth takes completion-display-width, or else COLUMNS, if it is no more than the screen's, as GNU Readline does.
func listingWidth(s *State) int {
	screen, set := s.cols(), s.config.Number("completion-display-width")
	if 0 <= set && set <= screen {
		return set
	}
	if columns, err := strconv.Atoi(s.config.Getenv("COLUMNS")); err == nil && 0 < columns && columns <= screen {
		return columns
	}
	return screen
}

// A pager prints a listing a screenful at a time, after its question has been answered.
type pager struct {
	reading
	sheet    func() *menu.Sheet // not measured unless it is wanted
	printed  int
	question string
	then     func() // if not nil, is done once the listing has ended
}

func pageSize(s *State) int {
	if s.config.On("page-completions") {
		return max(s.rows()-1, 1)
	}
	return math.MaxInt
}

func (p *pager) kind() Mode { return ModePrompt }

func (p *pager) print(s *State, n int) {
	rest := p.sheet().Len() - p.printed
	n = min(n, rest)
	s.host.Print(p.sheet().Rows(p.printed, p.printed+n))
	p.printed, p.question = p.printed+n, ""
	if n < rest {
		s.enter(p)
	}
}

func (p *pager) takeKey(s *State, key string) {
	n, asking := 0, p.question != ""
	switch {
	case oneOf(key, "yY "):
		n = pageSize(s)
	case !asking && oneOf(key, lineEnds):
		n = 1
	case oneOf(key, "nN\x7f"), !asking && oneOf(key, "qQ"):
	case key == ctrlG:
		s.Bell()
	default:
		s.Bell()
		return
	}
	if asking {
		leaveView(s, "\n")
	}
	s.leave(p)
	if n > 0 {
		p.print(s, n)
	}
	if p.then != nil && s.top() != p {
		p.then()
	}
}

// afterListing does then once the pager, if there is one, has ended.
func afterListing(s *State, then func()) {
	if p, ok := s.top().(*pager); ok {
		p.then = then
	} else {
		then()
	}
}

func (p *pager) show(s *State, to *picture) {
	to.replaceText(s, nil, 0)
	to.above, to.starred = "", false
	to.replacePrompt(cmp.Or(p.question, "--More--"))
}
