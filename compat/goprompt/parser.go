package prompt

import (
	"os"
	"strings"

	"github.com/readline/readline/term"
)

// A ConsoleParser is a source of keys, such as an SSH session. Setup and TearDown are called round the reading of
// each line. Read is called on another goroutine. It may block; if it returns an error, nothing or a lone NUL, it is
// tried again shortly, unless the error is io.EOF or says that the source is closed.
type ConsoleParser interface {
	Setup() error
	TearDown() error
	GetWinSize() *WinSize
	Read() ([]byte, error)
}

// A WinSize is the size of a terminal.
type WinSize struct {
	Row uint16
	Col uint16
}

// A PosixParser is the ConsoleParser for the process's terminal.
type PosixParser struct {
	file     *os.File
	terminal *term.Terminal
}

// NewStandardInputParser returns a parser for /dev/tty, or if there is none for the standard input. Give it to
// [OptionParser] in a program that prompts while its standard input is a pipe.
func NewStandardInputParser() *PosixParser {
	file, err := os.OpenFile("/dev/tty", os.O_RDWR, 0)
	screen := file
	if err != nil {
		file, screen = os.Stdin, os.Stdout
	}
	return &PosixParser{file, term.New(file, screen)}
}

// Setup turns off the terminal's echo, line editing and signal keys.
func (t *PosixParser) Setup() error { return t.terminal.Acquire(term.Modes{}) }

// TearDown gives the terminal the modes that Setup found.
func (t *PosixParser) TearDown() error { return t.terminal.Release() }

// GetWinSize returns the size of the terminal.
func (t *PosixParser) GetWinSize() *WinSize {
	size := t.terminal.Size()
	return &WinSize{Row: uint16(size.Rows), Col: uint16(size.Cols)}
}

// Read returns the bytes of one key. It does not wait: if there is none, the error is [os.ErrDeadlineExceeded].
func (t *PosixParser) Read() ([]byte, error) {
	event, err := t.terminal.Next(0)
	keys := event.Text
	if keys == "" {
		keys = strings.Join(t.terminal.TakeHeld(), "")
	}
	if keys == "" && err == nil {
		err = os.ErrDeadlineExceeded
	}
	return []byte(keys), err
}
