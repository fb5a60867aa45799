package readline

import (
	"errors"
	"io"
	"sync"

	chzyer "github.com/readline/readline/compat/chzyer"
)

// ErrInterrupt comes, with no text, from a read in which the user typed C-c.
var ErrInterrupt = chzyer.ErrInterrupt

var errNilConfig = errors.New("readline: the Config is nil")

// An Instance reads lines. Reads take turns; every other method may be called from any goroutine, and from callbacks.
type Instance struct {
	inner *chzyer.Instance
	base  *chzyer.Config // never changed; see newBase
	turn  sync.Mutex     // held for a whole read

	mu     sync.Mutex
	cfg    *Config
	prompt string
	preset string // the text that the next read starts with
}

// New returns an Instance on the standard input and output.
func New(prompt string) (*Instance, error) { return NewFromConfig(&Config{Prompt: prompt}) }

// NewEx is another name for [NewFromConfig].
var NewEx = NewFromConfig

// NewFromConfig fills in the defaults of cfg, and returns an Instance that keeps it. It leaves the terminal alone.
func NewFromConfig(cfg *Config) (*Instance, error) {
	if cfg == nil {
		return nil, errNilConfig
	}
	base := newBase(cfg)
	cfg.fill(base)
	inner, err := chzyer.NewEx(cfg.translate(base))
	if err != nil {
		return nil, err
	}
	return &Instance{inner: inner, base: base, cfg: cfg, prompt: cfg.Prompt}, nil
}

// GetConfig returns a copy of the Config in force.
func (i *Instance) GetConfig() *Config {
	i.mu.Lock()
	defer i.mu.Unlock()
	return i.snapshot()
}

// snapshot is GetConfig for a caller that holds mu.
func (i *Instance) snapshot() *Config {
	cfg := *i.cfg
	cfg.Prompt = i.prompt
	return &cfg
}

// SetConfig puts cfg in force, with its prompt. The history stays.
func (i *Instance) SetConfig(cfg *Config) error {
	if cfg == nil {
		return errNilConfig
	}
	i.mu.Lock()
	defer i.mu.Unlock()
	cfg.fill(i.base)
	i.cfg, i.prompt = cfg, cfg.Prompt
	i.apply(cfg)
	return nil
}

func (i *Instance) apply(cfg *Config) {
	_, _ = i.inner.Operation.SetConfig(cfg.translate(i.base)) // only a nil Config fails
}

// ReadLine returns the next line without its newline. The error is [io.EOF] or [ErrInterrupt], unless the input fails.
func (i *Instance) ReadLine() (string, error) { return i.ReadLineWithConfig(nil) }

// Readline is another name for ReadLine.
func (i *Instance) Readline() (string, error) { return i.ReadLine() }

// ReadLineWithDefault is ReadLine with text already in the line.
func (i *Instance) ReadLineWithDefault(defaultValue string) (string, error) {
	i.SetDefault(defaultValue)
	return i.ReadLine()
}

// ReadLineWithConfig is ReadLine with cfg in force for this read alone.
func (i *Instance) ReadLineWithConfig(cfg *Config) (string, error) {
	i.turn.Lock()
	defer i.turn.Unlock()
	i.begin(cfg)
	line, err := i.inner.Readline()
	if cfg != nil {
		i.restore()
	}
	if err != nil {
		return "", err
	}
	return line, nil
}

// begin hands compat/chzyer what the next read is to follow: cfg, or for nil the Instance's own Config.
func (i *Instance) begin(cfg *Config) {
	i.mu.Lock()
	defer i.mu.Unlock()
	if cfg == nil {
		cfg = i.snapshot()
	}
	i.inner.Operation.SetBuffer(i.preset)
	i.preset = ""
	i.apply(cfg)
}

func (i *Instance) restore() {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.apply(i.snapshot())
}

// ReadSlice is ReadLine for bytes.
func (i *Instance) ReadSlice() ([]byte, error) { return asBytes(i.ReadLine()) }

// ReadPassword reads a line that is neither shown nor kept.
func (i *Instance) ReadPassword(prompt string) ([]byte, error) {
	cfg := i.GeneratePasswordConfig()
	cfg.Prompt = prompt
	return asBytes(i.ReadLineWithConfig(cfg))
}

func asBytes(line string, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return []byte(line), nil
}

// GeneratePasswordConfig returns the Config that ReadPassword uses, to be changed for ReadLineWithConfig.
func (i *Instance) GeneratePasswordConfig() *Config {
	own := i.GetConfig()
	return &Config{
		EnableMask: true, InterruptPrompt: "\n", EOFPrompt: "\n", HistoryLimit: -1,
		VimMode: own.VimMode, HistorySearchFold: own.HistorySearchFold,
		Stdin: own.Stdin, Stdout: own.Stdout, Stderr: own.Stderr,
		FuncIsTerminal: own.FuncIsTerminal, FuncMakeRaw: own.FuncMakeRaw, FuncExitRaw: own.FuncExitRaw,
		FuncGetSize: own.FuncGetSize, FuncOnWidthChanged: own.FuncOnWidthChanged,
	}
}

// SetDefault gives the next read its text, with the cursor at the end.
func (i *Instance) SetDefault(defaultValue string) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.preset = defaultValue
}

// SetPrompt changes the prompt, also that of a read in progress.
func (i *Instance) SetPrompt(s string) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.prompt = s
	i.inner.SetPrompt(s)
}

// SetVimMode switches between vi and emacs keys, whatever the user's init file chose.
func (i *Instance) SetVimMode(on bool) {
	i.mu.Lock()
	defer i.mu.Unlock()
	i.cfg.VimMode = on
	i.inner.SetVimMode(on)
}

// IsVimMode reports whether reads use vi keys, by the program's choice or the user's.
func (i *Instance) IsVimMode() bool { return i.inner.IsVimMode() }

// Stdout returns a writer to Config.Stdout whose output appears above the line being edited.
func (i *Instance) Stdout() io.Writer { return i.inner.Stdout() }

// Stderr returns a writer to Config.Stderr whose output appears above the line being edited.
func (i *Instance) Stderr() io.Writer { return i.inner.Stderr() }

// Write writes to Stdout.
func (i *Instance) Write(b []byte) (int, error) { return i.inner.Write(b) }

// Refresh draws the line being edited again.
func (i *Instance) Refresh() { i.inner.Refresh() }

// ClearScreen blanks the screen. A line being edited is drawn again.
func (i *Instance) ClearScreen() {
	_, _ = io.WriteString(i.inner, "\x1b[H\x1b[2J") // the next read reports a broken output
}

// SaveToHistory adds an entry, unless it is empty or a repeat. An error means that only memory has it.
func (i *Instance) SaveToHistory(content string) error { return i.inner.SaveHistory(content) }

// ResetHistory makes the entries so far unavailable. The file keeps them.
func (i *Instance) ResetHistory() { i.inner.ResetHistory() }

// DisableHistory stops entries from being added, by reads and by SaveToHistory.
func (i *Instance) DisableHistory() { i.inner.HistoryDisable() }

// EnableHistory undoes DisableHistory.
func (i *Instance) EnableHistory() { i.inner.HistoryEnable() }

// CaptureExitSignal has SIGINT and SIGTERM close the Instance instead of ending the process.
func (i *Instance) CaptureExitSignal() { i.inner.CaptureExitSignal() }

// Close makes a read in progress, and any later one, return [io.EOF]. It restores the terminal, and leaves
// Config.Stdin open.
func (i *Instance) Close() error { return i.inner.Close() }
