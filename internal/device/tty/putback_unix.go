//go:build linux || darwin

package tty

import (
	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
)

// PutBack works as far as the system allows. Linux may refuse since 6.2, and the other systems take nothing back.
func (d *tty) PutBack(p []byte) []byte {
	// Bytes go to the back of the queue, so those that are in it must go round too.
	for d.in.Ready() {
		queued, err := d.in.Take(device.Demand{Certain: 1})
		if p = append(p, queued...); err != nil {
			break // the next read meets it again
		}
	}
	// The call reads the first byte of an int, which is at either end.
	for len(p) > 0 && unix.IoctlSetPointerInt(d.in.fd, unix.TIOCSTI, int(int32(uint32(p[0])*0x01010101))) == nil {
		p = p[1:]
	}
	d.in.Forget()
	return p
}
