//go:build linux || darwin

package term

import "golang.org/x/sys/unix"

// putBack returns the unread bytes to a local tty's queue, as far as the system allows. Linux may refuse since 6.2.
func (t *Terminal) putBack() {
	source, ok := t.source.(*ttySource)
	if !ok {
		return
	}
	push := func() bool {
		// The call reads the first byte of an int, which is at either end.
		everyByte := int32(uint32(t.decoder.unread()[0]) * 0x01010101)
		return unix.IoctlSetPointerInt(source.fd, unix.TIOCSTI, int(everyByte)) == nil
	}
	// Bytes go to the back of the queue, so those that are in it must go round too.
	for t.readErr == nil && source.ready() {
		t.absorb(source.read(demand{certain: 1}))
	}
	for len(t.decoder.unread()) > 0 && push() {
		t.decoder.discard(1)
	}
	source.forget()
}
