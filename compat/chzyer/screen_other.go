//go:build !windows

package readline

import "io"

// ClearScreen blanks the screen that w writes to. On Windows it returns only the error.
func ClearScreen(w io.Writer) (int, error) { return io.WriteString(w, clearScreen) }

func writeEscapes(w io.Writer, p []byte) (int, error) { return w.Write(p) }
