//go:build unix && !aix

package term

import (
	"io"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/tty"
)

func openLocal(in io.Reader, out io.Writer, host device.Host) device.Device {
	return tty.Open(in, out, host)
}
