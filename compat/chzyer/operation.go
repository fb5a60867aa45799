package readline

import (
	"errors"
	"sync"
	"sync/atomic"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// An Operation does the work of an Instance, whose methods of the same names describe these.
type Operation struct {
	turn          sync.Mutex // held for a whole read
	completing    sync.Mutex // held while the AutoCompleter runs
	historyPaused atomic.Bool

	mu      sync.Mutex
	cfg     *Config
	prompt  string
	preload string // the text that the next read starts with
	mode    editingMode
	device  *device
	editor  *core.Editor
	basis   editorBasis
	reading *read // nil between reads
	closed  bool
}

// GetConfig returns the Config in force.
func (o *Operation) GetConfig() *Config {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.cfg
}

// SetConfig puts cfg in force, with its prompt and its history, and returns the one that was.
func (o *Operation) SetConfig(cfg *Config) (*Config, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	old := o.cfg
	if err := cfg.Init(); err != nil {
		return old, err
	}
	if cfg == old {
		return old, nil
	}
	if old == nil {
		o.mode.configured = cfg.VimMode
	}
	if old != nil && cfg.fork.SharesHistory {
		cfg.history = old.history
	}
	o.cfg = cfg
	o.setPrompt(cfg.Prompt)
	cfg.openHistory()
	return old, nil
}

// SetPrompt changes the prompt, also that of a read in progress.
func (o *Operation) SetPrompt(prompt string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.setPrompt(prompt)
}

func (o *Operation) setPrompt(prompt string) {
	o.prompt = prompt
	if o.reading != nil {
		o.editor.SetPrompt(prompt)
	}
}

// SetMaskRune changes Config.MaskRune.
func (o *Operation) SetMaskRune(r rune) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.cfg.MaskRune = r
}

// SetBuffer replaces the line being edited, or between reads gives the next one its text.
func (o *Operation) SetBuffer(text string) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.reading == nil {
		o.preload = text
		return
	}
	o.reading.do(func(s *commands.State) { s.Replace(0, len(s.Text()), text) })
}

// SetVimMode switches between vi and emacs keys, whatever the user's init file chose.
func (o *Operation) SetVimMode(on bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.cfg.VimMode = on
	o.mode.switchTo(on)
	if o.reading != nil {
		command := o.mode.name() + "-editing-mode"
		o.reading.do(func(s *commands.State) { s.Run(command) })
	}
}

// IsEnableVimMode reports whether reads use vi keys, by the program's choice or the user's.
func (o *Operation) IsEnableVimMode() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.reading == nil && o.prepare(false) != nil {
		return o.cfg.VimMode
	}
	return o.mode.vi
}

// Close is [Instance.Close] without its error.
func (o *Operation) Close() { _ = o.close() }

func (o *Operation) close() error {
	o.mu.Lock()
	cfg, editor, archive, reading, wasClosed := o.cfg, o.editor, o.cfg.history, o.reading, o.closed
	o.closed, cfg.history = true, nil
	o.mu.Unlock()
	if wasClosed {
		return nil
	}
	var err error
	if editor != nil {
		err = editor.Close()
	}
	if reading != nil {
		reading.restoreFlow() // the program may exit before the read has returned
	}
	archive.close()
	return errors.Join(err, cfg.raw.Exit())
}
