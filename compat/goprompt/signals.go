package prompt

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// survive keeps a signal from ending the process until stop is called. Unlike an ignored one, it still ends a child.
func survive(sig os.Signal) (stop func()) {
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, sig)
	return func() { signal.Stop(caught) }
}

// readOrExit is readLine, but a fatal signal meanwhile exits the process, once the terminal has its modes back.
func (p *Prompt) readOrExit() (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	signals, status := make(chan os.Signal, 1), make(chan int, 1)
	go func() {
		defer close(status)
		if sig, ok := <-signals; ok {
			status <- exitStatus(sig)
			cancel()
		}
	}()
	signal.Notify(signals, exitSignals...)
	// Until the terminal is raw, SIGINT may be a C-c that was meant for the last command.
	watchInterrupt := sync.OnceFunc(func() {
		survive(os.Interrupt)() // this waits for one that is on its way
		signal.Notify(signals, os.Interrupt)
	})
	stop := sync.OnceFunc(func() {
		signal.Stop(signals)
		close(signals)
	})
	defer stop()
	line, err := p.readLine(ctx, watchInterrupt)
	stop()
	// A C-c that has come just after Return is meant for the command.
	if code, signalled := <-status; signalled && (code != 0 || errors.Is(err, context.Canceled)) {
		os.Exit(code)
	}
	return line, err
}

func exitStatus(sig os.Signal) int {
	if sig == syscall.SIGTERM {
		return 1
	}
	return 0
}
