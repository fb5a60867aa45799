package prompt

import (
	"errors"
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/readline/readline/compat/internal/adapter"
	"github.com/readline/readline/compat/internal/tty"
	"github.com/readline/readline/term"
)

// pollInterval is how long a ConsoleParser that had nothing is left alone.
const pollInterval = 10 * time.Millisecond

// A device is the Terminal that a Prompt's parser and writer amount to.
type device struct {
	terminal *term.Terminal
	backlog  *adapter.Backlog
	keyboard *os.File      // nil with a parser of the program's own
	parser   ConsoleParser // nil without one
}

func openDevice(parser ConsoleParser, writer ConsoleWriter) device {
	keyboard := os.Stdin
	switch own := parser.(type) {
	case nil:
	case *PosixParser:
		keyboard = own.file
	default:
		remote := term.NewRemote(&parserStream{parser: parser}, screenOf(writer), "xterm", term.Size{})
		return device{terminal: remote, backlog: new(adapter.Backlog), parser: parser}
	}
	d := device{keyboard: keyboard, backlog: adapter.BacklogOf(keyboard)}
	screen := screenOf(writer)
	switch _, isFile := screen.(*os.File); {
	case !tty.Is(keyboard):
		d.terminal = pipeOf(keyboard)
	case keyboard == os.Stdin && writer == nil:
		d.terminal = term.Standard()
	case isFile:
		d.terminal = term.New(keyboard, screen)
	default: // the program's writer is taken to lead to the keyboard's terminal
		fd, _ := tty.Descriptor(keyboard)
		d.terminal = term.New(keyboard, tty.Wrapper{Writer: screen, Descriptor: fd})
	}
	return d
}

func screenOf(writer ConsoleWriter) io.Writer {
	switch own := writer.(type) {
	case nil:
		return os.Stdout
	case *PosixWriter:
		return own.target()
	}
	return writerStream{writer}
}

// A pipe is input that is no terminal, with the Terminal that knows its encoding.
type pipe struct {
	file     *os.File
	terminal *term.Terminal
}

// lastPipe lets each call of Input, which makes a new Prompt, go on where the one before has stopped.
var lastPipe atomic.Pointer[pipe]

func pipeOf(file *os.File) *term.Terminal {
	last := lastPipe.Load()
	if last == nil || last.file != file {
		last = &pipe{file, term.New(file, io.Discard)}
		lastPipe.Store(last)
	}
	return last.terminal
}

// acquire does for a read what the editor does not, and returns what undoes it.
func (d device) acquire() (release func(), err error) {
	switch {
	case d.parser != nil:
		if err := d.parser.Setup(); err != nil {
			return nil, err
		}
		d.followSize()
		return func() { _ = d.parser.TearDown() }, nil // a line is not lost for it, and the next Setup reports a broken parser
	case d.terminal.Interactive():
		return tty.DisableFlowControl(d.keyboard), nil
	}
	return func() {}, nil
}

// followSize asks the program's parser for the size, since nothing tells when that changes.
func (d device) followSize() {
	if d.parser == nil {
		return
	}
	if size := d.parser.GetWinSize(); size != nil {
		if now := (term.Size{Cols: int(size.Col), Rows: int(size.Row)}); now != d.terminal.Size() {
			d.terminal.Resize(now)
		}
	}
}

// A writerStream is a ConsoleWriter as an io.Writer.
type writerStream struct{ writer ConsoleWriter }

func (s writerStream) Write(p []byte) (int, error) {
	s.writer.WriteRaw(p)
	return len(p), s.writer.Flush()
}

// A parserStream is a ConsoleParser as an io.Reader that blocks.
type parserStream struct {
	parser  ConsoleParser
	ready   []byte
	closed  bool
	expired atomic.Bool
}

// SetReadDeadline is how package term ends a pending Read: with a time that has passed.
func (s *parserStream) SetReadDeadline(deadline time.Time) error {
	s.expired.Store(!deadline.IsZero())
	return nil
}

func (s *parserStream) Read(p []byte) (int, error) {
	for len(s.ready) == 0 {
		if s.closed {
			return 0, io.EOF
		}
		if s.expired.Load() {
			return 0, os.ErrDeadlineExceeded
		}
		keys, err := s.parser.Read()
		s.closed = errors.Is(err, io.EOF) || errors.Is(err, io.ErrClosedPipe) || errors.Is(err, os.ErrClosed)
		if string(keys) != "\x00" && (err == nil || s.closed) {
			s.ready = keys
		}
		if len(s.ready) == 0 && !s.closed {
			time.Sleep(pollInterval)
		}
	}
	n := copy(p, s.ready)
	s.ready = s.ready[n:]
	return n, nil
}
