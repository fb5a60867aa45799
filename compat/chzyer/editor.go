package readline

import (
	"os"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/history"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/style"
)

// defaults are chzyer/readline's ways. Programs count on the prompt replacing an unfinished row of their output.
const defaults = `
set keep-partial-line off
set completion-menu on
`

// wordCommand begins the name of each command that has chzyer/readline's rule for words.
const wordCommand = "chzyer-"

// viInsertKeys are the emacs keys that chzyer/readline also has while vi inserts.
var viInsertKeys = map[string]string{
	"\x01": "beginning-of-line", "\x02": "backward-char", "\x05": "end-of-line", "\x06": "forward-char",
	"\x0b": "kill-line", "\x0c": "clear-screen", "\x0e": "next-history", "\x10": "previous-history",
}

// editorBasis is what an editor cannot change once it is made.
type editorBasis struct {
	device     *device
	history    *history.History
	searchFold bool
	owned      bool // see Config.ownsLine
}

// editingMode weighs the program's choice of keys against the user's.
type editingMode struct {
	configured bool // Config.VimMode when last seen
	switched   bool // the program has changed it since the start, which overrides the init file
	stale      bool // the editor has yet to hear of that
	vi         bool // what the editor uses
}

func (m *editingMode) switchTo(vi bool) {
	*m = editingMode{configured: vi, switched: true, stale: true, vi: vi}
}

// name returns the program's choice as a value of editing-mode.
func (m *editingMode) name() string {
	if m.configured {
		return "vi"
	}
	return "emacs"
}

// prepare brings the editor up to date with the Config. It needs mu, and no read in progress.
func (o *Operation) prepare(owned bool) error {
	cfg := o.cfg
	if err := cfg.Init(); err != nil {
		return err
	}
	if cfg.VimMode != o.mode.configured {
		o.mode.switchTo(cfg.VimMode)
	}
	o.device = deviceFor(cfg, o.device)
	basis := editorBasis{device: o.device, history: cfg.openHistory().recalled, searchFold: cfg.HistorySearchFold, owned: owned}
	if basis != o.basis {
		editor, err := core.New(o.options(basis))
		if err != nil {
			return err
		}
		bindProbe(editor.Config())
		if owned {
			bindOwnedKeys(editor.Config())
		}
		o.editor, o.basis = editor, basis
		o.mode.stale = o.mode.switched
	}
	settings := o.editor.Config()
	if o.mode.stale {
		if err := settings.Set("editing-mode", o.mode.name()); err != nil {
			return err
		}
		o.mode.stale = false
	}
	o.mode.vi = settings.Text("editing-mode") == "vi"
	return nil
}

// options route the editor's callbacks to the read in progress, which only the reading goroutine changes.
func (o *Operation) options(basis editorBasis) core.Options {
	opts := adapter.Options(basis.device.Terminal)
	adapter.Words{IsBreak: IsWordBreak, StopsAtStart: true}.Bind(&opts, wordCommand)
	for key, command := range viInsertKeys {
		adapter.Bind(&opts, keymap.ViInsert, command, key)
	}
	adapter.BindInserting(&opts, "menu-select", selectFirst)
	opts.Defaults += defaults + o.cfg.fork.Defaults + "set editing-mode " + o.mode.name() + "\n"
	opts.Commands["accept-line"] = func(s *commands.State) { o.reading.accept(s) }
	opts.Commands["interrupt"] = func(s *commands.State) { o.reading.interrupt(s) }
	opts.History, opts.Completer = basis.history, completer{o}
	opts.OnError = func(err error) { o.reading.warn(err) }
	opts.Highlight = func(s core.Status) []style.Span { return o.reading.highlight(s) }
	opts.Hint = func(core.Status) string { return o.reading.painting.addition }
	opts.Display = func(core.Status) (string, int) { return o.reading.painting.text, o.reading.painting.point }
	opts.BeforeKey = func(s *commands.State) bool { return o.reading.beforeKey(s) }
	opts.AfterKey = func(s *commands.State) { o.reading.afterKey(s) }
	if basis.searchFold {
		opts.Defaults += "set search-ignore-case on\n"
	}
	if basis.owned {
		opts.InitFile = os.DevNull
		opts.Defaults += ownedDefaults
	}
	if !basis.device.shown { // a script means the same to every user
		opts.InitFile = os.DevNull
		opts.Getenv = func(string) string { return "" }
	}
	return opts
}
