package commands

import (
	"cmp"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/buffer"
	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/killring"
	"github.com/readline/readline/internal/line"
	"github.com/readline/readline/internal/menu"
	"github.com/readline/readline/internal/recall"
	"github.com/readline/readline/internal/vi"
	"github.com/readline/readline/keymap"
	"github.com/readline/readline/term"
	"github.com/readline/readline/view"
)

// shared is what all the reads of one editor have in common. Only one of them runs at a time.
type shared struct {
	setup  Setup
	config *config.Config
	table  func() table // built at the first need
	kept   *memory      // that of every read but a secret one, or one that interrupts another
	// leftover is the keys that were still queued when the last read ended, as of a macro with several lines.
	leftover keymap.Dispatcher
}

func newMemory(kills *killring.Ring) *memory { return &memory{kills: kills} }

// memory is what outlasts a read.
type memory struct {
	kills    *killring.Ring
	macros   macros
	viMemory vi.Memory
	browsing []*recall.Recall // of the reads that resume
	preload  string           // the text that the next of them starts with
	dropped  buffer.Clip      // the last text that one of them was interrupted in
}

// A policy is what a read allows. It is decided once, when the read begins.
type policy struct {
	secret   bool // nothing of the text is shown or kept
	settings bool // the user's keys and editing variables apply
	resumes  bool // it takes what the last such read left for it, and may leave something for the next
	suggests bool

	*engine.Options
}

// A read is the state that begins afresh with each read.
type read struct {
	allows policy
	*memory
	line   *line.Line
	recall *recall.Recall
	vi     *vi.Editor

	keys      keymap.Dispatcher
	keymap    string
	layers    [2]*keymap.Keymap // room for the result of keymaps
	modes     []mode
	special   term.SpecialKeys
	overwrite bool
	lastLine  promptLine

	invocation
	calls      calls
	paused     bool // no key followed the queued ones in time
	stall      stall
	alarm      alarm
	posted     []func() // commands that no key has invoked, which wait for a completer
	aside      bool     // one is running, and has changed nothing yet
	inCallback bool     // the application's code is running

	current, previous effects
	suggestion        suggestion

	refusal  *refusal
	question question // nil in a read of text
	arrival

	done bool
	err  error
}

// An invocation is how a command came to run.
type invocation struct {
	pressed string // the keys
	key     string // the last of them
	arg     argument
	pasted  *string // the paste that they were, if so
}

// effects are what a command leaves for the display, and for the command after it.
type effects struct {
	notice  []view.Line
	region  bool // the region is active
	blink   *int // where the cursor is shown for a moment
	aborted bool
	typed   bool // the word being typed has changed

	killed   bool
	yanked   *line.Range
	stuck    bool   // complete changed nothing, so the next one lists
	suffix   string // of the candidate just chosen, which the next key may take back
	column   *int   // that moves between lines aim for
	lastWord *lastWord
	search   *recall.TypedSearch
	cycle    *menu.Cycle
	oldCycle *menu.Cycle
	keyword  *line.Range
}

// begin makes the state that of a new read.
func (s *State) begin(start Start, opts *engine.Options) {
	ordinary := !start.Secret && !start.Question
	allows := policy{secret: start.Secret, settings: !start.Secret, resumes: ordinary && !opts.Interrupts, suggests: ordinary, Options: opts}
	r := &read{allows: allows, memory: s.kept, special: start.Keys, keymap: keymap.Secret}
	s.read = r
	guardCallbacks(s, opts)
	if opts.Interrupts {
		r.memory = newMemory(s.kept.kills)
	} else {
		r.keys, s.leftover = s.leftover, keymap.Dispatcher{}
	}
	r.keys.Typed = func(key string) { r.macros.record(key, r.line.Budget()) }
	buf := buffer.New("")
	switch {
	case r.allows.secret:
		r.memory, r.recall, buf = newMemory(new(killring.Ring)), recall.New(nil, nil), buffer.NewSecret()
	case r.allows.resumes:
		r.recall, start.Text, r.preload = r.recallFor(opts), cmp.Or(start.Text, r.preload), ""
	default:
		r.recall = recall.New(r.allows.History, r.allows.HistorySources)
	}
	r.line = line.New(buf, line.Rules{
		Bytewise: s.config.On("byte-oriented"), Charset: cluster.CharsetOf(s.config.Getenv), MultiLine: r.allows.IsComplete != nil || r.allows.MultiLine,
		Limit: opts.MaxBytes,
	})
	r.line.Refuse = func(err error) {
		s.keys.StopMacros()
		s.fail(err)
	}
	r.vi = vi.New(r.line, &r.viMemory, r.kills, viHost{s})
	r.question = newQuestion(s)
	r.line.Insert(start.Text)
	openEditingMode(s)
	bindSpecialKeys(s)
	r.recall.Settings = recallSettings(s)
	s.ringUnless(r.recall.Begin(r.line))
}

// end lets go of the read.
func (s *State) end() {
	s.leaveModes()
	if s.question != nil {
		s.question.leave(s)
	}
	s.suggestion.forget()
	s.vi.Close()
	s.recall.Settings = recallSettings(s)
	s.recall.End()
	if s.allows.secret {
		s.line.Buffer().Wipe()
	}
	openEditingMode(s)
	if s.err != nil {
		s.keys.StopMacros()
	}
	if !s.allows.Interrupts {
		s.leftover, s.leftover.Typed = s.keys, nil
	}
	s.rest(s.keymap)
}

// recallFor returns the place in a read's history. The last few histories keep theirs, with the edits to their entries.
func (m *memory) recallFor(read *engine.Options) *recall.Recall {
	const kept = 8
	for _, r := range m.browsing {
		if r.IsOf(read.History, read.HistorySources) {
			return r
		}
	}
	r := recall.New(read.History, read.HistorySources)
	m.browsing = append(m.browsing[max(len(m.browsing)-kept, 0):], r)
	return r
}

// rest makes the state that between reads.
func (s *State) rest(keymap string) {
	r := &read{allows: policy{settings: true, Options: &engine.Options{}}, memory: s.kept, keymap: keymap, done: true}
	r.line, r.recall = line.New(buffer.New(""), line.Rules{}), recall.New(nil, nil)
	r.vi = vi.New(r.line, &r.viMemory, r.kills, viHost{s})
	r.recall.Begin(r.line)
	s.read = r
}

// bindSpecialKeys gives the keys of stty their commands, except where the user has put a macro.
func bindSpecialKeys(s *State) {
	if s.allows.settings && !s.config.On("bind-tty-special-chars") {
		return
	}
	k := s.config.Keymap(s.keymap)
	for _, b := range [...]struct{ key, command string }{
		{s.special.Erase, "backward-delete-char"}, {s.special.Kill, "unix-line-discard"},
		{s.special.WordErase, s.conventions().wordErase}, {s.special.LiteralNext, "quoted-insert"},
	} {
		if b.key != "" {
			k.Impose(b.key, b.command)
		}
	}
}
