//go:build (!unix && !windows) || aix

package term

import "io"

func openLocal(in io.Reader, _ io.Writer, t *Terminal) (device, source) {
	if file := newFileSource(in); file != nil {
		return noDevice{}, file
	}
	return noDevice{}, newStreamSource(in, t.noticed)
}

func awaitWritable(io.Writer, error) bool { return false }
