package readline

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/history"
	"github.com/readline/readline/style"
)

// An Operation does the work of an Instance, whose methods of the same names describe these.
type Operation struct {
	turn          sync.Mutex // held for a whole read
	pastedLines   []string   // accepted, and not yet returned; guarded by turn
	completing    sync.Mutex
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

// editorBasis is what an editor cannot change once it is made.
type editorBasis struct {
	device     *device
	history    *history.History
	searchFold bool
}

// editingMode weighs the program's choice of keys against the user's.
type editingMode struct {
	configured bool // Config.VimMode when last seen
	switched   bool // the program has changed it since the start, which overrides the init file
	stale      bool // the editor has yet to hear of that
	vi         bool // what the editor uses
}

func (m *editingMode) switchTo(vi bool) { *m = editingMode{vi, true, true, vi} }

func (m *editingMode) name() string {
	if m.configured {
		return "vi"
	}
	return "emacs"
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
	if err := cfg.Init(); err != nil || cfg == old {
		return old, err
	}
	if old == nil {
		o.mode.configured = cfg.VimMode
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
	if o.prompt = prompt; o.reading != nil {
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
	if o.mode.switchTo(on); o.reading != nil {
		command := o.mode.name() + "-editing-mode"
		o.reading.do(func(s *commands.State) { s.Run(command) })
	}
}

// IsEnableVimMode reports whether reads use vi keys, by the program's choice or the user's.
func (o *Operation) IsEnableVimMode() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.reading == nil && o.prepare() != nil {
		return o.cfg.VimMode
	}
	return o.mode.vi
}

// Close is [Instance.Close] without its error.
func (o *Operation) Close() { _ = o.close() }

func (o *Operation) close() error {
	o.mu.Lock()
	cfg, editor, archive, again := o.cfg, o.editor, o.cfg.history, o.closed
	o.closed, cfg.history = true, nil
	o.mu.Unlock()
	if again {
		return nil
	}
	var err error
	if editor != nil {
		err = editor.Close()
	}
	archive.close()
	return errors.Join(err, cfg.raw.exit(), cfg.Stdin.Close())
}

// prepare brings the editor up to date with the Config. It needs mu, and no read in progress.
func (o *Operation) prepare() error {
	cfg := o.cfg
	if err := cfg.Init(); err != nil {
		return err
	}
	if cfg.VimMode != o.mode.configured {
		o.mode.switchTo(cfg.VimMode)
	}
	o.device = deviceFor(cfg, o.device)
	if basis := (editorBasis{o.device, cfg.openHistory().recalled, cfg.HistorySearchFold}); basis != o.basis {
		editor, err := core.New(o.options(basis))
		if err != nil {
			return err
		}
		bindProbe(editor.Config())
		o.editor, o.basis, o.mode.stale = editor, basis, o.mode.switched
	}
	settings := o.editor.Config()
	if o.mode.stale {
		if err := settings.Set("editing-mode", o.mode.name()); err != nil {
			return err
		}
	}
	o.mode.stale, o.mode.vi = false, settings.Text("editing-mode") == "vi"
	return nil
}

// options route the editor's callbacks to the read in progress, which only the reading goroutine changes.
func (o *Operation) options(basis editorBasis) core.Options {
	opts := core.Options{
		Name:     strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe"),
		Terminal: basis.device.Terminal,
		Getenv:   os.Getenv,
		// Programs count on the prompt replacing an unfinished row of their output.
		Defaults: "set keep-partial-line off\nset completion-menu on\nset editing-mode " + o.mode.name() + "\n",
		Commands: map[string]commands.Func{
			"accept-line": func(s *commands.State) { o.reading.accept(s) },
			"interrupt":   func(s *commands.State) { o.reading.interrupt(s) },
			"quit":        (*commands.State).Bell,
		},
		History: basis.history, ManualHistory: true,
		OnError:   func(err error) { o.reading.warn(err) },
		Completer: completer{o},
		Highlight: func(s core.Status) []style.Span { return o.reading.highlight(s) },
		Hint:      func(core.Status) string { return o.reading.addition },
		BeforeKey: func(s *commands.State) bool { return o.reading.beforeKey(s) },
		AfterKey:  func(s *commands.State) { o.reading.afterKey(s) },
	}
	if basis.searchFold {
		opts.Defaults += "set search-ignore-case on\n"
	}
	if !basis.device.shown { // a script means the same to every user
		opts.InitFile, opts.Getenv = os.DevNull, func(string) string { return "" }
	}
	return opts
}
