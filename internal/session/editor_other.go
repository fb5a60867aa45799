//go:build (!unix && !windows) || aix

package session

import "os"

// runEditor fails, since these systems have no local terminal that edits lines.
func (*turn) runEditor(_ []string, _, _ *os.File) error { return errNoEditor }
