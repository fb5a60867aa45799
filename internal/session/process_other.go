//go:build !unix || aix

package session

import (
	"os"
)

func keySignals() []os.Signal   { return []os.Signal{os.Interrupt} }
func fatalSignals() []os.Signal { return nil }
func raise(os.Signal)           {}
