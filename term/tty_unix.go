//go:build unix && !aix

package term

import (
	"errors"
	"io"
	"os"

	"golang.org/x/sys/unix"
	xterm "golang.org/x/term"
)

func openLocal(in io.Reader, out io.Writer, t *Terminal) (device, source) {
	inFD, hasIn := descriptorOf(in)
	outFD, hasOut := descriptorOf(out)
	screen := screen{fd: int(outFD), isTTY: hasOut && xterm.IsTerminal(int(outFD))}
	if hasIn && xterm.IsTerminal(int(inFD)) {
		source := newPollSource(in, int(inFD))
		return &tty{screen: screen, in: source, capable: isCapable(t.name), post: t.post}, source
	}
	if file := newFileSource(in); file != nil {
		return screen, file
	}
	// Only a file is known to deliver just what its descriptor does.
	if _, isFile := in.(*os.File); isFile && hasIn {
		return screen, newPollSource(in, int(inFD))
	}
	return screen, newStreamSource(in, t.noticed)
}

// screen is the device when only the output may be a tty.
type screen struct {
	noDevice
	fd    int
	isTTY bool
}

func (s screen) size() Size {
	if !s.isTTY {
		return Size{}
	}
	return windowSize(s.fd)
}

func windowSize(fd int) Size {
	cols, rows, err := xterm.GetSize(fd)
	if err != nil {
		return Size{}
	}
	return Size{cols, rows}
}

// tty is the device when the input is a tty.
type tty struct {
	screen
	in      *pollSource
	capable bool
	post    func(notice)

	changed        bool // found is valid, and must be put back
	raw            bool
	found, current unix.Termios
	bareNewlines   bool // the driver was found not to add CR to LF
	signals        *signalWatch
}

func (*tty) attended() bool       { return true }
func (d *tty) interactive() bool  { return d.isTTY && d.capable }
func (d *tty) needsReturns() bool { return d.bareNewlines }
func (d *tty) foldsReturn() bool  { return d.raw && d.current.Iflag&unix.ICRNL != 0 }

func (d *tty) size() Size {
	if d.isTTY {
		return d.screen.size()
	}
	return windowSize(d.in.fd)
}

func (d *tty) specialKeys() SpecialKeys {
	modes := &d.found
	if !d.changed {
		var err error
		if modes, err = unix.IoctlGetTermios(d.in.fd, ioctlGetTermios); err != nil {
			return d.screen.specialKeys()
		}
	}
	key := func(index int) string {
		if modes.Cc[index] == disabledKey {
			return ""
		}
		if index == unix.VMIN && modes.Lflag&unix.ICANON == 0 { // on Solaris, EOF shares that place
			return "\x04"
		}
		return string(modes.Cc[index : index+1])
	}
	return SpecialKeys{
		Interrupt: key(unix.VINTR), Quit: key(unix.VQUIT), Suspend: key(unix.VSUSP), EOF: key(unix.VEOF),
		Erase: key(unix.VERASE), Kill: key(unix.VKILL), WordErase: key(unix.VWERASE), LiteralNext: key(unix.VLNEXT),
	}
}

func (d *tty) enter(m Modes) error {
	switch {
	case m.Plain && !m.NoEcho:
		return d.leave()
	case d.changed && d.raw == !m.Plain:
		return nil
	case !d.changed:
		if err := d.save(); err != nil {
			return err
		}
	}
	d.current, d.raw = d.found, !m.Plain
	d.current.Lflag &^= unix.ECHO | unix.ECHONL
	if !d.raw {
		return d.apply(&d.current)
	}
	makeRaw(&d.current, m)
	return d.in.keepingEOFs(&d.found, func() error { return d.apply(&d.current) })
}

func makeRaw(line *unix.Termios, m Modes) {
	line.Lflag &^= unix.ICANON | unix.ISIG | unix.IEXTEN
	line.Iflag &^= unix.INLCR | unix.IGNCR
	line.Iflag |= unix.ICRNL
	if !m.SevenBit || line.Cflag&unix.CSIZE == unix.CS8 {
		line.Iflag &^= unix.ISTRIP
	}
	line.Cc[unix.VMIN], line.Cc[unix.VTIME] = 1, 0
}

func (d *tty) save() error {
	if err := d.in.checkOpen(); err != nil {
		return err
	}
	awaitForeground(d.in.fd)
	found, err := unix.IoctlGetTermios(d.in.fd, ioctlGetTermios)
	if err != nil {
		return os.NewSyscallError("tcgetattr", err)
	}
	const addsReturn = unix.OPOST | unix.ONLCR
	d.found, d.changed = *found, true
	d.bareNewlines = d.isTTY && found.Oflag&addsReturn != addsReturn
	d.signals = watchSignals(d.post, d.size)
	return nil
}

// apply takes effect at once, and discards no input.
func (d *tty) apply(modes *unix.Termios) error {
	for {
		err := unix.IoctlSetTermios(d.in.fd, ioctlSetTermios, modes)
		if !errors.Is(err, unix.EINTR) {
			return os.NewSyscallError("tcsetattr", err)
		}
	}
}

func (d *tty) reenter() error {
	if !d.changed {
		return nil
	}
	return d.apply(&d.current)
}

func (d *tty) leave() error {
	if !d.changed {
		return nil
	}
	d.changed, d.raw = false, false
	d.signals.stop()
	return d.apply(&d.found)
}

// setFoldReturn counts a byte that arrives during the change as folded: Return
// taken for C-j is a worse mistake than the reverse.
func (d *tty) setFoldReturn(on bool) (int, error) {
	if on {
		queued := queuedBytes(d.in.fd)
		d.current.Iflag |= unix.ICRNL
		return queued, d.apply(&d.current)
	}
	d.current.Iflag &^= unix.ICRNL
	err := d.apply(&d.current)
	return queuedBytes(d.in.fd), err
}

// ioctlInt reads a C int. IoctlGetInt has it stored at the start of a Go int,
// which on a big-endian machine is the upper half.
func ioctlInt(v int, err error) (int, bool) {
	return int(int32(v) | int32(int64(v)>>32)), err == nil
}

// queuedBytes returns how many bytes can be read without blocking.
func queuedBytes(fd int) int {
	n, _ := ioctlInt(unix.IoctlGetInt(fd, ioctlQueued))
	return n
}
