//go:build linux || solaris

package liner

import "golang.org/x/sys/unix"

const getModes, setModes = unix.TCGETS, unix.TCSETS
