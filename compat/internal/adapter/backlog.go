package adapter

import (
	"io"
	"os"
	"runtime"
	"strings"
	"sync"
	"weak"
)

// A Backlog holds the pasted lines that the user has accepted and no read has returned yet.
// It is safe for concurrent use.
type Backlog struct {
	mu    sync.Mutex
	lines []string
}

// backlogs maps the weak pointer of each file in use to its Backlog.
var backlogs sync.Map

// BacklogOf returns the Backlog of an input. All readers of a file share one, as they would share its unread
// bytes, because some programs make a new editor for each line. Any other input gets a new one.
func BacklogOf(in io.Reader) *Backlog {
	file, _ := in.(*os.File)
	if file == nil {
		return new(Backlog)
	}
	key := weak.Make(file)
	backlog, known := backlogs.LoadOrStore(key, new(Backlog))
	if !known {
		runtime.AddCleanup(file, func(key weak.Pointer[os.File]) { backlogs.Delete(key) }, key)
	}
	return backlog.(*Backlog)
}

// keepRest returns the first line of text, and keeps the others.
func (b *Backlog) keepRest(text string) (first string) {
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	b.mu.Lock()
	defer b.mu.Unlock()
	b.lines = append(b.lines, lines[1:]...)
	return lines[0]
}

// Empty reports whether no line is waiting.
func (b *Backlog) Empty() bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return len(b.lines) == 0
}

// Next takes the oldest line, if there is one.
func (b *Backlog) Next() (line string, ok bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(b.lines) == 0 {
		return "", false
	}
	line = b.lines[0]
	b.lines[0] = "" // it may be a password
	b.lines = b.lines[1:]
	return line, true
}
