package display

import (
	"bytes"
	"io"
	"strings"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/reflow"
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

	// After a resize, the top frozenRows of shown are as the terminal left them, and are not to be drawn in:
	// they may be in the scrollback. The first unsureRows of them may not even exist.
	frozenRows, unsureRows int
	tracker                *reflow.Tracker
}

// New returns a Painter for an 80 by 24 terminal whose cursor is at the start of a row.
// width, if not nil, gives the columns of a printable character, and is trusted. Without it, a character that
// terminals measure differently is drawn in a way that is right on each.
func New(device io.Writer, width func(character string) int) *Painter {
	p := &Painter{device: device}
	p.layout.metrics.Ruler, p.layout.pens = width, newPalette()
	p.writer.pens, p.tracker = &p.layout.pens, reflow.NewTracker(reflowScreen{p})
	p.Resize(80, 24, false)
	return p
}

// Paint makes the screen show v.
func (p *Painter) Paint(v *view.View) {
	p.tracker.Guess()
	p.load(v)
	p.draw()
	p.reach(p.shown.cursor)
	p.writer.use(p.layout.prompt.pen)
}

func (p *Painter) reach(to place) { p.writer.reach(to, &p.shown.rows[to.row]) }

func (p *Painter) load(v *view.View) {
	l := &p.layout
	if l.pens.crowded() {
		p.tracker.Guess()
		p.blank()
		l.pens = newPalette()
		l.forgetPrompts()
	}
	l.load(v)
}

func (p *Painter) draw() {
	p.layout.lay(&p.next)
	if p.touchesFrozenRows() {
		p.blank()
	}
	p.writer.update(&p.shown, &p.next)
	p.shown, p.next = p.next, p.shown
}

// touchesFrozenRows reports whether the next frame changes a frozen row, or has its cursor in one.
func (p *Painter) touchesFrozenRows() bool {
	if p.next.cursor.row < p.frozenRows {
		return true
	}
	for i := range p.frozenRows {
		was, r := &p.shown.rows[i], &p.next.rows[i]
		first, _ := r.difference(was)
		if first < max(len(r.cells), len(was.cells)) || r.soft != was.soft {
			return true
		}
	}
	return false
}

// Finish leaves the prompt and the whole text of v on the screen for good, once, followed by ending.
// The next Paint begins where the cursor then is.
func (p *Painter) Finish(v *view.View, ending string) {
	l, w := &p.layout, &p.writer
	final := lasting(*v)
	if !v.Scroll && l.rows > 1 {
		final.Point = len(v.Text)
	}
	p.tracker.Guess()
	p.load(&final)
	wrapped := p.drawFinal()
	w.use(l.prompt.pen)
	// As in GNU Readline, a text that leaves the cursor on a fresh row needs no further newline.
	endsRow := wrapped || !l.basis.scroll && bytes.HasSuffix(v.Text, []byte("\n")) && w.at.col == 0
	if endsRow && strings.HasPrefix(ending, "\n") {
		w.send("\r" + eraseRight)
		ending = ending[1:]
	}
	w.send(strings.ReplaceAll(ending, "\n", "\r\n"))
	p.Forget()
}

// lasting returns v without what is only there to help with editing.
func lasting(v view.View) view.View {
	v.Suggestion, v.Below = "", nil
	dropMenu(&v)
	// A line that the terminal wraps by itself copies as it was typed.
	d := &v.Drawing
	d.List, d.Above, d.Below, d.WordWrap, d.Final = drawing.Anchor{}, "", "", false, true
	return v
}

// drawFinal shows all of the loaded view, with the cursor after it. It reports whether the text ends at the margin.
func (p *Painter) drawFinal() (wrapped bool) {
	l := &p.layout
	if l.basis.scroll {
		p.draw()
		last := len(p.shown.rows) - 1
		p.reach(place{last, min(p.shown.rows[last].width(), l.cols-1)})
		return false
	}
	last := len(l.prompt.rows) - 1 + l.rowOf(l.view.Point)
	switch {
	case l.brokeEarly || l.prompt.brokeEarly:
		// No cursor has to find its way any more, so the terminal may wrap the line, which then copies as one.
		cols := l.cols
		defer func() { l.cols = cols }()
		l.cols = noWrap
		l.load(l.view)
		l.rowOf(l.view.Point)
		return p.printWhole()
	case last >= l.rows:
		return p.printWhole()
	}
	p.draw()
	p.reach(p.shown.cursor)
	return last > 0 && p.writer.at.col == 0 && p.shown.rows[last-1].soft
}

// printWhole replaces the window with all of the loaded view, a row at a time.
// It reports whether the text ends at the margin.
func (p *Painter) printWhole() (wrapped bool) {
	l, w := &p.layout, &p.writer
	p.Erase()
	emit := func(r *row, last bool) {
		w.put(r, 0, len(r.cells))
		w.use(0)
		if wrapped && len(r.cells) > 0 && r.cells[0].pen != 0 && r.width() < l.cols {
			w.send(eraseRight)
		}
		wrapped = wrapped && r.width() == 0
		if wrapped {
			w.send(" \r")
		}
		if !last {
			wrapped = r.soft
			if !r.soft {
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
	p.tracker.Guess()
	p.writer.use(0)
	p.writer.moveTo(place{len(p.shown.rows), 0})
	p.leaveFrame()
}

// Erase takes the frame off the screen and leaves the cursor where it began.
func (p *Painter) Erase() {
	p.tracker.Guess()
	p.blank()
	p.leaveFrame()
}

// blank erases the frame, for another in the same place.
func (p *Painter) blank() {
	if len(p.shown.rows) > 0 {
		w, top := &p.writer, place{p.unsureRows, 0}
		w.moveTo(top)
		// tmux saves the screen to its scrollback when all of it is erased from the top left.
		w.erase(eraseRight)
		if w.height > top.row+1 {
			w.moveTo(place{top.row + 1, 0})
			w.erase(eraseBelow)
			w.moveTo(top)
		}
	}
	p.startOver()
}

// startOver takes the cursor's place for the top of an empty frame.
func (p *Painter) startOver() {
	w := &p.writer
	p.shown.rows, p.frozenRows, p.unsureRows, p.layout.left = p.shown.rows[:0], 0, 0, 0
	w.at, w.height, w.pen, w.adrift = place{}, 0, 0, false
}

// leaveFrame is startOver for when the next frame may be elsewhere, so that nothing above it may be erased.
func (p *Painter) leaveFrame() {
	p.startOver()
	p.tracker.Forget()
}

// Forget leaves the screen as it is, and takes the cursor's row for the start of the next frame.
// It lets go of the last view.
func (p *Painter) Forget() {
	p.leaveFrame()
	l := &p.layout
	l.view, l.text, l.joined, l.textLen, l.top = nil, cluster.Text{Bytewise: l.text.Bytewise}, nil, 0, 0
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
	p.leaveFrame()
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
			p.writer.send(piece.Style.Wrap(p.layout.metrics.Visible(piece.Text)))
		}
		p.writer.send("\r\n")
	}
}

// Send adds text to the output as it is. Text that moves the cursor must follow Erase or Finish, and end a row.
func (p *Painter) Send(text string) { p.writer.send(text) }

// Flush sends what has been gathered, and blocks while the terminal does.
func (p *Painter) Flush() error {
	out := p.writer.take()
	if len(out) == 0 {
		return nil
	}
	_, err := p.device.Write(out)
	return err
}
