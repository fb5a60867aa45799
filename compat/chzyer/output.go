package readline

import (
	"bytes"
	"io"
	"strings"

	"github.com/readline/readline/style"
)

const eraseRow = "\r\x1b[K"

// Stdout returns a writer to Config.Stdout whose output appears above the line being edited.
func (o *Operation) Stdout() io.Writer { return output{op: o} }

// Stderr returns a writer to Config.Stderr whose output appears above the line being edited.
func (o *Operation) Stderr() io.Writer { return output{op: o, toStderr: true} }

type output struct {
	op       *Operation
	toStderr bool
}

func (w output) Write(p []byte) (int, error) {
	cfg := w.op.GetConfig()
	target := cfg.Stdout
	if w.toStderr {
		target = cfg.Stderr
	}
	r := w.op.onScreen()
	switch {
	case r == nil:
		return writeEscapes(target, p)
	case !r.device.shows(target): // it may still reach the screen, as through tee
		w.op.Clean()
		defer w.op.Refresh()
		return writeEscapes(target, p)
	case movesCursor(string(p[bytes.LastIndexByte(p, '\n')+1:])):
		defer r.editor.Flush()
	}
	return r.editor.Write(p)
}

// movesCursor reports whether an unfinished line of output is a program's own drawing, which cannot wait for a newline.
func movesCursor(line string) bool {
	for start, end := range escapeSequences(line) {
		if line[start+1] == '[' && strings.ContainsAny(line[end-1:end], "ABEFHJfhl") {
			return true
		}
	}
	return false
}

func (o *Operation) current() *read {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.reading
}

// onScreen returns the read whose line is on the screen, or nil.
func (o *Operation) onScreen() *read {
	if r := o.current(); r != nil && r.editing.Load() && r.device.shown && r.device.Interactive() {
		return r
	}
	return nil
}

// Refresh draws the line being edited again.
func (o *Operation) Refresh() {
	if r := o.onScreen(); r != nil {
		r.erased.Store(false)
		r.editor.Refresh()
		r.editor.Flush()
	}
}

// Clean erases the cursor's row. A line being edited comes back at the next key or Refresh.
func (o *Operation) Clean() {
	if r := o.onScreen(); r != nil {
		r.erased.Store(true)
	}
	o.control(eraseRow)
}

// SetTitle names the terminal's window.
func (o *Operation) SetTitle(title string) { o.control("\x1b]2;" + style.Visible(title) + "\a") }

// control sends a sequence straight to the screen, if there is one.
func (o *Operation) control(sequence string) {
	if r := o.onScreen(); r != nil {
		_, _ = io.WriteString(r.device, sequence) // the read reports a broken output
	} else if cfg := o.GetConfig(); cfg.interactive() {
		_, _ = writeEscapes(cfg.screen(), []byte(sequence)) // so will the next
	}
}
