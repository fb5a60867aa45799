package readline

import (
	"io"
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// The streams that Config.Init fills in.
var (
	Stdin  io.ReadCloser  = os.Stdin
	Stdout io.WriteCloser = os.Stdout
	Stderr io.WriteCloser = os.Stderr
)

// standard is the Instance behind the package's own functions.
var standard = sync.OnceValue(func() *Instance {
	instance, _ := NewEx(&Config{DisableAutoSaveHistory: true}) // only a nil Config fails
	return instance
})

// Line reads a line from the standard input. AddHistory keeps it.
func Line(prompt string) (string, error) {
	standard().SetPrompt(prompt)
	return standard().Readline()
}

// Password reads a line from the standard input without showing it.
func Password(prompt string) ([]byte, error) { return standard().ReadPassword(prompt) }

// AddHistory adds an entry to the history of Line.
func AddHistory(entry string) error { return standard().SaveHistory(entry) }

// SetHistoryPath keeps the history of Line in a file, or for "" in memory.
func SetHistoryPath(path string) { standard().SetHistoryPath(path) }

// SetAutoComplete sets the completer of Line.
func SetAutoComplete(completer AutoCompleter) { standard().Config.AutoComplete = completer }

// CaptureExitSignal has each SIGINT and SIGTERM call f instead of ending the process.
func CaptureExitSignal(f func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		for range signals {
			f()
		}
	}()
}
