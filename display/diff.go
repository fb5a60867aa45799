package display

// update draws what differs between old, which is on the screen, and f.
//
// Rows are linked by writing across the margin, so the terminal knows a soft wrap. tmux takes
// erasing a row from its first column for the end of the line above; update avoids that
// where the link must stay, and uses it where the link must go.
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
		edit := rowEdit{index: i, was: was, now: r, linked: link, continues: i > 0 && f.rows[i-1].soft, last: i == len(f.rows)-1}
		link, unlink = w.updateRow(&edit), wasSoft && !r.soft
	}
	if len(old.rows) > len(f.rows) {
		w.moveTo(place{len(f.rows), 0})
		w.erase(eraseBelow)
	}
}

// A rowEdit turns one row of the screen from was into now.
type rowEdit struct {
	index     int
	was, now  *row
	linked    bool // the cursor has just filled the row above, and must run on into this one
	continues bool // the row above wraps softly into this one
	last      bool // it is the frame's last

	first, end int // the cells of now that are still to be written
	used       int // the columns of the screen's row that may hold something
}

// updateRow reports whether it has filled the row in order to link it to the next.
func (w *writer) updateRow(e *rowEdit) (link bool) {
	was, now := e.was, e.now
	e.first, e.end = now.difference(was)
	e.used = was.width()
	changed := e.first < max(len(now.cells), len(was.cells))
	disputed := changed && max(now.disputedTo, was.disputedTo) > now.colAt(e.first)
	// What follows a disputed character may have moved, and what follows a combining one may have been overwritten.
	rewrite := disputed || now.combinesFrom(e.first) || was.combinesFrom(e.first)
	if rewrite {
		e.end = len(now.cells)
		for e.first > 0 && (now.widthOf(e.first-1) == 0 || now.colAt(e.first) >= w.cols-2) {
			e.first--
		}
	}
	if e.linked {
		w.runOn(e, rewrite)
	}
	if disputed && e.first < len(was.cells) {
		w.eraseAhead(e)
	}
	// Alacritty notes a soft wrap in the row's last cell, so a shift undoes the link.
	shifted := !rewrite && w.shift(e)
	link = now.soft && (!was.soft || shifted || rewrite)
	if link {
		if e.first == e.end {
			e.first = len(now.cells)
		}
		e.end = len(now.cells)
		e.first = min(e.first, e.end-1)
	}
	if rewrite && !e.last && len(now.cells) > 0 && now.combines(len(now.cells)-1) {
		e.used = w.cols // st has put a piece of that character in the next cell
	}
	w.writeCells(e)
	w.eraseRest(e)
	return link
}

// runOn prepares to write across the margin into the row. One cell does that, if it can be written alone.
func (w *writer) runOn(e *rowEdit, rewrite bool) {
	was, now := e.was, e.now
	w.at, w.height = place{e.index, 0}, max(w.height, e.index+1)
	alone := min(len(was.cells), len(now.cells)) > 1 && now.widthOf(0) == was.widthOf(0) && now.widthOf(0) > 0 && !now.combines(0)
	if !alone || rewrite || was.disputed() || now.disputed() {
		e.first, e.end = 0, len(now.cells)
		return
	}
	w.put(now, 0, 1)
	e.first = max(e.first, 1)
	e.end = max(e.end, e.first)
}

// eraseAhead blanks what is to be written anew, for the old row may end anywhere. It comes before the writing
// because tmux 3.6 loses a disputed character that is printed over half of another.
func (w *writer) eraseAhead(e *rowEdit) {
	start := place{e.index, e.now.colAt(e.first)}
	w.reach(start, e.was)
	if e.continues && start.col == 0 { // a blank makes the link, or keeps it
		w.erase(" " + eraseRight + "\r")
	} else {
		w.erase(eraseRight)
	}
	e.used = start.col
}

func (w *writer) writeCells(e *rowEdit) {
	if e.first == e.end {
		return
	}
	for e.now.colAt(e.first) == w.cols { // no move reaches the place after the last column
		e.first--
	}
	start := place{e.index, e.now.colAt(e.first)}
	if e.continues && start.col == 0 && e.now.colAt(e.end) > 0 && w.at == (place{e.index - 1, w.cols}) {
		w.at = start // the first character wraps by itself
	}
	w.reach(start, e.was)
	w.put(e.now, e.first, e.end)
	w.height = max(w.height, e.index+1)
}

// eraseRest blanks what is left of the old row after the new.
func (w *writer) eraseRest(e *rowEdit) {
	from := e.now.width()
	if e.continues && from == 0 && (e.linked || e.used > 0) { // a blank makes the link, or keeps it
		w.moveTo(place{e.index, 0})
		w.use(0)
		w.send(" ")
		w.at.col, from = 1, 1
	}
	// A row that scrolls in takes the style of the character that wrapped.
	tinted := e.linked && len(e.was.cells) == 0 && len(e.now.cells) > 0 && e.now.cells[0].pen != 0
	switch {
	case from < e.used || tinted && from < w.cols:
		w.reach(place{e.index, from}, e.now)
		w.erase(eraseRight)
	case e.index >= w.height:
		w.moveTo(place{e.index, 0})
	}
}
