//go:build !unix || aix

package output

import "io"

func awaitWritable(io.Writer, error) bool { return false }
