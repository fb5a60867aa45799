// Package term is the device under the line editor: it switches a terminal's
// modes, reports its size and capabilities, and decodes its bytes into keys.
//
// A read of one line is bracketed by [Terminal.Acquire] and [Terminal.Release],
// with calls of [Terminal.Next] (keys) or [Terminal.ReadLine] (plain lines) in
// between. Outside that bracket the package holds no mode, signal or
// descriptor, and it never waits for an answer from the terminal.
//
// # Sequences sent
//
//	for                 to enable          to disable
//	Modes.Paste         CSI ? 2004 h       CSI ? 2004 l
//	Modes.Keypad        terminfo smkx      terminfo rmkx
//	Modes.Meta          terminfo smm       terminfo rmm
//	Modes.ExtendedKeys  CSI > 1 u          CSI < u        (kitty)
//	                    CSI > 4 ; 2 m      CSI > 4 m      (xterm)
//	SetCursor           CSI shape SP q     CSI 0 SP q
//
// # Platforms
//
// Linux, macOS, the BSDs, Solaris and the Windows console are interactive.
// Elsewhere a local device gives plain lines. A remote terminal works anywhere.
package term
