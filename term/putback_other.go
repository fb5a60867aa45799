//go:build !linux && !darwin

package term

// putBack leaves the unread bytes to the next read, since these systems take none back.
func (*Terminal) putBack() {}
