package commands

import (
	"strings"

	"github.com/readline/readline/internal/motion"
	"github.com/readline/readline/keymap"
)

// arrival is what is known of how the keys of a read have come.
type arrival struct {
	waited  bool // a timeout has passed without a key, so the keys since were not typed ahead
	split   bool // the read has had to wait within the present key sequence
	batched bool // the key is in the middle of a run of text
	inBurst bool // the cursor's line has come faster than anyone types
}

// noteWait adds to what is known when the read is about to wait for input, with the held bytes of a key.
func noteWait(s *State, held string, w *Wait) {
	inSequence := held != "" || s.keys.Pending()
	if s.line.MultiLine && !s.host.InputWaits() {
		s.split = inSequence
	}
	if s.allows.JoinsBursts && !s.waited && !inSequence && w.Timeout < 0 && !s.busy() {
		w.Timeout = sequenceGap // a stream cannot say beforehand whether anything was typed ahead
	}
}

// newlineKey is insert-newline. In vi's insert mode ESC and Return are M-RET only if they come together
// in a multi-line read. Typed one after the other, they still leave that mode and accept the line.
// On C-j it leaves a question to be answered as usual.
func newlineKey(s *State) {
	switch rest, meta := strings.CutPrefix(s.pressed, esc); {
	case meta && oneOf(rest, lineEnds) && s.keymap == keymap.ViInsert && (s.split || !s.line.MultiLine):
		s.dispatch(s.bound(esc))
		s.play([]string{rest}, 1)
	case oneOf(s.pressed, lineEnds) && !s.line.MultiLine && !s.allows.suggests:
		acceptLine(s)
	default:
		insertNewline(s)
	}
}

// acceptOrContinue takes two backslashes for one that is meant as text, as a shell does.
func acceptOrContinue(s *State) {
	l, end := s.line, s.Point()
	if s.conventions().commandMode {
		end = s.vi.AfterCursor()
	}
	if (end-motion.SkipBack(l.Chars(), end, func(r rune) bool { return r == '\\' }))%2 == 0 || s.inBurst || !l.MultiLine {
		s.Run("accept-line")
		return
	}
	l.Together(func() {
		l.Delete(end-1, end)
		continueText(s, l.Point())
	})
}

// continueText begins a new line. In vi's command mode it does so at pos, and inserts.
func continueText(s *State, pos int) {
	if s.conventions().commandMode {
		s.line.MoveTo(pos)
		s.vi.Insert()
	}
	insertNewline(s)
}

// takePastedReturn reports whether the Return that has been pressed may be part of a paste that the terminal
// has not bracketed, and if so deals with it. It may be if more has come with it, and it was not typed ahead.
func takePastedReturn(s *State) bool {
	typed := !s.allows.JoinsBursts || !s.waited || !oneOf(s.pressed, lineEnds) || s.conventions().commandMode
	if typed || !s.inBurst && !s.host.InputWaits() {
		return false
	}
	r := &pastedReturn{key: s.pressed, start: s.Point()}
	s.line.Insert("\n")
	if s.host.InputWaits() {
		s.enter(r)
		s.alarm = alarm{sequenceGap, func() { r.end(s, false); s.settle() }} // what waits may be no key, but a report
	}
	return true
}

// A pastedReturn waits for the key after such a Return, which tells whether its newline stays.
type pastedReturn struct {
	reading
	key   string
	start int // of the newline
}

func (*pastedReturn) kind() Mode { return ModeKey }

func (*pastedReturn) wantsKey(_ *State, key string, _ bool) bool {
	return !keymap.IsText(key) && !oneOf(key, "\t"+lineEnds)
}

func (r *pastedReturn) takeKey(s *State, key string) {
	if r.end(s, false); key != "\x00" { // telnet sends CR NUL
		s.play([]string{key}, 1)
	}
}

func (r *pastedReturn) takeCommand(s *State, _ *command) bool {
	crlf := r.key+s.pressed == "\r\n"
	r.end(s, !crlf || s.host.InputWaits())
	return crlf
}

// end keeps the newline if text follows, or if it ends the last line of a paste. Otherwise this was a Return like any other.
func (r *pastedReturn) end(s *State, textFollows bool) {
	s.leave(r)
	if s.inBurst = s.inBurst || textFollows; !s.inBurst {
		s.line.Delete(r.start, s.Point())
		acceptText(s)
	}
}
