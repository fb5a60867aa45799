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
	struck    int        // characters overwritten
	paste     line.Range // what was pasted, if that came last
	version   int        // of the line after that paste
}

// Open notes that the read begins in insert mode, as if by the command of that step.
func (e *Editor) Open(step Step) {
	e.insertion = insertion{active: true, opening: &step, draft: e.line.Buffer()}
}

// Insert switches to insert mode.
func (e *Editor) Insert() {
	e.host.SetCommandMode(false)
	e.insertion = insertion{active: true, start: e.line.Point()}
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

// Replace is Change with overwriting.
func (e *Editor) Replace() {
	e.Change(nil)
	e.insertion.replacing = true
}

// Replacing reports whether typing overwrites.
func (e *Editor) Replacing() bool { return e.insertion.replacing }

// OpenBelow inserts on a new line under the cursor's, which newline begins.
func (e *Editor) OpenBelow(newline func()) {
	e.line.MoveTo(motion.LineEnd(e.line.Chars(), e.line.Point()))
	e.Change(newline)
}

// OpenAbove inserts on a new line over the cursor's.
func (e *Editor) OpenAbove(newline func()) {
	l := e.line
	start := motion.LineStart(l.Chars(), l.Point())
	l.MoveTo(start - 1)
	if start > 0 {
		e.Change(newline)
		return
	}
	e.Change(func() {
		l.Insert("\n")
		l.MoveTo(0)
	})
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
	e.EndInsertion()
	e.host.SetCommandMode(true)
	e.stepBack()
}

// EndInsertion keeps what was inserted for Repeat. As in GNU Readline, that is the newest step to undo.
func (e *Editor) EndInsertion() {
	in, l := e.insertion, e.line
	e.insertion = insertion{}
	if !in.active {
		return
	}
	text, _ := l.Buffer().LastInsertion()
	switch {
	case in.replacing:
		text = l.Copy(min(in.start, l.Point()), l.Point())
	case in.paste.Start < in.paste.End && in.version == l.Version():
		text = l.Copy(in.paste.Start, in.paste.End)
	}
	if l.Modified() || in.opening == nil {
		e.memory.inserted = text
	}
	if in.opening != nil && e.memory.lastChange == nil {
		e.memory.lastChange = []Step{*in.opening}
	}
	e.plainInsertionEnded = in.endGroup != nil && !in.edited && !in.replacing
	if in.endGroup != nil {
		in.endGroup()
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
func (e *Editor) Overstrike(char string, n int) {
	e.insertion.struck++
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
