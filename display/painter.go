// Package display draws a view.View. It lays the view out as a frame of cells, and sends
// the terminal the difference from the last frame. It never asks the terminal anything.
package display

import (
	"io"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/hidden"
	"github.com/readline/readline/view"
)

// keptOutput is the largest output buffer that is kept for reuse.
const keptOutput = 64 << 10

// A Painter keeps one terminal showing a view. Its methods gather output, and Flush sends it
// in one write. It is not safe for concurrent use.
type Painter struct {
	device      io.Writer
	layout      layout
	writer      writer
	shown, next frame
	unsure      int // rows at the top that a resize may have pushed out of reach

	hiddenControls
}

// controls is what the editor may ask of a Painter beyond its API, through hidden.Of.
type controls struct{ painter *Painter }

type hiddenControls = hidden.Field[controls]

// New returns a Painter for an 80 by 24 terminal whose cursor is at the start of a row.
// width, if not nil, gives the columns of a printable character.
func New(device io.Writer, width func(character string) int) *Painter {
	p := &Painter{device: device}
	hidden.Of(p).painter = p
	p.layout.ruler, p.layout.pens = width, newPenCase()
	p.writer.pens = &p.layout.pens
	p.Resize(80, 24, false)
	return p
}

// Paint makes the screen show v.
func (p *Painter) Paint(v *view.View) {
	p.load(v)
	p.draw()
	p.writer.moveTo(p.shown.cursor)
	p.writer.use(p.layout.prompt.pen)
}

func (p *Painter) load(v *view.View) {
	if l := &p.layout; l.pens.crowded() {
		p.Erase()
		l.pens, l.prompt.cols, l.right.cols, l.gutter.cols = newPenCase(), 0, 0, 0
	}
	p.layout.load(v)
}

func (p *Painter) draw() {
	p.layout.lay(&p.next)
	if p.reachesUnsure() {
		p.Erase()
	}
	p.writer.update(&p.shown, &p.next)
	p.shown, p.next = p.next, p.shown
}

// reachesUnsure reports whether the next frame needs the cursor in a row that may have scrolled away.
func (p *Painter) reachesUnsure() bool {
	for i := range p.unsure {
		if p.next.cursor.row <= i {
			return true
		}
		was, r := &p.shown.rows[i], &p.next.rows[i]
		if first, _ := r.difference(was); first < max(len(r.cells), len(was.cells)) || r.soft != was.soft {
			return true
		}
	}
	return false
}

// Finish leaves the prompt and the whole text of v on the screen for good, once, followed by ending.
// The next Paint begins where the cursor then is.
func (p *Painter) Finish(v *view.View, ending string) {
	l, w := &p.layout, &p.writer
	final := *v
	final.Suggestion, final.Below, final.Menu = "", nil, nil
	if !v.Scroll && l.rows > 1 {
		final.Point = len(v.Text)
	}
	p.load(&final)
	var wrapped bool // the text ends at the margin, so the cursor is on a fresh row already
	if l.basis.scroll {
		p.draw()
		last := len(p.shown.rows) - 1
		w.moveTo(place{last, min(p.shown.rows[last].width(), l.cols-1)})
	} else if last := len(l.prompt.rows) - 1 + l.rowOf(final.Point); last < l.rows {
		p.draw()
		w.moveTo(p.shown.cursor)
		wrapped = last > 0 && w.at.col == 0 && p.shown.rows[last-1].soft
	} else {
		wrapped = p.printWhole()
	}
	w.use(l.prompt.pen)
	if wrapped && strings.HasPrefix(ending, "\n") {
		w.send("\r" + eraseRight)
		ending = ending[1:]
	}
	w.send(strings.ReplaceAll(ending, "\n", "\r\n"))
	p.Forget()
}

// printWhole replaces the window with all of the loaded view, a row at a time.
// It reports whether the text ends at the margin.
func (p *Painter) printWhole() (wrapped bool) {
	l, w := &p.layout, &p.writer
	p.Erase()
	emit := func(r *row, last bool) {
		w.put(r, 0, len(r.cells))
		if w.use(0); wrapped && len(r.cells) > 0 && r.cells[0].pen != 0 && r.width() < l.cols {
			w.send(eraseRight)
		}
		if wrapped = wrapped && r.width() == 0; wrapped {
			w.send(" \r")
		}
		if !last {
			if wrapped = r.soft; !r.soft {
				w.send("\r\n")
			}
		}
	}
	for i := range len(l.prompt.rows) - 1 {
		emit(&l.prompt.rows[i], false)
	}
	l.inkRange(0, l.text.Len())
	var r row
	for i, start := range l.starts {
		r.clear()
		l.walk(start, 0, &r)
		emit(&r, i == len(l.starts)-1)
	}
	return wrapped
}

