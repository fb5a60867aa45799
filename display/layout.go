package display

import (
	"slices"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/style"
	"github.com/readline/readline/view"
)

// A layout turns views into frames. It sends nothing, and remembers only what spares it
// work and where its windows stand.
type layout struct {
	cols, rows int
	metrics    cluster.Metrics
	pens       palette

	prompt, right prompt
	border        border

	view    *view.View
	text    cluster.Text // the view's text and suggestion
	joined  []byte
	basis   basis
	textLen int // of the last view, without its suggestion

	starts []rowStart // where the rows of text begin, as far as is known
	ended  bool       // starts holds every row
	stops  []columnStop
	// brokeEarly says that a row has been ended before the margin, with a newline or with blanks that are not the text's.
	brokeEarly bool

	ink     []penID // the pen of each byte on show
	inkFrom int

	top     int // the first row on show
	left    int // the first column on show, when scrolling sideways
	menuTop int

	rendering bool // the frame is to become text, which cannot move the cursor
}

// A basis is what the places of characters depend on, besides the text.
type basis struct {
	charset                              cluster.Charset
	promptDisputed                       bool
	cols, firstCol                       int
	bytewise, sevenBit, scroll, wordWrap bool
	rowPrompts                           bool // each row has prompts of its own, and so ends with a newline
}

// load makes v the view to lay out, and forgets the places that it outdates.
func (l *layout) load(v *view.View) {
	l.view = v
	l.text = cluster.Text{Bytes: v.Text, Bytewise: v.Bytewise, Charset: v.Drawing.Charset}
	if v.Suggestion != "" {
		l.joined = append(append(l.joined[:0], v.Text...), v.Suggestion...)
		l.text.Bytes = l.joined
	}
	l.followEncoding(v.Bytewise && !v.SevenBit, l.text.Charset)
	was, d := l.basis, &v.Drawing
	l.basis = basis{
		cols: l.cols, charset: l.text.Charset, bytewise: v.Bytewise, sevenBit: v.SevenBit,
		scroll: v.Scroll || l.rows == 1, wordWrap: d.WordWrap, rowPrompts: d.RowPrompt != nil && !d.Final && l.cols > leastText,
	}
	// A change can join or widen the character before it.
	valid := l.text.Prev(min(v.Unchanged, l.textLen, len(v.Text)))
	l.textLen, l.ended = len(v.Text), false
	if l.basis.scroll {
		l.layViewPrompt(noWrap)
	} else {
		l.layViewPrompt(l.cols)
	}
	l.basis.firstCol, l.basis.promptDisputed = l.prompt.last().width(), l.prompt.last().disputed()
	switch {
	case l.basis != was:
		valid = 0
	case d.RowPrompt != nil && !l.basis.scroll:
		valid = l.firstToMeasure(valid)
	}
	n, _ := slices.BinarySearchFunc(l.starts, valid, func(s rowStart, pos int) int { return s.pos - pos })
	if d.WordWrap { // a word that has changed may move to the row above
		n = max(n-2, 0)
	}
	l.starts = l.starts[:n]
	if n == 0 {
		l.starts, l.brokeEarly = append(l.starts, rowStart{line: 1, opens: true}), false
	}
	n, _ = slices.BinarySearchFunc(l.stops, valid, func(s columnStop, pos int) int { return s.pos - pos })
	l.stops = l.stops[:n]
}

// followEncoding has the prompts laid out again if their bytes now mean other characters.
func (l *layout) followEncoding(eightBit bool, charset cluster.Charset) {
	if eightBit != l.metrics.EightBit || charset != l.metrics.Charset {
		l.metrics.EightBit, l.metrics.Charset = eightBit, charset
		l.forgetPrompts()
	}
}

func (l *layout) forgetPrompts() { l.prompt.cols, l.right.cols, l.border = 0, 0, border{} }

// lay fills f with the loaded view: as much of the prompt and text as fits around the cursor,
// then the hints and the menu.
func (l *layout) lay(f *frame) {
	f.rows = f.rows[:0]
	room := l.roomForText()
	if l.basis.scroll {
		l.laySideways(f, room)
	} else {
		l.layWindow(f, room)
	}
	l.layBelow(f)
	for i := range f.rows {
		l.markDisputed(&f.rows[i])
	}
}

