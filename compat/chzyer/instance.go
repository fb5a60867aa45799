package readline

import (
	"errors"
	"io"
)

// ErrInterrupt comes, with the text so far, from a read in which the user typed C-c.
var ErrInterrupt = errors.New("Interrupt") //nolint:staticcheck // programs compare and print this text

// An InterruptError is a line that the user gave up. As in chzyer/readline, reads return [ErrInterrupt] instead.
type InterruptError struct {
	Line []rune
}

// Error returns "Interrupted".
func (*InterruptError) Error() string { return "Interrupted" }

// An Instance reads lines. Reads take turns; every other method may be called from any goroutine, and from callbacks.
type Instance struct {
	Config    *Config
	Terminal  *Terminal
	Operation *Operation
}

// New returns an Instance on the standard input and output.
func New(prompt string) (*Instance, error) { return NewEx(&Config{Prompt: prompt}) }

// NewEx returns an Instance that keeps cfg, and follows changes to it. It leaves the terminal alone.
func NewEx(cfg *Config) (*Instance, error) {
	o := new(Operation)
	if _, err := o.SetConfig(cfg); err != nil {
		return nil, err
	}
	return &Instance{Config: cfg, Terminal: &Terminal{o}, Operation: o}, nil
}

// SetConfig puts cfg in force, with its prompt and its history, and returns the one that was.
func (i *Instance) SetConfig(cfg *Config) *Config {
	old, err := i.Operation.SetConfig(cfg)
	if err == nil {
		i.Config = cfg
	}
	return old
}

// Readline returns the next line without its newline. The error is [io.EOF] or [ErrInterrupt], unless the input fails.
func (i *Instance) Readline() (string, error) { return i.Operation.String() }

// ReadlineWithDefault is Readline with text already in the line.
func (i *Instance) ReadlineWithDefault(text string) (string, error) {
	i.Operation.SetBuffer(text)
	return i.Readline()
}

// ReadSlice is Readline for bytes.
func (i *Instance) ReadSlice() ([]byte, error) { return i.Operation.Slice() }

// Line is Readline with both results in one value.
func (i *Instance) Line() *Result {
	line, err := i.Readline()
	return &Result{line, err}
}

// A Result is how a read ended.
type Result struct {
	Line  string
	Error error
}

// CanContinue reports whether the user gave up a line that had text.
func (r *Result) CanContinue() bool { return r.Line != "" && errors.Is(r.Error, ErrInterrupt) }

// CanBreak reports whether the read ended in any other error.
func (r *Result) CanBreak() bool { return r.Error != nil && !r.CanContinue() }

// ReadPassword reads a line that is neither shown nor kept.
func (i *Instance) ReadPassword(prompt string) ([]byte, error) { return i.Operation.Password(prompt) }

// ReadPasswordEx is ReadPassword with a Listener.
func (i *Instance) ReadPasswordEx(prompt string, l Listener) ([]byte, error) {
	return i.Operation.PasswordEx(prompt, l)
}

// ReadPasswordWithConfig is [Operation.PasswordWithConfig].
func (i *Instance) ReadPasswordWithConfig(cfg *Config) ([]byte, error) {
	return i.Operation.PasswordWithConfig(cfg)
}

// GenPasswordConfig returns the Config that ReadPassword uses, to be changed for ReadPasswordWithConfig.
func (i *Instance) GenPasswordConfig() *Config { return i.Operation.GenPasswordConfig() }

// SetPrompt changes the prompt, also that of a read in progress.
func (i *Instance) SetPrompt(prompt string) { i.Operation.SetPrompt(prompt) }

// SetMaskRune changes Config.MaskRune.
func (i *Instance) SetMaskRune(r rune) { i.Operation.SetMaskRune(r) }

// SetVimMode switches between vi and emacs keys, whatever the user's init file chose.
func (i *Instance) SetVimMode(on bool) { i.Operation.SetVimMode(on) }

// IsVimMode reports whether reads use vi keys, by the program's choice or the user's.
func (i *Instance) IsVimMode() bool { return i.Operation.IsEnableVimMode() }

// Stdout returns a writer to Config.Stdout whose output appears above the line being edited.
func (i *Instance) Stdout() io.Writer { return i.Operation.Stdout() }

// Stderr returns a writer to Config.Stderr whose output appears above the line being edited.
func (i *Instance) Stderr() io.Writer { return i.Operation.Stderr() }

// Write writes to Stdout.
func (i *Instance) Write(p []byte) (int, error) { return i.Stdout().Write(p) }

// WriteStdin types keys ahead of the user's.
func (i *Instance) WriteStdin(keys []byte) (int, error) {
	return i.Operation.GetConfig().typeahead.Write(keys)
}

// Refresh draws the line being edited again.
func (i *Instance) Refresh() { i.Operation.Refresh() }

// Clean erases the cursor's row. A line being edited comes back at the next key or Refresh.
func (i *Instance) Clean() { i.Operation.Clean() }

// SaveHistory adds an entry, unless it is empty or a repeat. An error means that only memory has it.
func (i *Instance) SaveHistory(entry string) error { return i.Operation.SaveHistory(entry) }

// SetHistoryPath switches to the history in the file at path, or for "" to one in memory.
func (i *Instance) SetHistoryPath(path string) { i.Operation.SetHistoryPath(path) }

// ResetHistory makes the entries so far unavailable. The file keeps them.
func (i *Instance) ResetHistory() { i.Operation.ResetHistory() }

// HistoryDisable stops entries from being added, by reads and by SaveHistory.
func (i *Instance) HistoryDisable() { i.Operation.historyPaused.Store(true) }

// HistoryEnable undoes HistoryDisable.
func (i *Instance) HistoryEnable() { i.Operation.historyPaused.Store(false) }

// CaptureExitSignal has SIGINT and SIGTERM close the Instance instead of ending the process.
func (i *Instance) CaptureExitSignal() { CaptureExitSignal(i.Operation.Close) }

// Close makes a read in progress, and any later one, return [io.EOF]. It restores the terminal, and leaves
// Config.Stdin open.
func (i *Instance) Close() error { return i.Operation.close() }
