package commands

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/readline/readline/completion"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/internal/lscolors"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// columnGap is the space between the columns of a listing or a menu.
const columnGap = 2

// list prints the candidates under the line, asking first if they are many.
func (s *State) list(m *matches) {
	s.host.Leave("\n")
	p := &pager{rows: s.listingRows(m)}
	if s.tooManyToList(m) {
		p.question = fmt.Sprintf("Display all %d possibilities? (y or n)", len(m.list()))
		s.enter(p)
	} else {
		p.print(s, p.page(s))
	}
}

func (s *State) tooManyToList(m *matches) bool {
	limit := s.config.Number("completion-query-items")
	return limit > 0 && len(m.list()) >= limit && !m.single
}

func (s *State) listingRows(m *matches) []view.Line {
	list, ruler := m.list(), cluster.Ruler(s.setup.Width)
	cells, widths := make([]view.Line, len(list)), make([]int, len(list))
	widest, described := 0, false
	var prefixLook style.Style
	if s.config.On("colored-completion-prefix") {
		prefixLook = lscolors.Parse(s.config.Getenv("LS_COLORS")).Prefix()
	}
	for i := range list {
		var whole bool
		cells[i], whole = s.listingCell(m, &list[i], prefixLook)
		for _, piece := range cells[i] {
			widths[i] += ruler.Columns(piece.Text)
		}
		if described = described || list[i].Description != ""; !whole {
			widest = max(widest, widths[i])
		}
		mark := markOf(&list[i])
		cells[i], widths[i] = append(cells[i], view.Piece{Text: mark}), widths[i]+ruler.Columns(mark)
	}
	columns := s.listingColumns(widest + columnGap)
	if described {
		columns = 1
	}
	rows := make([]view.Line, (len(list)+columns-1)/columns)
	across := s.config.On("print-completions-horizontally")
	for i, cell := range cells {
		row, next := i%len(rows), i+len(rows)
		if across {
			row, next = i/columns, i+1
		}
		rows[row] = append(rows[row], cell...)
		padding := view.Piece{Text: strings.Repeat(" ", max(widest+columnGap-widths[i], 1))}
		if description := list[i].Description; description != "" {
			rows[row] = append(rows[row], padding, view.Piece{Text: s.config.Text("completion-list-separator") + " " + description, Style: s.setting("completion-description-style")})
		} else if next < len(cells) && (!across || next%columns > 0) {
			rows[row] = append(rows[row], padding)
		}
	}
	return rows
}

func (s *State) setting(look string) style.Style { return escape.Style(s.config.Text(look)) }

// listingCell shortens or colours the start that the candidates share. A candidate that is
// nothing but a start to be shortened is shown whole, and does not widen the columns.
func (s *State) listingCell(m *matches, c *completion.Candidate, prefixLook style.Style) (cell view.Line, whole bool) {
	text, look := label(c), s.look(c.Style)
	shared := 0
	if hidden, ok := strings.CutSuffix(c.Text, text); ok && !m.single {
		shared = max(m.req.Shared(c.Text, m.prefix)-len(hidden), 0)
	}
	limit := s.config.Number("completion-prefix-display-length")
	shortened := limit > 0 && shared > max(limit, len("..."))
	switch {
	case shortened && shared < len(text):
		ellipsis := "..."
		if strings.HasPrefix(text[shared:], ".") {
			ellipsis = "___"
		}
		return view.Line{{Text: ellipsis + text[shared:], Style: look}}, false
	case limit == 0 && prefixLook != "" && shared > 0:
		return view.Line{{Text: text[:shared], Style: prefixLook}, {Text: text[shared:], Style: look}}, false
	}
	return view.Line{{Text: text, Style: look}}, shortened
}

// listingColumns never fills the last column of the screen.
func (s *State) listingColumns(cell int) int {
	width := s.host.Size().Cols
	if set := s.config.Number("completion-display-width"); 0 <= set && set <= width {
		width = set
	} else if env, err := strconv.Atoi(s.config.Getenv("COLUMNS")); err == nil && 0 < env && env <= width {
		width = env
	}
	return max((width-1)/cell, 1)
}

// A pager prints a listing a screenful at a time, after its question has been answered.
type pager struct {
	reading
	rows     []view.Line
	question string
}

func (p *pager) page(s *State) int {
	if s.config.On("page-completions") {
		return max(s.host.Size().Rows-1, 1)
	}
	return len(p.rows)
}

func (p *pager) print(s *State, n int) {
	n = min(n, len(p.rows))
	s.host.Print(p.rows[:n])
	if p.rows, p.question = p.rows[n:], ""; len(p.rows) > 0 {
		s.enter(p)
	}
}

func (p *pager) takeKey(s *State, key string) {
	n, asking := 0, p.question != ""
	switch {
	case oneOf(key, "yY "):
		n = p.page(s)
	case !asking && oneOf(key, "\r\n"):
		n = 1
	case oneOf(key, "nN\x7f"), !asking && oneOf(key, "qQ"):
	case key == "\a":
		s.Bell()
	default:
		s.Bell()
		return
	}
	if asking {
		s.host.Leave("\n")
	}
	if s.leaveMode(); n > 0 {
		p.print(s, n)
	}
}

func (p *pager) takePaste(s *State, _ string) bool {
	s.leaveMode()
	return false
}

func (p *pager) show(s *State, v *view.View, prompt *promptParts) {
	bare(v)
	v.Text, v.Point, v.Unchanged, s.shown = nil, 0, 0, nil
	prompt.above, prompt.starred = "", false
	if prompt.replace(p.question); p.question == "" {
		prompt.replace("--More--")
	}
}
