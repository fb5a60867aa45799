//go:build (!unix && !windows) || aix

package tty

import (
	"errors"
	"os"
)

// Quieten is refused where lines are plain, since they need the driver's echo.
func Quieten(*os.File) error { return errors.ErrUnsupported }
