package tealine

import (
	"slices"
	"sync"

	tea "charm.land/bubbletea/v2"

	"github.com/readline/readline"
)

// A SubmitMsg says that the user has entered a text. The input has begun a new one, and the history has this one,
// so the program may quit. The messages of one input come in the order of the keys.
type SubmitMsg struct {
	Text string
	source
}

// A CancelMsg says that the user has given a text up. The input has begun a new one.
type CancelMsg struct {
	Text string
	// Err is [readline.ErrInterrupt] for C-c, io.EOF for C-d in an empty text, or what a command gave State.Finish.
	Err error
	source
}

type source struct{ editor *editor }

// From reports whether the message is that input's.
func (s source) From(input Model) bool { return s.editor == input.editor }

// A resultMsg brings what a command has done back to its editor.
type resultMsg struct {
	editor *editor
	apply  func() // nil once it has been called, since a program may give the message to each of its inputs
}

func (r *resultMsg) take() tea.Cmd {
	if apply := r.apply; apply != nil {
		r.apply = nil
		apply()
	}
	return r.editor.commands()
}

// wake is a command that only brings about an Update.
func (e *editor) wake() tea.Msg { return &resultMsg{editor: e} }

// commands returns all that the editor has for the program to run.
func (e *editor) commands() tea.Cmd {
	e.collect()
	cmds := e.tasks
	e.tasks = nil
	if e.frame(); e.bell {
		e.bell, cmds = false, append(cmds, tea.Raw("\a"))
	}
	return tea.Batch(cmds...)
}

// collect takes the input's tasks and results. A macro may have ended several reads.
func (e *editor) collect() {
	for {
		text, done, err := e.input.Result()
		if done {
			e.input.Begin(readline.Request{Prompt: e.prompt})
		}
		for _, task := range e.input.Tasks() {
			e.queue(task)
		}
		if !done {
			return
		}
		var msg tea.Msg = SubmitMsg{Text: text, source: source{e}}
		if err != nil {
			msg = CancelMsg{Text: text, Err: err, source: source{e}}
		}
		e.outbox.add(func() tea.Msg { return msg })
		e.tasks = append(e.tasks, e.outbox.send)
	}
}

func (e *editor) queue(task readline.Task) {
	run := func() tea.Msg { return &resultMsg{e, task.Run()} }
	switch {
	case task.Run == nil:
		e.tasks = append(e.tasks, e.edit(task))
	case task.Saves:
		e.outbox.add(run)
	default:
		e.tasks = append(e.tasks, run)
	}
}

// An outbox holds commands whose messages must arrive in order. Bubble Tea runs those of different Updates at
// the same time, so two lines that are typed ahead could else change places.
type outbox struct {
	mu      sync.Mutex
	waiting []tea.Cmd
	sending bool // a sequence is under way, and will go on with what is waiting
}

func (o *outbox) add(cmd tea.Cmd) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.waiting = append(o.waiting, cmd)
}

// send is the command that empties the outbox.
func (o *outbox) send() tea.Msg {
	o.mu.Lock()
	under := o.sending
	o.sending = true
	o.mu.Unlock()
	if under {
		return nil
	}
	return o.next()
}

func (o *outbox) next() tea.Msg {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.sending = len(o.waiting) > 0; !o.sending {
		return nil
	}
	cmds := slices.Concat(o.waiting, []tea.Cmd{o.next})
	o.waiting = nil
	return tea.Sequence(cmds...)()
}
