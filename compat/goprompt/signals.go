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
	caught := make(chan os.Signal, 1)
	line, err := p.readUntilSignal(caught)
	switch sig := <-caught; {
	case sig == nil:
	case sig == os.Interrupt && !errors.Is(err, context.Canceled): // a C-c just after Return is meant for the command
	case sig == syscall.SIGTERM:
		os.Exit(1)
	default:
		os.Exit(0)
	}
	return line, err
}

// readUntilSignal is readLine, which a fatal signal cancels. It sends caught that signal, or nil once there can be none.
func (p *Prompt) readUntilSignal(caught chan<- os.Signal) (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	signals := make(chan os.Signal, 1)
	go func() {
		caught <- <-signals
		cancel()
	}()
	defer close(signals)
	defer signal.Stop(signals)
	signal.Notify(signals, exitSignals...)
	// Until the terminal is raw, SIGINT may be a C-c that was meant for the last command.
	watchInterrupt := sync.OnceFunc(func() {
		survive(os.Interrupt)() // this waits for one that is on its way
		signal.Notify(signals, os.Interrupt)
	})
	return p.readLine(ctx, watchInterrupt)
}
