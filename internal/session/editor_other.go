//go:build (!unix && !windows) || aix

package session

import "os"

// These systems have no local terminal that edits lines.
const defaultEditor = ""

func (*turn) runEditor(_, _ string, _, _ *os.File) error { return errNoEditor }
