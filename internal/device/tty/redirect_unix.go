//go:build unix && !aix

package tty

import (
	"errors"
	"io/fs"
	"os"
	"time"

	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

const controllingTerminal = "/dev/tty"

func (d *tty) Screen() *os.File {
	flags, err := unix.FcntlInt(uintptr(d.in.fd), unix.F_GETFL, 0)
	if err == nil && flags&unix.O_ACCMODE == unix.O_RDWR {
		return d.inFile
	}
	// A child may inherit it, so it must block, which a terminal from os.OpenFile does not.
	opened, err := unix.Open(controllingTerminal, unix.O_RDWR|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	return os.NewFile(uintptr(opened), controllingTerminal)
}

// inputScreen writes to the terminal behind an input's descriptor, as the driver's echo does.
type inputScreen int

func (fd inputScreen) Write(p []byte) (int, error) {
	n, err := unix.Write(int(fd), p)
	if errors.Is(err, unix.EBADF) { // it is open only for reading
		return device.WriteFile(controllingTerminal, p)
	}
	return max(n, 0), err
}

// Drainer returns nil unless out is a pipe. Its reader may be tee or grep, whose output would land on the prompt
// if the prompt did not wait for it. The wait is short, since the reader may as well be a pager that is not reading.
func (*tty) Drainer(out *os.File) func() {
	info, err := out.Stat()
	fd, ok := device.Descriptor(out)
	if err != nil || !ok || info.Mode()&fs.ModeNamedPipe == 0 {
		return nil
	}
	const step, steps = 5 * time.Millisecond, 10
	return func() {
		for range steps {
			empty := source.Queued(int(fd)) == 0
			time.Sleep(step) // what has been read has yet to be written
			if empty {
				return
			}
		}
	}
}
