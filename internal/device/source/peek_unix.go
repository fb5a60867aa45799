//go:build unix && !aix && !linux

package source

const ioctlQueued = 0x4004667f // FIONREAD

// peek returns nothing, since only Linux can look into a pipe.
func peek(int, []byte) []byte { return nil }
