package display

import "sort"

// A columnStop is a known column of the text, when all of it is one row.
type columnStop struct{ pos, col int }

const stopSpacing = 1 << 10

// laySideways lays out the prompt's last line and the text as one row that scrolls, with < and >
// where it is cut. It scrolls by thirds of the screen, as GNU Readline does.
func (l *layout) laySideways(f *frame, room int) {
	for i := max(len(l.prompt.rows)-room, 0); i < len(l.prompt.rows)-1; i++ {
		f.addRow().addRow(&l.prompt.rows[i], l.cols)
	}
	leftEnd, rightEnd := l.sidewaysEnds()
	indent := leftEnd.width()
	width := max(l.cols-1-indent-rightEnd.width(), 1)
	third := max(width/3, 1)
	cursor := l.seek(func(s columnStop) bool { return s.pos <= l.view.Point }).col
	switch onScreen := cursor - l.left; {
	case cursor < width-2:
		l.left = 0
	case onScreen > width-2:
		l.left = cursor - 2*third
	case onScreen < 1:
		l.left = (cursor - 1) / third * third
	}
	l.left = max(min(l.left, cursor-1), cursor-width+1, 0)

	r, right := f.addRow(), l.left+width
	r.addRow(leftEnd, l.cols)
	f.cursor = place{len(f.rows) - 1, indent + cursor - l.left}
	from := l.seek(func(s columnStop) bool { return s.col <= l.left })
	to := l.seek(func(s columnStop) bool { return s.col <= right })
	l.inkRange(from.pos, l.text.Next(to.pos))
	cut := to.pos < l.text.Len() || to.col > right
	if cut && width > 2 {
		right--
	}
	left := l.left
	if left > 0 && width > 2 {
		r.addByte('<', l.penAt(from.pos))
		left++
	}
	show := func(char []byte, col, w int, pen penID) {
		if w == 0 || col >= left && col+w <= right {
			r.padTo(indent + min(col, right) - l.left)
			r.add(char, w, pen)
		}
	}
	for p, i := l.prompt.last(), 0; i < len(p.cells); i++ {
		show(p.bytesOf(i), p.colAt(i), p.colAt(i+1)-p.colAt(i), p.cells[i].pen)
	}
	for at := from; at.pos < l.text.Len() && at.col < right; {
		next, standIn := l.step(at)
		if standIn == "" {
			show(l.text.Bytes[at.pos:next.pos], at.col, next.col-at.col, l.penAt(at.pos))
		}
		for i := range len(standIn) {
			show([]byte{standIn[i]}, at.col+i, 1, l.penAt(at.pos))
		}
		at = next
	}
	if cut && width > 2 {
		r.padTo(indent + width - 1)
		r.addByte('>', l.penAt(l.text.Prev(to.pos)))
	}
	if l.left == 0 {
		l.addRightPrompt(r, rightEnd)
	}
	l.addRightEdge(r, rightEnd)
}

// sidewaysEnds returns the prompts at the ends of the one row, which stay where they are when it scrolls.
func (l *layout) sidewaysEnds() (left, right *row) {
	if !l.basis.rowPrompts {
		return &row{}, &row{}
	}
	return l.rowPrompts(rowStart{line: 1, opens: true})
}

// seek returns the last start of a character, or the text's end, that is within; or else the text's start.
func (l *layout) seek(within func(columnStop) bool) columnStop {
	at := columnStop{col: l.basis.firstCol}
	known := sort.Search(len(l.stops), func(i int) bool { return !within(l.stops[i]) })
	if known > 0 {
		at = l.stops[known-1]
	}
	for at.pos < l.text.Len() {
		n := plainRun(l.text.Bytes[at.pos:], 64)
		next := columnStop{at.pos + n, at.col + n}
		if n == 0 || !within(next) {
			next, _ = l.step(at)
			if !within(next) {
				break
			}
		}
		at = next
		if len(l.stops) == 0 || at.pos >= l.stops[len(l.stops)-1].pos+stopSpacing {
			l.stops = append(l.stops, at)
		}
	}
	return at
}

func (l *layout) step(at columnStop) (next columnStop, standIn string) {
	end := l.text.Next(at.pos)
	standIn, width, _ := l.textGlyph(l.text.Bytes[at.pos:end], at.col)
	return columnStop{end, at.col + width}, standIn
}
