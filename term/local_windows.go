package term

import (
	"io"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/wincon"
)

func openLocal(in io.Reader, out io.Writer, host device.Host) device.Device {
	return wincon.Open(in, out, host)
}
