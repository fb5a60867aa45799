//go:build (!unix && !windows) || aix

package liner

import (
	"errors"
	"os"
)

// quieten is refused where lines are plain, since they need the driver's echo.
func quieten(*os.File) error { return errors.ErrUnsupported }