// StepBelow leaves the frame as it is, and moves to a new row under it.
func (p *Painter) StepBelow() {
	p.writer.use(0)
	p.writer.moveTo(place{len(p.shown.rows), 0})
	p.startOver()
}

// Erase takes the frame off the screen and leaves the cursor where it began.
func (p *Painter) Erase() {
	if len(p.shown.rows) > 0 {
		p.writer.moveTo(place{})
		// tmux saves the screen to its scrollback when all of it is erased from the top left.
		p.writer.erase(eraseRight)
		if p.writer.height > 1 {
			p.writer.moveTo(place{1, 0})
			p.writer.erase(eraseBelow)
			p.writer.moveTo(place{})
		}
	}
	p.startOver()
}

func (p *Painter) startOver() {
	p.shown.rows, p.unsure, p.layout.left = p.shown.rows[:0], 0, 0
	p.writer.at, p.writer.height, p.writer.pen = place{}, 0, 0
}

// Forget leaves the screen as it is, and takes the cursor's row for the start of the next frame.
// It lets go of the last view.
func (p *Painter) Forget() {
	p.startOver()
	l := &p.layout
	l.view, l.text, l.joined, l.own, l.top = nil, cluster.Text{}, nil, 0, 0
	if cap(l.ink)+cap(l.starts) > keptOutput {
		l.ink, l.starts, l.stops = nil, nil, nil
	}
}

// Clear blanks the screen, and the scrollback too if asked.
func (p *Painter) Clear(scrollback bool) {
	p.writer.use(0)
	p.writer.send("\x1b[H\x1b[2J")
	if scrollback {
		p.writer.send("\x1b[3J")
	}
	p.startOver()
}

// FreshRow moves to the next row if the cursor is not at the start of one. A row's worth of
// blanks wraps in just that case, so the terminal need not be asked.
func (p *Painter) FreshRow() {
	p.writer.send(strings.Repeat(" ", p.layout.cols))
	p.writer.send("\r" + eraseRight)
}

// Print puts lines where the frame was. The next Paint draws under them.
func (p *Painter) Print(lines []view.Line) {
	p.Erase()
	for _, line := range lines {
		for _, piece := range line {
			p.writer.send(piece.Style.Wrap(cluster.Visible(piece.Text)))
		}
		p.writer.send("\r\n")
	}
}

// Send adds text to the output as it is. Text that moves the cursor must follow Erase or Finish, and end a row.
func (p *Painter) Send(text string) { p.writer.send(text) }

// Resize notes a new size. reflowed says that the terminal has rewrapped what it shows.
func (p *Painter) Resize(cols, rows int, reflowed bool) {
	l, w := &p.layout, &p.writer
	cols, rows = min(max(cols, 1), noWrap), max(rows, 1)
	if cols == l.cols && rows == l.rows {
		return
	}
	l.cols, l.rows, w.cols = cols, rows, cols
	if len(p.shown.rows) == 0 {
		return
	}
	if reflowed {
		p.shown = p.shown.rewrapped(cols)
	}
	w.use(0)
	w.send("\r")
	w.at = place{p.shown.cursor.row, 0}
	w.height = w.at.row + 2
	if !reflowed || l.top > 0 || w.at.row >= rows || cols == 1 {
		w.moveTo(place{})
	}
	// The rows above the cursor are as the terminal rewrapped them. Drawing them again
	// would leave a second copy of any that it pushed into the scrollback.
	w.send(" " + eraseBelow + "\r")
	p.shown.rows = p.shown.rows[:w.at.row]
	p.shown.addRow().addByte(' ', 0)
	p.shown.cursor, p.unsure, w.height = w.at, w.at.row, w.at.row+1
}

// Flush sends what has been gathered, and blocks while the terminal does.
func (p *Painter) Flush() error {
	out := p.writer.out
	if len(out) == 0 {
		return nil
	}
	if p.writer.out = out[:0]; cap(out) > keptOutput {
		p.writer.out = nil
	}
	_, err := p.device.Write(out)
	return err
}
