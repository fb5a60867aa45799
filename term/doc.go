// Package term is the device under the line editor: it switches a terminal's
// modes, reports its size and capabilities, and decodes its bytes into keys.
//
// A read of one line is bracketed by [Terminal.Acquire] and [Terminal.Release],
// with calls of [Terminal.Next] (keys) or [Terminal.ReadLine] (plain lines) in
// between. Outside that bracket the package holds no mode, signal or
// descriptor, and it never waits for an answer from the terminal.
//
// Linux, macOS, the BSDs, Solaris and the Windows console are interactive.
// Elsewhere a local device gives plain lines. A remote terminal works anywhere.
// docs/terminals.md lists the sequences sent, and what has run where.
package term
