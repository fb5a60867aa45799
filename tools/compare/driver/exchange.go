package driver

import (
	"bytes"
	"errors"
	"strings"
	"time"

	"golang.org/x/sys/unix"
)

// The ways in which a probe stops taking part.
var (
	ErrExited   = errors.New("exited")
	ErrNoAnswer = errors.New("no answer")
)

// Err returns ErrExited or ErrNoAnswer once the probe has exited or outlasted the timeout. Sending then does nothing.
func (p *Process) Err() error { return p.err }

// Snapshot returns the screen in the format of the project's own emulator, internal/vt.
func (p *Process) Snapshot() string { return p.screen.Snapshot() }

// Lines returns the lines that the probe has accepted.
func (p *Process) Lines() []string {
	lines := strings.Split(string(p.returned), "\x00")
	return lines[:len(lines)-1]
}

// Send sends input and waits until the probe has read it all and every thread of it sleeps.
func (p *Process) Send(input string) {
	p.sendUntil(input, func() bool { return true })
	p.Settle()
}

// SendUntilShown sends input and returns as soon as Output holds text.
func (p *Process) SendUntilShown(input, text string) {
	want := []byte(text)
	p.sendUntil(input, func() bool { return bytes.Contains(p.Output, want) })
}

// Accept presses Return and returns the line that the probe then reports.
func (p *Process) Accept() string {
	before := len(p.returned)
	p.sendUntil("\r", func() bool { return bytes.HasSuffix(p.returned[before:], []byte{0}) })
	return strings.TrimSuffix(string(p.returned[before:]), "\x00")
}

// AwaitPrompt waits for the probe's first screen.
func (p *Process) AwaitPrompt() {
	p.sendUntil("", func() bool { return len(p.Output) > 0 })
	p.Settle()
}

// Settle waits until no input is unread and the probe has slept, silent, between two looks at it.
func (p *Process) Settle() {
	const awake = -1
	deadline, lastCPU := time.Now().Add(p.timeout), time.Duration(awake)
	for p.err == nil {
		unread, _ := unix.Poll([]unix.PollFd{{Fd: p.slave, Events: unix.POLLIN}}, 0)
		cpu, asleep := p.threads()
		_, wrote := p.pump(nil, 0)
		switch {
		case wrote:
			lastCPU = awake
		case unread != 0 || !asleep:
			lastCPU = awake
			p.pump(nil, 100*time.Microsecond)
		case cpu == lastCPU:
			return
		default:
			lastCPU = cpu
		}
		p.giveUpAfter(deadline)
	}
}

func (p *Process) sendUntil(input string, done func() bool) {
	rest, deadline := []byte(input), time.Now().Add(p.timeout)
	for p.err == nil && (len(rest) > 0 || !done()) {
		rest, _ = p.pump(rest, 10*time.Millisecond)
		p.giveUpAfter(deadline)
	}
}

func (p *Process) giveUpAfter(deadline time.Time) {
	if p.err == nil && time.Now().After(deadline) {
		p.err = ErrNoAnswer
	}
}

// pump waits up to wait for the probe, takes in what it wrote and sends it part of input.
// It returns the rest of input and whether the probe wrote anything.
func (p *Process) pump(input []byte, wait time.Duration) (rest []byte, wrote bool) {
	fds := []unix.PollFd{{Fd: p.master, Events: unix.POLLIN}, {Fd: p.results, Events: unix.POLLIN}}
	terminal, results := &fds[0], &fds[1]
	if len(input) > 0 {
		terminal.Events |= unix.POLLOUT
	}
	timeout := unix.NsecToTimespec(int64(wait))
	for {
		if _, err := unix.Ppoll(fds, &timeout, nil); !errors.Is(err, unix.EINTR) {
			break
		}
	}
	if terminal.Revents&unix.POLLIN != 0 {
		wrote = p.readTerminal()
	}
	if terminal.Revents&unix.POLLOUT != 0 {
		n, _ := unix.Write(int(p.master), input)
		if n > 0 {
			input = input[n:]
		}
	}
	if results.Revents != 0 {
		n, _ := unix.Read(int(p.results), p.buf)
		switch {
		case n > 0:
			p.returned, wrote = append(p.returned, p.buf[:n]...), true
		case n == 0 && !wrote: // its last output is read first
			p.err = ErrExited
		}
	}
	return input, wrote
}

func (p *Process) readTerminal() (wrote bool) {
	n, _ := unix.Read(int(p.master), p.buf)
	if n <= 0 {
		return false
	}
	p.Output = append(p.Output, p.buf[:n]...)
	reply := p.screen.Feed(p.buf[:n])
	if len(reply) > 0 {
		_, _ = unix.Write(int(p.master), reply) // a probe that misses it shows as giving no answer
	}
	return true
}
