//go:build unix && !aix

package term

import (
	"errors"
	"io"
	"os"
	"slices"

	"golang.org/x/sys/unix"
	xterm "golang.org/x/term"

	"github.com/readline/readline/internal/device"
)

func openLocal(in io.Reader, out io.Writer, t *Terminal) (driver, source) {
	inFD, hasIn := descriptorOf(in)
	outFD, hasOut := descriptorOf(out)
	screen := screen{fd: int(outFD), isTTY: hasOut && xterm.IsTerminal(int(outFD))}
	if hasIn && xterm.IsTerminal(int(inFD)) {
		source := &ttySource{pollSource: newPollSource(in, int(inFD)), returns: &t.returns}
		device := &tty{screen: screen, in: source, reader: &t.reader, user: &t.found, post: t.post}
		if screen.isTTY {
			device.capable, t.out.setWriting = t.obeysEscapes(), source.setWriting
		}
		return device, source
	}
	file := newFileSource(in)
	if file != nil {
		return screen, file
	}
	// Only a file is known to deliver just what its descriptor does.
	_, isFile := in.(*os.File)
	if isFile && hasIn {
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
	in      *ttySource
	reader  *device.Reader
	user    *device.Found
	capable bool
	post    func(notice)

	changed        bool // found is valid, and must be put back
	raw, plain     bool
	found, current unix.Termios
	bareNewlines   bool // the driver was found not to add CR to LF
	signals        *signalWatch
}

func (*tty) attended() bool       { return true }
func (d *tty) interactive() bool  { return d.isTTY && d.capable }
func (d *tty) needsReturns() bool { return d.bareNewlines }

func (d *tty) echo(out io.Writer) io.Writer {
	switch {
	case !d.reader.SignalKeys:
		return nil
	case d.found.Lflag&unix.ECHO == 0: // as in the shell buffers of Emacs, which shows the line itself
		return io.Discard
	case !d.isTTY:
		return inputScreen(d.in.fd)
	}
	return out
}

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
		modes, err = unix.IoctlGetTermios(d.in.fd, ioctlGetTermios)
		if err != nil {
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
	raw := !m.Plain || d.reader.SignalKeys
	switch {
	case !raw && !m.NoEcho:
		return d.leave()
	case d.changed && d.raw == raw && d.plain == m.Plain:
		return nil
	case !d.changed:
		if err := d.save(); err != nil {
			return err
		}
	}
	const addsReturn = unix.OPOST | unix.ONLCR
	d.bareNewlines = d.isTTY && !m.Plain && d.found.Oflag&addsReturn != addsReturn
	d.current, d.raw, d.plain = d.found, raw, m.Plain
	d.current.Lflag &^= unix.ECHO | unix.ECHONL
	if !d.raw {
		d.in.watch(nil)
		return d.apply(&d.current)
	}
	makeRaw(&d.current, m)
	mapping := d.in.returns.wanted(m)
	setReturnFlags(&d.current, mapping)
	err := d.in.keepingEOFs(&d.found, func() error { return d.apply(&d.current) })
	d.in.returns.begin(mapping, d.in.waiting())
	d.in.watch(keysThatRestartOutput(&d.found))
	return err
}

func keysThatRestartOutput(line *unix.Termios) []byte {
	if line.Iflag&unix.IXON == 0 {
		return nil
	}
	keys := []byte{line.Cc[unix.VINTR], line.Cc[unix.VQUIT], line.Cc[unix.VSUSP]}
	return slices.DeleteFunc(keys, func(key byte) bool { return key == disabledKey })
}

func setReturnFlags(line *unix.Termios, mapping returnMapping) {
	line.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR
	if mapping != asSent {
		line.Iflag |= unix.ICRNL
	}
	if mapping == swapped {
		line.Iflag |= unix.INLCR
	}
}

func makeRaw(line *unix.Termios, m Modes) {
	line.Lflag &^= unix.ICANON | unix.ISIG | unix.IEXTEN
	if !m.SevenBit || line.Cflag&unix.CSIZE == unix.CS8 {
		line.Iflag &^= unix.ISTRIP
	}
	line.Cc[unix.VMIN], line.Cc[unix.VTIME] = 1, 0
}

func (d *tty) save() error {
	if err := d.in.checkOpen(); err != nil {
		return err
	}
	found, err := unix.IoctlGetTermios(d.in.fd, ioctlGetTermios)
	if err != nil {
		return os.NewSyscallError("tcgetattr", err)
	}
	d.found, d.changed = *found, true
	// A tty that is not canonical either is in the host's own raw mode, which says nothing of the user's wish.
	d.user.EchoOff = found.Lflag&(unix.ECHO|unix.ICANON) == unix.ICANON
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

func (d *tty) leaveInput() error { return d.leave() }

func (d *tty) leave() error {
	if !d.changed {
		return nil
	}
	d.changed, d.raw = false, false
	d.signals.stop()
	d.in.watch(nil)
	if inBackground(d.in.fd) { // the modes are the shell's by now, and touching them would stop the process
		return nil
	}
	return d.apply(&d.found)
}

// mapReturns counts a byte that arrives during the change as folded, if either mapping is:
// Return taken for C-j is a worse mistake than the reverse.
func (d *tty) mapReturns(mapping returnMapping) (int, error) {
	setReturnFlags(&d.current, mapping)
	if mapping == folded {
		queued := d.in.waiting()
		return queued, d.apply(&d.current)
	}
	err := d.apply(&d.current)
	return d.in.waiting(), err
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