func (l *layout) layWindow(f *frame, room int) {
	above := len(l.prompt.rows) - 1
	cursor := above + l.rowOf(l.view.Point)
	pinned := l.pinned(room)
	l.top = max(min(l.top, cursor-pinned), cursor-room+1)
	l.measure(l.top + room - above)
	total := above + len(l.starts)
	l.top = max(min(l.top, total-room), 0)
	end := min(l.top+room, total)

	first, inkEnd := max(l.top-above, 0), l.text.Len()
	if end < total {
		inkEnd = min(l.starts[end-above].pos+1, inkEnd)
	}
	l.inkRange(l.starts[first].pos, inkEnd)
	for i := l.top; i < end; i++ {
		if firstPinned := l.border.aboveEnd - pinned; i < l.top+pinned && l.top > firstPinned {
			f.copyRow(&l.prompt.rows[firstPinned+i-l.top])
			continue
		}
		if i < above {
			f.copyRow(&l.prompt.rows[i])
			continue
		}
		r := f.addRow()
		walked := l.walk(l.starts[i-above], l.view.Point, r)
		if i == cursor {
			f.cursor = place{i - l.top, walked.pointCol}
		}
		if i == above && !walked.wraps() {
			l.addRightPrompt(r, walked.right)
		}
		l.addRightEdge(r, walked.right)
	}
	f.rows[len(f.rows)-1].soft = false
}

func (l *layout) addRightPrompt(r, edge *row) {
	if l.view.RightPrompt == "" {
		return
	}
	l.layPrompt(&l.right, l.view.RightPrompt, noWrap)
	// The last column stays free, since terminals differ in what they do after it.
	start := l.cols - 1 - edge.width() - l.right.last().width()
	if start > r.width()+1 {
		r.padTo(start)
		r.addRow(l.right.last(), l.cols)
	}
}

// inkRange works out the pen of each byte from start up to end.
func (l *layout) inkRange(start, end int) {
	l.inkFrom, l.ink = start, slices.Grow(l.ink[:0], end-start)[:end-start]
	clear(l.ink)
	v := l.view
	l.overlay(start, end, l.prompt.pen)
	for _, span := range v.Spans {
		if span.Start < end && span.End > start {
			l.overlay(span.Start, min(span.End, len(v.Text)), l.pens.ofStyle(span.Style))
		}
	}
	if v.Region.Start < v.Region.End {
		l.overlay(v.Region.Start, v.Region.End, l.pens.id(pen{v.Region.On, v.Region.Off}))
	}
	if v.Suggestion != "" {
		l.overlay(len(v.Text), end, l.pens.ofStyle(suggestionStyle(v)))
	}
}

func (l *layout) overlay(start, end int, over penID) {
	if over == 0 {
		return
	}
	under, mixed := penID(0), over
	for i := max(start, l.inkFrom) - l.inkFrom; i < min(end-l.inkFrom, len(l.ink)); i++ {
		if l.ink[i] != under {
			under, mixed = l.ink[i], l.pens.mix(l.ink[i], over)
		}
		l.ink[i] = mixed
	}
}

func (l *layout) penAt(pos int) penID {
	pos -= l.inkFrom
	if 0 <= pos && pos < len(l.ink) {
		return l.ink[pos]
	}
	return 0
}

// glyph is Metrics.Glyph for this screen. A disputed character is given the most columns that
// any terminal gives it.
func (l *layout) glyph(t *cluster.Text, char []byte) (standIn string, width int, disputed bool) {
	if t.Bytewise {
		standIn, width = l.metrics.Glyph(*t, char)
	} else {
		standIn, width = l.metrics.Ruler.Glyph(char)
	}
	if standIn != "" {
		return standIn, width, false
	}
	most, disputed := l.disputes(char)
	if disputed {
		width = most
	}
	if width > margin(l.cols, disputed) { // no row can hold it
		return "?", 1, false
	}
	return "", width, disputed
}

// textGlyph is glyph for a character of the text that begins in column col.
func (l *layout) textGlyph(char []byte, col int) (standIn string, width int, disputed bool) {
	switch {
	case char[0] == '\t':
		standIn = "        "[col%tabStop:]
	case char[0] >= 0x80 && l.view.SevenBit:
		standIn = cluster.Octal(char)
	default:
		return l.glyph(&l.text, char)
	}
	return standIn, len(standIn), false
}

// suggestionStyle is a grey of the 256 colours that shows on black and on white. Faint text would not do:
// urxvt ignores it, and VTE makes it by darkening, which leaves black text black.
func suggestionStyle(v *view.View) style.Style {
	if v.Drawing.NoColor {
		return style.Dim + style.Underline
	}
	return "38;5;242;"
}

// roomForText returns the most rows that the prompt and the text may take.
func (l *layout) roomForText() int { return l.rows - min(l.wantedBelow(), l.rows/2) }

// pinned returns how many rows above the text stay in view when it scrolls under them.
func (l *layout) pinned(room int) int {
	if l.border.above >= room {
		return 0
	}
	return l.border.above
}
