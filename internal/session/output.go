package session

import (
	"bytes"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/stream"
	"github.com/readline/readline/term"
)

const (
	// maxPartial is how long a line of output may grow before it is printed unfinished.
	maxPartial = 1 << 20
	// maxQueued is how far writers may run ahead of a terminal that has stopped reading.
	maxQueued = 64 << 10
	// maxQueuedOnLoan is how much they may write while the terminal is lent.
	maxQueuedOnLoan = 16 << 20
	// lingerTime is how long an unfinished line waits for the next read, in which it can go on.
	lingerTime = 100 * time.Millisecond
)

// output takes what the program writes. While it is held, that is queued for the driving turn to print; otherwise
// the writer prints it. It is safe for concurrent use.
type output struct {
	term    *term.Terminal
	to      io.Writer // the terminal, or the standard output if that is redirected
	follows bool      // it goes to a screen, so its style is tracked and nothing is sent in part
	wraps   bool
	metrics cluster.Metrics

	// printing is held while output goes to the terminal, which keeps writers from running far ahead.
	// No callback runs then, so a writer that waits for it cannot be waiting for itself.
	printing sync.Mutex

	mu       sync.Mutex
	returned sync.Cond // the terminal is no longer on loan
	held     bool
	onLoan   bool
	closed   bool
	changed  bool // since the last collect
	flushing bool
	queue    []byte       // while not held: an unfinished line that lingers
	linger   *time.Timer  // prints that line
	cut      []byte       // the start of a character or a sequence, which follows the queue
	style    stream.Style // at the start of the queue
	styleOn  bool         // the terminal has that style on
	wrapper  stream.Wrapper
	notices  string // the library's own messages, where the program's output is redirected
}

func (o *output) init(terminal *term.Terminal, wraps bool, metrics cluster.Metrics) {
	o.term, o.to, o.metrics, o.returned.L = terminal, terminal, metrics, &o.mu
	if redirected := terminal.Traits().Redirected; redirected != nil {
		o.to = redirected
	} else {
		o.follows = terminal.Interactive()
	}
	o.wraps = wraps && o.follows
}

func (o *output) redirected() bool { return o.to != io.Writer(o.term) }

func (o *output) write(p []byte) (int, error) {
	o.mu.Lock()
	for o.onLoan && !o.closed && len(o.queue) > maxQueuedOnLoan {
		o.returned.Wait()
	}
	behind := o.held && !o.onLoan && len(o.queue)+len(p) > maxQueued
	o.mu.Unlock()

	o.printing.Lock()
	defer o.printing.Unlock()
	if o.redirected() && o.term.Traits().Drain == nil { // a file, which cannot disturb the frame
		return o.to.Write(p)
	}
	if behind {
		_, _ = o.term.Write(nil) // it waits for a paint that is stuck, and has nothing to fail at
	}
	due := o.enqueue(p)
	if len(due) == 0 {
		return len(p), nil
	}
	n, err := o.to.Write(due)
	if err != nil {
		return max(min(n-len(due)+len(p), len(p)), 0), err
	}
	return len(p), nil
}

// enqueue adds p to the queue, and returns what need not wait.
func (o *output) enqueue(p []byte) (due []byte) {
	o.mu.Lock()
	defer o.mu.Unlock()
	lingers := len(o.queue) > 0
	if o.follows {
		if len(o.cut) > 0 {
			p = append(o.cut, p...)
		}
		whole := stream.Whole(p)
		p, o.cut = p[:whole], bytes.Clone(p[whole:])
	}
	switch {
	case o.wraps:
		o.queue = o.wrapper.Append(o.queue, string(p), o.term.Size().Cols, o.metrics)
	case !o.held && !lingers:
		return o.styled(p)
	default:
		o.queue = append(o.queue, p...)
	}
	if o.held {
		o.changed = true
		o.term.Wake()
		return nil
	}
	return o.styled(o.take(!lingers))
}

// take returns the queue's whole lines, or all of it. It needs mu held.
func (o *output) take(all bool) []byte {
	n := len(o.queue)
	if !all {
		n = bytes.LastIndexByte(o.queue, '\n') + 1
	}
	if len(o.queue)-n > maxPartial {
		o.queue = append(o.queue, '\n')
		n = len(o.queue)
	}
	taken := o.queue[:n:n]
	if n > 0 {
		o.queue = bytes.Clone(o.queue[n:])
	}
	return taken
}

