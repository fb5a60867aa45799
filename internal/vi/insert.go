package vi

import (
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/motion"
)

// An insertion is one stay in insert mode.
type insertion struct {
	active    bool
	opening   *Step          // if the read began with it: the command that would begin it again
	draft     *buffer.Buffer // and the text that it began in
	replacing bool
	ownText   bool   // the command that began it has inserted a text of its own
	edited    bool   // a change began it
	endGroup  func() // if it is one step to undo
	start     int
	vim       bool       // it began in a text of several lines
	length    int        // of the text then
	times     int        // how often what is typed goes in
	between   string     // and what separates the copies
	struck    int        // characters overwritten
	paste     line.Range // what was pasted, if that came last
	version   int        // of the line after that paste
}

// Open notes that the read begins in insert mode, as if by the command of that step.
func (e *Editor) Open(step Step) {
	e.insertion = insertion{active: true, opening: &step, draft: e.line.Buffer()}
	e.line.Buffer().Forget() // the text that the read begins with was not typed, so Repeat must not take it
}

// Insert switches to insert mode.
func (e *Editor) Insert() {
	e.host.SetCommandMode(false)
	e.insertion = insertion{active: true, start: e.line.Point(), length: e.line.Len(), vim: e.vim}
}

// InsertAsOneStep is Insert, with all that is typed one step to undo.
func (e *Editor) InsertAsOneStep() {
	e.Insert()
	e.insertion.endGroup = e.line.Group()
}

// Change is Insert after edit, which may be nil. All of it is one step to undo, and a change to repeat.
func (e *Editor) Change(edit func()) {
	endGroup := e.line.Group()
	if edit != nil {
		edit()
	}
	e.Insert()
	e.insertion.endGroup, e.insertion.edited = endGroup, edit != nil
	e.Changed()
}

// InsertAt begins a change at pos. In a text of several lines, what is typed goes in n times.
func (e *Editor) InsertAt(pos, n int) {
	e.line.MoveTo(pos)
	e.Change(nil)
	e.insertion.times = n
}

// Replace is InsertAt the cursor with overwriting.
func (e *Editor) Replace(n int) {
	e.InsertAt(e.line.Point(), n)
	e.insertion.replacing = true
}

// Replacing reports whether typing overwrites.
func (e *Editor) Replacing() bool { return e.insertion.replacing }

// OpenLine inserts on a new line under the cursor's or over it, which newline begins. What is typed makes n lines.
func (e *Editor) OpenLine(below bool, n int, newline func()) {
	l, t := e.line, e.line.Chars()
	e.Change(func() {
		switch start := motion.LineStart(t, l.Point()); {
		case below:
			l.MoveTo(motion.LineEnd(t, l.Point()))
			newline()
		case start > 0:
			l.MoveTo(start - 1)
			newline()
		default:
			l.MoveTo(0)
			l.Insert("\n")
			l.MoveTo(0)
		}
	})
	e.insertion.vim, e.insertion.times = true, n
	e.insertion.between = "\n" + l.Slice(motion.LineStart(l.Chars(), l.Point()), l.Point())
}

// Pasted notes that the text from start to the cursor has just been pasted, so that Repeat inserts it whole.
func (e *Editor) Pasted(start int) {
	e.insertion.paste, e.insertion.version = line.Between(start, e.line.Point()), e.line.Version()
}

// Escape leaves the selection, or else insert mode.
func (e *Editor) Escape() {
	e.selection = nil
	if e.host.InCommandMode() {
		return
	}
	e.endInsertion(e.insertion.times - 1)
	e.host.SetCommandMode(true)
	e.stepBack()
}

// typed returns the text of an insertion. As in GNU Readline, that is the newest step to undo; but in a text of
// several lines it is all that the text has grown by, if the cursor is still there.
func (e *Editor) typed(in insertion) buffer.Clip {
	l := e.line
	switch end := in.start + l.Len() - in.length; {
	case in.replacing:
		return l.Copy(min(in.start, l.Point()), l.Point())
	case in.vim && in.start <= l.Point() && l.Point() <= end:
		return l.Copy(in.start, end)
	case in.paste.Start < in.paste.End && in.version == l.Version():
		return l.Copy(in.paste.Start, in.paste.End)
	}
	text, _ := l.Buffer().LastInsertion()
	return text
}

// typeAgain puts in n copies of text as the insertion would.
func (e *Editor) typeAgain(text buffer.Clip, n int) {
	if e.insertion.replacing {
		e.line.Overstrike(text.Text, n)
	} else {
		e.line.InsertClip(text, n)
	}
}

// EndInsertion keeps what was inserted for Repeat.
func (e *Editor) EndInsertion() { e.endInsertion(0) }

func (e *Editor) endInsertion(copies int) {
	in, l := e.insertion, e.line
	if !in.active {
		return
	}
	if l.Modified() || in.opening == nil {
		e.memory.inserted = e.typed(in)
	}
	if in.vim && copies > 0 {
		e.typeAgain(buffer.Join(buffer.Plain(in.between), e.memory.inserted), copies)
	}
	e.insertion = insertion{}
	if in.opening != nil && e.memory.lastChange.steps == nil {
		e.memory.lastChange = change{steps: []Step{*in.opening}, opening: true}
	}
	e.plainInsertionEnded = in.endGroup != nil && !in.edited && !in.replacing
	if in.endGroup != nil {
		in.endGroup()
	}
	if in.vim {
		l.Buffer().DropEmptyStep()
	}
	if in.draft == l.Buffer() { // as in GNU Readline, what was typed first cannot be undone
		l.Buffer().Forget()
	}
}

// Close ends the read. GNU Readline forgets the inserted text if a plain insertion had ended before Return,
// unless all has been undone.
func (e *Editor) Close() {
	if !e.insertion.active && e.plainInsertionEnded && e.line.Modified() {
		e.memory.inserted = buffer.Clip{}
	}
	e.EndInsertion()
}

// Overstrike overwrites n characters with char.
// As in GNU Readline, a control character overwrites nothing.
func (e *Editor) Overstrike(char string, n int) {
	e.insertion.struck++
	if len(char) == 1 && char < " " {
		e.line.Together(func() { e.line.InsertTimes(char, n) })
		return
	}
	e.line.Overstrike(char, n)
}

// Unstrike brings back the n characters that were last overwritten.
func (e *Editor) Unstrike(n int) {
	for range n {
		if e.insertion.struck == 0 {
			e.host.Bell()
			return
		}
		e.insertion.struck--
		e.line.Undo()
	}
}

// InsertionStart returns where the insertion began, or the start of the line if that is later.
func (e *Editor) InsertionStart() int { return max(e.insertion.start, e.line.Start()) }
