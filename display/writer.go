package display

import (
	"slices"
	"strconv"
)

const (
	eraseRight = "\x1b[K"
	eraseBelow = "\x1b[J"

	saveCursor, restoreCursor = "\x1b7", "\x1b8"
	// Between these a terminal shows no cursor, and one that has synchronized output shows no change.
	beginUpdate, endUpdate = "\x1b[?2026h\x1b[?25l", "\x1b[?25h\x1b[?2026l"
)

// A writer turns one frame into another with relative moves. It is the only source of
// the escape sequences that draw.
type writer struct {
	out    []byte
	pens   *palette
	cols   int
	at     place
	pen    penID
	height int  // rows of the frame that exist on the screen
	adrift bool // the cursor has passed a disputed character, so at.col is not the screen's column

	drew, changedRow bool // since the last take
}

// take returns the output, and begins anew. Drawing that moves from row to row is made to appear at once.
func (w *writer) take() []byte {
	if w.drew && w.changedRow {
		w.out = append(slices.Insert(w.out, 0, []byte(beginUpdate)...), endUpdate...)
	}
	out := w.out
	w.out, w.drew, w.changedRow = out[:0], false, false
	if cap(out) > keptOutput {
		w.out = nil
	}
	return out
}

func (w *writer) send(s string) { w.out = append(w.out, s...) }

func (w *writer) csi(n int, final byte) {
	w.send("\x1b[")
	if n != 1 {
		w.out = strconv.AppendInt(w.out, int64(n), 10)
	}
	w.out = append(w.out, final)
}

func (w *writer) use(pen penID) {
	if pen != w.pen {
		w.send(w.pens.pens[w.pen].off)
		w.send(w.pens.pens[pen].on)
		w.pen = pen
	}
}

func (w *writer) erase(how string) {
	w.use(0)
	w.send(how)
	w.drew = true
}

// moveTo goes to a place that has no disputed character before it in its row.
func (w *writer) moveTo(to place) {
	if w.at == to {
		return
	}
	if w.adrift || w.at.col >= w.cols || to.col == 0 && w.at.col > 0 && to.row < max(w.height, 1) {
		w.send("\r")
		w.at.col, w.adrift = 0, false
	}
	w.changedRow = w.changedRow || to.row != w.at.row
	existing := min(to.row, max(w.height-1, 0))
	if existing > w.at.row {
		w.csi(existing-w.at.row, 'B')
		w.at.row = existing
	} else if to.row < w.at.row {
		w.csi(w.at.row-to.row, 'A')
		w.at.row = to.row
	}
	for w.at.row < to.row { // only a line feed scrolls
		w.use(0)
		w.send("\r\n")
		w.at = place{w.at.row + 1, 0}
	}
	w.stepTo(to.col)
	w.height = max(w.height, to.row+1)
}

// stepTo moves along the row.
func (w *writer) stepTo(col int) {
	switch by := col - w.at.col; {
	case by == -1:
		w.send("\b")
	case by < 0:
		w.csi(-by, 'D')
	case by > 0:
		w.csi(by, 'C')
	}
	w.at.col = col
}

// reach goes to any place in the row that the screen shows as r. No count of columns is sure
// to get past a disputed character, so it prints those again.
func (w *writer) reach(to place, r *row) {
	if w.at == to || !r.disputed() || to.col <= r.disputedFrom {
		w.moveTo(to)
		return
	}
	past := min(to.col, r.disputedTo)
	if w.at.row != to.row || w.at.col < r.disputedFrom || w.at.col > to.col && to.col < r.disputedTo {
		w.moveTo(place{to.row, r.disputedFrom})
	}
	if w.at.col < past {
		w.pass(r, r.cellAt(past))
	}
	w.stepTo(to.col)
}

// pass prints r again as far as cell end. It mends the cell after a combining character, which st overwrites.
func (w *writer) pass(r *row, end int) {
	w.put(r, r.cellAt(w.at.col), end)
	mended := end
	for mended < len(r.cells) && (r.combines(mended-1) || r.widthOf(mended-1) == 0) {
		mended++
	}
	if mended == end || r.colAt(end) >= r.disputedTo {
		w.put(r, end, mended)
		return
	}
	// No count of columns leads back over another disputed character.
	at, pen := w.at, w.pen
	w.send(saveCursor)
	w.put(r, end, mended)
	w.use(pen)
	w.send(restoreCursor)
	w.at = at
}

// put writes the cells of r from first up to end, where the cursor is.
func (w *writer) put(r *row, first, end int) {
	for i := first; i < end; {
		from := r.offsetAt(i)
		w.use(r.cells[i].pen)
		for i < end && r.cells[i].pen == w.pen {
			i++
		}
		w.out = append(w.out, r.text[from:r.offsetAt(i)]...)
	}
	w.at.col, w.drew = r.colAt(end), w.drew || first < end
	w.adrift = r.disputed() && w.at.col > r.disputedFrom
}
