//go:build (!unix && !windows) || aix

package source

import (
	"os"

	"github.com/readline/readline/internal/device"
)

func newPipe(file *os.File) device.Source { return NewStream(file) }
