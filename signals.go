package readline

import (
	"os"
	"os/signal"
	"sync/atomic"
	"time"
)

// RestoreOnSignal is for a program that has no handler for SIGTERM, SIGHUP, SIGINT or SIGQUIT. If one of them comes
// during a read, the terminal gets its modes back, and then the signal takes its usual course.
//
// The signals are caught only while a line is being read. One that is ignored stays so. A handler of the program's own
// would get the signal twice, and the read would go on. On systems other than Unix the call does nothing.
func (e *Editor) RestoreOnSignal() { e.mail.guard.wanted.Store(true) }

// A signalGuard keeps a fatal signal waiting while the terminal is held.
type signalGuard struct {
	wanted atomic.Bool
	caught atomic.Bool // the reading goroutine is asked to give the terminal back

	stopping, stopped chan struct{} // nil unless it is watching
}

func (g *signalGuard) start(e *Editor) {
	if !g.wanted.Load() || len(fatalSignals()) == 0 || !e.term.Traits().Local {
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
			g.awaitRelease(e, stopping)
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

// awaitRelease asks the reading goroutine to leave the line tidily. That may be stuck in a callback or a write,
// and neither may keep the program alive.
func (g *signalGuard) awaitRelease(e *Editor, released <-chan struct{}) {
	g.caught.Store(true)
	e.mail.post(func() {
		if g.caught.Load() {
			e.screen.leave("\n")
			_ = e.lend(func() error { return nil }) // a broken terminal fails the next read too
		}
	})
	e.term.Wake()
	select {
	case <-released:
		return
	case <-time.After(closeGrace):
	}
	restored := make(chan struct{})
	go func() {
		defer close(restored)
		_ = e.term.Restore() // nobody is left to tell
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
func (e *Editor) shielded(f func() error) error {
	if !e.term.Traits().Local {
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
