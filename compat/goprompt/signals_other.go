//go:build !plan9

package prompt

import (
	"os"
	"syscall"
)

// exitSignals end Run, as SIGINT does.
var exitSignals = []os.Signal{syscall.SIGTERM, syscall.SIGQUIT}
