package display

import "strconv"

const (
	eraseRight = "\x1b[K"
	eraseBelow = "\x1b[J"
)

// A writer turns one frame into another with relative moves. It is the only source of
// the escape sequences that draw.
//
// Rows are linked by writing across the margin, so the terminal knows a soft wrap. tmux takes
// erasing a row from its first column for the end of the line above; the writer avoids that
// where the link must stay, and uses it where the link must go.
type writer struct {
	out    []byte
	pens   *penCase
	cols   int
	at     place
	pen    penID
	height int // rows of the frame that exist on the screen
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
}

func (w *writer) moveTo(to place) {
	if w.at == to {
		return
	}
	if w.at.col >= w.cols || to.col == 0 && w.at.col > 0 && to.row < max(w.height, 1) {
		w.send("\r")
		w.at.col = 0
	}
	if existing := min(to.row, max(w.height-1, 0)); existing > w.at.row {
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
	switch by := to.col - w.at.col; {
	case by == -1:
		w.send("\b")
	case by < 0:
		w.csi(-by, 'D')
	case by > 0:
		w.csi(by, 'C')
	}
	w.at, w.height = to, max(w.height, to.row+1)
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
	w.at.col = r.colAt(end)
}

// update draws what differs between old, which is on the screen, and f.
func (w *writer) update(old, f *frame) {
	var none row
	link, unlink := false, false
	for i := range f.rows {
		r, was := &f.rows[i], &none
		if i < len(old.rows) {
			was = &old.rows[i]
		}
		wasSoft := was.soft
		if unlink {
			w.moveTo(place{i, 0})
			w.erase(eraseRight)
			was = &none
		}
		w.updateRow(i, was, r, link, i > 0 && f.rows[i-1].soft)
		link, unlink = r.soft && !was.soft, wasSoft && !r.soft
	}
	if len(old.rows) > len(f.rows) {
		w.moveTo(place{len(f.rows), 0})
		w.erase(eraseBelow)
	}
}

// updateRow turns row i from was into r. If link, the cursor has just filled the row above
// and must run on into this one.
func (w *writer) updateRow(i int, was, r *row, link, continues bool) {
	first, end := r.difference(was)
	if link {
		first, end = 0, len(r.cells)
	}
	if r.soft && !was.soft {
		if first == end {
			first = len(r.cells)
		}
		for end = len(r.cells); r.colAt(first) == w.cols; {
			first--
		}
	}
	for first < end && r.colAt(first) == w.cols { // no move reaches the place after the last column
		first--
	}
	shrinks := r.width() < was.width()
	if first == end && !shrinks && !link {
		if i >= w.height {
			w.moveTo(place{i, 0})
		}
		return
	}
	if continues && r.colAt(first) == 0 && r.colAt(end) > 0 && w.at == (place{i - 1, w.cols}) || link {
		w.at, w.height = place{i, 0}, max(w.height, i+1)
	}
	if first < end {
		w.moveTo(place{i, r.colAt(first)})
		w.put(r, first, end)
	}
	clearFrom := r.width()
	if continues && clearFrom == 0 {
		w.moveTo(place{i, 0})
		w.use(0)
		w.send(" ")
		w.at.col, clearFrom = 1, 1
	}
	// A row that scrolls in takes the look of the character that wrapped.
	if tinted := link && len(r.cells) > 0 && r.cells[0].pen != 0; clearFrom < was.width() || tinted && clearFrom < w.cols {
		w.moveTo(place{i, clearFrom})
		w.erase(eraseRight)
	}
}
