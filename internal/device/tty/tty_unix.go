//go:build unix && !aix

package tty

import (
	"errors"
	"io"
	"os"
	"slices"
	"sync/atomic"

	"golang.org/x/sys/unix"
	xterm "golang.org/x/term"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

// Open finds out whether in and out are ttys. It changes nothing.
func Open(in io.Reader, out io.Writer, host device.Host) device.Device {
	inFD, hasIn := device.Descriptor(in)
	outFD, hasOut := device.Descriptor(out)
	screen := screen{Driver: device.NoDriver(), fd: int(outFD), isTTY: hasOut && xterm.IsTerminal(int(outFD))}
	if !hasIn || !xterm.IsTerminal(int(inFD)) {
		return device.Device{Driver: screen, Source: source.New(in), Output: out}
	}
	d := &tty{screen: screen, host: host, capable: screen.isTTY && host.ObeysEscapes()}
	d.in = &ttySource{Poll: source.NewPoll(in, int(inFD)), fd: int(inFD)}
	d.inFile, _ = in.(*os.File)
	_, d.outIsFile = out.(*os.File)
	return device.Device{Driver: d, Source: d.in, Output: out}
}

// screen is the driver when only the output may be a tty.
type screen struct {
	device.Driver
	fd    int
	isTTY bool
}

func (s screen) Size() device.Size {
	if !s.isTTY {
		return device.Size{}
	}
	return windowSize(s.fd)
}

func windowSize(fd int) device.Size {
	cols, rows, err := xterm.GetSize(fd)
	if err != nil {
		return device.Size{}
	}
	return device.Size{Cols: cols, Rows: rows}
}

// tty is the driver when the input is a tty. It remembers the modes that it found, until it has put them back.
type tty struct {
	screen
	host      device.Host
	in        *ttySource
	inFile    *os.File // nil if the input is none
	outIsFile bool     // nothing stands between us and the output's descriptor
	capable   bool
	direct    directOutput

	changed        bool // found is valid, and must be put back
	raw            atomic.Bool
	modes          device.Modes
	found, current unix.Termios
	bareNewlines   bool // the driver was found not to add CR to LF
	signals        *signalWatch
}

func (*tty) Attended() bool          { return true }
func (d *tty) Interactive() bool     { return d.isTTY && d.capable }
func (d *tty) NeedsReturns() bool    { return d.bareNewlines }
func (d *tty) Raw() bool             { return d.raw.Load() }
func (d *tty) Stalled()              { d.in.readAhead() }
func (d *tty) TryWrite(p []byte) int { return d.direct.write(p) }

func (d *tty) Echo(out io.Writer, signalKeys bool) io.Writer {
	switch {
	case !signalKeys:
		return nil
	case d.found.Lflag&unix.ECHO == 0: // as in the shell buffers of Emacs, which shows the line itself
		return io.Discard
	case !d.isTTY:
		return inputScreen(d.in.fd)
	}
	return out
}

func (d *tty) Size() device.Size {
	if d.isTTY {
		return d.screen.Size()
	}
	return windowSize(d.in.fd)
}

func (d *tty) SpecialKeys() device.SpecialKeys {
	modes := &d.found
	if !d.changed {
		var err error
		modes, err = unix.IoctlGetTermios(d.in.fd, GetTermios)
		if err != nil {
			return d.screen.SpecialKeys()
		}
	}
	key := func(index int) string {
		if modes.Cc[index] == DisabledKey {
			return ""
		}
		if index == unix.VMIN && modes.Lflag&unix.ICANON == 0 { // on Solaris, EOF shares that place
			return "\x04"
		}
		return string(modes.Cc[index : index+1])
	}
	return device.SpecialKeys{
		Interrupt: key(unix.VINTR), Quit: key(unix.VQUIT), Suspend: key(unix.VSUSP), EOF: key(unix.VEOF),
		Erase: key(unix.VERASE), Kill: key(unix.VKILL), WordErase: key(unix.VWERASE), LiteralNext: key(unix.VLNEXT),
	}
}

// Found does not count the host's own raw mode as echo turned off: that says nothing of the user's wish.
func (d *tty) Found() device.Found {
	return device.Found{EchoOff: d.found.Lflag&(unix.ECHO|unix.ICANON) == unix.ICANON}
}

func (d *tty) Enter(m device.Modes) error {
	raw := !m.Plain || m.SignalKeys
	same := d.changed && (raw || m.NoEcho) && d.Raw() == raw && d.modes.Plain == m.Plain
	if d.modes = m; same {
		d.SetExactReturn(d.in.returns.exact)
		return nil
	}
	d.in.returns.end()
	if !raw && !m.NoEcho {
		return d.Leave()
	}
	if !d.changed {
		if err := d.save(); err != nil {
			return err
		}
	}
	const addsReturn = unix.OPOST | unix.ONLCR
	d.bareNewlines = d.isTTY && !m.Plain && d.found.Oflag&addsReturn != addsReturn
	d.current = d.found
	// macOS and the BSDs set PENDIN when canonical mode comes back. To set it again would send what was typed ahead
	// through the driver a second time, and so swap its CR and LF twice.
	d.current.Lflag &^= unix.ECHO | unix.ECHONL | unix.PENDIN
	if d.raw.Store(raw); !raw {
		d.in.watch(nil)
		return d.apply(&d.current)
	}
	makeRaw(&d.current, m)
	mapping := d.in.returns.wanted(m)
	setReturnFlags(&d.current, mapping)
	err := d.in.keepingEOFs(&d.found, func() error { return d.apply(&d.current) })
	d.in.returns.begin(mapping, d.in.waiting(), d.SpecialKeys().LiteralNext)
	d.in.watch(keysThatRestartOutput(&d.found))
	return err
}

func keysThatRestartOutput(line *unix.Termios) []byte {
	if line.Iflag&unix.IXON == 0 {
		return nil
	}
	keys := []byte{line.Cc[unix.VINTR], line.Cc[unix.VQUIT], line.Cc[unix.VSUSP]}
	return slices.DeleteFunc(keys, func(key byte) bool { return key == DisabledKey })
}

func makeRaw(line *unix.Termios, m device.Modes) {
	line.Lflag &^= unix.ICANON | unix.ISIG | unix.IEXTEN
	if !m.SevenBit || line.Cflag&unix.CSIZE == unix.CS8 {
		line.Iflag &^= unix.ISTRIP
	}
	line.Cc[unix.VMIN], line.Cc[unix.VTIME] = 1, 0
}

func (d *tty) save() error {
	if err := d.in.CheckOpen(); err != nil {
		return err
	}
	found, err := unix.IoctlGetTermios(d.in.fd, GetTermios)
	if err != nil {
		return os.NewSyscallError("tcgetattr", err)
	}
	d.found, d.changed = *found, true
	d.signals = watchSignals(d.host, d.Size)
	if d.isTTY && d.outIsFile {
		d.direct.open(d.fd)
	}
	return nil
}

// apply takes effect at once, and discards no input.
func (d *tty) apply(modes *unix.Termios) error {
	for {
		err := unix.IoctlSetTermios(d.in.fd, SetTermios, modes)
		if !errors.Is(err, unix.EINTR) {
			return os.NewSyscallError("tcsetattr", err)
		}
	}
}

func (d *tty) Reenter() error {
	if !d.changed {
		return nil
	}
	return d.apply(&d.current)
}

func (d *tty) Leave() error {
	if !d.changed {
		return nil
	}
	d.changed = false
	d.raw.Store(false)
	d.direct.close()
	d.signals.stop()
	d.in.watch(nil)
	if inBackground(d.in.fd) { // the modes are the shell's by now, and touching them would stop the process
		return nil
	}
	return d.apply(&d.found)
}
