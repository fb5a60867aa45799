package tealine

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/readline/readline"
)

// SetWidth sets the columns of the input, with its prompt.
func (m *Model) SetWidth(width int) {
	e := m.get()
	e.width = max(width, 1)
	e.resize()
}

// Width returns the columns of each row of View.
func (m Model) Width() int { return m.get().width }

// SetHeight sets the most rows that the prompt and the text take. A longer text scrolls, and in one row it scrolls sideways.
func (m *Model) SetHeight(height int) {
	e := m.get()
	e.height = height
	e.resize()
}

// SetMinHeight sets the fewest rows of View, which is 1 at first. With that of SetHeight, it gives a textarea's fixed height.
func (m *Model) SetMinHeight(height int) { m.get().minHeight = height }

// SetListHeight sets the most rows under the text, for a list, hints and the footer together. It is 8 at first.
func (m *Model) SetListHeight(height int) {
	e := m.get()
	e.listHeight = height
	e.resize()
}

// Height returns the rows that View has now.
func (m Model) Height() int {
	e := m.get()
	f := e.frame()
	if e.overlay {
		f.List = nil
	}
	return max(len(f.Rows)+len(f.List), e.minHeight)
}

// SetPosition says where the top left corner of View is, in the coordinates of mouse messages. Only clicks need it.
// It may be called from the program's View.
func (m *Model) SetPosition(x, y int) {
	e := m.get()
	e.x, e.y = x, y
}

// SetOverlay says whether the program draws the List itself, so that View leaves it out.
func (m *Model) SetOverlay(on bool) { m.get().overlay = on }

// SetVirtualCursor says whether View draws the cursor, in reverse video, in place of the terminal's. It is off at first.
func (m *Model) SetVirtualCursor(on bool) { m.get().virtualCursor = on }

// VirtualCursor reports whether View draws the cursor.
func (m Model) VirtualCursor() bool { return m.get().virtualCursor }

// View returns the rows of the input, which hold no escape sequences but those of styles and links.
func (m Model) View() string {
	e := m.get()
	f := e.frame()
	rows := slices.Clone(f.Rows)
	if e.focused && e.virtualCursor {
		rows[f.CursorRow] = withCursor(padded(rows[f.CursorRow], e.width), f.CursorCol)
	}
	if !e.overlay {
		for i, row := range f.List {
			rows = slices.Insert(rows, f.ListRow+i, strings.Repeat(" ", f.ListCol)+row)
		}
	}
	rows = append(rows, make([]string, max(e.minHeight-len(rows), 0))...)
	return block(rows, e.width)
}

// List returns the open list of candidates, history entries or keys as rows of one width, or "" if there is none.
// Its top left corner belongs at x and y from that of View, which is under the word that is being completed.
func (m Model) List() (list string, x, y int) {
	f, width := m.get().frame(), 0
	for _, row := range f.List {
		width = max(width, ansi.StringWidth(row))
	}
	return block(f.List, width), f.ListCol, f.ListRow
}

// Cursor returns the terminal's cursor, placed from the top left corner of View, in the shape that the init file asks for.
// It is nil if the input is blurred, or has a virtual cursor.
func (m Model) Cursor() *tea.Cursor {
	e := m.get()
	if !e.focused || e.virtualCursor {
		return nil
	}
	f := e.frame()
	cursor := tea.NewCursor(f.CursorCol, f.CursorRow)
	if shapes := [...]tea.CursorShape{tea.CursorBlock, tea.CursorUnderline, tea.CursorBar}; f.CursorShape > 0 {
		cursor.Shape, cursor.Blink = shapes[(f.CursorShape-1)/2], f.CursorShape%2 == 1
	}
	return cursor
}

func (e *editor) resize() { e.input.Resize(e.width, e.height, e.listHeight) }

// frame keeps the bell for Update, since a Frame tells of it once and View cannot ring it.
func (e *editor) frame() readline.Frame {
	f := e.input.Frame()
	e.bell = e.bell || f.Bell
	return f
}

func block(rows []string, width int) string {
	var b strings.Builder
	for i, row := range rows {
		if i > 0 {
			b.WriteByte('\n')
		}
		b.WriteString(padded(row, width))
	}
	return b.String()
}

// padded makes a row exactly so wide. The editor measures each character alone, but a stray combining mark can join
// the prompt's last character, and lipgloss then counts otherwise.
func padded(row string, width int) string {
	has := ansi.StringWidth(row)
	for limit := width; has > width && limit >= 0; limit-- { // Truncate does not count as StringWidth does
		row = ansi.Truncate(row, limit, "")
		has = ansi.StringWidth(row)
	}
	return row + strings.Repeat(" ", max(width-has, 0))
}

// withCursor returns a row with the character at a column in reverse video.
func withCursor(row string, col int) string {
	var state byte
	for pos, at := 0, 0; pos < len(row); {
		char, width, n, next := ansi.DecodeSequence(row[pos:], state, nil)
		if at += width; at > col {
			return row[:pos] + "\x1b[7m" + char + "\x1b[27m" + row[pos+n:]
		}
		pos, state = pos+n, next
	}
	return row
}