// styled returns text as it is sent while no frame is on the screen. It needs mu held.
func (o *output) styled(text []byte) []byte {
	if !o.follows || len(text) == 0 {
		return text
	}
	on := ""
	if !o.styleOn {
		on, o.styleOn = o.style.On(), true
	}
	if bytes.IndexByte(text, esc[0]) >= 0 {
		o.style.Follow(string(text))
	}
	if on == "" {
		return text
	}
	return append([]byte(on), text...)
}

// A delivery is the output since the last one.
type delivery struct {
	style   stream.Style // at its start
	lines   string
	partial string // the unfinished line after them, which stays queued
	flush   bool   // the frame is to be taken away while all that is queued is printed
}

// collect returns what is to be printed above the frame, if anything has changed.
func (o *output) collect() (d delivery, changed bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.changed {
		return d, false
	}
	d.style, d.flush, d.lines = o.style, o.flushing, o.notices
	if o.redirected() {
		d.flush = d.flush || bytes.IndexByte(o.queue, '\n') >= 0 || len(o.queue) > maxPartial
	} else {
		d.lines, d.partial = string(o.take(false)), string(o.queue)
		o.style.Follow(d.lines)
	}
	o.changed, o.flushing, o.notices = false, false, ""
	return d, true
}

func (o *output) whilePrinting(f func()) {
	o.printing.Lock()
	defer o.printing.Unlock()
	f()
}

// drop forgets the start of the unfinished line, which has been printed for good.
func (o *output) drop(n int) {
	o.mu.Lock()
	defer o.mu.Unlock()
	n = min(n, len(o.queue))
	o.style.Follow(string(o.queue[:n]))
	o.queue = o.queue[n:]
}

// tell prints the library's own lines on the terminal, even if the program's output goes elsewhere.
func (o *output) tell(lines string) {
	if !o.redirected() {
		_, _ = o.write([]byte(lines)) // nobody is left to tell
		return
	}
	o.mu.Lock()
	held := o.held
	if held {
		o.notices, o.changed = o.notices+lines, true
		o.term.Wake()
	}
	o.mu.Unlock()
	if !held {
		_, _ = io.WriteString(o.term, lines)
	}
}

// visibleLines returns text as whole lines, with its control characters escaped.
func visibleLines(text string) string {
	var lines strings.Builder
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		lines.WriteString(cluster.Visible(line) + "\n")
	}
	return lines.String()
}

// flush has an unfinished line printed for good.
func (o *output) flush() {
	o.mu.Lock()
	held, lingers := o.held, len(o.queue) > 0
	if held && !o.onLoan {
		o.changed, o.flushing = true, true
		o.term.Wake()
	}
	o.mu.Unlock()
	if !held && lingers {
		o.printLingering()
	}
}

// close ends all waiting, and reports whether anything is left to print.
func (o *output) close() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.closed = true
	o.queue, o.cut = append(o.queue, o.cut...), nil
	o.returned.Broadcast()
	return len(o.queue) > 0
}

// hold makes output queue from now on, and turns its style off.
func (o *output) hold(onLoan bool) {
	o.print(func() (off []byte) {
		if o.styleOn {
			off = []byte(o.style.Off())
		}
		if o.linger != nil {
			o.linger.Stop()
		}
		if len(o.queue) == 0 {
			o.wrapper = stream.Wrapper{} // the frame begins a row
		}
		o.held, o.onLoan, o.styleOn, o.changed = true, onLoan, false, len(o.queue)+len(o.notices) > 0
		o.returned.Broadcast()
		return off
	})
}

// release prints what is queued, and lets output through from now on. If another read is likely to follow,
// an unfinished line lingers, so that a stream of words is not broken by the gap between the two.
func (o *output) release(readFollows bool) {
	o.print(func() []byte {
		if !o.held {
			return nil
		}
		o.held, o.onLoan, o.flushing = false, false, false
		o.returned.Broadcast()
		due := o.take(!readFollows || o.closed || o.redirected())
		if len(o.queue) > 0 {
			o.linger = time.AfterFunc(lingerTime, o.printLingering)
		}
		return o.styled(due)
	})
}

func (o *output) printLingering() {
	o.print(func() []byte {
		if o.held {
			return nil
		}
		return o.styled(o.take(true))
	})
}

// print writes what take returns. It calls take with mu held.
func (o *output) print(take func() []byte) {
	o.printing.Lock()
	defer o.printing.Unlock()
	o.mu.Lock()
	due := take()
	o.mu.Unlock()
	if len(due) > 0 {
		_, _ = o.to.Write(due) // its writers have been answered; the next write meets the error
	}
}
