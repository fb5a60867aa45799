package readline

import (
	"cmp"
	"context"
	"errors"
	"io"
	"sync/atomic"

	core "github.com/readline/readline"
	"github.com/readline/readline/commands"
)

// String returns the next line.
func (o *Operation) String() (string, error) { return o.read(nil) }

// Runes is String for runes.
func (o *Operation) Runes() ([]rune, error) {
	line, err := o.read(nil)
	if line == "" && err != nil {
		return nil, err
	}
	return []rune(line), err
}

// Slice is String for bytes, of which an error leaves none.
func (o *Operation) Slice() ([]byte, error) { return asBytes(o.read(nil)) }

// Password reads a line that is neither shown nor kept.
func (o *Operation) Password(prompt string) ([]byte, error) { return o.PasswordEx(prompt, nil) }

// PasswordEx is Password with a Listener.
func (o *Operation) PasswordEx(prompt string, l Listener) ([]byte, error) {
	cfg := o.GenPasswordConfig()
	cfg.Prompt, cfg.Listener = prompt, l
	return o.PasswordWithConfig(cfg)
}

// PasswordWithConfig reads one line with the prompt, mask, markers and callbacks of cfg. It reaches no history.
func (o *Operation) PasswordWithConfig(cfg *Config) ([]byte, error) {
	if err := cfg.Init(); err != nil {
		return nil, err
	}
	return asBytes(o.read(cfg))
}

// GenPasswordConfig returns the Config that Password uses.
func (o *Operation) GenPasswordConfig() *Config {
	cfg := o.GetConfig()
	return &Config{
		EnableMask: true, InterruptPrompt: noMarker, EOFPrompt: noMarker, HistoryLimit: -1,
		Stdout: cfg.Stdout, Stderr: cfg.Stderr,
	}
}

func asBytes(line string, err error) ([]byte, error) {
	if err != nil {
		return nil, err
	}
	return []byte(line), nil
}

// A read is one call for a line.
type read struct {
	op       *Operation
	editor   *core.Editor
	device   *device
	streams  *Config // whose input and hooks this read began with
	password *Config // overrides the Operation's, if not nil
	request  core.Request
	outer    string // the prompt to put back after a password
	owned    bool   // see Config.ownsLine

	typeaheads  []*typeahead
	restoreFlow func() // gives C-s and C-q back to the driver

	waiting  []commands.Func // for catchUp; guarded by op.mu
	editing  atomic.Bool     // the editor has the terminal, or is about to
	released atomic.Bool     // ExitRawMode has put the terminal's modes back
	erased   atomic.Bool     // Clean has taken the line off the screen
	collapse atomic.Bool     // the key in hand wants the candidates' shared start, if they have one

	keyState
	menuState
	pasteState
	paintState
}

// read returns the next line, which for a password follows that Config instead of the Operation's.
func (o *Operation) read(password *Config) (string, error) {
	o.turn.Lock()
	defer o.turn.Unlock()
	r, err := o.begin(password)
	if err != nil {
		return "", err
	}
	line, err := r.run()
	if err == nil && password == nil && !r.request.Secret && !r.config().DisableAutoSaveHistory {
		r.warn(o.SaveHistory(line))
	}
	return line, err
}

func (o *Operation) begin(password *Config) (*read, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.closed {
		return nil, io.EOF
	}
	cfg, prompt := o.cfg, o.prompt
	if password != nil {
		cfg, prompt = password, password.Prompt
	}
	owned := cfg.ownsLine(prompt)
	if err := o.prepare(owned); err != nil {
		return nil, err
	}
	r := &read{
		op: o, editor: o.editor, device: o.device, streams: o.cfg, password: password,
		outer: o.prompt, owned: owned, typeaheads: o.cfg.typeaheads(),
	}
	r.request = core.Request{
		Secret: cfg.EnableMask, Mask: cfg.MaskRune, Erase: cfg.UniqueEditLine, Begin: r.start, Ending: r.ending,
	}
	r.lines.Backlog, r.restoreFlow = o.device.backlog, o.device.disableFlowControl()
	o.prompt = prompt
	if password == nil {
		r.request.Text, o.preload = o.preload, ""
	}
	o.reading = r
	return r, nil
}

func (r *read) end() {
	r.restoreFlow()
	r.op.mu.Lock()
	defer r.op.mu.Unlock()
	r.op.reading = nil
	if r.password != nil {
		r.op.prompt = r.outer
	}
}

// run tells the Listener of the start and of the last key, neither of which the editor reports.
func (r *read) run() (line string, err error) {
	defer r.end()
	r.tell(0)
	r.op.mu.Lock()
	r.request.Prompt = r.op.prompt
	r.op.mu.Unlock()
	line, err = r.edit()
	if r.untold && !r.streams.fork.SkipsLastKey {
		r.tell(r.key)
	}
	return line, err
}

// edit runs the editor, and turns its results into chzyer/readline's.
func (r *read) edit() (line string, err error) {
	ctx, cancel := whileOpen(r.streams.Stdin)
	defer cancel()
	for _, source := range r.typeaheads {
		unwatch := source.watch(func() { r.editor.Do(r.catchUp) })
		defer unwatch()
	}
	if r.device.keys != nil {
		handOn := r.device.keys.takeOver()
		defer handOn()
	}
	if r.device.shown {
		exitRaw := r.device.makeRaw(r.streams)
		defer exitRaw()
	}
	r.editing.Store(true)
	defer r.editing.Store(false)
	line, err = r.editor.Read(ctx, r.request)
	switch {
	case err == nil:
		return r.lines.First(line), nil
	case errors.Is(err, core.ErrInterrupt):
		if r.request.Erase && r.device.shown && r.device.Interactive() {
			r.showAgain(line)
		}
		return line, ErrInterrupt
	case errors.Is(err, io.EOF) && r.device.keys != nil && (line != "" || r.secret != ""):
		// A stream's last line needs no newline.
		r.key, r.untold = CharEnter, true
		return line + r.secret, nil
	case errors.Is(err, io.EOF), errors.Is(err, core.ErrClosed), errors.Is(err, context.Canceled):
		return "", io.EOF
	}
	return "", err
}

func (r *read) config() *Config {
	if r.password != nil {
		return r.password
	}
	return r.op.GetConfig()
}

// do has f run as a command of this read. It needs op.mu.
func (r *read) do(f commands.Func) {
	r.waiting = append(r.waiting, f)
	r.editor.Do(r.catchUp)
}

// start runs before the first key.
func (r *read) start(s *commands.State) {
	if line, ok := r.device.backlog.Next(); ok {
		r.enterPasted(s, line)
		return
	}
	r.catchUp(s)
}

// catchUp hands the editor all that has come for it, which it would have dropped before its read began.
func (r *read) catchUp(s *commands.State) {
	r.op.mu.Lock()
	waiting := r.waiting
	r.waiting = nil
	r.editor.SetPrompt(r.op.prompt)
	r.op.mu.Unlock()
	for _, f := range waiting {
		f(s)
	}
	r.typeAhead(s)
}

// ending returns what is printed after the line.
func (r *read) ending(err error) string {
	var marker string
	cfg := r.config()
	switch {
	case errors.Is(err, core.ErrInterrupt):
		marker = cmp.Or(cfg.InterruptPrompt, defaultInterrupt)
	case errors.Is(err, io.EOF) && r.untold:
		marker = cmp.Or(cfg.EOFPrompt, defaultEOF)
	}
	if marker == noMarker {
		marker = ""
	}
	return r.paintMarker(marker) + "\n"
}
