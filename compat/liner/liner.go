package liner

import (
	"errors"
	"os"
	"sync"

	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/history"
	"github.com/readline/readline/term"
)

// KillRingMax is the size of peterh/liner's kill ring. It does not bound the editor's.
const KillRingMax = 60

var (
	// ErrPromptAborted comes from a prompt at which the user typed C-c, after SetCtrlCAborts(true).
	ErrPromptAborted = errors.New("prompt aborted")
	// ErrInvalidPrompt comes from a prompt with an unprintable rune, such as the escape of a colour.
	ErrInvalidPrompt = errors.New("invalid prompt")
	// ErrNotTerminalOutput comes from PasswordPrompt when only the standard output is redirected.
	ErrNotTerminalOutput = errors.New("standard output is not a terminal")
	// ErrInternal is wrapped by the error of a prompt whose editor could not be made.
	ErrInternal = errors.New("liner: internal error")

	errUnsupported = errors.New("liner: function not supported in this terminal")
)

// ShouldRestart reports whether a prompt is to go on after its input has failed with err.
type ShouldRestart func(err error) bool

// A State reads lines from the standard input. Prompts take turns; every other method may be called
// from any goroutine. A setting takes effect at the next prompt, and yields to the user's init file.
type State struct {
	found ModeApplier // the mode before NewLiner changed it, or nil if it did not

	turn       sync.Mutex // held for a whole prompt
	completing sync.Mutex // held while the completer runs

	historyOnce sync.Once
	entries     *history.History

	mu        sync.Mutex
	settings  settings
	aborts    bool
	restart   ShouldRestart
	completer WordCompleter
	editor    *editor
	plain     *term.Terminal
}

// settings are what an editor is made from.
type settings struct {
	tabStyle TabStyle
	wraps    bool
	silent   bool
	suspends bool
}

// NewLiner turns off the terminal's echo and line editing until Close. Between prompts, C-c still raises SIGINT.
// It prints and reads nothing.
func NewLiner() *State {
	s := new(State)
	if !TerminalSupported() || !tty.Is(os.Stdin) || !tty.Is(os.Stdout) {
		return s
	}
	found, err := TerminalMode()
	if err == nil && tty.Quieten(os.Stdin) == nil {
		s.found = found
	}
	return s
}

// Close gives the terminal the mode that NewLiner found. A prompt in progress returns [io.EOF].
func (s *State) Close() error {
	s.mu.Lock()
	editor, plain := s.editor, s.plain
	s.editor, s.plain = nil, nil
	s.mu.Unlock()
	var errs []error
	if editor != nil {
		errs = append(errs, editor.Close(), editor.hold.Restore())
	}
	if plain != nil {
		errs = append(errs, plain.Restore())
		plain.Wake()
	}
	if s.found != nil {
		errs = append(errs, s.found.ApplyMode())
	}
	return errors.Join(errs...)
}

func (s *State) change(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	f()
}

// SetCtrlCAborts makes C-c end a prompt with ErrPromptAborted. By default it clears the line and prompts again.
func (s *State) SetCtrlCAborts(aborts bool) { s.change(func() { s.aborts = aborts }) }

// SetCtrlZStop makes C-z stop the process group. By default it only rings the bell.
func (s *State) SetCtrlZStop(stop bool) { s.change(func() { s.settings.suspends = stop }) }

// SetMultiLineMode makes a long line wrap. By default it scrolls sideways.
func (s *State) SetMultiLineMode(wrap bool) { s.change(func() { s.settings.wraps = wrap }) }

// SetBeep says whether the bell rings, as by default it does.
func (s *State) SetBeep(beep bool) { s.change(func() { s.settings.silent = !beep }) }

// SetShouldRestart sets the function that is asked when the input fails.
func (s *State) SetShouldRestart(f ShouldRestart) { s.change(func() { s.restart = f }) }
