package display

import (
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/reflow"
)

// Resize notes a new size. reflowed says that the terminal has rewrapped what it shows.
func (p *Painter) Resize(cols, rows int, reflowed bool) { p.tracker.Assume(cols, rows, reflowed) }

// Reflow is for the library's own use, and is not part of the API.
func (p *Painter) Reflow() *reflow.Tracker { return p.tracker }

// A reflowScreen is a Painter with the methods of reflow.Screen, which are no business of an application.
type reflowScreen struct{ *Painter }

func (p reflowScreen) TakeFrame() reflow.Drawn {
	l := &p.layout
	d := reflow.Drawn{
		PromptRows: len(l.prompt.rows), PromptCut: l.top > 0 || p.unsureRows > 0,
		Marked: strings.Contains(l.prompt.source, "\x1b]133;A"),
	}
	// Rows that may not exist must not be counted, so they are given up.
	d.Cursor = reflow.Place{Row: p.shown.cursor.row - p.unsureRows, Col: p.shown.cursor.col}
	for _, r := range p.shown.rows[p.unsureRows:] {
		cells := make([]reflow.Cell, len(r.cells))
		for i := range cells {
			cells[i] = reflow.Cell{Text: r.bytesOf(i), Width: r.widthOf(i), Style: uint16(r.cells[i].pen)}
			if r.disputed() && r.widthOf(i) > 0 {
				_, _, cells[i].Disputed = cluster.Disputed(r.bytesOf(i))
			}
		}
		d.Rows = append(d.Rows, reflow.Row{Cells: cells, Soft: r.soft})
	}
	p.shown, p.unsureRows = frame{}, 0
	return d
}

func (p reflowScreen) Resume(f reflow.Frame, frozen, unsure int) {
	p.shown = frame{cursor: place{f.Cursor.Row, f.Cursor.Col}}
	for _, from := range f.Rows {
		r := p.shown.addRow()
		r.soft = from.Soft
		for _, c := range from.Cells {
			r.add(c.Text, c.Width, penID(c.Style))
		}
	}
	p.writer.at, p.writer.height, p.frozenRows, p.unsureRows = p.shown.cursor, len(f.Rows), frozen, unsure
}

func (p reflowScreen) SetSize(cols, rows int) {
	p.layout.cols, p.layout.rows, p.writer.cols = min(cols, noWrap), rows, min(cols, noWrap)
}

func (p reflowScreen) EraseAfterCursor() { p.writer.erase(eraseBelow) }

func (p reflowScreen) MoveToTop() { p.writer.moveTo(place{}) }

func (p reflowScreen) EraseFrom(up int, gap bool) {
	w := &p.writer
	w.use(0)
	w.send("\r")
	if up > 0 {
		w.csi(up, 'A')
	}
	w.send(strings.Repeat("\n", max(-up, 0))) // CSI B would stop at the bottom, and spoil the count
	// The blank keeps tmux from ending the line above, and from saving the screen to its scrollback.
	w.erase(" " + eraseBelow + "\r")
	w.changedRow = w.changedRow || up != 0
	p.startOver()
	if gap {
		w.send("\r\n")
		return
	}
	p.shown.addRow().addByte(' ', 0)
	p.shown.cursor, w.height = place{}, 1
}
