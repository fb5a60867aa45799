package cobrashell

import (
	"bytes"
	"context"
	"io"
	"sync"
)

// typeAhead holds the lines that a remote user has typed while a command ran.
// Those that the command does not read are the next commands.
type typeAhead struct {
	mu      sync.Mutex
	lines   bytes.Buffer
	ended   bool          // no more will come for this command
	changed chan struct{} // wakes the command's reader
}

func (a *typeAhead) update(change func()) {
	a.mu.Lock()
	defer a.mu.Unlock()
	change()
	select {
	case a.changed <- struct{}{}:
	default:
	}
}

func (a *typeAhead) add(line string) { a.update(func() { a.lines.WriteString(line + "\n") }) }
func (a *typeAhead) clear()          { a.update(a.lines.Reset) }
func (a *typeAhead) end()            { a.update(func() { a.ended = true }) }

func (a *typeAhead) next() (line string, ok bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	line, err := a.lines.ReadString('\n')
	if err != nil {
		return "", false
	}
	return line[:len(line)-1], true
}

// open returns the input of the command whose context is ctx.
func (a *typeAhead) open(ctx context.Context) io.Reader {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.ended, a.changed = false, make(chan struct{}, 1)
	return commandInput{ctx, a, a.changed}
}

type commandInput struct {
	ctx     context.Context
	ahead   *typeAhead
	changed chan struct{}
}

func (in commandInput) Read(p []byte) (int, error) {
	for in.ctx.Err() == nil {
		n, ended := in.ahead.readLine(p)
		switch {
		case n > 0 || len(p) == 0:
			return n, nil
		case ended:
			return 0, io.EOF
		}
		select {
		case <-in.changed:
		case <-in.ctx.Done():
		}
	}
	return 0, in.ctx.Err()
}

// readLine takes no more than one line, as a read from a tty does.
func (a *typeAhead) readLine(p []byte) (n int, ended bool) {
	a.mu.Lock()
	defer a.mu.Unlock()
	length := bytes.IndexByte(a.lines.Bytes(), '\n') + 1
	return copy(p, a.lines.Next(min(length, len(p)))), a.ended
}
