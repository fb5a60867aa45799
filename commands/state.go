package commands

import (
	"fmt"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
)

// State is what a command works on: the text, the point (the cursor), the mark, the count and the kill ring.
//
// Positions are byte offsets in Text. One that is outside the text or inside a character is moved to the
// nearest that is not, so no call can damage the text. A State is valid only in the call that receives it
// and in a function given to ReadKey, and only on that goroutine.
type State struct {
	setup  Setup
	host   Host
	config *config.Config
	table  table
	keys   keymap.Dispatcher
	*memory
	read
}

// memory is what outlasts a read.
type memory struct {
	kills    killring.Ring
	macros   macros
	searches searches
	recall   recall
	vi       viMemory
	preload  string // the text that the next read starts with
}

// read is what begins afresh with each read.
type read struct {
	line        *buffer.Buffer
	point, mark int
	keymap      string
	modes       []mode
	special     term.SpecialKeys
	bytewise    bool
	secret      bool
	question    bool
	overwrite   bool

	pressed string // the keys that invoked the command
	key     string // the last of them
	arg     argument
	paused  bool // no key followed the queued ones in time
	alarm   alarm

	trail, before trail

	viMarks    [26]int // one more than each position
	viInsert   viInsertion
	suggestion suggestion
	preview    preview
	text       textCache
	shown      *buffer.Buffer
	layers     [2]*keymap.Keymap

	done bool
	err  error
}

// A trail is what a command leaves for the display and for the command after it.
type trail struct {
	killed    bool
	region    bool // the region is active
	inclusive bool // a vi operator takes the character at the end of this motion too
	linewise  bool // or whole lines
	aborted   bool
	stuck     bool // complete changed nothing, so the next one lists
	notice    string
	blink     int // one more than where the cursor is shown for a moment
	column    int // one more than the column that moves between lines aim for
	suffix    string
	yanked    *extent
	lastWord  *lastWord
	prefix    *prefixSearch
	cycle     *cycle
	keyword   *extent
}

type extent struct{ start, end int }

type textCache struct {
	of      *buffer.Buffer
	version int
	text    string
}

// Text returns the text being edited, which may have several lines.
func (s *State) Text() string {
	if c := &s.text; c.of != s.line || c.version != s.line.Version() {
		*c = textCache{s.line, s.line.Version(), string(s.line.Bytes())}
	}
	return s.text.text
}

// Point returns the position of the cursor.
func (s *State) Point() int { return s.point }

// SetPoint moves the cursor.
func (s *State) SetPoint(pos int) { s.point = s.chars().Snap(pos) }

// Mark returns the position of the mark. The region lies between it and the point.
func (s *State) Mark() int { return s.chars().Snap(s.mark) }

// SetMark moves the mark.
func (s *State) SetMark(pos int) { s.mark = s.chars().Snap(pos) }

// Count returns the numeric argument, or 1 if none was typed.
func (s *State) Count() int { return s.arg.count() }

// HasCount reports whether a numeric argument was typed.
func (s *State) HasCount() bool { return s.arg.explicit }

// Keys returns the bytes of the key sequence that invoked the command.
func (s *State) Keys() string { return s.pressed }

// Config returns the variables and keymaps.
func (s *State) Config() *config.Config { return s.config }

// Keymap returns the name of the keymap in use, such as [keymap.Emacs] or [keymap.ViCommand].
func (s *State) Keymap() string { return s.keymap }

// SetKeymap switches to a built-in keymap or one of the application's, until the end of the read.
func (s *State) SetKeymap(name string) {
	if s.secret {
		return
	}
	if err := s.config.Set("keymap", name); err != nil {
		s.fail(err)
		return
	}
	if s.keymap = s.config.Text("keymap"); s.config.Keymap(s.keymap) == s.config.Keymap(keymap.ViCommand) {
		s.keymap = keymap.ViCommand
	}
}

// Run runs the command of that name, with the present count and keys. If it needs more keys or a
// completer's answer, it goes on after Run has returned.
func (s *State) Run(name string) {
	if command, ok := s.config.Command(name); ok {
		s.table.entries[command].run(s)
	} else {
		s.fail(fmt.Errorf("no command is named %q", name))
	}
}

// Type makes keys the next input, as a macro does.
func (s *State) Type(keys string) { s.play(term.Split(keys), 1) }

// Bell rings the bell, as the user's bell-style says.
func (s *State) Bell() { s.host.Bell() }

// Notify shows a message under the line until the next command.
func (s *State) Notify(message string) { s.trail.notice = message }

// Lend gives the terminal, in the modes in which the editor found it, to f, which may run a child process.
// Then it takes the terminal back and draws the line again. It returns f's error.
func (s *State) Lend(f func() error) error { return s.host.Lend(f) }

// Finish ends the read, which returns the text and err.
func (s *State) Finish(err error) {
	s.leaveModes()
	s.done, s.err = true, err
}

func (s *State) fail(err error) {
	s.Bell()
	s.Notify(err.Error())
}

func (s *State) chars() cluster.Text {
	return cluster.Text{Bytes: s.line.Bytes(), Bytewise: s.bytewise}
}

func (s *State) slice(start, end int) string { return string(s.line.Bytes()[start:end]) }

func (s *State) end() int { return s.line.Len() }

func ordered(a, b int) (int, int) { return min(a, b), max(a, b) }

// sign returns -1 for a negative number and 1 for any other.
func sign(n int) int {
	if n < 0 {
		return -1
	}
	return 1
}
