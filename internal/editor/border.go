package editor

import (
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/view"
)

// Row is readline.Row.
type Row struct {
	Line    int
	Wrapped bool
	Before  string
}

// A border is what the application last drew round the text. A read that is covered calls no callback, and shows this.
type border struct {
	above, below string
	ends         map[drawing.TextRow][2]string // by the row's Line and Wrapped
}

// addBorder has the application's Border and RowPrompt drawn round the text that v shows.
func (e *Editor) addBorder(v *view.View) {
	o, b, status := e.opts, &e.border, e.status
	if o.Border != nil && !e.Done() {
		above, below := call2(e, o.Border)
		b.above, b.below = drawing.FirstRows(above), drawing.FirstRows(below)
		v.Drawing.Above, v.Drawing.Below = b.above, b.below
	}
	if o.RowPrompt == nil {
		return
	}
	shown := status.Text
	if string(v.Text) != shown {
		shown = string(v.Text)
	}
	b.ends = map[drawing.TextRow][2]string{}
	// It is called in the middle of a layout, so unlike the other callbacks it cannot let another read have the terminal.
	v.Drawing.RowPrompt = func(r drawing.TextRow) (left, right string) {
		left, right = o.RowPrompt(status, Row{Line: r.Line, Wrapped: r.Wrapped, Before: shown[:min(r.Start, len(shown))]})
		r.Start = 0
		b.ends[r] = [2]string{left, right}
		return left, right
	}
}

// repeat draws the border round v as it last was. A row that was not there is given the prompts of the first.
func (b *border) repeat(v *view.View) {
	v.Drawing.Above, v.Drawing.Below = b.above, b.below
	if len(b.ends) == 0 {
		return
	}
	v.Drawing.RowPrompt = func(r drawing.TextRow) (left, right string) {
		r.Start = 0
		ends, known := b.ends[r]
		if !known {
			ends = b.ends[drawing.TextRow{Line: 1}]
		}
		return ends[0], ends[1]
	}
}
