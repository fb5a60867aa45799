//go:build unix && !aix && !linux

package term

// peek returns nothing, since only Linux can look into a pipe.
func peek(int, []byte) []byte { return nil }
