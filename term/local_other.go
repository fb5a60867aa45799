//go:build (!unix && !windows) || aix

package term

import (
	"io"
	"os"
)

func openLocal(in io.Reader, _ io.Writer, t *Terminal) (driver, source) {
	file := newFileSource(in)
	if file != nil {
		return noDevice{}, file
	}
	return noDevice{}, newStreamSource(in, t.noticed)
}

func isTerminal(*os.File) bool     { return false }
func openScreen(*os.File) *os.File { return nil }
func drainer(*os.File) func()      { return nil }

func awaitWritable(io.Writer, error) bool { return false }
