//go:build unix && !aix

package tty

import (
	"runtime"
	"testing"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"

	"github.com/readline/readline/internal/device"
)

// A pseudo-terminal always has eight bits, so this is tried on the settings alone.
func TestOnlyASevenBitLineMayStripTheEighthBit(t *testing.T) {
	for _, c := range []struct{ sevenBit, wide, strips bool }{{true, false, true}, {true, true, false}, {false, false, false}} {
		line := unix.Termios{Iflag: unix.ISTRIP, Cflag: unix.CS7}
		if c.wide {
			line.Cflag = unix.CS8
		}
		if makeRaw(&line, device.Modes{SevenBit: c.sevenBit}); line.Iflag&unix.ISTRIP != 0 != c.strips {
			t.Errorf("%+v: the input flags are %#x", c, line.Iflag)
		}
	}
}

func TestQueuedBytesKeepTheMappingTheyCameUnder(t *testing.T) {
	var r returnTracker
	r.begin(swapped, 2, "")
	r.change(folded, 4)
	queue := []byte("\n\n" + "\n\r" + "\n")
	r.take(queue[:3])
	if r.take(queue[3:]); string(queue) != "\n\n"+"\r\n"+"\n" {
		t.Errorf("got %q", queue)
	}
}

func TestLinesEnteredOnAFrozenScreenAreDropped(t *testing.T) {
	s := ttySource{ahead: []byte("ls\rrm\r\x03x")}
	if s.dropBlindLines(6); string(s.ahead) != "ls\x03x" {
		t.Errorf("got %q", s.ahead)
	}
}

func TestDirectOutputNeverBlocks(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("elsewhere only the controlling terminal is opened again")
	}
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = master.Close(), slave.Close() }()
	var o directOutput
	o.open(int(slave.Fd()))
	text := make([]byte, 1<<20)
	if n := o.write(text); n == 0 || n == len(text) {
		t.Errorf("a terminal that nobody reads has taken %d bytes", n)
	}
	o.close()
}
