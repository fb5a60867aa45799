//go:build !cgo

package libvterm

import "errors"

// A Screen cannot be had without cgo.
type Screen struct{ methods }

type methods interface {
	Close()
	Feed(p []byte) []byte
	Snapshot() string
}

// New says what is missing. Go turns cgo off, silently, when it finds no C compiler.
func New(_, _ int) (*Screen, error) {
	return nil, errors.New("built without cgo: install the Debian packages gcc and libvterm-dev, and unset CGO_ENABLED")
}
