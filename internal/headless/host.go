package headless

import (
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/readline/readline/commands"
	"github.com/readline/readline/internal/drawing"
	"github.com/readline/readline/internal/engine"
	"github.com/readline/readline/internal/external"
	"github.com/readline/readline/view"
)

// Task is readline.Task.
type Task struct {
	Run     func() (apply func())
	Saves   bool
	Command []string
	Exited  func(error)
}

// errOwnsScreen is not a variable, since every program would format it when it starts.
func errOwnsScreen() error {
	return fmt.Errorf("the program has the terminal: %w", errors.ErrUnsupported)
}

// A read is the engine.Host of its editor. What a command prints stays under the line until the next key.

func (r *read) Size() (cols, rows int)        { return r.cols, max(r.belowRows, 1) }
func (r *read) InputWaits() bool              { return false }
func (r *read) Now() time.Time                { return time.Now() }
func (r *read) Stopped() bool                 { return false }
func (r *read) Bell()                         { r.ringing = true }
func (r *read) Leave(ending string)           { r.Print(printedLines(ending)) }
func (r *read) Print(lines []view.Line)       { r.printed = append(r.printed, lines...) }
func (r *read) Clear(bool)                    {}
func (r *read) Redraw()                       {}
func (r *read) Lend(func() error) error       { return errOwnsScreen() }
func (r *read) Suspend() error                { return errOwnsScreen() }
func (r *read) Quit() error                   { return errOwnsScreen() }
func (r *read) EnterCallback(engine.Callback) {}
func (r *read) LeaveCallback()                {}

func (r *read) Geometry() drawing.Geometry { return r.text.Geometry(r.editor.View()) }

func (r *read) Go(work func() engine.Result) {
	r.tasks = append(r.tasks, Task{Run: func() func() {
		result := work()
		return func() {
			if r == r.read && !r.editor.Done() {
				r.event(result.Deliver)
			} else if result.Panic != nil {
				r.report(result.LateError())
			}
		}
	}})
}

// Edit takes three tasks: to write the file, to run the editor, and to read the file.
func (r *read) Edit(text string, then func(string, error)) {
	suffix, limit, getenv := r.opts.EditorSuffix, r.opts.MaxBytes, r.profile.Config.Getenv
	finish := func(edit *external.Edit, exit error) {
		r.Go(func() engine.Result {
			text, err := edit.Finish(exit, limit)
			return engine.Result{Apply: func() { then(text, err) }}
		})
	}
	r.tasks = append(r.tasks, Task{Run: func() func() {
		edit, err := external.Begin(text, suffix, getenv)
		return func() {
			switch {
			case err != nil:
				r.event(func() { then("", err) })
			case r != r.read || !r.editor.Busy():
				finish(edit, errors.New("the edit was given up"))
			default:
				r.tasks = append(r.tasks, Task{Command: edit.Command, Exited: func(exit error) { finish(edit, exit) }})
			}
		}
	}})
}

// A historyQueue is the history's I/O that is still to be done. A task does all that is queued, so the order holds
// however the host runs its tasks, and one that the host drops holds up no other.
type historyQueue struct {
	running sync.Mutex // held during the I/O
	mu      sync.Mutex
	jobs    []func() []error
}

func (q *historyQueue) add(job func() []error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.jobs = append(q.jobs, job)
}

func (q *historyQueue) run() (failures []error) {
	q.running.Lock()
	defer q.running.Unlock()
	q.mu.Lock()
	jobs := q.jobs
	q.jobs = nil
	q.mu.Unlock()
	for _, job := range jobs {
		failures = append(failures, job()...)
	}
	return failures
}

// queueHistory has the history's I/O done by a task, after what has been queued before.
func (r *read) queueHistory(saves bool, work func(report func(error))) {
	saved := make(chan struct{})
	r.saved = saved
	r.history.add(func() (failures []error) {
		defer close(saved)
		work(func(err error) { failures = append(failures, err) })
		return failures
	})
	r.tasks = append(r.tasks, Task{Saves: saves, Run: func() func() {
		failures := r.history.run()
		return func() {
			for _, err := range failures {
				r.report(err)
			}
		}
	}})
}

func (r *read) report(err error) {
	if r.opts.OnError != nil {
		r.opts.OnError(err)
	} else {
		r.Do(func(s *commands.State) { s.Notify(err.Error()) })
	}
}
