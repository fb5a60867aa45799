//go:build (!unix && !windows) || aix

package term

import (
	"io"

	"github.com/readline/readline/internal/device"
	"github.com/readline/readline/internal/device/source"
)

func openLocal(in io.Reader, out io.Writer, _ device.Host) device.Device {
	return device.Device{Driver: device.NoDriver(), Source: source.New(in), Output: out}
}
