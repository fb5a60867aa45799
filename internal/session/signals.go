package session

import (
	"os"
	"os/signal"
	"sync/atomic"
	"time"

	"github.com/readline/readline/term"
)

// RestoreOnSignal has the fatal signals caught while the terminal is held.
func (s *Session) RestoreOnSignal() { s.guard.wanted.Store(true) }

// A signalGuard keeps a fatal signal waiting while the terminal is held.
type signalGuard struct {
	wanted atomic.Bool
	caught atomic.Bool // the driving turn is asked to give the terminal back

	stopping, stopped chan struct{} // nil unless it is watching
}

func (g *signalGuard) start(terminal *term.Terminal) {
	if !g.wanted.Load() || len(fatalSignals()) == 0 || !terminal.Traits().Local {
		return
	}
	signals := subscribe(fatalSignals())
	stopping, stopped := make(chan struct{}), make(chan struct{})
	g.stopping, g.stopped = stopping, stopped
	go func() {
		defer close(stopped)
		var fatal os.Signal
		select {
		case fatal = <-signals:
			g.awaitRelease(terminal, stopping)
		case <-stopping:
		}
		signal.Stop(signals)
		if fatal == nil && len(signals) > 0 {
			fatal = <-signals
		}
		if fatal != nil {
			raise(fatal)
		}
	}()
}

// awaitRelease asks the driving turn to leave the line tidily. That may be stuck in a callback or a write,
// and neither may keep the program alive.
func (g *signalGuard) awaitRelease(terminal *term.Terminal, released <-chan struct{}) {
	g.caught.Store(true)
	terminal.Wake()
	select {
	case <-released:
		return
	case <-time.After(closeGrace):
	}
	restored := make(chan struct{})
	go func() {
		defer close(restored)
		_ = terminal.Restore() // nobody is left to tell
	}()
	select {
	case <-restored:
	case <-time.After(closeGrace):
	}
}

// stop lets a signal that was caught take its course.
func (g *signalGuard) stop() {
	if g.stopping == nil {
		return
	}
	close(g.stopping)
	<-g.stopped
	g.stopping, g.stopped = nil, nil
	g.caught.Store(false)
}

// subscribe catches those of the signals that are not ignored, as they are under nohup.
func subscribe(signals []os.Signal) chan os.Signal {
	caught := make(chan os.Signal, 1)
	for _, s := range signals {
		if !signal.Ignored(s) {
			signal.Notify(caught, s)
		}
	}
	return caught
}

// shielded runs f so that the keys that signal end its child, and not this process, which is in the same group.
func (s *Session) shielded(f func() error) error {
	if !s.term.Traits().Local {
		return f()
	}
	signals := subscribe(keySignals())
	defer signal.Stop(signals)
	err := f()
	if err != nil { // the child may have died of a signal that is still on its way to us
		select {
		case <-signals:
		case <-time.After(50 * time.Millisecond):
		}
	}
	return err
}
