package headless

import (
	"cmp"
	"slices"
	"strings"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/escape"
	"github.com/readline/readline/view"
)

// Frame is readline.Frame.
type Frame struct {
	Rows                 []string
	CursorRow, CursorCol int
	CursorShape          int
	List                 []string
	ListRow, ListCol     int
	Bell                 bool
}

func (in *Input) draw() {
	if !in.stale {
		return
	}
	in.stale = false
	e := in.read.editor
	v := e.View()
	below, list := append(slices.Clip(v.Below), in.printed...), v.Drawing.List
	v.Below, v.Drawing.List = nil, drawing.Anchor{}
	in.picture = in.text.Render(v)
	f := Frame{Rows: texts(in.picture.Rows), CursorRow: in.picture.CursorRow, CursorCol: in.picture.CursorCol, CursorShape: e.CursorShape()}
	f.CursorShape = cmp.Or(f.CursorShape, shapeIn(v.Prompt))
	f.ListRow = len(f.Rows)
	if len(below) > 0 {
		in.below.Resize(in.cols, len(below)+1, false)
		rows := in.below.Render(&view.View{
			Below: below, Bytewise: v.Bytewise, SevenBit: v.SevenBit, Drawing: drawing.Options{Charset: v.Drawing.Charset, NoColor: v.Drawing.NoColor},
		}).Rows[1:]
		if list.First < list.End {
			f.List, f.ListRow, f.ListCol = texts(rows[list.First:list.End]), f.ListRow+list.First, in.listColumn(v, list, rows[list.First:list.End])
			rows = slices.Delete(rows, list.First, list.End)
		}
		f.Rows = append(f.Rows, texts(rows[:min(len(rows), max(in.belowRows-len(f.List), list.First, 1))])...)
	}
	in.frame = f
	if !e.Done() {
		e.Analyze()
	}
}

// scrolled returns how much further down and to the right a character is in the text's geometry than in the frame.
func (in *Input) scrolled(drawn drawing.Geometry, v *view.View) (down, right int) {
	row, col := drawn.Locate(v.Point)
	return row - in.picture.CursorRow, col - in.picture.CursorCol
}

// listColumn puts a list under its word, or as far left of that as its widest row needs.
func (in *Input) listColumn(v *view.View, list drawing.Anchor, rows []drawing.Row) int {
	if list.AtEdge {
		return 0
	}
	drawn := in.text.Geometry(v)
	_, col := drawn.Locate(list.Pos)
	_, right := in.scrolled(drawn, v)
	col -= right
	for _, row := range rows {
		col = min(col, in.cols-row.Width)
	}
	return max(col, 0)
}

func texts(rows []drawing.Row) []string {
	texts := make([]string, len(rows))
	for i, row := range rows {
		texts[i] = onlyStyles(row.Text)
	}
	return texts
}

// printedLines returns what a command has sent after the line, as rows.
func printedLines(text string) []view.Line { return view.Lines(strings.TrimLeft(text, "\r\n"), "") }

// onlyStyles drops what a prompt or an init file may have put in a row besides text, styles and links:
// a window's title, a bell, a move of the cursor.
func onlyStyles(row string) string {
	var kept strings.Builder
	for {
		start := strings.IndexFunc(row, func(r rune) bool { return r < ' ' || r == '\x7f' })
		if start < 0 {
			return kept.String() + row
		}
		kept.WriteString(row[:start])
		end := start + 1
		if row[start] == esc[0] {
			end = start + escape.Len(row[start:])
			if _, isStyle := escape.SGR(row[start:end]); isStyle || strings.HasPrefix(row[start:end], "\x1b]8;") {
				kept.WriteString(row[start:end])
			}
		}
		row = row[end:]
	}
}

// shapeIn returns the last shape of cursor that a prompt asks for, as the mode strings of many init files do, or 0.
func shapeIn(prompt string) (shape int) {
	for _, seq := range strings.Split(prompt, "\x1b[")[1:] {
		if len(seq) >= 3 && '0' <= seq[0] && seq[0] <= '6' && seq[1:3] == " q" {
			shape = int(seq[0] - '0')
		}
	}
	return shape
}
