package device

import "time"

// A Source is where input comes from. Only Interrupt may be called from a goroutine other than the owner.
type Source interface {
	// Ready reports, without blocking, whether bytes are waiting.
	Ready() bool
	// Await blocks until Take will not, and reports whether that is so. It
	// gives up at the timeout or an Interrupt, and may do so early.
	Await(timeout time.Duration) bool
	// Take may return nothing. The bytes are valid until the next call.
	Take(d Demand) ([]byte, error)
	// Interrupt ends the current or next Await.
	Interrupt()
	// Idle reports whether the source neither holds bytes nor is reading any.
	Idle() bool
	// Forget says that someone else may have read from the input.
	Forget()
	// Rest frees all that Await has opened. Once done is closed, it waits only a moment for that.
	Rest(done <-chan struct{})
}

// A Demand limits a read from input that others share.
type Demand struct {
	Certain int  // so many bytes cannot be anyone else's
	Bulk    bool // taking more is worth the risk
	Line    bool // all up to the next LF is certain too
}

// PasteReserve is how many of the queued bytes a long paste still reads with
// care. Type-ahead after the paste is safe if it is no longer than this.
const PasteReserve = 128

// Of returns how much to read when so much is queued.
func (d Demand) Of(queued int) int {
	if d.Bulk {
		return max(d.Certain, queued-PasteReserve)
	}
	return d.Certain
}
