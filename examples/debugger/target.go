package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"time"
)

// resume runs the target in the background, so that the prompt stays.
func (d *debugger) resume(string) error {
	if err := d.checkPaused(); err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(context.Background())
	d.interrupt = cancel
	d.running.Store(true)
	d.target.Go(func() {
		defer cancel()
		if err := d.advance(ctx, math.MaxInt); err != nil {
			d.complain(err)
		}
		d.running.Store(false)
		d.editor.Refresh() // the prompt shows the state
	})
	if !d.terminal.Attended() { // a script's next command is meant for where the target stops
		d.target.Wait()
	}
	return nil
}

// halt returns once the target is not running.
func (d *debugger) halt() {
	d.interrupt()
	d.target.Wait()
}

func (d *debugger) checkPaused() error {
	if d.running.Load() {
		return errors.New("the target is running: pause it first")
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.machine.exited() {
		return errors.New("the target has exited: restart it first")
	}
	return nil
}

// advance runs up to count lines, and shows where the target has stopped.
func (d *debugger) advance(ctx context.Context, count int) error {
	for ; count > 0 && ctx.Err() == nil; count-- {
		d.mu.Lock()
		effect, err := d.machine.step()
		if d.machine.exited() || d.breakpoints[d.machine.line] {
			count = 0
		}
		d.mu.Unlock()
		if err != nil {
			return err
		}
		if effect.output != "" {
			fmt.Fprintln(d.editor, effect.output) // above the prompt, whatever is being typed
		}
		if effect.sleep > 0 && d.running.Load() { // single steps do not keep a person waiting
			select {
			case <-time.After(effect.sleep):
			case <-ctx.Done():
			}
		}
	}
	fmt.Fprint(d.editor, d.listing(0))
	return nil
}

// listing returns the next line to run, with so many lines on either side.
func (d *debugger) listing(around int) string {
	d.mu.Lock()
	defer d.mu.Unlock()
	m := d.machine
	if m.exited() && around == 0 {
		return "the target has exited\n"
	}
	var b strings.Builder
	for n := max(m.line-around, 1); n <= min(m.line+around, len(m.lines)); n++ {
		stop, arrow, label := " ", " ", ""
		if d.breakpoints[n] {
			stop = "*"
		}
		if n == m.line {
			arrow = ">"
		}
		for name, line := range m.labels {
			if line == n {
				label = name + ":"
			}
		}
		fmt.Fprintf(&b, "%s%s%2d %-5s %s\n", stop, arrow, n, label, m.lines[n-1])
	}
	return b.String()
}
