//go:build !unix || aix

package tty

// DisableFlowControl does nothing, since no driver takes C-s and C-q from an editor here.
func DisableFlowControl[Stream comparable](Stream) (restore func()) { return func() {} }
