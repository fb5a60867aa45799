package readline

import (
	"context"

	"github.com/readline/readline/internal/cluster"
	"github.com/readline/readline/internal/device"
)

// beginRead tells the terminal of a read, and returns the function to call when it ends.
func (e *Editor) beginRead(ctx context.Context) (end func()) {
	stopWaking := context.AfterFunc(ctx, e.term.Wake)
	e.reader = device.Reader{
		Context:    ctx,
		SignalKeys: !e.term.Interactive(),
		Charset:    cluster.CharsetOf(e.opts.Getenv),
	}
	if cluster.MayBeLegacy(cluster.Locale(e.opts.Getenv)) { // the keys decide
		e.reader.OnLegacyByte = func() { _ = e.Config().Set("byte-oriented", "on") } // the name and the value are valid
	}
	e.term.SetReader(e.reader)
	return func() {
		stopWaking()
		e.term.SetReader(device.Reader{})
		e.reportLegacyHistory() // the file may have been loading when the read began, and this read may be the last
	}
}

// reportLegacyHistory tells, once, of a history file that is not in the encoding of the terminal.
// Its bytes stay as they are, since another program may own the file.
func (e *Editor) reportLegacyHistory() {
	if e.Config().On("byte-oriented") || cluster.MayBeLegacy(cluster.Locale(e.opts.Getenv)) {
		return
	}
	if err := e.opts.History.TakeWarning(); err != nil {
		e.report(err)
	}
}

// unseen reports whether the user has turned echo off, as with stty -echo.
// As in GNU Readline, the line is then edited with nothing shown but the prompt.
func (e *Editor) unseen() bool { return e.term.Found().EchoOff }
