package display

import (
	"strings"

	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/view"
)

// Render is for the library's own use, and is not part of the API. It lays v out as Paint does, and sends nothing.
func (p *Painter) Render(v *view.View) drawing.Picture {
	l, f := &p.layout, &p.next
	p.load(v)
	l.rendering = true
	l.lay(f)
	l.rendering = false
	pic := drawing.Picture{
		Rows: make([]drawing.Row, len(f.rows)), CursorRow: f.cursor.row, CursorCol: f.cursor.col,
		FirstText: f.cursor.row, EndText: f.cursor.row + 1,
	}
	if room := l.roomForText(); !l.basis.scroll {
		above := len(l.prompt.rows) - 1
		pic.FirstText, pic.EndText = max(above-l.top, l.pinned(room)), min(above+len(l.starts)-l.top, room)
	}
	w := writer{pens: &l.pens}
	for i := range f.rows {
		r := &f.rows[i]
		w.out = w.out[:0]
		first := 0
		for at := range r.cells {
			if r.widthOf(at) == 0 && l.isMarkedInvisible(r.bytesOf(at)) {
				w.put(r, first, at)
				first = at + 1
			}
		}
		w.put(r, first, len(r.cells))
		w.use(0)
		pic.Rows[i] = drawing.Row{Text: string(w.out), Width: r.width(), Wraps: r.soft}
	}
	return pic
}

// isMarkedInvisible reports whether a cell of no width is text that a prompt only says is invisible.
// Whoever measures the row would count it.
func (l *layout) isMarkedInvisible(char []byte) bool {
	return len(char) > 0 && char[0] >= ' ' && l.metrics.Ruler.Columns(string(char)) > 0
}

// Keep is for the library's own use, and is not part of the API. It leaves the whole rows of out on the screen for
// good, in place of the frame, and returns how many bytes those are. What the frame shows of them is not sent again.
func (p *Painter) Keep(out drawing.Output) (kept int) {
	var laid prompt
	p.layout.layPrompt(&laid, string(out), p.layout.cols)
	last := len(laid.starts) // a row that is only full has no start after it, and may yet be all of its line
	switch {
	case strings.HasSuffix(string(out), "\n"):
		kept = len(out)
	case last == 0:
		return 0
	default:
		kept = laid.starts[last-1]
	}
	for i := range laid.rows {
		p.layout.markDisputed(&laid.rows[i])
	}
	p.tracker.Guess()
	if p.frozenRows > 0 {
		p.blank()
	}
	p.writer.update(&p.shown, &laid.frame)
	p.writer.moveTo(place{last, 0})
	p.writer.use(0)
	height := p.writer.height - last
	p.Forget()
	if kept < len(out) { // the rest begins the next frame
		p.shown, p.writer.height = frame{rows: laid.rows[last:]}, height
	}
	return kept
}
