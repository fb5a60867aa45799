package source

import "golang.org/x/sys/unix"

const ioctlQueued = unix.TIOCINQ

// peek returns what waits in a pipe, in buf, without taking it. For any other descriptor it returns nothing.
func peek(fd int, buf []byte) []byte {
	var copied [2]int
	if unix.Pipe2(copied[:], unix.O_CLOEXEC) != nil {
		return nil
	}
	defer func() { _, _ = unix.Close(copied[0]), unix.Close(copied[1]) }()
	teed, err := unix.Tee(fd, copied[1], len(buf), unix.SPLICE_F_NONBLOCK)
	if teed <= 0 || err != nil {
		return nil
	}
	n, _ := unix.Read(copied[0], buf)
	return buf[:max(n, 0)]
}
