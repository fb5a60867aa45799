package device

import "time"

// Forever is the timeout that never passes.
const Forever time.Duration = -1

// A Countdown is a timeout that spans several waits. It reads the clock only
// if the timeout is positive.
type Countdown struct {
	timeout time.Duration
	start   time.Time
}

// StartCountdown starts a Countdown. One that is negative never ends.
func StartCountdown(timeout time.Duration) Countdown {
	if timeout <= 0 {
		return Countdown{timeout: timeout}
	}
	return Countdown{timeout, time.Now()}
}

// Left returns the timeout for the next wait.
func (c Countdown) Left() time.Duration {
	if c.timeout <= 0 {
		return c.timeout
	}
	return max(c.timeout-time.Since(c.start), 0)
}

// Milliseconds rounds up, so that a wait does not end early and spin. It
// stops at a day, which every system accepts; the caller then waits again.
func Milliseconds(timeout time.Duration) int {
	return int((min(timeout, 24*time.Hour) + time.Millisecond - 1) / time.Millisecond)
}

// Linger waits for ready, for about as long as limit, and returns how much of that is left.
// It counts short steps, so that a pause of the whole process is not blamed on the terminal.
func Linger(ready <-chan struct{}, limit time.Duration) (left time.Duration, ok bool) {
	const step = 5 * time.Millisecond
	for ; limit > 0; limit -= step {
		start := time.Now()
		select {
		case <-ready:
			return max(limit-min(time.Since(start), step), 0), true
		case <-time.After(step):
		}
	}
	return 0, false
}
