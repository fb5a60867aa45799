package commands

import (
	"fmt"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/decode"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/keymap"
)

// State is what a command works on: the text, the point (the cursor), the mark, the count and the kill ring.
//
// Positions are byte offsets in Text. One that is outside the text or inside a character is moved to the
// nearest that is not, so no call can damage the text. A State is valid only in the call that receives it
// and in a function given to ReadKey, and only on that goroutine.
type State struct {
	*shared
	*read
	host engine.Host
}

// Text returns the text being edited, which may have several lines. During a search it is the line that has
// been found, never what is sought. In a Secret read it is the password. It has the whole text of each chip.
func (s *State) Text() string {
	defer s.backOut(s.callIn())
	return s.line.Text()
}

// Point returns the position of the cursor.
func (s *State) Point() int {
	defer s.backOut(s.callIn())
	return s.line.Point()
}

// SetPoint moves the cursor.
func (s *State) SetPoint(pos int) {
	defer s.backOut(s.callIn())
	if pos != s.Point() {
		s.endModesForChange()
		s.line.MoveTo(pos)
	}
}

// Mark returns the position of the mark. The region lies between it and the point.
func (s *State) Mark() int {
	defer s.backOut(s.callIn())
	return s.line.Mark()
}

// SetMark moves the mark.
func (s *State) SetMark(pos int) {
	defer s.backOut(s.callIn())
	s.line.SetMark(pos)
}

// Insert adds text at the point and moves past it. Text that would make the line longer
// than its limit is refused with a bell and a message.
func (s *State) Insert(text string) {
	defer s.backOut(s.callIn())
	if text != "" {
		s.endModesForChange()
		s.line.Insert(text)
	}
}

// Replace puts text in place of the bytes from start up to end, as one step to undo, and moves the point past it.
func (s *State) Replace(start, end int, text string) {
	defer s.backOut(s.callIn())
	if s.aside && s.line.Slice(start, end) == text {
		s.SetPoint(max(start, end))
		return
	}
	s.endModesForChange()
	s.line.Replace(start, end, text)
}

// KillTo cuts the text between the point and pos to the kill ring. Kills in a row make one entry.
func (s *State) KillTo(pos int) {
	defer s.backOut(s.callIn())
	s.endModesForChange()
	s.killTo(pos)
}

// Killed returns the text that yank would insert.
func (s *State) Killed() string {
	defer s.backOut(s.callIn())
	top, _ := s.kills.Top()
	return top.Text
}

// Count returns the numeric argument, or 1 if none was typed.
func (s *State) Count() int { return s.arg.count() }

// HasCount reports whether a numeric argument was typed.
func (s *State) HasCount() bool { return s.arg.explicit }

// Keys returns the bytes of the key sequence that invoked the command. For a command that overrides
// bracketed-paste-begin that is the whole paste, with the sequences around it.
func (s *State) Keys() string { return s.pressed }

// Secret reports whether a password is being read. Key hooks are called then too, and must keep nothing of it.
func (s *State) Secret() bool { return s.allows.secret }

// Mode returns what has the keys now, if not the line.
func (s *State) Mode() Mode { return s.top().kind() }

// Config returns the variables and keymaps.
func (s *State) Config() *config.Config { return s.config }

// Keymap returns the name of the keymap in use, such as [keymap.Emacs] or [keymap.ViCommand].
func (s *State) Keymap() string { return s.keymap }

// SetKeymap switches to a built-in keymap or one of the application's, until the end of the read.
func (s *State) SetKeymap(name string) {
	defer s.backOut(s.callIn())
	if !s.allows.settings {
		return
	}
	if name != s.keymap {
		s.endModesForChange()
	}
	if err := s.config.Set("keymap", name); err != nil {
		s.fail(err)
		return
	}
	s.keymap = s.config.Text("keymap")
	if s.config.Keymap(s.keymap) == s.config.Keymap(keymap.ViCommand) {
		s.keymap = keymap.ViCommand
	}
}

// Run runs the command of that name as a key would, with the present count and keys. If it needs more keys or a
// completer's answer, it goes on after Run has returned. Within a command that overrides a built-in one,
// its own name means the built-in. Commands that run each other without end are stopped with a bell and a message.
func (s *State) Run(name string) {
	defer s.backOut(s.callIn())
	known, ok := s.config.Command(name)
	if !ok {
		s.fail(fmt.Errorf("no command is named %q", name))
		return
	}
	s.endModesForChange()
	s.calls.nested++
	defer func() { s.calls.nested-- }()
	s.execute(s.calls.resolve(s.command(known)))
}

// Type makes keys the next input, as a macro does.
func (s *State) Type(keys string) {
	defer s.backOut(s.callIn())
	s.play(decode.Split(keys), 1)
}

// ReadKey has the next key given to then instead of the keymaps, as the rest of this command.
// It returns at once.
func (s *State) ReadKey(then func(key string)) {
	if s.callIn() {
		defer s.backOut(true)
		own := then
		then = func(key string) { s.callOut(func() { own(key) }) }
	}
	s.endModesForChange()
	s.enter(&keyReader{resumption: s.suspend(), then: then})
}

// Bell rings the bell, as the user's bell-style says.
func (s *State) Bell() {
	defer s.backOut(s.callIn())
	s.host.Bell()
}

// Notify shows a message under the line until the next command.
func (s *State) Notify(message string) {
	defer s.backOut(s.callIn())
	s.current.notice = dim(message)
}

// Lend gives the terminal, in the modes in which the editor found it, to f, which may run a child process.
// Then it takes the terminal back and draws the line again. It returns f's error. Meanwhile the editor's output
// goes straight to the terminal, and so does any question, even another goroutine's; readline's Editor.Lend holds both back.
func (s *State) Lend(f func() error) error {
	defer s.backOut(s.callIn())
	return s.host.Lend(func() (err error) {
		s.callOut(func() { err = f() })
		return err
	})
}

// Finish ends the read, which returns the text and err. If err is nil, the application's Validate may refuse the text,
// and the read then goes on.
func (s *State) Finish(err error) {
	defer s.backOut(s.callIn())
	s.endModesForChange()
	s.leaveModes()
	if err != nil || s.done && s.err == nil || acceptable(s) {
		s.done, s.err = true, err
	}
}

func (s *State) fail(err error) {
	s.Bell()
	s.Notify(err.Error())
}

// ringUnless rings for something that could not be done.
func (s *State) ringUnless(ok bool) {
	if !ok {
		s.Bell()
	}
}

func (s *State) cols() int {
	cols, _ := s.host.Size()
	return cols
}

func (s *State) rows() int {
	_, rows := s.host.Size()
	return rows
}
