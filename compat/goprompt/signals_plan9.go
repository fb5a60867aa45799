package prompt

import (
	"os"
	"syscall"
)

// exitSignals end Run, as an interrupt does. Plan 9 has no note for SIGTERM or SIGQUIT.
var exitSignals = []os.Signal{syscall.SIGHUP}
